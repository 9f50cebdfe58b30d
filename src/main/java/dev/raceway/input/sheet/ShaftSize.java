package dev.raceway.input.sheet;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.lookup.Lookup;
import dev.raceway.input.units.Quantity;
import dev.raceway.input.units.UnitSpelling;
import dev.raceway.scenario.Support;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Tells which figures are plausible on a shaft. It only has to choose between two readings a
 * thousand times apart, so its bounds are rough, and Raceway's own.
 */
record ShaftSize(double leastBoreMm, double mostBoreMm, double mostLoadN) {
  // Load over the bore squared, in N/mm². A 6208 at C/P = 10 carries 1.8; its static rating is 11.
  private static final double LEAST_PRESSURE = 0.01;
  private static final double MOST_PRESSURE = 100;
  private static final double MOST_STATIC_RATINGS = 3;
  private static final double MOST_BORE_TIMES_SPEED = 2e6;
  private static final double SLOW_BORE_MM = 100;
  private static final double GRAVITY = 9.81;

  /** For a shaft whose size is still to be chosen. */
  static final ShaftSize ORDINARY = new ShaftSize(10, 100, MOST_PRESSURE * 100 * 100);

  static ShaftSize of(List<Support> supports) {
    return of(
        supports.stream()
            .map(Support::boreMm)
            .filter(bore -> !bore.equals(Support.ANY_BORE))
            .flatMap(bore -> Stream.of(bore.min(), bore.max()))
            .toList(),
        supports.stream()
            .flatMap(support -> Stream.of(support.bearing(), support.thrustBearing()))
            .filter(Objects::nonNull)
            .toList());
  }

  /** From the bores and the bearings that a row of a sheet states. */
  static ShaftSize ofRow(List<Columns.Cell> cells, Lookup lookup) {
    List<Double> bores = new ArrayList<>();
    List<Bearing> bearings = new ArrayList<>();
    for (Columns.Cell cell : cells) {
      Quantity bore = names(cell.column().target().path(), "bore") ? cell.quantity() : null;
      if (bore != null) {
        bores.add(bore.value());
      } else if (cell.column().key().endsWith("bearing")) {
        lookup.find(cell.text()).ifPresent(match -> bearings.add(match.bearing()));
      }
    }
    return of(bores.isEmpty() ? bearings.stream().map(Bearing::boreMm).toList() : bores, bearings);
  }

  private static ShaftSize of(List<Double> bores, List<Bearing> bearings) {
    if (bores.isEmpty()) {
      return ORDINARY;
    }
    double most = Collections.max(bores);
    return new ShaftSize(
        Collections.min(bores),
        most,
        bearings.stream()
            .map(Bearing::staticRatingN)
            .filter(Objects::nonNull)
            .mapToDouble(rating -> MOST_STATIC_RATINGS * rating)
            .max()
            .orElse(MOST_PRESSURE * most * most));
  }

  /** Whether the value may be meant under this key. */
  boolean allows(List<String> key, Quantity quantity) {
    double value = Math.abs(quantity.value());
    double leastLoad = LEAST_PRESSURE * leastBoreMm * leastBoreMm;
    // Torque and power grow with the section modulus of the shaft.
    double leastCube = Math.pow(leastBoreMm, 3);
    double mostCube = Math.pow(mostBoreMm, 3);
    return switch (quantity.dimension()) {
      case FORCE -> within(value, leastLoad, mostLoadN);
      case MASS -> within(value * GRAVITY, leastLoad, mostLoadN);
      case TORQUE -> within(value, 5e-5 * leastCube, 0.04 * mostCube);
      case POWER -> within(value, 5e-6 * leastCube, 0.004 * mostCube);
      case SPEED ->
          within(value, leastBoreMm < SLOW_BORE_MM ? 10 : 0, MOST_BORE_TIMES_SPEED / leastBoreMm);
      case LENGTH ->
          names(key, "bore") ? value < 1000 : within(value, leastBoreMm / 10, 100 * mostBoreMm);
      case TIME -> names(key, "duration") || within(value, 500, 5e5);
      case DISTANCE, REVOLUTIONS, CYCLES, STIFFNESS, MODULUS, DENSITY -> true;
      default -> value < 1000;
    };
  }

  private static boolean names(List<String> key, String part) {
    return key.stream().map(UnitSpelling::fold).anyMatch(part::equals);
  }

  private static boolean within(double value, double least, double most) {
    return value >= least && value <= most;
  }
}
