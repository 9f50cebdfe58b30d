package dev.raceway.guidance.practice;

import static java.util.Objects.requireNonNull;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Construction;
import dev.raceway.bearing.words.Keyword;
import dev.raceway.guidance.facts.BearingKind;
import dev.raceway.guidance.table.Row;
import dev.raceway.guidance.table.Table;
import dev.raceway.scenario.Precision;
import dev.raceway.scenario.RingStructure;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a bearing costs beside an open 6208, which costs 1, from {@code cost-factors.csv}. The
 * factors are no quotations; housings and seals around the bearing are left out.
 */
public final class CostEstimate {

  /** One aspect's rows by their value, read once since every candidate is priced. */
  private static final class Factors {
    private record Factor(double overMm, double times) {}

    private final Map<String, Factor> byValue = new HashMap<>();

    Factors(String aspect) {
      for (Row row : Table.all("cost-factors", Double.MAX_VALUE, aspect)) {
        Factor factor = new Factor(row.has("over") ? row.number("over") : 0, row.number("factor"));
        for (String value : row.text("value").split("\\|", -1)) {
          byValue.put(value, factor);
        }
      }
    }

    double of(@Nullable String value, double boreMm) {
      Factor factor = byValue.get(value);
      return factor == null || boreMm <= factor.overMm() ? 1 : factor.times();
    }

    double of(@Nullable Keyword value, double boreMm) {
      return value == null ? 1 : of(value.id(), boreMm);
    }

    double constant(String name) {
      return requireNonNull(byValue.get(name), name).times();
    }
  }

  private static final Factors SIZE = new Factors("size");
  private static final Factors KIND = new Factors("kind");
  private static final Factors SERIES = new Factors("series");
  private static final Factors CLOSURE = new Factors("closure");
  private static final Factors DESIGN = new Factors("design");
  private static final Factors SEAT = new Factors("seat");
  private static final Factors CLASS = new Factors("class");
  private static final Factors AVAILABILITY = new Factors("availability");
  private static final Factors STRUCTURE = new Factors("slewing_structure");

  private CostEstimate() {}

  /** The entry must have a mass. */
  public static double relative(Bearing bearing, Precision required) {
    double bore = bearing.boreMm();
    Precision made =
        Construction.isPrecisionSeries(bearing) && !required.isAtLeast(Precision.P5)
            ? Precision.P5
            : required;
    return bearing.count()
        * bySize(bearing)
        * KIND.of(BearingKind.of(bearing), bore)
        * SERIES.of(bearing.series(), bore)
        * CLOSURE.of(bearing.closure(), bore)
        * DESIGN.of(bearing.design(), bore)
        * SEAT.of(bearing.seat(), bore)
        * CLASS.of(made.name(), bore)
        * AVAILABILITY.of(bearing.traits().availability(), bore);
  }

  /** The same for a slewing ring, whose raceways count too. */
  public static double relative(Bearing ring, RingStructure structure, Precision required) {
    return STRUCTURE.of(structure, ring.boreMm()) * relative(ring, required);
  }

  /** A cost on the balanced scale, where a point stands for 1 %. */
  public static double points(double cost) {
    return 100 * Math.log(Math.max(cost, 1e-6));
  }

  // Small bearings cost what it takes to handle them, large ones what their steel does.
  private static double bySize(Bearing bearing) {
    double share = bearing.housing() == null ? 1 : SIZE.constant("share_of_a_housed_mass");
    double massKg = share * requireNonNull(bearing.massKg()) / bearing.count();
    double handling = SIZE.constant("handling");
    return handling
        + (1 - handling)
            * Math.pow(massKg / SIZE.constant("mass_of_a_6208_kg"), SIZE.constant("mass_exponent"));
  }
}
