package org.accentsandhi.internal.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.accentsandhi.Engine;
import org.accentsandhi.Sandhi;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.text.TextFiles;
import org.accentsandhi.internal.web.ServerSettings;
import org.accentsandhi.internal.web.Workbench;
import org.accentsandhi.internal.web.Workspace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the workbench. */
@Command(
    name = "serve",
    description = "Opens the workbench for a browser, and its JSON API.",
    footer = {
      "  sandhi serve",
      "  sandhi serve --rules my-rules --user-dict words.tsv --corpus corpus.txt",
      "  sandhi serve --host 0.0.0.0 --port 8080"
    })
final class ServeCommand extends Subcommand {
  private static final int LAST_PORT = 65_535;
  private static final String WORDS = "user-dict.tsv";

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port: 8765 by default, 0 for any that is free.")
  private int port = 8765;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "Listen here instead of on 127.0.0.1. Beyond loopback, nothing can be edited.")
  private String host = "127.0.0.1";

  @Option(
      names = "--allow-host",
      paramLabel = "NAME",
      description = "Answer requests made to this host name too. May be repeated.")
  private List<String> hostNames = new ArrayList<>();

  @Option(names = "--read-only", description = "Refuse all edits, and write nothing.")
  private boolean readOnly;

  @Option(
      names = "--corpus",
      paramLabel = "FILE",
      description =
          "Preview edits on these lines, plain or labelled, instead of the rules' examples.")
  private @Nullable Path corpus;

  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      description = "For requests that name none: hybrid (default), rules or crf.")
  private Engine engine = Engine.HYBRID;

  @Mixin private ModelOption model = new ModelOption();
  @Mixin private LoadOptions load = new LoadOptions();

  @Override
  public Integer call() {
    ServerSettings settings = settings();
    Workspace workspace = workspace(!settings.isReadOnly());
    Sandhi bundled = model.applyTo(Sandhi.builder()).engine(engine).build();
    try (Workbench workbench = Workbench.start(bundled, workspace, settings)) {
      if (settings.isReadOnly()) {
        terminal().warn("read-only: rules and words cannot be edited through this server");
      } else {
        tellPlaces(workspace);
      }
      terminal().warn("open this address; Ctrl-C stops the server");
      terminal().println(workbench.link());
      terminal().flush();
      if (!settings.isReadOnly()) {
        workbench.warmUp();
      }
      workbench.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return Main.DONE;
  }

  private ServerSettings settings() {
    if (port < 0 || port > LAST_PORT) {
      throw misuse("--port takes 0 to " + LAST_PORT + ", not " + port);
    }
    try {
      return ServerSettings.builder()
          .address(InetAddress.getByName(host))
          .port(port)
          .hostName(host)
          .hostNames(hostNames)
          .readOnly(readOnly)
          .corpus(
              corpus == null
                  ? List.of()
                  : TextFiles.read(corpus, terminal().encoding()).lines().toList())
          .log(terminal()::warn)
          .build();
    } catch (UnknownHostException e) {
      throw misuse("--host takes an address of this machine, not \"" + host + "\"");
    }
  }

  private Workspace workspace(boolean editing) {
    SourceOptions sources = load.getSources();
    var workspace = sources.workspace(terminal());
    if (editing && sources.isBundled(terminal())) {
      Path copy = dataFolder().resolve("rules");
      Workspace.seed(copy);
      workspace.rules(copy);
    }
    for (Path file : load.getUserDictionaries()) {
      if (!editing && !Files.exists(file)) {
        throw new SandhiException(file + ": no such file");
      }
      workspace.dictionary(followed(file));
    }
    if (editing && load.getUserDictionaries().isEmpty()) {
      workspace.dictionary(
          Objects.requireNonNullElseGet(sources.namedRules(), ServeCommand::dataFolder)
              .resolve(WORDS));
    }
    return workspace.build();
  }

  /** The server writes through no link, but one that the user names is meant. */
  private static Path followed(Path file) {
    try {
      return Files.isSymbolicLink(file) ? file.toRealPath() : file;
    } catch (IOException e) {
      throw new SandhiException(file + ": is a link to no file", e);
    }
  }

  private void tellPlaces(Workspace workspace) {
    Path rules = Objects.requireNonNull(workspace.rules()).toAbsolutePath();
    Path words = workspace.dictionary().orElseThrow().toAbsolutePath();
    boolean checkout = load.getSources().namedRules() == null && terminal().home() != null;
    terminal()
        .warn(
            "edited rules go to "
                + rules
                + (checkout
                    ? ", which the command reads too"
                    : "; the command uses them with --rules"));
    terminal().warn("corrected words go to " + words + "; the command uses them with --user-dict");
  }

  private static Path dataFolder() {
    Map<String, String> environment = System.getenv();
    String shared = environment.getOrDefault("XDG_DATA_HOME", "");
    String home = environment.getOrDefault("HOME", "");
    return shared.isEmpty()
        ? Path.of(
            home.isEmpty() ? System.getProperty("user.home", "") : home,
            ".local",
            "share",
            "sandhi")
        : Path.of(shared, "sandhi");
  }
}
