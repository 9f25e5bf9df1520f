/**
 * The notations in which people and programs get results: analyses, traces, paradigms and reports.
 * It also reads {@code prosody} and {@code kana} back, and decides nothing.
 */
@NullMarked
package org.accentsandhi.internal.format;

import org.jspecify.annotations.NullMarked;
