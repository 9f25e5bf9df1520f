package org.accentsandhi.internal.cli;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accentsandhi.Engine;
import org.accentsandhi.Sandhi;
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
    ServedFiles files = new ServedFiles(load, terminal());
    Workspace workspace = files.workspace(!settings.isReadOnly());
    Sandhi bundled = model.applyTo(Sandhi.builder()).engine(engine).build();
    try (Workbench workbench = Workbench.start(bundled, workspace, settings)) {
      if (settings.isReadOnly()) {
        terminal().warn("read-only: rules and words cannot be edited through this server");
      } else {
        files.tellPlaces(workspace);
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
}
