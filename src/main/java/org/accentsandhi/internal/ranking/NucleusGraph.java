package org.accentsandhi.internal.ranking;

import java.util.ArrayList;
import java.util.List;
import org.accentsandhi.facts.Link;
import org.accentsandhi.facts.Mora;
import org.accentsandhi.internal.crf.Chain;
import org.accentsandhi.internal.crf.Features;
import org.accentsandhi.internal.pipeline.AccentPhrase;
import org.accentsandhi.internal.pipeline.Lattice;
import org.accentsandhi.internal.pipeline.NucleusChoice;

/** The chain of a phrase's nucleus: the lattice that the rules made, with features on its arcs. */
public final class NucleusGraph {
  private static final int USUAL_FEATURES = 32;

  private NucleusGraph() {}

  public static Graph<Lattice.Arc> of(AccentPhrase phrase, View view) {
    Graph<Lattice.Arc> graph = new Graph<>();
    for (List<Lattice.Arc> all : phrase.getLattice().getLayers()) {
      List<Lattice.Arc> layer = new ArrayList<>(all.size());
      for (Lattice.Arc arc : all) {
        if (graph.getChain().reaches(arc.from())
            && view.candidates(arc.choice()).contains(arc.option())) {
          layer.add(arc);
        }
      }
      addLayer(graph, phrase, layer, view);
    }
    return graph;
  }

  private static void addLayer(
      Graph<Lattice.Arc> graph, AccentPhrase phrase, List<Lattice.Arc> layer, View view) {
    NucleusFeatures.Window window =
        new NucleusFeatures.Window(
            phrase, phrase.getWords().indexOf(layer.get(0).choice().getWord()));
    boolean contested = false;
    for (Lattice.Arc arc : layer) {
      contested |= arc.choice().live().size() > 1;
    }
    Features lexical = contested ? NucleusFeatures.lexical(window, view) : null;
    Features phonological = contested ? NucleusFeatures.phonological(window, view) : null;
    for (Lattice.Arc arc : layer) {
      int emission = Chain.NO_FACTOR;
      int transition = Chain.NO_FACTOR;
      if (lexical != null && phonological != null) {
        emission = graph.factor(emission(arc, lexical, phonological, view));
      }
      if (layer.size() > 1) {
        transition = graph.factor(transition(arc, view));
      }
      graph.arc(arc.from(), arc.to(), emission, transition, arc);
    }
    graph.getChain().endLayer();
  }

  private static Features emission(
      Lattice.Arc arc, Features lexical, Features phonological, View view) {
    NucleusChoice choice = arc.choice();
    int mora = arc.option().getOutcome() - choice.getHostMorae();
    Features features = view.features().reserve(USUAL_FEATURES).addAll(lexical, place(arc));
    features.addAll(
        phonological, mora > 0 ? NucleusFeatures.fromEnd(choice.getWord(), mora) : place(arc));
    view.addRules(features, choice, arc.option(), choice.getWord().getLemma());
    return features;
  }

  /** Pairs where the nucleus stood before this step with where it stands after. */
  private static Features transition(Lattice.Arc arc, View view) {
    NucleusChoice choice = arc.choice();
    int before =
        choice.getHostNucleus() == 0
            ? -1
            : Math.min(4, choice.getHostMorae() - choice.getHostNucleus());
    int nucleus = arc.option().getOutcome();
    Mora mora = choice.moraAt(nucleus);
    String place = place(arc);
    return view.features()
        .add("morae since host nucleus, outcome, link", before, place, choice.getLink())
        .add("morae since host nucleus, outcome, word", before, place, choice.getWord().getLemma())
        .add(
            "host morae, outcome, link, word morae",
            Math.min(7, choice.getHostMorae()),
            place,
            choice.getLink(),
            Math.min(3, choice.getWord().getMorae()))
        .add(
            "outcome, devoiced, offglide, repeated vowel, next devoiced, link",
            place,
            mora.isDevoiceable(),
            mora.isOffglide(),
            mora.isRepeatedVowel(),
            mora.getNext().isDevoiceable(),
            choice.getLink());
  }

  private static String place(Lattice.Arc arc) {
    NucleusChoice choice = arc.choice();
    int nucleus = arc.option().getOutcome();
    if (nucleus == 0) {
      return "flat";
    }
    if (nucleus > choice.getHostMorae()) {
      return NucleusFeatures.place(choice.getWord(), nucleus - choice.getHostMorae());
    }
    boolean justBefore = nucleus >= choice.getHostMorae() - 1 && choice.getLink() != Link.BUNSETSU;
    if (!justBefore) {
      return "host's nucleus";
    }
    boolean lastSyllable =
        nucleus == choice.getHostMorae()
            || choice.moraAt(nucleus + 1).isSpecial()
            || choice.moraAt(nucleus + 1).isOffglide();
    return lastSyllable
        ? "just before the word"
        : nucleus == choice.getHostNucleus() ? "host's nucleus" : "two before the word";
  }
}
