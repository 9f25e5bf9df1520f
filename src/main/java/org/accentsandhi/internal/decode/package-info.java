/** From kana and pitch back to written words: a lattice by sound, checked by the accent rules. */
@NullMarked
package org.accentsandhi.internal.decode;

import org.jspecify.annotations.NullMarked;
