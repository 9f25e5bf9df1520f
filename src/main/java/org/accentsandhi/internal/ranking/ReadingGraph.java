package org.accentsandhi.internal.ranking;

import java.util.List;
import org.accentsandhi.facts.Origin;
import org.accentsandhi.facts.PartOfSpeech;
import org.accentsandhi.internal.crf.Chain;
import org.accentsandhi.internal.crf.Features;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.Homograph;
import org.accentsandhi.internal.pipeline.Option;
import org.accentsandhi.internal.pipeline.ReadingChoice;
import org.accentsandhi.internal.pipeline.WordFact;

/** The chain of a sentence's readings. A state is the kind of reading that the last word took. */
public final class ReadingGraph {
  private static final int COST_STEP = 500;

  private ReadingGraph() {}

  @SuppressWarnings("EnumOrdinal") // A state of the chain is a number, and is never stored.
  public static Graph<Graph.Pick<String>> of(List<ReadingChoice> choices, View view) {
    Graph<Graph.Pick<String>> graph = new Graph<>();
    boolean previousContested = false;
    for (ReadingChoice choice : choices) {
      if (view.free()) {
        choice.getHomographs().forEach(other -> choice.widen(other.entry().getReading()));
      }
      List<Option<String>> options = view.candidates(choice);
      boolean contested = options.size() > 1;
      int[] frontier = graph.getChain().frontier();
      for (Option<String> option : options) {
        Homograph candidate = candidate(choice, option.getOutcome());
        int emission =
            contested ? graph.factor(emission(choice, option, candidate, view)) : Chain.NO_FACTOR;
        for (int from : frontier) {
          int transition =
              contested || previousContested
                  ? graph.factor(transition(choice, from, candidate.entry(), view))
                  : Chain.NO_FACTOR;
          graph.arc(
              from,
              candidate.entry().getOrigin().ordinal(),
              emission,
              transition,
              new Graph.Pick<>(choice, option));
        }
      }
      graph.getChain().endLayer();
      previousContested = contested;
    }
    return graph;
  }

  private static Homograph candidate(ReadingChoice choice, String reading) {
    for (Homograph other : choice.getHomographs()) {
      if (other.entry().getReading().equals(reading)) {
        return other;
      }
    }
    return new Homograph(choice.getFound(), 0);
  }

  @SuppressWarnings("EnumOrdinal") // A state of the chain is a number, and is never stored.
  private static Features transition(ReadingChoice choice, int from, Entry entry, View view) {
    Entry before = choice.getWord().getPrevious().getEntry();
    return view.features()
        .add(
            "origins, parts of speech, letters",
            Origin.values()[from],
            entry.getOrigin(),
            before.getPartOfSpeech(),
            entry.getPartOfSpeech(),
            Math.min(2, before.getText().length()),
            Math.min(2, entry.getText().length()));
  }

  private static Features emission(
      ReadingChoice choice, Option<String> option, Homograph candidate, View view) {
    WordFact word = choice.getWord();
    Entry before = word.getPrevious().getEntry();
    Entry after = word.getNext().getEntry();
    Entry entry = candidate.entry();
    String reading = choice.getText() + "/" + option.getOutcome();
    boolean found = option.getOutcome().equals(choice.getFound().getReading());
    boolean boundBefore = isBound(before);
    boolean boundAfter = isBound(after);
    Features context =
        view.features()
            .add("noun before, noun after", boundBefore, boundAfter)
            .add("word before, noun after", before.getLemma(), boundAfter)
            .add("word after, noun before", after.getLemma(), boundBefore)
            .add("tag before, noun after", before.getTag(), boundAfter)
            .add("tag after, noun before", after.getTag(), boundBefore)
            .add("parts of speech around", before.getPartOfSpeech(), after.getPartOfSpeech())
            .add("origin before", before.getOrigin(), before.getPartOfSpeech())
            .add("origin after", after.getOrigin(), after.getPartOfSpeech(), boundBefore)
            .add("two before", word.getPrevious().getPrevious().getLemma(), before.getLemma())
            .add("two after", after.getLemma(), word.getNext().getNext().getLemma());
    String kind = entry.getOrigin() + (entry.isVoiced() ? " voiced " : " ") + entry.getTag();
    int length = Math.min(3, choice.getText().length());
    Features shape =
        view.features()
            .add(
                "letters, best path, noun before, noun after",
                length,
                found,
                boundBefore,
                boundAfter)
            .add("tag before, its origin, letters", before.getTag(), before.getOrigin(), length)
            .add("tag after, its origin, letters", after.getTag(), after.getOrigin(), length)
            .add(
                "tag and origin on best path, noun before, noun after",
                choice.getFound().getTag(),
                choice.getFound().getOrigin(),
                boundBefore,
                boundAfter);
    Features features =
        view.features()
            .addAll(context, reading)
            .addAll(shape, kind)
            .add("best path, extra cost", found, Math.floorDiv(candidate.extraCost(), COST_STEP))
            .add(
                "best path, coarse extra cost, letters",
                found,
                Math.floorDiv(candidate.extraCost(), 3 * COST_STEP),
                length);
    view.addRules(features, choice, option, reading + boundBefore + boundAfter);
    return features;
  }

  /** What is learnt of a kanji inside compounds must not spread to the same kanji as a word. */
  private static boolean isBound(Entry neighbour) {
    return neighbour.getPartOfSpeech() == PartOfSpeech.NOUN
        || neighbour.getPartOfSpeech() == PartOfSpeech.SUFFIX;
  }
}
