/** The one way from a public {@code Sandhi} to its machinery, for tools that drive the passes. */
@NullMarked
package org.accentsandhi.internal.backstage;

import org.jspecify.annotations.NullMarked;
