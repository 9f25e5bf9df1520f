package org.accentsandhi.internal.conjugation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accentsandhi.Engine;
import org.accentsandhi.Sandhi;
import org.accentsandhi.SandhiException;
import org.accentsandhi.Shared;
import org.accentsandhi.facts.PartOfSpeech;
import org.accentsandhi.internal.backstage.Backstage;
import org.accentsandhi.internal.lexicon.Entry;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.lexicon.Tables;
import org.accentsandhi.internal.lexicon.Unidic;
import org.accentsandhi.internal.phonology.Pitch;
import org.accentsandhi.internal.phonology.Sound;
import org.accentsandhi.internal.text.Row;
import org.accentsandhi.internal.text.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ConjugatorTest {
  private static final Conjugator RULES = new Conjugator(Shared.RULES);

  static Stream<Row> paradigms() throws IOException {
    Path file = Path.of("tests-data/conjugation/paradigms.tsv");
    return Table.parse(file.toString(), Files.readString(file), List.of("word", "form")).stream();
  }

  @ParameterizedTest
  @MethodSource("paradigms")
  void givesTheStandardFormsAndNoOthers(Row row) {
    assertThat(form(RULES, row.get("word"), row.get("form")))
        .isEqualTo((row.get("text") + " " + row.get("prosody")).strip());
  }

  @ParameterizedTest
  @CsvSource({
    "本を読んで寝ました。, 読んで=読む/group-1 寝ました=寝る/group-2",
    "𠮷田は勉強しなかった, 勉強しなかった=勉強する/group-3",
    "漢字が読めない, 読めない=読む/group-1",
    "元気な犬は甘くて, 元気な=元気/na-adjective 甘くて=甘い/i-adjective",
    "元気が出る, 出る=出る/group-2",
    "科学的に自動化された, 科学的に=科学的/na-adjective 自動化された=自動化する/group-3",
    "読みやすい本, 読みやすい=読みやすい/i-adjective",
    "早く食べなさい, 早く=早い/i-adjective 食べ=食べる/group-2 なさい=なさる/group-1",
    "猫と犬, ''",
    "'', ''"
  })
  void findsAndClassesTheWords(String text, String expected) {
    assertThat(
            RULES.conjugate(text).words().stream()
                .map(
                    word ->
                        text.substring(word.start(), word.end())
                            + "="
                            + word.paradigm().lemma()
                            + "/"
                            + word.paradigm().wordClass().name())
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "遊んだ, potential, 遊べる アソベ]ル",
    "ズモった, negative, ズモらない ズモラ]ナイ",
    "ゾネる, past, ゾネった ゾネ]ッタ",
    "ヌペい, polite, ヌペいです ヌペ]イデス"
  })
  void followsTheUsersWords(String text, String name, String expected) {
    assertThat(form(new Conjugator(Shared.USER), text, name)).isEqualTo(expected);
  }

  @Test
  void followsAnAddedRule(@TempDir Path folder) throws IOException {
    Path rule =
        Files.writeString(
            folder.resolve("flat.drl"),
            """
        package org.accentsandhi.rules;
        import org.accentsandhi.facts.*;
        rule "flat-masu"
        when
            $j : Join(word.lemma == "ます")
        then
            $j.decide(0);
        end
        """);
    Sandhi edited = Sandhi.builder().engine(Engine.RULES).addRules(rule).build();
    assertThat(form(new Conjugator(edited), "読む", "polite")).isEqualTo("読みます ヨミマス");
  }

  @Test
  void namesTheFaultyRowOfATable(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("conjugation-forms.tsv"),
        "form\tlabel\tclasses\tsteps\npast\tPast\tgroup-1\tpats\n");
    assertThatThrownBy(() -> new Grammar(new Lexicon(new Tables(List.of(folder), null))))
        .isInstanceOf(SandhiException.class)
        .hasMessageContainingAll("conjugation-forms.tsv:2", "pats", "past");
  }

  /** UniDic lists its verbs' forms itself, so it is a witness that the tables do not share. */
  @Test
  void buildsThePastStemsThatUnidicLists() {
    Lexicon lexicon = Backstage.of(Shared.RULES).pipeline().getLexicon();
    Grammar grammar = new Grammar(lexicon);
    Grammar.Recipe past = new Grammar.Recipe("past", "Past", List.of(), List.of("past"));
    List<Entry> stems =
        new Random(1)
            .ints(20_000, 0, Unidic.SIZE)
            .mapToObj(lexicon::entry)
            .filter(
                word ->
                    word.getPartOfSpeech() == PartOfSpeech.VERB
                        && word.getFormTag().equals("終止形-一般"))
            .flatMap(
                verb -> grammar.build(List.of(verb), past).stream().flatMap(List::stream).limit(1))
            .toList();
    List<String> unlisted =
        stems.stream()
            .filter(
                stem ->
                    lexicon.homographs(stem.getText()).stream()
                        .noneMatch(listed -> listed.getLemma().equals(stem.getLemma())))
            .map(Entry::getText)
            .toList();
    assertThat(stems).hasSizeGreaterThan(300);
    assertThat(unlisted).hasSizeLessThan(stems.size() / 100);
  }

  private static String form(Conjugator conjugator, String text, String name) {
    List<Paradigm> words = conjugator.conjugate(text).paradigms();
    assertThat(words).hasSize(1);
    return words.get(0).forms().stream()
        .filter(form -> form.name().equals(name))
        .map(
            form ->
                form.text()
                    + " "
                    + form.phrases().stream()
                        .map(
                            phrase ->
                                Pitch.mark(
                                    Sound.split(String.join("", phrase.morae())), phrase.nucleus()))
                        .collect(Collectors.joining("#")))
        .collect(Collectors.joining("|"));
  }
}
