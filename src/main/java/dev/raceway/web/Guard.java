package dev.raceway.web;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.input.units.UnitSpelling;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Keeps other sites' pages from using the server through the user's browser. */
final class Guard {
  static final String POLICY_HEADER = "Content-Security-Policy";

  private static final String NO_EMBEDDING =
      "; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
  private static final String PAGE_POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'"
          + NO_EMBEDDING;

  /** A report carries its style sheet inside, and no script. */
  static final String REPORT_POLICY =
      "default-src 'none'; style-src 'unsafe-inline'" + NO_EMBEDDING;

  /** Those of every answer. */
  static final Map<String, String> HEADERS =
      Map.of(
          POLICY_HEADER,
          PAGE_POLICY,
          "X-Content-Type-Options",
          "nosniff",
          "Referrer-Policy",
          "same-origin",
          "Cross-Origin-Resource-Policy",
          "same-origin",
          "Cache-Control",
          "no-store");

  private static final Pattern AUTHORITY =
      Pattern.compile("(\\[[0-9a-f:.]+]|[a-z0-9._-]+)(:\\d{1,5})?");
  private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");
  private static final Pattern ADDRESS = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[.*]");

  private final Set<String> names;
  private final boolean shared;

  /**
   * Admits loopback, and what the arguments add.
   *
   * @param names by which the server may also be called
   * @param shared whether it listens beyond loopback. Then any address may call it, because DNS
   *     rebinding needs a name
   */
  Guard(Collection<String> names, boolean shared) {
    this.names =
        names.stream()
            .map(Guard::hostOf)
            .filter(name -> !name.isEmpty())
            .collect(Collectors.toSet());
    this.shared = shared;
  }

  void check(Context request) {
    HEADERS.forEach(request::header);
    check(requireNonNullElse(request.header("Host"), ""), request.header("Origin"));
  }

  void check(String authority, @Nullable String origin) {
    String host = hostOf(authority);
    if (!LOOPBACK.matcher(host).matches()
        && !names.contains(host)
        && !(shared && ADDRESS.matcher(host).matches())) {
      throw new Refusal(
          HttpStatus.FORBIDDEN,
          "this server does not answer to the name " + UnitSpelling.quote(authority),
          "call it as localhost, or start it with --allow-host NAME");
    }
    String caller = origin == null ? authority : origin.replaceFirst("^https?://", "");
    // Behind a proxy, the page's origin is the proxy's name.
    if (!caller.equalsIgnoreCase(authority) && !names.contains(hostOf(caller))) {
      throw new Refusal(
          HttpStatus.FORBIDDEN,
          "the request comes from another site's page",
          "use the workbench's own page, or a client that is not a browser");
    }
  }

  private static String hostOf(String authority) {
    Matcher parts = AUTHORITY.matcher(authority.toLowerCase(Locale.ROOT));
    return parts.matches() ? parts.group(1) : "";
  }
}
