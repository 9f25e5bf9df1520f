package org.accentsandhi.internal.decode;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.backstage.Backstage;
import org.accentsandhi.internal.eval.Alignment;
import org.accentsandhi.internal.eval.Labelled;
import org.accentsandhi.internal.eval.Share;
import org.accentsandhi.internal.phonology.Pitch;
import org.accentsandhi.internal.phonology.Prosody;
import org.accentsandhi.internal.phonology.Sound;
import org.accentsandhi.internal.pipeline.WordFact;
import org.accentsandhi.internal.text.Forms;

/** Decodes each accent phrase of labelled sentences alone, and looks for its written form. */
public final class DecodingScore {
  private static final int FEW = 5;

  private DecodingScore() {}

  private record Case(String text, Heard heard) {}

  /** A table of how often the written form is first and in the first five. */
  public static String report(Sandhi sandhi, List<Labelled> sentences) {
    Decoder decoder = new Decoder(sandhi);
    List<Case> cases =
        sentences.stream().flatMap(row -> cases(Backstage.of(sandhi), row).stream()).toList();
    int labelled =
        sentences.stream()
            .mapToInt(row -> Prosody.parse(row.answers().get(0)).phrases().size())
            .sum();
    return String.join(
        "\n",
        cases.size() + " of " + labelled + " phrases begin and end at the edge of a word",
        "input\tfirst\tfirst five",
        row("with pitch", cases, each -> decoder.decode(each.heard, FEW)),
        row("without", cases, each -> decoder.decode(each.heard.withoutPitch(), FEW)));
  }

  private static String row(String name, List<Case> cases, Function<Case, List<Candidate>> decode) {
    List<Integer> ranks =
        cases.parallelStream()
            .map(
                each ->
                    decode.apply(each).stream().map(Candidate::text).toList().indexOf(each.text))
            .toList();
    Share first = new Share(Collections.frequency(ranks, 0), ranks.size());
    Share few = new Share(ranks.size() - Collections.frequency(ranks, -1), ranks.size());
    return name + "\t" + first.percent() + "%\t" + few.percent() + "%";
  }

  private static List<Case> cases(Backstage stage, Labelled row) {
    String label = row.answers().get(0);
    Prosody gold = Prosody.parse(label);
    List<Sound> morae = Sound.split(label.replaceAll("[^ァ-ヶー]", ""));
    List<WordFact> words =
        stage.pipeline().analyseWhole(row.text(), stage.settings()).tokens().stream()
            .filter(WordFact::isSpoken)
            .toList();
    List<Case> cases = new ArrayList<>();
    if (words.isEmpty() || morae.size() != gold.morae().size()) {
      return cases;
    }
    List<Integer> edges =
        Alignment.of(words.stream().map(word -> List.of(word.getReading())).toList(), gold.morae())
            .edges();
    for (Prosody.Span phrase : gold.phrases()) {
      int first = edges.lastIndexOf(phrase.start());
      int end = edges.indexOf(phrase.end());
      if (first >= 0 && end > first) {
        String text =
            row.text().substring(words.get(first).getStart(), words.get(end - 1).getEnd());
        cases.add(
            new Case(
                Forms.normal(text),
                Heard.marked(
                    "^"
                        + Pitch.mark(
                            morae.subList(phrase.start(), phrase.end()), phrase.nucleus()))));
      }
    }
    return cases;
  }
}
