package org.accentsandhi.internal.cli;

import java.nio.file.Path;
import org.accentsandhi.Engine;
import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.decode.WordTrainer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Counts the word statistics that rank the results of {@code decode}. */
@Command(
    name = "words",
    description = "Counts the word statistics that decode ranks with.",
    footer = "  sandhi train words --data data -o words.model")
final class TrainWordsCommand extends Subcommand {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      required = true,
      description = "The folder with jsut, readings and rohan, each with its train.tsv.")
  private Path data = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "Where to write the statistics.")
  private Path output = Path.of("");

  @Mixin private SourceOptions sources = new SourceOptions();

  @Override
  public Integer call() {
    Sandhi sandhi = sources.builder(terminal()).engine(Engine.RULES).build();
    terminal().println(WordTrainer.train(sandhi, data, terminal().encoding(), output));
    return Main.DONE;
  }
}
