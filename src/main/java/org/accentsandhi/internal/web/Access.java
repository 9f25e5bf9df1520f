package org.accentsandhi.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.net.InetAddress;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import lombok.Getter;

/** Who may ask, and who may edit. A DRL file is code, so editing is as good as a shell. */
final class Access {
  private static final int TOKEN_BYTES = 24;
  private static final String BEARER = "Bearer ";
  private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");
  private static final Pattern ADDRESS =
      Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]");
  private static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:;"
              + " media-src 'self' data: blob:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
          "X-Content-Type-Options",
          "nosniff",
          "X-Frame-Options",
          "DENY",
          "Referrer-Policy",
          "same-origin",
          "Cross-Origin-Resource-Policy",
          "same-origin",
          "Cross-Origin-Opener-Policy",
          "same-origin",
          "Cache-Control",
          "no-store");

  private final ServerSettings settings;
  @Getter private final String token;

  Access(ServerSettings settings) {
    this.settings = settings;
    byte[] random = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(random);
    this.token = HexFormat.of().formatHex(random);
  }

  /** Refuses the pages of other sites, also one whose name has been pointed at this machine. */
  void screen(Context request) {
    HEADERS.forEach(request::header);
    String host = Objects.requireNonNullElse(request.header("Host"), "").toLowerCase(Locale.ROOT);
    if (!isOurs(host.replaceFirst(":\\d+$", ""))) {
      throw new Refusal(
          HttpStatus.FORBIDDEN,
          "the Host \"" + host + "\" is not this server's; --allow-host admits a name");
    }
    String origin = request.header("Origin");
    if (origin != null
        && !origin.equalsIgnoreCase("http://" + host)
        && !origin.equalsIgnoreCase("https://" + host)) {
      throw new Refusal(
          HttpStatus.FORBIDDEN, "requests from the Origin \"" + origin + "\" are refused");
    }
  }

  void requireEditor(Context request) {
    if (settings.isReadOnly()) {
      throw new Refusal(HttpStatus.FORBIDDEN, "this server is read-only");
    }
    String given = Objects.requireNonNullElse(request.header("Authorization"), "");
    if (!given.regionMatches(true, 0, BEARER, 0, BEARER.length())
        || !MessageDigest.isEqual(
            token.getBytes(UTF_8), given.substring(BEARER.length()).getBytes(UTF_8))) {
      request.header("WWW-Authenticate", "Bearer");
      throw new Refusal(
          HttpStatus.UNAUTHORIZED,
          "this needs the token: open the address that sandhi serve printed, or send Authorization: Bearer TOKEN");
    }
  }

  private boolean isOurs(String name) {
    InetAddress bound = settings.getAddress();
    return LOOPBACK.matcher(name).matches()
        || settings.getHostNames().stream().anyMatch(name::equalsIgnoreCase)
        || (!bound.isLoopbackAddress() && ADDRESS.matcher(name).matches());
  }
}
