package org.accentsandhi.internal.ranking;

import org.accentsandhi.facts.Mora;
import org.accentsandhi.internal.crf.Chain;
import org.accentsandhi.internal.crf.Features;
import org.accentsandhi.internal.pipeline.AccentPhrase;
import org.accentsandhi.internal.pipeline.WordFact;

/**
 * The chain of a phrase's nucleus as Kobayashi et al. have it: each word is labelled with where the
 * nucleus stands in it, if anywhere. A state is the phrase's nucleus so far. No rule is consulted.
 */
public final class FreeNucleusGraph {
  private FreeNucleusGraph() {}

  /** Each arc is labelled with the state that it leads to. */
  public static Graph<Integer> of(AccentPhrase phrase, View view) {
    Graph<Integer> graph = new Graph<>();
    int offset = 0;
    for (int index = 0; index < phrase.getWords().size(); index++) {
      NucleusFeatures.Window window = new NucleusFeatures.Window(phrase, index);
      WordFact word = window.at(0);
      Features lexical = NucleusFeatures.lexical(window, view);
      Features phonological = NucleusFeatures.phonological(window, view);
      for (int mora = 0; mora <= word.getMorae(); mora++) {
        int to = mora == 0 ? 0 : offset + mora;
        Features features =
            view.features()
                .addAll(lexical, mora == 0 ? "flat" : NucleusFeatures.place(word, mora))
                .addAll(phonological, mora == 0 ? "flat" : NucleusFeatures.fromEnd(word, mora));
        if (mora > 0) {
          Mora landing = word.moraAt(mora);
          features
              .add("lands on", landing.isSpecial(), landing.isOffglide(), landing.isDevoiceable())
              .add(
                  "from the phrase's end",
                  Math.min(7, phrase.getSounds().size() - to),
                  word.getPartOfSpeech());
        }
        graph.arc(0, to, graph.factor(features), Chain.NO_FACTOR, to);
      }
      addLater(graph, window, offset, lexical, view);
      graph.getChain().endLayer();
      offset += word.getMorae();
    }
    return graph;
  }

  /** Carries an earlier nucleus past this word, which may be for or against its being there. */
  private static void addLater(
      Graph<Integer> graph,
      NucleusFeatures.Window window,
      int offset,
      Features lexical,
      View view) {
    WordFact word = window.at(0);
    WordFact host = window.at(-1);
    int passed =
        window.index() == 0
            ? Chain.NO_FACTOR
            : graph.factor(view.features().addAll(lexical, "after the nucleus"));
    for (int nucleus : graph.getChain().frontier()) {
      if (nucleus > 0) {
        int mora = nucleus - (offset - host.getMorae());
        String label =
            mora <= 0
                ? "earlier"
                : mora >= host.getLastSyllable()
                    ? "last syllable"
                    : NucleusFeatures.place(host, mora);
        Features transition =
            view.features()
                .add("previous label, word", label, word.getLemma())
                .add("previous label, kind", label, Words.kind(word), host.getPartOfSpeech())
                .add(
                    "previous label, codes",
                    label,
                    word.getEntry().getCompoundClass(),
                    Math.min(3, word.getMorae()),
                    word.getPartOfSpeech(),
                    word.getEntry().attachmentAfter(host.getEntry()).mode());
        graph.arc(nucleus, nucleus, passed, graph.factor(transition), nucleus);
      }
    }
  }
}
