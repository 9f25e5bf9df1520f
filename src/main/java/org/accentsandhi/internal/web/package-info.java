/**
 * The server of {@code sandhi serve}. {@link org.accentsandhi.internal.web.Workbench} starts it,
 * each {@code *Api} is a group of routes, and {@code LiveRules} swaps one immutable {@code Edition}
 * of the rules for the next as their files change.
 */
@NullMarked
package org.accentsandhi.internal.web;

import org.jspecify.annotations.NullMarked;
