/**
 * Finds the words behind spellings that UniDic does not list: written numbers, variant spellings,
 * and unknown kanji strings, with the model that reads those. Rules choose among the readings.
 */
@NullMarked
package org.accentsandhi.internal.reading;

import org.jspecify.annotations.NullMarked;
