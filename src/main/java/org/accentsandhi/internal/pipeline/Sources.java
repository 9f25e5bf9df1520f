package org.accentsandhi.internal.pipeline;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accentsandhi.internal.engine.RuleSource;
import org.accentsandhi.internal.engine.RuleSources;
import org.accentsandhi.internal.lexicon.Tables;
import org.jspecify.annotations.Nullable;

/**
 * Where the rules and the tables come from.
 *
 * @param rules the folder that replaces the bundled rules, if any
 * @param encoding that of the files, if it is not to be detected
 */
public record Sources(
    @Nullable Path rules, List<Path> addedRules, List<Path> lexicons, @Nullable Charset encoding) {
  List<RuleSource> ruleFiles() {
    List<RuleSource> files =
        new ArrayList<>(rules == null ? RuleSources.bundled() : RuleSources.at(rules, encoding));
    addedRules.forEach(path -> files.addAll(RuleSources.at(path, encoding)));
    return files;
  }

  Tables tables() {
    List<Path> folders = new ArrayList<>(lexicons);
    if (rules != null && Files.isDirectory(rules.resolve("lexicon"))) {
      folders.add(0, rules.resolve("lexicon"));
    }
    return new Tables(folders, encoding);
  }
}
