/**
 * Puts the pipeline's decisions to the CRF: the features, the chains, the model and its rankers.
 */
@NullMarked
package org.accentsandhi.internal.ranking;

import org.jspecify.annotations.NullMarked;
