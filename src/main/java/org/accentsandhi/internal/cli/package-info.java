/**
 * The {@code sandhi} command: options in, results and an exit status out. {@link
 * org.accentsandhi.internal.cli.Main} starts it. Each {@code *Command} is one command, and each
 * {@code *Option} or {@code *Options} a group of options that several share. The work itself is
 * done elsewhere.
 */
@NullMarked
package org.accentsandhi.internal.cli;

import org.jspecify.annotations.NullMarked;
