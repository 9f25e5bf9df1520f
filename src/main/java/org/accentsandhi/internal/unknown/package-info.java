/** Finds Latin, katakana and hiragana words that the dictionary lacks, and guesses at them. */
@NullMarked
package org.accentsandhi.internal.unknown;

import org.jspecify.annotations.NullMarked;
