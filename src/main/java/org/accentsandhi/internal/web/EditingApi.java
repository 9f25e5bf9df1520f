package org.accentsandhi.internal.web;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.accentsandhi.Format;
import org.accentsandhi.Rule;
import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.userdict.UserEntry;
import org.jspecify.annotations.Nullable;

/** The routes that show what is being served, and change the rules and the user's words. */
final class EditingApi {
  private static final int CAPACITY = 16;

  private final LiveRules live;
  private final ServerSettings settings;
  private final Access access;
  private final Editor editor;
  private final Gate gate;

  record Status(
      String version,
      boolean readOnly,
      long generation,
      String engine,
      List<String> formats,
      @Nullable String ruleFolder,
      @Nullable String userDictionary,
      int corpusLines,
      @Nullable Problem problem) {}

  record RuleSummary(String name, int line, String doc) {}

  record FileSummary(String name, List<RuleSummary> rules) {}

  record FileContent(String name, String text, String version) {}

  /** The accent is a number, or the dictionary's own notation if there are several. */
  record WordEntry(String word, String reading, Object accent) {}

  EditingApi(LiveRules live, ServerSettings settings, Access access) {
    this.live = live;
    this.settings = settings;
    this.access = access;
    this.editor = new Editor(live);
    this.gate = new Gate(1, CAPACITY, settings.getLongestRule());
  }

  void addTo(Routes routes) {
    routes.add(HandlerType.GET, "/api/status", request -> request.json(status()));
    routes.add(HandlerType.GET, "/api/rules", request -> request.json(Map.of("files", files())));
    routes.add(HandlerType.POST, "/api/rules/check", forEditors(this::check));
    routes.add(HandlerType.GET, "/api/rules/<name>", this::open);
    routes.add(HandlerType.PUT, "/api/rules/<name>", forEditors(this::save));
    routes.add(HandlerType.GET, "/api/words", request -> request.json(Map.of("words", words())));
    routes.add(HandlerType.PUT, "/api/words", forEditors(this::correct));
  }

  private Handler forEditors(Handler handler) {
    Handler admitted = gate.admitting(handler);
    return request -> {
      access.requireEditor(request);
      admitted.handle(request);
    };
  }

  private Status status() {
    LiveRules.State state = live.state();
    return new Status(
        Objects.requireNonNullElse(
            Sandhi.class.getPackage().getImplementationVersion(), "(unpackaged)"),
        settings.isReadOnly(),
        state.generation(),
        state.edition().sandhi().getEngine().name().toLowerCase(Locale.ROOT),
        Stream.of(Format.values()).map(Format::toString).toList(),
        shown(live.getWorkspace().rules()),
        shown(live.getWorkspace().dictionary().orElse(null)),
        settings.getCorpus().size(),
        state.problem());
  }

  private @Nullable String shown(@Nullable Path path) {
    return path == null || settings.isReadOnly()
        ? null
        : path.toAbsolutePath().normalize().toString();
  }

  private List<FileSummary> files() {
    Map<String, List<RuleSummary>> rules = new LinkedHashMap<>();
    live.getWorkspace()
        .documents()
        .forEach(document -> rules.put(document.name(), new ArrayList<>()));
    for (Rule rule : live.state().edition().sandhi().getRules()) {
      rules
          .getOrDefault(rule.getFile(), new ArrayList<>())
          .add(new RuleSummary(rule.getName(), rule.getLine(), rule.getDoc()));
    }
    return rules.entrySet().stream()
        .map(file -> new FileSummary(file.getKey(), file.getValue()))
        .toList();
  }

  private void open(Context request) {
    String name = request.pathParam("name");
    String text = editor.read(name).text();
    request.json(new FileContent(name, text, Document.version(text)));
  }

  private void check(Context request) throws InterruptedException {
    Body body = Body.of(request, "name", "text", "corpus");
    List<String> corpus =
        body.optionalText("corpus")
            .filter(text -> !text.isBlank())
            .map(text -> text.lines().toList())
            .orElse(settings.getCorpus());
    request.json(
        gate.run(
            () -> {
              Edition draft = editor.draft(body.text("name"), body.text("text"));
              return Preview.of(live.state().edition().sandhi(), draft.sandhi(), corpus);
            },
            stuck -> {}));
  }

  private void save(Context request) {
    Body body = Body.of(request, "text", "version");
    request.json(editor.save(request.pathParam("name"), body.text("text"), body.text("version")));
  }

  private Collection<WordEntry> words() {
    Map<String, WordEntry> words = new LinkedHashMap<>();
    for (UserEntry entry : live.state().edition().words()) {
      String accent = entry.row().get("accent");
      words.put(
          entry.text(),
          new WordEntry(
              entry.row().get("word"),
              entry.row().get("reading"),
              accent.matches("\\d+") ? Integer.valueOf(accent) : accent));
    }
    return words.values();
  }

  private void correct(Context request) {
    Body body = Body.of(request, "word", "reading", "accent");
    request.json(
        Map.of(
            "generation",
            editor.correct(body.text("word"), body.text("reading"), body.numberOrText("accent"))));
  }
}
