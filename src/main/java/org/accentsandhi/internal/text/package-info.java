/**
 * Gets content into and out of files, whatever their encoding or layout: lines, tables and model
 * files. Text comes out normalised, in pieces, with its offsets kept. It knows no accent.
 */
@NullMarked
package org.accentsandhi.internal.text;

import org.jspecify.annotations.NullMarked;
