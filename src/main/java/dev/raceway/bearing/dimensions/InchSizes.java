package dev.raceway.bearing.dimensions;

import dev.raceway.bearing.Catalog;

/** Tells inch diameters from metric ones. For the rules. */
public final class InchSizes {
  private InchSizes() {}

  /** Whether the diameter is a whole number of half millimetres, as every metric bore is. */
  public static boolean isMetric(double diameterMm) {
    return isMultiple(diameterMm, 0.5);
  }

  /** Whether the diameter is a whole number of 32nds of an inch, and not metric too. */
  public static boolean isInch(double diameterMm) {
    return isMultiple(diameterMm, 25.4 / 32) && !isMetric(diameterMm);
  }

  private static boolean isMultiple(double valueMm, double stepMm) {
    return Math.abs(Math.IEEEremainder(valueMm, stepMm)) <= Catalog.BORE_TOLERANCE_MM;
  }

  /** The metric size that a length in rounded inches stands for, such as 35 mm for 1.378 in. */
  public static double meant(double lengthMm) {
    double metric = Math.rint(2 * lengthMm) / 2;
    return Math.abs(lengthMm - metric) <= 25.4 / 2000 ? metric : lengthMm;
  }
}
