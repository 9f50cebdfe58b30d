package dev.raceway.input;

import static java.util.Objects.requireNonNull;

import dev.raceway.scenario.ApplicationProfile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Commented scenarios to start from. */
public final class Starters {
  private static final String HEADING =
      """
      # A scenario for Raceway. Put in your own figures, then run: raceway select FILE
      # Units may be metric or US. docs/scenario.md lists every key.
      """;

  private Starters() {}

  /** A plain shaft, with the usual optional keys as comments. */
  public static String blank() {
    return text("blank");
  }

  /** A typical shaft of the application. */
  public static String of(ApplicationProfile application) {
    return text(application.id());
  }

  private static String text(String name) {
    try (InputStream in = Starters.class.getResourceAsStream("starters/" + name + ".yaml")) {
      return HEADING + new String(requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
