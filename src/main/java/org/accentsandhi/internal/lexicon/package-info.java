/** What is known of words: UniDic through Kuromoji, the lexicon's tables, and tokenising. */
@NullMarked
package org.accentsandhi.internal.lexicon;

import org.jspecify.annotations.NullMarked;
