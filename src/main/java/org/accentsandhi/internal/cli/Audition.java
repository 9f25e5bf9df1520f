package org.accentsandhi.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.phonology.Pitch;
import org.accentsandhi.internal.phonology.Sound;
import org.accentsandhi.internal.text.AtomicFiles;
import org.accentsandhi.internal.text.Forms;
import org.accentsandhi.internal.voice.Hearing;

/** Lets the user hear the candidates of a recording, and asks which was meant. */
final class Audition {
  private final Terminal terminal;
  private final Hearing hearing;
  private final Speaker speaker;
  private final List<Sound> morae;
  private boolean written;

  Audition(Terminal terminal, Hearing hearing, Speaker speaker) {
    this.terminal = terminal;
    this.hearing = hearing;
    this.speaker = speaker;
    this.morae =
        Sound.split(hearing.morae().stream().map(Hearing.Span::text).collect(Collectors.joining()));
  }

  /** One line a candidate: its type, its kana with the fall marked, and its probability. */
  void list() {
    for (Hearing.Candidate candidate : hearing.candidates()) {
      terminal.println(
          String.format(
              Locale.ROOT,
              "%d\t%s\t%.3f",
              candidate.nucleus(),
              Pitch.mark(morae, candidate.nucleus()),
              candidate.probability()));
    }
    terminal.flush();
    for (Hearing.Candidate candidate : hearing.candidates()) {
      candidate
          .soundsLike()
          .ifPresent(
              last ->
                  terminal.warn(
                      "flat (0) and final accent ("
                          + last
                          + ") sound alike in a word said alone, so 0 stands for both;"
                          + " to tell them apart, say the word with が and add --ga"));
    }
  }

  /** Writes each candidate, named so that they sort best first. */
  void write(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new SandhiException(folder + ": cannot be made a folder", e);
    }
    int rank = 0;
    for (Hearing.Candidate candidate : hearing.candidates()) {
      String name = String.format(Locale.ROOT, "%02d-type-%d.wav", ++rank, candidate.nucleus());
      AtomicFiles.write(folder.resolve(name), hearing.repitched(candidate.nucleus()).toWav());
    }
    written = true;
    terminal.warn("the re-pitched candidates are in " + folder);
  }

  void playAll() {
    hearing.candidates().forEach(candidate -> play(candidate.nucleus()));
  }

  /** Offers the candidates in order, round and round. Empty if the user gives up. */
  OptionalInt ask(int wordMorae) {
    BufferedReader answers = new BufferedReader(new InputStreamReader(terminal.in(), UTF_8));
    for (int at = 0; ; ) {
      int offered = hearing.candidates().get(at % hearing.candidates().size()).nucleus();
      play(offered);
      String answer =
          prompt(
              answers,
              Pitch.mark(morae, offered)
                  + " ("
                  + offered
                  + ")? y takes it, n the next, r again, q quits, or give a type: ");
      switch (answer) {
        case "y", "yes" -> {
          return OptionalInt.of(offered);
        }
        case "q", "quit" -> {
          return OptionalInt.empty();
        }
        case "n", "no", "" -> at++;
        case "r" -> {}
        default -> {
          if (answer.matches("[0-9]{1,2}") && Integer.parseInt(answer) <= wordMorae) {
            return OptionalInt.of(Integer.parseInt(answer));
          }
          terminal.warn("answer y, n, r, q or a type from 0 to " + wordMorae);
        }
      }
    }
  }

  private String prompt(BufferedReader answers, String question) {
    terminal.err().print(question);
    terminal.err().flush();
    try {
      return Forms.normal(Objects.requireNonNullElse(answers.readLine(), "q"))
          .strip()
          .toLowerCase(Locale.ROOT);
    } catch (IOException e) {
      throw new SandhiException("cannot read the answer: " + e.getMessage(), e);
    }
  }

  private void play(int nucleus) {
    if (speaker.play(hearing.repitched(nucleus)) || written) {
      return;
    }
    terminal.warn("there is no audio device to play on");
    try {
      write(Files.createTempDirectory("sandhi-listen"));
    } catch (IOException e) {
      throw new SandhiException("cannot make a temporary folder; name one with --audio DIR", e);
    }
  }
}
