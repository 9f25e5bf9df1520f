package org.accentsandhi.internal.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.accentsandhi.Boundaries;
import org.accentsandhi.Phrase;
import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.phonology.Pitch;
import org.accentsandhi.internal.phonology.Sound;

/** Starts the command. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    Sandhi sandhi =
        Sandhi.builder()
            .boundaries(args.length > 0 ? Boundaries.MARKED : Boundaries.PREDICTED)
            .build();
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      for (Phrase phrase : sandhi.analyze(line).getPhrases()) {
        out.print(
            Pitch.mark(Sound.split(phrase.getReading()), phrase.getNucleus())
                + (phrase.isPause() ? "_" : "#"));
      }
      out.println();
    }
    out.flush();
  }
}
