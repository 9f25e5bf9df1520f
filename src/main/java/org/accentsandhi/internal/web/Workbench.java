package org.accentsandhi.internal.web;

import io.javalin.Javalin;
import io.javalin.util.JavalinException;
import java.net.InetAddress;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.accentsandhi.Sandhi;
import org.accentsandhi.SandhiException;
import org.accentsandhi.internal.engine.RuleBase;
import org.accentsandhi.internal.engine.RuleCache;
import org.accentsandhi.internal.engine.RuleSource;

/** A running server. */
public final class Workbench implements AutoCloseable {
  private static final long POLL_MILLIS = 200;

  private final ServerSettings settings;
  private final Access access;
  private final Javalin app;
  private final ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();

  private Workbench(LiveRules live, ServerSettings settings) {
    this.settings = settings;
    this.access = new Access(settings);
    this.app =
        Javalin.create(
            config -> {
              config.showJavalinBanner = false;
              config.startupWatcherEnabled = false;
              config.http.disableCompression();
              config.jetty.modifyServer(server -> server.setErrorHandler(new JsonErrors()));
            });
    Routes routes = new Routes(settings.getLog());
    new AnalysisApi(live, settings).addTo(routes);
    new EditingApi(live, settings, access).addTo(routes);
    new ListeningApi(settings).addTo(routes);
    routes.addNotFound("/api/<unknown>");
    Assets.addTo(routes);
    app.before(access::screen);
    routes.install(app);
  }

  /**
   * Loads the workspace and starts to listen. If a file is faulty, a server that can edit starts on
   * the bundled rules, so that the file can be mended in it.
   *
   * @param bundled has the bundled rules and tables, and the model and settings to serve with
   * @throws SandhiException if a folder is missing or the port is taken
   */
  @SuppressWarnings("FutureReturnValueIgnored") // Closing ends the polling.
  public static Workbench start(Sandhi bundled, Workspace workspace, ServerSettings settings) {
    workspace.requireFolders();
    LiveRules live = new LiveRules(workspace, bundled, settings.getLog());
    live.refresh();
    Problem problem = live.state().problem();
    if (problem != null) {
      if (settings.isReadOnly()) {
        throw new SandhiException(problem.error());
      }
      settings
          .getLog()
          .accept(problem.error() + " (the standard rules serve until this is mended)");
    }
    Workbench workbench = new Workbench(live, settings);
    workbench.listen();
    workbench.watcher.scheduleWithFixedDelay(
        live::poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    return workbench;
  }

  /** Such as {@code http://127.0.0.1:8765/}. */
  public String url() {
    InetAddress address = settings.getAddress();
    String host =
        address.isAnyLocalAddress()
            ? "localhost"
            : address.getHostAddress().replace("0:0:0:0:0:0:0:1", "::1");
    return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + app.port() + "/";
  }

  /** What a request needs in order to write or compile. */
  public String token() {
    return access.getToken();
  }

  /** The address to open. A fragment is never sent, so no log gets the token. */
  public String link() {
    return settings.isReadOnly() ? url() : url() + "#token=" + token();
  }

  /**
   * Compiles a rule and drops it, since the compiler's first run takes seconds more than later
   * ones.
   */
  public void warmUp() {
    String rule =
        "package warm; import org.accentsandhi.facts.*; rule \"warm\" when $j : Join(hostNucleus == 0) then $j.propose(0); end";
    RuleBase.load(List.of(new RuleSource("warm.drl", rule)), RuleCache.none());
  }

  /** Waits until the server is closed. */
  public void join() throws InterruptedException {
    app.jettyServer().server().join();
  }

  @Override
  public void close() {
    watcher.shutdownNow();
    app.stop();
  }

  private void listen() {
    String host = settings.getAddress().getHostAddress();
    try {
      app.start(host, settings.getPort());
    } catch (JavalinException e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw new SandhiException(
          "cannot listen on "
              + host
              + ", port "
              + settings.getPort()
              + ": "
              + cause.getMessage()
              + "; choose another with --port or --host",
          e);
    }
  }
}
