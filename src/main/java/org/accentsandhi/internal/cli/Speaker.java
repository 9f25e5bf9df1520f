package org.accentsandhi.internal.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.accentsandhi.internal.voice.Recording;

/** Something that plays a recording to its end. */
@FunctionalInterface
interface Speaker {
  /** Returns false if there is nothing to play it on. */
  boolean play(Recording recording);

  /** Plays on the system's audio device. */
  static boolean system(Recording recording) {
    try (var sound = AudioSystem.getAudioInputStream(new ByteArrayInputStream(recording.toWav()));
        var line = AudioSystem.getSourceDataLine(sound.getFormat())) {
      byte[] samples = sound.readAllBytes();
      line.open(sound.getFormat());
      line.start();
      line.write(samples, 0, samples.length);
      line.drain();
      return true;
    } catch (IOException
        | UnsupportedAudioFileException
        | LineUnavailableException
        | IllegalArgumentException
        | LinkageError noDevice) {
      return false;
    }
  }
}
