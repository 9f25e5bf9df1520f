/**
 * Compiles, caches and runs DRL rules, and knows no linguistics. {@link
 * org.accentsandhi.internal.engine.RuleBase} is the way in.
 */
@NullMarked
package org.accentsandhi.internal.engine;

import org.jspecify.annotations.NullMarked;
