package dev.raceway.report.section;

import static java.util.Objects.requireNonNull;

import dev.raceway.report.document.Tone;
import dev.raceway.report.page.Document;
import dev.raceway.report.reading.Designs;
import dev.raceway.report.reading.Placed;
import dev.raceway.result.Advice;
import dev.raceway.result.Recommendation;
import dev.raceway.result.Result;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The publications behind a report, and how far the catalogue can be trusted. */
public final class SourceSection {
  /** A publication, and the words by which results and rules name it. */
  private record Source(String cited, String inFull, boolean listsBearings) {}

  private static final List<Source> SOURCES =
      Stream.of(resource().split("\n", -1))
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> line.split(" \\| ", 3))
          .map(cells -> new Source(cells[0], cells[2], cells[1].equals("catalogue")))
          .toList();

  private SourceSection() {}

  /** Those named by the page so far, the bearings' entries and the rules whose effect it shows. */
  public static void write(
      Document page,
      String written,
      Result result,
      @Nullable Recommendation design,
      boolean wholeAudit) {
    StringJoiner cited = new StringJoiner("\n").add(written);
    Set<String> rules = new HashSet<>();
    result.assumptions().forEach(assumed -> rules.add(assumed.rule()));
    for (Placed seat : design == null ? List.<Placed>of() : Designs.seats(design)) {
      cited.add(seat.bearing().source());
      seat.result().workings().forEach(line -> cited.add(line.source()));
      Advice advice = seat.result().advice();
      if (advice != null) {
        advice.lines().forEach(line -> rules.add(line.rule()));
      }
      cited.add(advice != null && advice.shaftLimitsUm() != null ? "ISO 286" : "");
      cited.add(seat.result().analysis().internal() != null ? "ISO/TS 16281" : "");
      cited.add(seat.result().analysis().thermalSpeedRatingRpm() != null ? "ISO 15312" : "");
    }
    result.audit().rules().stream()
        .filter(rule -> wholeAudit || rules.contains(rule.id()))
        .forEach(rule -> cited.add(rule.source()));
    String all = cited.toString();
    page.heading("Sources")
        .part("sources")
        .bullets(
            SOURCES.stream()
                .filter(source -> all.contains(source.cited))
                .map(Source::inFull)
                .toList(),
            Tone.PLAIN);
  }

  /** What must be known of the bearings' figures before an order. */
  public static String caveat(@Nullable Recommendation design) {
    List<Boolean> builtIn =
        (design == null ? List.<Placed>of() : Designs.seats(design))
            .stream()
                .map(
                    seat ->
                        SOURCES.stream()
                            .anyMatch(
                                source ->
                                    source.listsBearings
                                        && seat.bearing().source().contains(source.cited)))
                .toList();
    StringJoiner words = new StringJoiner(" ");
    if (builtIn.isEmpty() || builtIn.contains(true)) {
      words.add(
          "Most ratings of the built-in catalogue are from publications of 2003 and 2004, and run below many of today's. Its tables were read from damaged scans, and their corrections are model-labelled.");
    }
    if (builtIn.contains(false)) {
      words.add(
          "Figures from the scenario or from a catalogue of your own are taken as they are given.");
    }
    return words.add("Confirm the figures of the bearing that you order.").toString();
  }

  private static String resource() {
    try (InputStream in = requireNonNull(SourceSection.class.getResourceAsStream("sources.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
