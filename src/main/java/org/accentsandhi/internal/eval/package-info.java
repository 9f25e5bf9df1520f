/** Labelled data, and how an analysis is laid along it and scored. */
@NullMarked
package org.accentsandhi.internal.eval;

import org.jspecify.annotations.NullMarked;
