/**
 * Japanese text in; readings, accent phrases and pitch accent out. Start at {@link
 * org.accentsandhi.Sandhi}. Results are immutable. Offsets count UTF-16 units of the text as it was
 * given.
 *
 * <p>This package, {@link org.accentsandhi.facts} and {@link org.accentsandhi.spark} are the API;
 * nothing under {@code org.accentsandhi.internal} is. Later versions may add members and enum
 * constants.
 */
@NullMarked
package org.accentsandhi;

import org.jspecify.annotations.NullMarked;
