package org.accentsandhi.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accentsandhi.Engine;
import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.decode.WordTrainer;
import org.accentsandhi.internal.reading.KanjiTrainer;
import org.accentsandhi.internal.text.AtomicFiles;
import org.accentsandhi.internal.training.TrainingJob;
import org.accentsandhi.internal.voice.VoiceTrainer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Trains the CRF on a user's labels, or rebuilds the bundled models. */
@Command(
    name = "train",
    description = "Corrects the model with your own labels, or rebuilds the bundled models.",
    subcommands = {TrainKanjiCommand.class, TrainVoiceCommand.class, TrainWordsCommand.class},
    footer = {
      "  sandhi train mine.tsv -o mine.model",
      "  sandhi train --data DIR -o fresh.model",
      "  sandhi train --data DIR"
    })
final class TrainCommand extends Subcommand {
  private static final String BUNDLED = "src/main/resources/org/accentsandhi/models";

  @Parameters(
      paramLabel = "LABELS",
      description =
          "Files of id, text and prosody. Without --data, they correct the bundled model or --model.")
  private List<Path> labels = new ArrayList<>();

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The folder of the public sets, to train afresh.")
  private @Nullable Path data;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Where to write the CRF, for --model. Without it, a checkout's bundled models are rebuilt.")
  private @Nullable Path output;

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "The model to correct, instead of the bundled one.")
  private @Nullable Path base;

  @Mixin private SourceOptions sources = new SourceOptions();

  @Override
  public Integer call() {
    if (data == null && labels.isEmpty()) {
      throw misuse("give a file of your own labels, or --data DIR");
    }
    if (data != null && base != null) {
      throw misuse("--data trains afresh, so there is no --model to correct");
    }
    Path target = output != null ? output : bundled().resolve("crf.model");
    AtomicFiles.requireWritable(target);
    Sandhi sandhi = sources.builder(terminal()).engine(Engine.RULES).build();
    TrainingJob job = new TrainingJob(sandhi, data, base, labels, terminal().encoding());
    if (output == null && data != null) {
      KanjiTrainer.train(
          data, terminal().encoding(), bundled().resolve("kanji.model"), terminal()::println);
      new VoiceTrainer(data, terminal().encoding())
          .train(bundled().resolve("voice.model"), terminal()::println);
      terminal()
          .println(
              WordTrainer.train(
                  sandhi, data, terminal().encoding(), bundled().resolve("words.model")));
      terminal().flush();
    }
    try (Meter meter = Meter.of(terminal(), "training", job.steps())) {
      terminal().println(job.run(target, meter::step));
    }
    terminal().warn("wrote " + target);
    return Main.DONE;
  }

  private Path bundled() {
    return terminal()
        .checkout(BUNDLED)
        .filter(folder -> labels.isEmpty())
        .orElseThrow(() -> misuse("say where to write the model, with -o FILE"));
  }
}
