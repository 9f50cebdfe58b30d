package dev.raceway.input.catalog.mapping;

import static java.util.Objects.requireNonNull;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingBuilder;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Figure;
import dev.raceway.bearing.Numbers;
import dev.raceway.bearing.traits.Trait;
import dev.raceway.input.catalog.checks.CatalogFindings;
import dev.raceway.input.catalog.checks.CheckedRow;
import dev.raceway.input.catalog.checks.Envelope;
import dev.raceway.input.catalog.checks.RowChecks;
import dev.raceway.input.catalog.fields.Fields;
import dev.raceway.input.catalog.fields.Word;
import dev.raceway.input.units.Dimension;
import dev.raceway.input.units.QuantityException;
import dev.raceway.input.units.UnitSpelling;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns drafts into entries once the units are known. */
public final class Entries {
  private static final List<String> SIZE = List.of("bore_mm", "outer_diameter_mm", "width_mm");
  private static final List<Double> STANDARD_ANGLES = List.of(15.0, 25.0, 30.0, 40.0);

  /**
   * Of the built-in entries with both speeds, 7 in 8 reach this share of the oil speed on grease.
   */
  private static final double GREASE_SHARE = 0.7;

  private final Cells cells;
  private final String source;
  private final CatalogFindings findings;
  private final Map<String, CheckedRow> byName = new LinkedHashMap<>();
  private final Set<String> settled = new HashSet<>();

  public Entries(Cells cells, String source, CatalogFindings findings) {
    this.cells = cells;
    this.source = source;
    this.findings = findings;
  }

  /** The row's entry with no figures but its size and those named, or null if they are unsound. */
  public static @Nullable Bearing sized(Draft draft, Cells cells, Figure... more) {
    BearingBuilder entry = draft.builder(draft.designation());
    for (String field : Stream.concat(SIZE.stream(), Stream.of(more).map(Figure::id)).toList()) {
      Double value =
          cells.holding(field).stream()
              .map(column -> cells.peek(draft.row(), column))
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
      if (value == null || value < 0) {
        return null;
      }
      entry.figure((Figure) requireNonNull(Fields.named(field)), value);
    }
    Bearing bearing = entry.build();
    return bearing.outerDiameterMm() > bearing.boreMm() ? bearing : null;
  }

  public List<CheckedRow> read(List<Draft> drafts) {
    for (Draft draft : drafts) {
      Map<String, Double> figures = figures(draft);
      if (figures != null) {
        add(draft.row().line(), entry(draft, figures));
      }
    }
    return List.copyOf(byName.values());
  }

  private @Nullable Map<String, Double> figures(Draft draft) {
    Map<String, Double> figures = new TreeMap<>();
    int line = draft.row().line();
    String lead = draft.designation().isEmpty() ? "" : draft.designation() + ": ";
    boolean sound = true;
    for (String field : cells.fields()) {
      try {
        Double value = Fields.isNumeric(field) ? number(draft, field) : null;
        if (value != null && value < 0 && Fields.named(field) != null) {
          findings.error(
              line, field, lead + Numbers.plain(value) + " is negative", RowChecks.CHECK_SOURCE);
          sound = false;
        } else if (value != null) {
          figures.put(field, value);
        } else if (SIZE.contains(field) && !isFlatGuideDiameter(draft, field)) {
          findings.error(line, field, lead + "it is missing", "every entry needs its size");
          sound = false;
        }
      } catch (QuantityException e) {
        findings.error(line, field, lead + e.problem(), e.mend());
        sound = false;
      }
    }
    return sound ? figures : null;
  }

  /** Of a number with two readings, the only one that is usual for the type and size. */
  private @Nullable Double number(Draft draft, String field) {
    List<Double> readings = cells.twoReadings(draft.row(), field);
    Bearing sized = readings.isEmpty() ? null : sized(draft, cells);
    Figure like = Fields.named(field) instanceof Figure figure ? figure : null;
    like = Fields.dimension(field) == Dimension.SPEED ? Figure.OIL_SPEED_RPM : like;
    Envelope.Band usual = sized == null || like == null ? null : Envelope.expected(like, sized);
    List<Double> plausible =
        readings.stream().filter(each -> usual != null && usual.widened(2).holds(each)).toList();
    if (plausible.size() != 1) {
      return cells.number(draft.row(), field);
    }
    if (settled.add(field)) {
      findings.warn(
          0,
          field,
          Numbers.fill(
              "{} on line {} is read as {} {}, its only plausible reading, and so are others like it",
              UnitSpelling.quote(cells.text(draft.row(), field)),
              String.valueOf(draft.row().line()),
              Numbers.significant(plausible.get(0), 6),
              Fields.dimension(field).unit()),
          "write no mark between thousands");
    }
    return plausible.get(0);
  }

  private static boolean isFlatGuideDiameter(Draft draft, String field) {
    return draft.type() == BearingType.LINEAR_ROLLER && !field.equals("width_mm");
  }

