package org.accentsandhi.internal.cli;

import java.nio.file.Path;
import org.accentsandhi.internal.text.AtomicFiles;
import org.accentsandhi.internal.voice.VoiceTrainer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Trains the model of {@code sandhi listen}. */
@Command(
    name = "voice",
    description = "Trains the model that hears accent types, and scores it on unseen recordings.",
    footer = {
      "  sandhi train voice --data data -o voice.model",
      "  sandhi train voice --data data --folds 5"
    })
final class TrainVoiceCommand extends Subcommand {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      required = true,
      description = "The folder with voice/train.tsv and, for scoring, voice/dev.tsv.")
  private Path data = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Where to write the model.")
  private @Nullable Path output;

  @Option(
      names = "--folds",
      paramLabel = "N",
      description = "Cross-validate on train.tsv in N parts.")
  private @Nullable Integer folds;

  @Override
  public Integer call() {
    if (output == null && folds == null) {
      throw misuse("say where to write the model, with -o FILE, or give --folds N");
    }
    if (folds != null && folds < 2) {
      throw misuse("--folds takes 2 or more");
    }
    if (output != null) {
      AtomicFiles.requireWritable(output);
    }
    VoiceTrainer trainer = new VoiceTrainer(data, terminal().encoding());
    if (folds != null) {
      trainer.crossValidate(folds, terminal()::println);
    }
    if (output != null) {
      trainer.train(output, terminal()::println);
      terminal().warn("wrote " + output);
    }
    return Main.DONE;
  }
}
