/**
 * A linear-chain conditional random field over a lattice: inference, training and weights. It knows
 * no Japanese.
 */
@NullMarked
package org.accentsandhi.internal.crf;

import org.jspecify.annotations.NullMarked;
