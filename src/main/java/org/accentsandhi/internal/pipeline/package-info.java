/**
 * The passes from text to accent phrases. Each makes facts, lets the rules put outcomes forward,
 * and has a {@link org.accentsandhi.internal.pipeline.Ranker} choose among them. {@link
 * org.accentsandhi.internal.pipeline.Pipeline} holds their order.
 */
@NullMarked
package org.accentsandhi.internal.pipeline;

import org.jspecify.annotations.NullMarked;
