package org.accentsandhi.internal.voice;

/**
 * What is measured every 10 ms.
 *
 * @param hertz F0, or 0 where there is no voice
 * @param clarity how like the next a period is, up to 1
 * @param level in decibels of full scale
 */
record Frame(double hertz, double clarity, double level) {
  boolean isVoiced() {
    return hertz > 0;
  }

  Frame unvoiced() {
    return new Frame(0, clarity, level);
  }
}
