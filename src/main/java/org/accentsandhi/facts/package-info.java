/**
 * The vocabulary that rules are written in. A rule matches one fact and calls one of its verbs; the
 * engine makes the facts, so programs neither implement nor construct them.
 *
 * <p>Facts come in this order: {@link org.accentsandhi.facts.Notation}, {@link
 * org.accentsandhi.facts.Figures}, {@link org.accentsandhi.facts.Reading}, {@link
 * org.accentsandhi.facts.Pair}, {@link org.accentsandhi.facts.Accent}, {@link
 * org.accentsandhi.facts.Join} inside each bunsetsu, {@link org.accentsandhi.facts.Boundary},
 * {@code Join} between bunsetsu, and {@link org.accentsandhi.facts.Devoicing}. A nucleus is the
 * number of the last high mora, counted from 1; 0 is flat.
 */
@NullMarked
package org.accentsandhi.facts;

import org.jspecify.annotations.NullMarked;
