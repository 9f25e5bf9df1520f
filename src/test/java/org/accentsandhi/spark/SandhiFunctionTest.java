package org.accentsandhi.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.accentsandhi.Boundaries;
import org.accentsandhi.Engine;
import org.accentsandhi.Format;
import org.accentsandhi.Sandhi;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.portable.Configuration;
import org.accentsandhi.internal.portable.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SandhiFunctionTest {
  static final String WORDS = "六花\tムツハナ\t2\n";
  static final String RULE =
      """
      import org.accentsandhi.facts.*;

      rule "mine.kai-takes-the-first-mora"
      when
          $j : Join(link == Link.COMPOUND, word.text == "界")
      then
          $j.decide(1);
      end
      """;

  @TempDir Path folder;

  @Test
  void aCopyNeedsNoneOfTheFilesAndGivesWhatTheLibraryGives() throws Exception {
    Charset encoding = Charset.forName("EUC-JP");
    Path rules = Files.createDirectories(folder.resolve("rules/lexicon")).getParent();
    Files.copy(Path.of("rules/defaults.drl"), rules.resolve("defaults.drl"));
    Files.copy(Path.of("rules/user-words.drl"), rules.resolve("user-words.drl"));
    Files.copy(Path.of("rules/accents.drl"), rules.resolve("accents.drl"));
    Files.writeString(
        rules.resolve("lexicon/accents.tsv"),
        "word\taccent\tclass\treason\n桜\t2\t\tMine\n",
        encoding);
    Path lexicon = Files.createDirectory(folder.resolve("tables"));
    Files.writeString(
        lexicon.resolve("words.tsv"), Files.readAllLines(Path.of("lexicon/words.tsv")).get(0));
    Path words = Files.writeString(folder.resolve("my words.tsv"), WORDS, encoding);
    Path model =
        Files.copy(
            Path.of("src/main/resources/org/accentsandhi/models/crf.model"),
            folder.resolve("model"));
    Sandhi library =
        Sandhi.builder()
            .rules(rules)
            .lexicon(lexicon)
            .userDictionary(words)
            .model(model)
            .encoding(encoding)
            .boundaries(Boundaries.MARKED)
            .build();
    String text = "六花/桜/音声合成を勉強しています";
    SandhiFunction function =
        SandhiFunction.builder()
            .rules(rules)
            .lexicon(lexicon)
            .userDictionary(words)
            .model(model)
            .encoding(encoding)
            .boundaries(Boundaries.MARKED)
            .build();
    var expected = library.analyze(text);
    for (Path path : List.of(rules, lexicon, words, model)) {
      Files.move(path, Path.of(path + ".gone"));
    }

    assertThat(sent(function).call(text)).startsWith("^ム[ツ]ハナ#サ[ク]ラ#");
    for (Format format : Format.values()) {
      assertThat(sent(function.withFormat(format)).call(text)).isEqualTo(format.render(expected));
    }
  }

  @Test
  void oneInstanceServesEqualContentAndAnEditGetsAnother() throws Exception {
    Path words = Files.writeString(folder.resolve("mine.tsv"), WORDS);
    var inputs = List.of(new Configuration.Input(Role.USER_DICTIONARY, words));
    var settings = new Configuration.Settings(Engine.RULES, Boundaries.PREDICTED, null);
    Configuration before = new Configuration(inputs, settings);
    Files.writeString(words, WORDS.replace('2', '1'));
    Configuration after = new Configuration(inputs, settings);

    assertThat(sent(before).sandhi()).isSameAs(sent(before).sandhi());
    assertThat(Format.PROSODY.render(before.sandhi().analyze("六花"))).isEqualTo("^ム[ツ]ハナ$");
    assertThat(Format.PROSODY.render(after.sandhi().analyze("六花"))).isEqualTo("^ム]ツハナ$");
  }

  @Test
  void nullGivesNull() {
    assertThat(new SandhiFunction().call(null)).isNull();
  }

  @Test
  void aFaultyFileIsNamedBeforeAnyJobStarts() throws Exception {
    Path words = Files.writeString(folder.resolve("mine.tsv"), WORDS + "雪\tユキ\t9\n");

    assertThatThrownBy(() -> SandhiFunction.builder().userDictionary(words).build())
        .isInstanceOf(SandhiException.class)
        .hasMessageStartingWith(words + ":2");
  }

  @SuppressWarnings("unchecked")
  private static <T> T sent(T value) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      return (T) in.readObject();
    }
  }
}
