package org.accentsandhi.internal.cli;

import java.nio.file.Path;
import org.accentsandhi.internal.reading.KanjiTrainer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Trains the model that reads unknown kanji. */
@Command(
    name = "kanji",
    description = "Trains the model that reads unknown kanji, and scores it on unseen words.",
    footer = "  sandhi train kanji --data data -o kanji.model")
final class TrainKanjiCommand extends Subcommand {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      required = true,
      description = "The folder with readings/train.tsv and, for scoring, readings/dev.tsv.")
  private Path data = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "Where to write the model.")
  private Path output = Path.of("");

  @Override
  public Integer call() {
    KanjiTrainer.train(data, terminal().encoding(), output, terminal()::println);
    return Main.DONE;
  }
}
