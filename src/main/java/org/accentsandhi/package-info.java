/**
 * Japanese text in; readings, accent phrases and pitch accent out. Start at {@link
 * org.accentsandhi.Sandhi}. Results are immutable. Offsets count UTF-16 units of the text as it was
 * given. Nothing under {@code org.accentsandhi.internal} is part of the API.
 */
@NullMarked
package org.accentsandhi;

import org.jspecify.annotations.NullMarked;
