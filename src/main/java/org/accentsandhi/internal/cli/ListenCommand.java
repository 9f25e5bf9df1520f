package org.accentsandhi.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.phonology.Pitch;
import org.accentsandhi.internal.phonology.Sound;
import org.accentsandhi.internal.text.AtomicFiles;
import org.accentsandhi.internal.userdict.UserDictionaryFile;
import org.accentsandhi.internal.userdict.UserEntry;
import org.accentsandhi.internal.voice.Hearing;
import org.accentsandhi.internal.voice.Listener;
import org.accentsandhi.internal.voice.Recording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Hears the accent type of a recorded word, and registers the word with it. */
@Command(
    name = "listen",
    description = "Ranks the accent types that fit a recording of one word, best first.",
    footer = {
      "  sandhi listen hashi.wav --reading ハシ",
      "  sandhi listen hashi-ga.wav --reading ハシ --ga --word 橋 --user-dict words.tsv",
      "  sandhi listen --list clips.tsv"
    })
final class ListenCommand extends Subcommand {
  private static final String BEST = "best";

  @Parameters(paramLabel = "FILE.wav", arity = "0..1", description = "The word, said once.")
  private @Nullable Path file;

  @Option(names = "--reading", paramLabel = "KANA", description = "The word's reading.")
  private @Nullable String reading;

  @Option(
      names = "--ga",
      description =
          "が was said after the word, which tells flat from final accent. Leave it out of the reading.")
  private boolean withParticle;

  @Option(
      names = "--list",
      paramLabel = "LIST.tsv",
      description =
          "Rows of a path relative to the list, a word and a reading. Prints a line of types for each.")
  private @Nullable Path list;

  @Option(
      names = "--play",
      negatable = true,
      description =
          "Play the recording re-pitched to each candidate. The default on a terminal, without --audio or --pick.")
  private @Nullable Boolean play;

  @Option(
      names = "--audio",
      paramLabel = "DIR",
      description = "Write the re-pitched candidates into this folder.")
  private @Nullable Path audio;

  @Option(
      names = "--word",
      paramLabel = "TEXT",
      description = "The written form, to put into --user-dict.")
  private @Nullable String word;

  @Option(
      names = "--user-dict",
      paramLabel = "FILE",
      description = "The user dictionary to put the word into. It need not exist.")
  private @Nullable Path dictionary;

  @Option(
      names = "--pick",
      paramLabel = "TYPE",
      description = "Register this accent type, or \"best\", without asking.")
  private @Nullable String pick;

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "A model from \"sandhi train voice\", instead of the bundled one.")
  private @Nullable Path model;

  @Override
  public Integer call() {
    if (list != null) {
      if (Stream.of(file, reading, play, audio, word, dictionary, pick)
          .anyMatch(Objects::nonNull)) {
        throw misuse("--list only ranks its rows, and takes no other option but --ga and --model");
      }
      return new ClipRanking(terminal(), listener(), withParticle).print(list);
    }
    if (file == null || reading == null) {
      throw misuse("give FILE.wav with --reading KANA, or --list LIST.tsv");
    }
    if ((word == null) != (dictionary == null) || (pick != null && word == null)) {
      throw misuse("to register the word, give both --word TEXT and --user-dict FILE");
    }
    if (pick != null && !pick.equals(BEST) && !pick.matches("[0-9]{1,2}")) {
      throw misuse("--pick takes an accent type, as 0 or 2, or \"best\"");
    }
    if (dictionary != null) {
      AtomicFiles.requireWritable(dictionary);
    }
    Hearing hearing = listener().hear(Recording.read(file), reading, withParticle);
    boolean asks = word != null && pick == null;
    boolean plays = play != null ? play : playsByDefault(asks);
    Audition audition =
        new Audition(terminal(), hearing, plays ? Speaker::system : unplayed -> true);
    audition.list();
    if (audio != null) {
      audition.write(audio);
    }
    if (plays && !asks) {
      audition.playAll();
    }
    if (word != null && dictionary != null) {
      register(dictionary, word, hearing, audition);
    }
    return Main.DONE;
  }

  /** Sound is for a person at the terminal, who answers the question or reads the list there. */
  private boolean playsByDefault(boolean asks) {
    return audio == null
        && pick == null
        && terminal().watched()
        && (asks || !terminal().takesBytes());
  }

  private void register(Path target, String written, Hearing hearing, Audition audition) {
    int morae = hearing.morae().size() - (withParticle ? 1 : 0);
    OptionalInt picked =
        pick == null ? audition.ask(morae) : OptionalInt.of(typeNamed(pick, hearing));
    if (picked.isEmpty()) {
      throw new SandhiException(
          "no type was picked, so " + target + " is unchanged; --pick TYPE picks without asking");
    }
    int nucleus = picked.getAsInt();
    if (nucleus > morae) {
      throw misuse("--pick takes 0 to " + morae + ", the morae of " + reading);
    }
    String kana =
        hearing.morae().stream().limit(morae).map(Hearing.Span::text).collect(Collectors.joining());
    UserEntry entry = UserEntry.of("--word", 1, List.of(written, kana, String.valueOf(nucleus)));
    UserDictionaryFile.put(target, entry, terminal().encoding());
    String marked = Pitch.mark(Sound.split(kana), nucleus);
    terminal().warn("put " + written + " " + marked + " (" + nucleus + ") into " + target);
  }

  private static int typeNamed(String name, Hearing hearing) {
    return name.equals(BEST) ? hearing.candidates().get(0).nucleus() : Integer.parseInt(name);
  }

  private Listener listener() {
    return model == null ? Listener.bundled() : Listener.load(model);
  }
}
