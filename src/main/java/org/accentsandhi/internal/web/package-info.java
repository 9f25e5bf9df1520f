/** The workbench's server: its JSON API, its guards, and the rules that it edits and reloads. */
@NullMarked
package org.accentsandhi.internal.web;

import org.jspecify.annotations.NullMarked;
