/** Kana, morae and pitch patterns. Depends on nothing else in the project. */
@NullMarked
package org.accentsandhi.internal.phonology;

import org.jspecify.annotations.NullMarked;
