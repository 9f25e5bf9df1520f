/**
 * Judges analyses: against labels, against each other (engines, or the rules before and after an
 * edit), or by their own confidence.
 */
@NullMarked
package org.accentsandhi.internal.eval;

import org.jspecify.annotations.NullMarked;
