package dev.raceway.input.catalog.checks;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingBuilder;
import dev.raceway.bearing.Figure;
import dev.raceway.bearing.Numbers;
import dev.raceway.bearing.traits.Trait;
import dev.raceway.input.catalog.builtin.BuiltinEntries;
import dev.raceway.input.catalog.fields.Fields;
import dev.raceway.input.catalog.fields.PackedTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the entries that cannot be right, from the redundancy in every bearing table. */
public final class Plausibility {
  private static final Set<String> DECISIVE =
      Set.of(
          "dynamic_rating_n",
          "static_rating_n",
          "fatigue_limit_n",
          "grease_speed_rpm",
          "oil_speed_rpm",
          "e",
          "y",
          "y1",
          "y0",
          "f0",
          "contact_angle_deg");

  private Plausibility() {}

  /** What the checks find in the built-in files, by file and line. */
  public static List<Finding> ofBuiltin() {
    List<Finding> found = new ArrayList<>();
    for (String file : PackedTable.bearingFiles()) {
      CatalogFindings findings = new CatalogFindings("catalog/" + file);
      List<CheckedRow> rows = new ArrayList<>();
      for (Bearing bearing : BuiltinEntries.read(file)) {
        rows.add(new CheckedRow(rows.size() + 2, bearing, findings));
      }
      check(rows, false);
      found.addAll(findings.all());
    }
    return found;
  }

  /**
   * Checks the rows of one file.
   *
   * @param withPeers whether to compare ratings with the built-in ones, which is idle for those
   */
  public static void check(List<CheckedRow> rows, boolean withPeers) {
    StandardSizes sizes = new StandardSizes(BuiltinEntries.Whole.READ.catalog());
    Peers peers = new Peers(BuiltinEntries.Whole.READ.catalog());
    List<CheckedRow> sound = rows.stream().filter(RowChecks::dimensions).toList();
    for (CheckedRow row : sound) {
      figures(row, withPeers ? peers : null);
      sizes.check(row);
    }
    SeriesChecks.check(sound);
  }

  /** What the checks of single rows find in a bearing that a scenario describes. */
  public static List<Finding> ofOne(Bearing bearing) {
    CheckedRow row = new CheckedRow(0, bearing, new CatalogFindings(""));
    if (RowChecks.dimensions(row)) {
      figures(row, new Peers(BuiltinEntries.Whole.READ.catalog()));
    }
    return row.findings().all();
  }

  /** Whether the finding is of a figure on which a verdict rests. */
  public static boolean castsDoubt(Finding finding) {
    return DECISIVE.contains(finding.fault().key());
  }

  /** The entry, flagged with those of its findings that cast doubt on it. */
  public static Bearing withDoubts(Bearing bearing, List<Finding> findings) {
    String doubt =
        findings.stream()
            .filter(Plausibility::castsDoubt)
            .map(Finding::fault)
            .map(
                fault ->
                    Numbers.fill(
                        "{}: {} ({})",
                        Fields.stem(fault.key()),
                        fault.problem().replace(bearing.designation() + ": ", ""),
                        fault.mend()))
            .collect(Collectors.joining("; "));
    return doubt.isEmpty()
        ? bearing
        : BearingBuilder.from(bearing).trait(Trait.DOUBT, doubt).build();
  }

  private static void figures(CheckedRow row, @Nullable Peers peers) {
    boolean dynamicOrdinary = RowChecks.rating(row, Figure.DYNAMIC_RATING_N);
    boolean staticOrdinary = RowChecks.rating(row, Figure.STATIC_RATING_N);
    RowChecks.rest(row);
    InnerChecks.check(row);
    Bearing bearing = row.bearing();
    if (peers != null
        && bearing.type().isForShafts()
        && bearing.dynamicRatingN() != null
        && bearing.staticRatingN() != null) {
      peers.check(row, dynamicOrdinary && staticOrdinary);
    }
  }
}
