package org.accentsandhi.internal.format;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.accentsandhi.Alternative;
import org.accentsandhi.Phrase;
import org.accentsandhi.internal.eval.Review;
import org.accentsandhi.internal.phonology.Pitch;
import org.accentsandhi.internal.phonology.Sound;

/** Writes the phrases that want a second look. */
public final class ReviewFormat {
  private static final int MOST_SHOWN = 3;

  private ReviewFormat() {}

  public static String text(List<Review.Doubt> doubts, Style style) {
    Grid grid = new Grid(">><");
    grid.row("line", "confidence", "phrase", "prosody", "alternatives");
    for (Review.Doubt doubt : doubts) {
      Phrase phrase = doubt.phrase();
      StringJoiner others = new StringJoiner(", ");
      for (Alternative other : phrase.getAlternatives().stream().limit(MOST_SHOWN).toList()) {
        OptionalDouble probability = other.getProbability();
        others.add(
            notation(phrase, other.getNucleus())
                + (probability.isPresent() ? " " + Grid.decimal(probability.getAsDouble()) : ""));
      }
      grid.row(
          doubt.line(),
          Grid.decimal(doubt.confidence()),
          Columns.printable(phrase.getText()),
          notation(phrase, phrase.getNucleus()),
          others);
    }
    return grid.render(style);
  }

  public static String json(Review.Doubt doubt) {
    return JsonLine.of(
        doubt.phrase(),
        (json, phrase) -> {
          json.writeNumberField("line", doubt.line());
          json.writeNumberField("confidence", doubt.confidence());
          JsonLine.span(json, phrase.getText(), phrase.getStart(), phrase.getEnd());
          accent(json, phrase, phrase.getNucleus());
          JsonLine.array(
              json,
              "alternatives",
              phrase.getAlternatives(),
              (inner, other) -> {
                accent(inner, phrase, other.getNucleus());
                JsonLine.probability(inner, other.getProbability());
              });
        });
  }

  private static void accent(JsonGenerator json, Phrase phrase, int nucleus) throws IOException {
    json.writeStringField("prosody", notation(phrase, nucleus));
    json.writeNumberField("nucleus", nucleus);
  }

  private static String notation(Phrase phrase, int nucleus) {
    return Pitch.mark(Sound.split(phrase.getReading()), nucleus);
  }
}
