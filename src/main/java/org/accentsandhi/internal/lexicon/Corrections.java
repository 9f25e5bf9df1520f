package org.accentsandhi.internal.lexicon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.accentsandhi.facts.CompoundClass;
import org.accentsandhi.facts.PrefixClass;
import org.accentsandhi.internal.text.Row;

/** Applies to an entry what the tables say of it: its classes, accents and attachments. */
final class Corrections {
  private static final Pattern MODE = Pattern.compile(Attachment.CODE);
  private static final Pattern ACCENTS = Pattern.compile("\\d{1,3}(, ?\\d{1,3})*");

  private final WordIndex<Membership> classes = new WordIndex<>();
  private final WordIndex<Correction> accents = new WordIndex<>();
  private final WordIndex<Attachment> attachments = new WordIndex<>();

  private record Membership(String wordClass, WordPattern except) {}

  /** An accent and a sandhi class, either of which may be absent. */
  record Correction(List<Integer> accents, CompoundClass compound, PrefixClass prefix) {
    static Correction parse(Row row) {
      String listed = row.get("accent");
      if (!listed.isEmpty() && !ACCENTS.matcher(listed).matches()) {
        throw row.unexpected("accent", "the nucleus as a number, or several as 0,2");
      }
      String code = row.get("class");
      Correction correction =
          new Correction(
              listed.isEmpty()
                  ? List.of()
                  : Arrays.stream(listed.split(", ?", -1)).map(Integer::valueOf).toList(),
              AccentCodes.compoundClass(code),
              AccentCodes.prefixClass(code));
      if (!code.isEmpty()
          && correction.compound == CompoundClass.NONE
          && correction.prefix == PrefixClass.NONE) {
        throw row.unexpected("class", "C1 to C5, or P1, P2, P4, P6, P13 or P14");
      }
      return correction;
    }

    void applyTo(Entry.EntryBuilder entry, int morae) {
      if (!accents.isEmpty()) {
        entry.accents(accents.stream().map(accent -> Math.min(accent, morae)).distinct().toList());
      }
      if (compound != CompoundClass.NONE) {
        entry.compoundClass(compound);
      }
      if (prefix != PrefixClass.NONE) {
        entry.prefixClass(prefix);
      }
    }
  }

  Corrections(Tables tables) {
    for (Row row : tables.rows("word-classes.tsv", "class", "words")) {
      classes.add(
          row,
          "words",
          new Membership(row.require("class").intern(), WordPattern.parse(row, "except")));
    }
    for (Row row : tables.rows("accents.tsv", "word", "accent")) {
      accents.add(row, "word", Correction.parse(row));
    }
    for (Row row : tables.rows("attached-words.tsv", "word", "host", "mode")) {
      Matcher code = MODE.matcher(row.get("mode"));
      if (!code.matches()) {
        throw row.unexpected("mode", "F1, F2@v, F3@v, F4@v, F5 or F6@v,w");
      }
      attachments.add(row, "word", Attachment.of(WordPattern.parse(row, "host"), code, 1));
    }
  }

  Entry apply(Entry entry) {
    Entry.EntryBuilder corrected = entry.toBuilder();
    accents.find(entry).forEach(correction -> correction.applyTo(corrected, entry.getMorae()));
    Set<String> names = new HashSet<>();
    for (Membership membership : classes.find(entry)) {
      if (membership.except.alternatives().isEmpty() || !membership.except.matches(entry)) {
        names.add(membership.wordClass);
      }
    }
    List<Attachment> listed = new ArrayList<>(attachments.find(entry));
    listed.addAll(entry.getAttachments());
    return corrected.classes(Set.copyOf(names)).attachments(List.copyOf(listed)).build();
  }
}
