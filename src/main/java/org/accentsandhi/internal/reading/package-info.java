/** The arithmetic of reading what the dictionary cannot list. */
@NullMarked
package org.accentsandhi.internal.reading;

import org.jspecify.annotations.NullMarked;
