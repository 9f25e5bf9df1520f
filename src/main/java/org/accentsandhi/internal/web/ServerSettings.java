package org.accentsandhi.internal.web;

import java.net.InetAddress;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import lombok.Builder;
import lombok.Singular;
import lombok.Value;

/** How the server listens, and how much it takes on. */
@Value
@Builder
public class ServerSettings {
  @Builder.Default InetAddress address = InetAddress.getLoopbackAddress();

  /** 0 takes any free port. */
  int port;

  /** Names that requests may give as their {@code Host}, besides the machine's own addresses. */
  @Singular List<String> hostNames;

  boolean readOnly;

  /** The lines on which an edit is previewed, unless the request brings its own. */
  @Singular("corpusLine")
  List<String> corpus;

  /** The most analyses that may be running or waiting. */
  @Builder.Default int capacity = 128;

  /** The most characters of long texts in hand. Each may take a few hundred bytes of the heap. */
  @Builder.Default long textCapacity = Runtime.getRuntime().maxMemory() / 1000;

  @Builder.Default Duration longestRule = Duration.ofSeconds(10);

  /** Takes what the person at the terminal should know. */
  @Builder.Default Consumer<String> log = message -> {};

  /** A server that other machines can reach never edits. */
  public boolean isReadOnly() {
    return readOnly || !address.isLoopbackAddress();
  }
}
