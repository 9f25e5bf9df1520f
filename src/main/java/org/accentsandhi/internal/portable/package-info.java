/**
 * A configuration that holds its files' content, so that another JVM, such as a Spark executor, can
 * load it.
 */
@NullMarked
package org.accentsandhi.internal.portable;

import org.jspecify.annotations.NullMarked;
