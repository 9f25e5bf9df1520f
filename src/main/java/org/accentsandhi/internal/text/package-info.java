/** Reads, decodes and normalises text, and writes files safely. */
@NullMarked
package org.accentsandhi.internal.text;

import org.jspecify.annotations.NullMarked;
