/** Trains the CRF on labelled text, from the lattices that the rules really produce. */
@NullMarked
package org.accentsandhi.internal.training;

import org.jspecify.annotations.NullMarked;
