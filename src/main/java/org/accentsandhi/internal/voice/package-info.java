/** Hears the accent type of a recorded word, and re-pitches the recording to any other type. */
@NullMarked
package org.accentsandhi.internal.voice;

import org.jspecify.annotations.NullMarked;
