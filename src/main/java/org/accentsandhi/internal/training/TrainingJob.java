package org.accentsandhi.internal.training;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.accentsandhi.Sandhi;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.backstage.Backstage;
import org.accentsandhi.internal.eval.Labelled;
import org.accentsandhi.internal.eval.LabelledFile;
import org.accentsandhi.internal.ranking.Model;
import org.accentsandhi.internal.ranking.ModelFile;
import org.accentsandhi.internal.text.AtomicFiles;
import org.accentsandhi.internal.text.Pieces;
import org.jspecify.annotations.Nullable;

/** Trains the models of both CRF engines, for the rules and words of one {@link Sandhi}. */
public final class TrainingJob {
  /** A user has few labels, and wants them heeded against a model that has seen many. */
  private static final double OWN_WEIGHT = 3;

  private final Sandhi sandhi;
  private final List<Corpus> corpora = new ArrayList<>();
  private final boolean afresh;
  private final @Nullable Path base;

  /**
   * @param data the folder of the public sets, to train afresh; or null, to correct a model
   * @param base the model to correct; null for the bundled one
   * @param labels the user's own labelled files
   * @param encoding that of the files, if it is not to be detected
   */
  public TrainingJob(
      Sandhi sandhi,
      @Nullable Path data,
      @Nullable Path base,
      List<Path> labels,
      @Nullable Charset encoding) {
    this.sandhi = sandhi;
    this.afresh = data != null;
    this.base = base;
    if (data != null) {
      corpora.addAll(PublicData.in(data, encoding));
    }
    for (Path file : labels) {
      List<Labelled> texts = LabelledFile.read(file, encoding);
      for (Labelled text : texts) {
        if (text.text().length() > Pieces.LONGEST) {
          throw new SandhiException(
              file
                  + ": "
                  + text.id()
                  + " has over "
                  + Pieces.LONGEST
                  + " characters; label one sentence a row");
        }
      }
      corpora.add(
          new Corpus("Labels of " + file.getFileName(), texts, Corpus.everyTask(OWN_WEIGHT), 0));
    }
  }

  /** How often {@link #run} reports a step. */
  public long steps() {
    return 2 * Training.steps(corpora);
  }

  /** Writes the model file, and returns a report of what it was learnt from. */
  public String run(Path output, Runnable onStep) {
    Training.Result hybrid = train(false, onStep);
    Examples counts = hybrid.examples();
    String report =
        String.format(
            Locale.ROOT,
            "%,d labelled phrases learnt from; skipped %,d whose nucleus no rule puts forward, and %,d whose reading or edges the words do not fit",
            counts.getReached(),
            counts.getUnreachable(),
            counts.getUnaligned());
    Model model = hybrid.model();
    counts.getByTask().clear();
    AtomicFiles.write(output, ModelFile.encode(model, train(true, onStep).model()));
    return report;
  }

  private Training.Result train(boolean free, Runnable onStep) {
    Model prior = afresh ? new Model("", Map.of(), Map.of()) : ModelFile.load(base, free);
    return new Training(Backstage.of(sandhi).pipeline(), free, prior, onStep).run(corpora);
  }
}
