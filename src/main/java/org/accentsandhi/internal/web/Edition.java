package org.accentsandhi.internal.web;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.backstage.Backstage;
import org.accentsandhi.internal.engine.RuleBase;
import org.accentsandhi.internal.engine.RuleSource;
import org.accentsandhi.internal.lexicon.Lexicon;
import org.accentsandhi.internal.lexicon.Tables;
import org.accentsandhi.internal.lexicon.UserWords;
import org.accentsandhi.internal.pipeline.Pipeline;
import org.accentsandhi.internal.text.Forms;
import org.accentsandhi.internal.unknown.UnknownWords;
import org.accentsandhi.internal.userdict.UserEntry;

/**
 * One state of the rules, the tables and the user's words, loaded. It never changes, so a request
 * finishes on the one with which it began.
 *
 * @param texts of the rule files and tables, by name
 */
record Edition(Sandhi sandhi, Map<String, String> texts, List<UserEntry> words) {
  /** Loads only what differs from this edition. The models are always shared. */
  Edition revised(Map<String, String> newTexts, List<UserEntry> newWords) {
    if (newTexts.equals(texts) && newWords.equals(words)) {
      return this;
    }
    Pipeline old = Backstage.of(sandhi).pipeline();
    List<RuleSource> sources = rules(newTexts);
    RuleBase rules = sources.equals(rules(texts)) ? old.getRules() : RuleBase.load(sources);
    Pipeline pipeline;
    if (tables(newTexts).equals(tables(texts))) {
      pipeline = new Pipeline(old.getLexicon(), old.getUnknownWords(), rules);
    } else {
      Tables tables = new Tables(tables(newTexts));
      Lexicon lexicon = new Lexicon(tables);
      pipeline = new Pipeline(lexicon, new UnknownWords(lexicon, tables), rules);
    }
    UserWords userWords = new UserWords(pipeline.getLexicon(), newWords);
    return new Edition(Backstage.refit(sandhi, pipeline, userWords), newTexts, newWords);
  }

  /** Takes an instance that has the bundled rules and tables. */
  static Edition bundled(Sandhi sandhi) {
    Map<String, String> texts = Workspace.builder().build().texts();
    // Its rules are placed anew, under the names that the API gives their files.
    return new Edition(sandhi, tables(texts), List.of()).revised(texts, List.of());
  }

  private static List<RuleSource> rules(Map<String, String> texts) {
    return texts.entrySet().stream()
        .filter(file -> !Document.isTable(file.getKey()))
        .map(file -> new RuleSource(file.getKey(), Forms.wholeKana(file.getValue())))
        .toList();
  }

  private static Map<String, String> tables(Map<String, String> texts) {
    Map<String, String> tables = new HashMap<>(texts);
    tables.keySet().removeIf(name -> !Document.isTable(name));
    return tables;
  }
}
