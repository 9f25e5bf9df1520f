package org.accentsandhi.internal.pipeline;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import lombok.AccessLevel;
import lombok.Getter;
import org.accentsandhi.facts.Notation;
import org.accentsandhi.facts.Numeral;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.lexicon.Notations;
import org.accentsandhi.internal.text.MappedText;
import org.accentsandhi.internal.text.Wording;

/** The choice of words for a stretch of digits or signs. An outcome shows the words in full. */
public final class NotationChoice extends Choice<String> implements Notation {
  private static final Pattern DECIMAL = Pattern.compile("[0-9]+(\\.[0-9]+)?");

  private final Lexicon lexicon;
  private final Notations.Convention convention;
  private final MappedText source;
  private final Map<String, Wording> wordings = new HashMap<>();

  @Getter(AccessLevel.PACKAGE)
  private final MatchResult match;

  NotationChoice(
      Run run,
      Lexicon lexicon,
      Notations.Convention convention,
      MappedText source,
      MatchResult match) {
    super(run);
    this.lexicon = lexicon;
    this.convention = convention;
    this.source = source;
    this.match = match;
  }

  /** Where the stretch starts in the original text. */
  public int getStart() {
    return source.origin(match.start());
  }

  public int getEnd() {
    return source.origin(match.end());
  }

  @Override
  public String getKind() {
    return convention.kind();
  }

  @Override
  public String getText() {
    return match.group();
  }

  @Override
  public String getWording() {
    return convention.wording();
  }

  @Override
  public String part(int group) {
    return group > match.groupCount() ? "" : Objects.requireNonNullElse(match.group(group), "");
  }

  @Override
  public double value(int group) {
    String digits = part(group).replace(",", "");
    return DECIMAL.matcher(digits).matches() ? Double.parseDouble(digits) : Double.NaN;
  }

  @Override
  public boolean counts(int group) {
    return lexicon.getCounters().countersAt(part(group), 0).stream()
        .anyMatch(counter -> counter.getText().equals(part(group)));
  }

  @Override
  public boolean cued(String cue) {
    return lexicon.getNotations().isCued(cue, source.getText(), match.start(), match.end());
  }

  @Override
  protected String unchanged() {
    return getText();
  }

  @Override
  protected String checked(String template) {
    Wording wording = Wording.parse(template, match.groupCount());
    MappedText.Rewriter out = new MappedText.Rewriter();
    wording.write(source, match, this::digit, out);
    if (out.length() == 0) {
      throw new IllegalArgumentException("left no words for " + getText());
    }
    String words = out.finish(getStart(), getEnd()).getText();
    wordings.put(words, wording);
    return words;
  }

  /** Writes the chosen words. */
  void write(MappedText.Rewriter out) {
    Wording wording = wordings.get(outcome());
    if (wording == null) {
      out.copy(source, match.start(), match.end());
    } else {
      wording.write(source, match, this::digit, out);
    }
  }

  private int digit(int c) {
    Numeral numeral = lexicon.getNumerals().written((char) c).getNumeral();
    return numeral.isDigit() ? (int) numeral.getValue() : -1;
  }
}
