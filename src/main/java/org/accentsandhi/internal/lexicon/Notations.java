package org.accentsandhi.internal.lexicon;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import lombok.Getter;
import org.accentsandhi.internal.text.Row;
import org.accentsandhi.internal.text.Wording;

/** The written conventions of digits and signs, and the cues that tell look-alikes apart. */
public final class Notations {
  /** How many characters on each side of a stretch a cue is looked for in. */
  private static final int CUE_REACH = 16;

  private final Map<String, String> definitions = new LinkedHashMap<>();
  private final Map<String, List<Cue>> cues = new HashMap<>();
  private final BitSet signs = new BitSet();

  /** In the order in which they apply. */
  @Getter private final List<Convention> conventions = new ArrayList<>();

  /**
   * A row of {@code notations.tsv}.
   *
   * @param signs characters of which every match holds one
   */
  public record Convention(String kind, BitSet signs, Pattern pattern, String wording) {}

  private record Cue(Pattern before, Pattern after) {}

  Notations(Tables tables) {
    for (Row row : tables.rows("notations.tsv", "kind", "signs", "pattern", "wording")) {
      String kind = row.require("kind");
      row.require("pattern");
      Pattern pattern = compile(row, "pattern", "");
      if (kind.startsWith("<")) {
        definitions.put(kind, "(?:" + pattern.pattern() + ")");
        continue;
      }
      try {
        Wording.parse(row.get("wording"), pattern.matcher("").groupCount());
      } catch (IllegalArgumentException e) {
        throw row.error(String.valueOf(e.getMessage()));
      }
      BitSet own = new BitSet();
      row.require("signs").chars().forEach(own::set);
      signs.or(own);
      conventions.add(new Convention(kind, own, pattern, row.get("wording")));
    }
    for (Row row : tables.rows("notation-cues.tsv", "cue", "before", "after")) {
      cues.computeIfAbsent(row.require("cue"), name -> new ArrayList<>())
          .add(new Cue(compile(row, "before", "\\z"), compile(row, "after", "")));
    }
  }

  /** The characters of a text that some row looks for. */
  public BitSet signsIn(String text) {
    BitSet found = new BitSet();
    for (int at = 0; at < text.length(); at++) {
      if (signs.get(text.charAt(at))) {
        found.set(text.charAt(at));
      }
    }
    return found;
  }

  /** Whether a row of this cue fits the text on both sides of a stretch. */
  public boolean isCued(String name, String text, int start, int end) {
    String before = text.substring(Math.max(0, start - CUE_REACH), start);
    String after = text.substring(end, Math.min(text.length(), end + CUE_REACH));
    return cues.getOrDefault(name, List.of()).stream()
        .anyMatch(cue -> cue.before.matcher(before).find() && cue.after.matcher(after).lookingAt());
  }

  private Pattern compile(Row row, String column, String anchor) {
    String expression = row.get(column);
    for (Map.Entry<String, String> definition : definitions.entrySet()) {
      expression = expression.replace(definition.getKey(), definition.getValue());
    }
    try {
      return Pattern.compile(anchor.isEmpty() ? expression : "(?:" + expression + ")" + anchor);
    } catch (PatternSyntaxException e) {
      throw row.unexpected(column, "a regular expression (" + e.getDescription() + ")");
    }
  }
}
