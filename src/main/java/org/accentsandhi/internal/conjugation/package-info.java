/** The conjugation dictionary: every form of a text's verbs and adjectives, with its accent. */
@NullMarked
package org.accentsandhi.internal.conjugation;

import org.jspecify.annotations.NullMarked;
