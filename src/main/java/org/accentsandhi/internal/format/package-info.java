/** Writes analyses and traces in the notations that people and programs read. */
@NullMarked
package org.accentsandhi.internal.format;

import org.jspecify.annotations.NullMarked;
