/**
 * The one way from a public {@code Sandhi} to its pipeline, for the code that drives the passes
 * itself: training, evaluation, conjugation, decoding and the server.
 */
@NullMarked
package org.accentsandhi.internal.backstage;

import org.jspecify.annotations.NullMarked;
