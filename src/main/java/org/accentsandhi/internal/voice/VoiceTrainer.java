package org.accentsandhi.internal.voice;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.text.AtomicFiles;
import org.jspecify.annotations.Nullable;

/** Trains the voice model and measures it. The same data gives the same model. */
public final class VoiceTrainer {
  private final Path folder;
  private final @Nullable Charset encoding;
  private final List<Clip> clips;

  /** Reads {@code voice/train.tsv} of the public sets' folder, and its recordings. */
  public VoiceTrainer(Path data, @Nullable Charset encoding) {
    this.folder = data.resolve("voice");
    this.encoding = encoding;
    this.clips = Clip.read(folder.resolve("train.tsv"), encoding);
  }

  /** Writes the model, and reports on {@code dev.tsv} if there is one. */
  public void train(Path output, Consumer<String> out) {
    Listener listener = fit(clips);
    AtomicFiles.write(output, VoiceModelFile.encode(listener));
    Path dev = folder.resolve("dev.tsv");
    if (Files.exists(dev)) {
      VoiceReport report = new VoiceReport();
      report.add(listener, clips, Clip.read(dev, encoding));
      report.print("voice/dev.tsv", out);
    }
  }

  /** Reports on each part of the training set with a model of the other parts. */
  public void crossValidate(int folds, Consumer<String> out) {
    if (clips.size() < folds) {
      throw new SandhiException(
          folder.resolve("train.tsv") + ": has too few clips for " + folds + " folds");
    }
    VoiceReport report = new VoiceReport();
    for (int fold = 0; fold < folds; fold++) {
      List<Clip> train = new ArrayList<>();
      List<Clip> test = new ArrayList<>();
      for (int i = 0; i < clips.size(); i++) {
        (i % folds == fold ? test : train).add(clips.get(i));
      }
      report.add(fit(train), train, test);
    }
    report.print("voice/train.tsv, " + folds + " folds", out);
  }

  private static Listener fit(List<Clip> clips) {
    Random random = new Random(0);
    List<Clip> all = new ArrayList<>(clips);
    clips.forEach(clip -> clip.disguised(random).ifPresent(all::add));
    Aligner aligner = AlignerTrainer.train(all);
    return new Listener(aligner, ScorerTrainer.train(all, aligner, random));
  }
}
