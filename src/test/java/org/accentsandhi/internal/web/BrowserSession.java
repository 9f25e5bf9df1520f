package org.accentsandhi.internal.web;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One browser on a workbench, and the errors that its pages report. */
final class BrowserSession implements AutoCloseable {
  /** Only a failing test waits this long. */
  static final int PATIENCE_MILLISECONDS = 60_000;

  private final List<String> errors = new ArrayList<>();
  private final Playwright playwright;
  private final Browser browser;
  private final String address;

  /** The browser's microphone plays the given WAV file, once for each take. */
  BrowserSession(Path chromium, String address, Path microphone) {
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    browser =
        playwright
            .chromium()
            .launch(
                new BrowserType.LaunchOptions()
                    .setExecutablePath(chromium)
                    .setArgs(
                        List.of(
                            "--use-fake-ui-for-media-stream",
                            "--use-fake-device-for-media-stream",
                            "--use-file-for-fake-audio-capture=" + microphone + "%noloop")));
    this.address = address;
  }

  /** The browser that {@code SANDHI_BROWSER} names, or else a Chromium on the path. */
  static Optional<Path> findBrowser() {
    return Optional.ofNullable(System.getenv("SANDHI_BROWSER"))
        .map(Path::of)
        .or(
            () ->
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                    .flatMap(
                        folder ->
                            Stream.of("chromium", "chromium-browser", "google-chrome")
                                .map(name -> Path.of(folder, name)))
                    .filter(Files::isExecutable)
                    .findFirst());
  }

  Page open() {
    return open(address);
  }

  Page openWithoutToken() {
    return open(address.substring(0, address.indexOf('#')));
  }

  private Page open(String url) {
    Page page = browser.newPage();
    page.setDefaultTimeout(PATIENCE_MILLISECONDS);
    page.onPageError(errors::add);
    page.onConsoleMessage(
        message -> {
          if (message.type().equals("error")) {
            errors.add(message.text());
          }
        });
    page.navigate(url);
    return page;
  }

  /** Uncaught exceptions and console errors since the last call. */
  List<String> takeErrors() {
    List<String> taken = List.copyOf(errors);
    errors.clear();
    return taken;
  }

  @Override
  public void close() {
    playwright.close();
  }
}