  private Bearing entry(Draft draft, Map<String, Double> figures) {
    int line = draft.row().line();
    BearingBuilder entry = draft.builder(draft.designation());
    if (!draft.given().containsKey("source")) {
      entry.source(source + ", line " + line);
    }
    if (draft.designation().isEmpty()) {
      String size =
          SIZE.stream()
              .map(figures::get)
              .filter(Objects::nonNull)
              .map(Numbers::plain)
              .collect(Collectors.joining("x"));
      entry.designation(size).markEstimated("designation");
      findings.warn(
          line, "designation", "the row has none, and is named " + size + " after its size", "");
    }
    draft.estimated().stream()
        .filter(field -> !figures.containsKey(field))
        .forEach(entry::markEstimated);
    draft
        .given()
        .forEach(
            (field, text) -> {
              if (Fields.isNumeric(field) && Double.parseDouble(text) > 0) {
                figures.putIfAbsent(field, Double.valueOf(text));
              }
            });
    figures.forEach(
        (field, value) -> {
          if (Fields.named(field) instanceof Figure figure) {
            entry.figure(figure, value);
          } else {
            entry.detail(
                field, Fields.dimension(field) == Dimension.SPEED ? wholeRpm(value) : value);
          }
        });
    Bearing stated = entry.build();
    convertRatings(stated, entry);
    estimateSpeeds(stated, entry);
    estimateAngle(stated, entry);
    return entry.build();
  }

  private static void convertRatings(Bearing stated, BearingBuilder entry) {
    Double c90 = stated.details().get(Fields.C90_RATING);
    if (c90 != null && stated.dynamicRatingN() == null) {
      entry.figure(Figure.DYNAMIC_RATING_N, Math.rint(c90 * RowChecks.C90_TO_C));
      entry.alsoFrom(
          (stated.alsoFrom() == null ? "" : stated.alsoFrom() + "; ") + "C = C90 × 90^0.3");
    }
    // One row has only one thrust factor, and Japanese makers call it Y1.
    if (stated.type() == BearingType.TAPERED_ROLLER
        && stated.rows() * stated.count() == 1
        && stated.y() == null) {
      entry.figure(Figure.Y, stated.y1()).figure(Figure.Y1, null);
    }
  }

  private static double wholeRpm(double speed) {
    return Math.max(1, Math.rint(speed));
  }

  // A reference speed is the thermal limit and a limiting speed the mechanical one: both must hold.
  private static void estimateSpeeds(Bearing stated, BearingBuilder entry) {
    Double reference = stated.details().get(Fields.REFERENCE_SPEED);
    Double limiting = stated.details().get(Fields.LIMITING_SPEED);
    if (stated.greaseSpeedRpm() != null || stated.oilSpeedRpm() != null) {
      return;
    }
    if (reference != null && limiting == null && stated.traits().doubt() == null) {
      entry.trait(
          Trait.DOUBT,
          "its speed is a thermal reference speed, and its limiting speed may be lower");
    }
    Stream.of(reference, limiting)
        .filter(Objects::nonNull)
        .min(Comparator.naturalOrder())
        .ifPresent(
            lower -> {
              if (stated.closure().isGreasedForLife()) {
                entry.estimate(Figure.GREASE_SPEED_RPM, lower);
              } else {
                // A lone limiting speed may be the one with oil.
                entry.estimate(Figure.OIL_SPEED_RPM, lower);
                entry.estimate(
                    Figure.GREASE_SPEED_RPM,
                    reference == null ? wholeRpm(GREASE_SHARE * lower) : lower);
              }
            });
  }

  // The load centre lies at B/2 + dm tan(α)/2.
  private static void estimateAngle(Bearing stated, BearingBuilder entry) {
    Double centre = stated.loadCentreMm();
    boolean singleRow =
        stated.type() == BearingType.ANGULAR_CONTACT_BALL && stated.rows() * stated.count() == 1;
    if (singleRow && centre != null && stated.contactAngleDeg() == null) {
      double angle =
          Math.toDegrees(Math.atan((2 * centre - stated.widthMm()) / stated.meanDiameterMm()));
      STANDARD_ANGLES.stream()
          .filter(standard -> Math.abs(standard - angle) < 2)
          .forEach(standard -> entry.estimate(Figure.CONTACT_ANGLE_DEG, standard));
    }
  }

  private void add(int line, Bearing bearing) {
    CheckedRow first = byName.get(Fields.identity(bearing));
    CheckedRow row = new CheckedRow(line, bearing, findings);
    if (first == null) {
      byName.put(Fields.identity(bearing), row);
    } else if (BearingBuilder.from(bearing)
        .source(first.bearing().source())
        .build()
        .equals(first.bearing())) {
      row.warn(Word.DESIGNATION, "", "skipped: it repeats line {}", first.line());
    } else {
      String name = bearing.designation() + " (line " + line + ")";
      row.warn(
          Word.DESIGNATION,
          "delete the row that is wrong",
          "line {} has the same name and other data; this row is kept as {}",
          first.line(),
          name);
      Bearing renamed = BearingBuilder.from(bearing).designation(name).build();
      byName.put(Fields.identity(renamed), new CheckedRow(line, renamed, findings));
    }
  }
}
