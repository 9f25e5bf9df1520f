/**
 * Splits text into words and tells what is known of each, from UniDic, the lexicon's tables and the
 * user's entries. Only this package touches Kuromoji.
 */
@NullMarked
package org.accentsandhi.internal.lexicon;

import org.jspecify.annotations.NullMarked;
