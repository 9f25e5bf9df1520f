package org.accentsandhi.internal.cli;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.accentsandhi.Engine;
import org.accentsandhi.internal.conjugation.Conjugator;
import org.accentsandhi.internal.conjugation.Paradigm;
import org.accentsandhi.internal.format.ConjugationHtml;
import org.accentsandhi.internal.format.ConjugationJson;
import org.accentsandhi.internal.format.ConjugationText;
import org.accentsandhi.internal.format.YomitanDictionary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists the forms of a text's verbs and adjectives. */
@Command(
    name = "conjugate",
    description =
        "Shows the accent of every form of each verb and adjective. Its default engine is rules.",
    footer = {
      "  sandhi conjugate 食べる 高い",
      "  sandhi conjugate -f html -i lesson.txt -o lesson.html",
      "  sandhi conjugate -f yomitan -i words.txt -o accents.zip"
    })
final class ConjugateCommand extends Subcommand {
  /** How the forms are written. */
  enum Layout {
    TEXT,
    TSV,
    HTML,
    JSON,
    YOMITAN
  }

  @Mixin OutputOption output = new OutputOption();

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      description = "text (default), tsv, html, json, or yomitan (a zip).")
  private Layout layout = Layout.TEXT;

  @Mixin private InputOptions input = new InputOptions();
  @Mixin private AnalysisOptions analysis = new AnalysisOptions();

  /** The words that have been written: a word is listed once, however often it occurs. */
  private final Set<String> seen = new HashSet<>();

  @Override
  public Integer call() {
    Terminal terminal = terminal();
    if (layout == Layout.YOMITAN && !terminal.takesBytes()) {
      throw misuse("-f yomitan writes a zip; name a file with -o FILE, or redirect the output");
    }
    try (Input lines = input.open(terminal)) {
      Engine engine = Objects.requireNonNullElse(analysis.getEngine(), Engine.RULES);
      Conjugator conjugator = new Conjugator(analysis.builder(terminal).engine(engine).build());
      switch (layout) {
        case JSON -> lines.printJson(text -> ConjugationJson.render(conjugator.conjugate(text)));
        case TSV -> each(lines, conjugator, word -> terminal.println(ConjugationText.tsv(word)));
        case TEXT ->
            each(
                lines,
                conjugator,
                word ->
                    terminal.println(
                        (seen.size() > 1 ? "\n" : "")
                            + ConjugationText.render(word, terminal.style())));
        case HTML -> {
          terminal.println(ConjugationHtml.HEAD);
          each(lines, conjugator, word -> terminal.println(ConjugationHtml.section(word)));
          terminal.println(ConjugationHtml.FOOT);
        }
        case YOMITAN -> {
          YomitanDictionary dictionary = new YomitanDictionary();
          each(lines, conjugator, dictionary::add);
          terminal.write(dictionary.zip());
        }
      }
    }
    return Main.DONE;
  }

  private void each(Input lines, Conjugator conjugator, Consumer<Paradigm> results) {
    lines.forEach(
        text -> conjugator.conjugate(text).paradigms(),
        words -> {
          for (Paradigm word : words) {
            if (!word.forms().isEmpty()
                && seen.add(word.lemma() + word.wordClass().name() + word.forms().get(0))) {
              results.accept(word);
            }
          }
        });
    if (seen.isEmpty()) {
      terminal().warn("the text has no verb or adjective");
    }
  }
}
