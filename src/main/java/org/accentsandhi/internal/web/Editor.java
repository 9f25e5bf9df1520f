package org.accentsandhi.internal.web;

import io.javalin.http.HttpStatus;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.text.TextFiles;
import org.accentsandhi.internal.userdict.UserDictionaryFile;
import org.accentsandhi.internal.userdict.UserEntry;

/** Tries and saves edits. Nothing is written that does not load. */
@RequiredArgsConstructor
final class Editor {
  private final LiveRules live;

  /** The version of a file that was saved, and the generation that serves it. */
  record Receipt(String version, long generation) {}

  /**
   * Loads an edit without keeping it. Files that are broken on disk count as they last were good.
   */
  Edition draft(String name, String text) {
    live.getWorkspace().document(name); // Refuses a name that is no file of ours.
    live.refresh();
    LiveRules.State state = live.state();
    Edition good = state.edition();
    String tidy = text.lines().collect(Collectors.joining("\n", "", "\n"));
    if (state.problem() != null) {
      try {
        return good.revised(
            with(live.getWorkspace().texts(), name, tidy), live.getWorkspace().words());
      } catch (SandhiException e) {
        if (name.equals(Problem.of(e).file())) {
          throw e;
        }
      }
    }
    return good.revised(with(good.texts(), name, tidy), good.words());
  }

  Receipt save(String name, String text, String version) {
    synchronized (live) {
      Document document = live.getWorkspace().document(name);
      // Refuse at once what could not be written, rather than after compiling.
      document.writable();
      unchanged(name, version);
      Edition draft = draft(name, text);
      // Compiling takes seconds, in which another editor may have saved.
      document.write(text, unchanged(name, version));
      String saved = Document.version(read(name).text());
      live.reload(draft);
      return new Receipt(saved, live.state().generation());
    }
  }

  /** Enters a word, which keeps the part of speech and the class of the entry that it replaces. */
  long correct(String word, String reading, String accent) {
    Workspace workspace = live.getWorkspace();
    Path file =
        workspace
            .dictionary()
            .orElseThrow(
                () ->
                    new Refusal(
                        HttpStatus.FORBIDDEN,
                        "there is no user dictionary; name one with --user-dict FILE"));
    synchronized (live) {
      if (Files.isSymbolicLink(file)) {
        throw new Refusal(HttpStatus.FORBIDDEN, file + " is a link, so it is not written");
      }
      live.refresh();
      Edition good = live.state().edition();
      List<UserEntry> words = new ArrayList<>(workspace.words());
      UserEntry plain = entry(List.of(word, reading, accent));
      UserEntry entry =
          words.stream()
              .filter(old -> old.text().equals(plain.text()))
              .reduce((earlier, later) -> later)
              .map(
                  old ->
                      entry(
                          List.of(word, reading, accent, old.partOfSpeech(), old.compoundClass())))
              .orElse(plain);
      words.add(entry);
      Edition draft = good.revised(good.texts(), words);
      Document.makeFolderOf(file);
      UserDictionaryFile.put(file, entry, workspace.encoding());
      live.reload(draft);
      return live.state().generation();
    }
  }

  TextFiles.Saved read(String name) {
    return live.getWorkspace().document(name).read(live.getWorkspace().encoding());
  }

  /** A request has no file or line, so its errors name only the field. */
  private static UserEntry entry(List<String> cells) {
    String place = "entry";
    try {
      return UserEntry.of(place, 1, cells);
    } catch (SandhiException e) {
      throw new SandhiException(
          String.valueOf(e.getMessage()).replace(place + ":1: the column ", ""), e);
    }
  }

  /** The file as it is on disk, unless that is no longer the version that was opened. */
  private TextFiles.Saved unchanged(String name, String version) {
    TextFiles.Saved now = read(name);
    String current = Document.version(now.text());
    if (!current.equals(version)) {
      throw new Refusal(
          HttpStatus.CONFLICT,
          name + " has changed since it was opened",
          Map.of("text", now.text(), "version", current));
    }
    return now;
  }

  private static Map<String, String> with(Map<String, String> texts, String name, String text) {
    Map<String, String> edited = new LinkedHashMap<>(texts);
    edited.put(name, text);
    return edited;
  }
}
