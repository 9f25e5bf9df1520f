package org.accentsandhi.internal.eval;

import java.util.List;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.internal.pipeline.AccentPhrase;
import org.accentsandhi.internal.pipeline.BoundaryChoice;
import org.accentsandhi.internal.pipeline.Ranker;
import org.accentsandhi.internal.pipeline.ReadingChoice;
import org.accentsandhi.internal.pipeline.WordFact;

/** An engine that is told where the labelled phrases end. Readings and nuclei stay its own. */
@RequiredArgsConstructor
final class GivenBoundaries implements Ranker {
  private final Ranker engine;
  private final LabelGuide guide;

  @Override
  public void chooseReadings(List<ReadingChoice> readings) {
    engine.chooseReadings(readings);
  }

  @Override
  public void chooseBoundaries(List<BoundaryChoice> gaps) {
    List<WordFact> words =
        Stream.concat(
                gaps.stream().limit(1).map(BoundaryChoice::getLeft),
                gaps.stream().map(BoundaryChoice::getRight))
            .toList();
    guide.locate(words);
    guide.chooseBoundaries(gaps);
  }

  @Override
  public void chooseNuclei(List<AccentPhrase> phrases) {
    engine.chooseNuclei(phrases);
  }
}
