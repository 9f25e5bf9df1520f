package org.accentsandhi.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.accentsandhi.internal.conjugation.Paradigm;
import org.accentsandhi.internal.phonology.Kana;

/** Gathers forms into a pitch accent dictionary for Yomitan: a zip in its format 3. */
public final class YomitanDictionary {
  /** Yomitan reads and checks one whole bank at a time. */
  private static final int BANK = 10_000;

  /** A fixed date, so that the same words give the same file. */
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final Map<Term, Set<Integer>> nuclei = new LinkedHashMap<>();

  private record Term(String text, String reading) {}

  public void add(Paradigm paradigm) {
    for (Paradigm.Cell form : paradigm.forms()) {
      if (form.phrases().size() > 1) {
        // A position can show only one fall.
        continue;
      }
      // Yomitan takes a term in kana as its own reading.
      Term term = new Term(form.text(), Kana.isKana(form.text()) ? form.text() : form.spelling());
      nuclei.computeIfAbsent(term, key -> new LinkedHashSet<>()).add(form.nucleus());
    }
  }

  public byte[] zip() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    List<Map.Entry<Term, Set<Integer>>> rows = List.copyOf(nuclei.entrySet());
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      put(
          zip,
          "index.json",
          JsonLine.of(
              "Sandhi conjugation accents",
              (json, title) -> {
                json.writeStringField("title", title);
                json.writeNumberField("format", 3);
                json.writeStringField(
                    "revision", Integer.toHexString(nuclei.toString().hashCode()));
                json.writeStringField("description", "Pitch accents of conjugated forms, by rule.");
              }));
      for (int from = 0; from == 0 || from < rows.size(); from += BANK) {
        put(
            zip,
            "term_meta_bank_" + (from / BANK + 1) + ".json",
            bank(rows.subList(from, Math.min(rows.size(), from + BANK))));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static String bank(List<Map.Entry<Term, Set<Integer>>> rows) throws IOException {
    StringWriter bank = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(bank)) {
      json.writeStartArray();
      for (Map.Entry<Term, Set<Integer>> row : rows) {
        json.writeStartArray();
        json.writeString(row.getKey().text());
        json.writeString("pitch");
        json.writeStartObject();
        json.writeStringField("reading", row.getKey().reading());
        JsonLine.array(
            json,
            "pitches",
            List.copyOf(row.getValue()),
            (out, nucleus) -> out.writeNumberField("position", nucleus));
        json.writeEndObject();
        json.writeEndArray();
      }
      json.writeEndArray();
    }
    return bank.toString();
  }

  private static void put(ZipOutputStream zip, String name, String content) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(DATE);
    zip.putNextEntry(entry);
    zip.write(content.getBytes(UTF_8));
  }
}
