package org.accentsandhi.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lombok.Singular;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.engine.RuleSources;
import org.accentsandhi.internal.lexicon.Tables;
import org.accentsandhi.internal.text.Bundled;
import org.accentsandhi.internal.userdict.UserDictionaryFile;
import org.accentsandhi.internal.userdict.UserEntry;
import org.jspecify.annotations.Nullable;

/**
 * The files that the server loads, which are the only ones that it may write.
 *
 * @param rules the folder of rules; without one the bundled rules are served
 * @param standardLexicon tables that are read in place of the bundled ones, but never written
 * @param dictionaries corrections go to the last, which need not exist yet
 */
@lombok.Builder
public record Workspace(
    @Nullable Path rules,
    @Singular("addedRule") List<Path> addedRules,
    @Nullable Path standardLexicon,
    @Singular List<Path> lexicons,
    @Singular List<Path> dictionaries,
    @Nullable Charset encoding) {
  private static final String LEXICON = "lexicon";

  /** Makes a folder that holds the bundled rules, unless it has rules already. */
  public static void seed(Path folder) {
    if (Files.isDirectory(folder)) {
      return;
    }
    try {
      // Filled under another name, so that an interrupted start leaves no half of a rule set.
      Path parent = Files.createDirectories(folder.toAbsolutePath().resolve("..").normalize());
      Path draft = Files.createTempDirectory(parent, ".rules");
      for (String name : Bundled.list("rules")) {
        Files.writeString(draft.resolve(name), Bundled.read("rules", name), UTF_8);
      }
      Files.move(draft, folder);
    } catch (IOException e) {
      throw new SandhiException(
          folder + ": cannot make a folder here; name one with --rules DIR, or use --read-only", e);
    }
  }

  /** The dictionary that takes corrections. */
  public Optional<Path> dictionary() {
    return dictionaries.stream().reduce((earlier, later) -> later);
  }

  /** Refuses a folder that is missing or holds nothing of ours, as the command does. */
  void requireFolders() {
    documents();
    new Tables(lexicons, encoding);
  }

  /** The rule files in the order of loading, and then the tables, as the folders are now. */
  List<Document> documents() {
    List<Document> found = new ArrayList<>();
    if (rules == null) {
      Bundled.list("rules").stream()
          .filter(name -> name.endsWith(".drl"))
          .forEach(name -> found.add(new Document(name, null, null, null)));
    } else {
      found.addAll(ruleFiles("", rules));
    }
    for (int i = 0; i < addedRules.size(); i++) {
      found.addAll(ruleFiles(i == 0 ? "added/" : "added-" + (i + 1) + "/", addedRules.get(i)));
    }
    Bundled.list(LEXICON).stream()
        .filter(name -> name.endsWith(".tsv"))
        .map(this::table)
        .forEach(found::add);
    return found;
  }

  /** A request's name is only ever compared with these names, and never made into a path. */
  Document document(String name) {
    return documents().stream()
        .filter(document -> document.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    HttpStatus.NOT_FOUND, "no rule file or table is named \"" + name + "\""));
  }

  Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    documents().forEach(document -> texts.put(document.name(), document.read(encoding).text()));
    return texts;
  }

  List<UserEntry> words() {
    return dictionaries.stream()
        .filter(file -> Files.exists(file) || !dictionary().equals(Optional.of(file)))
        .flatMap(file -> UserDictionaryFile.read(file, encoding).stream())
        .toList();
  }

  /** Differs after any file was changed, added or removed, and costs no reading. */
  List<String> stamps() {
    try {
      return Stream.concat(
              documents().stream().flatMap(document -> Stream.ofNullable(document.source())),
              dictionaries.stream())
          .map(Workspace::stamp)
          .toList();
    } catch (SandhiException e) {
      return List.of(String.valueOf(e.getMessage()));
    }
  }

  private static String stamp(Path file) {
    try {
      var facts = Files.readAttributes(file, BasicFileAttributes.class);
      return file + " " + facts.lastModifiedTime() + " " + facts.size() + " " + facts.fileKey();
    } catch (IOException missing) {
      return file.toString();
    }
  }

  private static List<Document> ruleFiles(String prefix, Path place) {
    return RuleSources.files(place).stream()
        .map(file -> new Document(prefix + file.getFileName(), file, file, place))
        .toList();
  }

  /** A table that no folder of the user's holds is copied into the rule folder when it is saved. */
  private Document table(String file) {
    String name = LEXICON + "/" + file;
    for (int i = lexicons.size() - 1; i >= 0; i--) {
      Path path = lexicons.get(i).resolve(file);
      if (Files.exists(path)) {
        return new Document(name, path, path, lexicons.get(i));
      }
    }
    Path own = rules == null ? null : rules.resolve(name);
    Path standard = standardLexicon == null ? null : standardLexicon.resolve(file);
    Path source =
        Stream.of(own, standard)
            .filter(path -> path != null && Files.exists(path))
            .findFirst()
            .orElse(null);
    return new Document(name, source, own, rules);
  }
}
