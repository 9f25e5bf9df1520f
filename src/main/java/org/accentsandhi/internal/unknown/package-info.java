/**
 * Finds Latin, katakana and hiragana words that UniDic lacks, and guesses at their readings. Rules
 * choose among the guesses.
 */
@NullMarked
package org.accentsandhi.internal.unknown;

import org.jspecify.annotations.NullMarked;
