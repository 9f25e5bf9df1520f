/** The {@code sandhi} command. */
@NullMarked
package org.accentsandhi.internal.cli;

import org.jspecify.annotations.NullMarked;
