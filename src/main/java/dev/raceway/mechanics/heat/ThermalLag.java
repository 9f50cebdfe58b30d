package dev.raceway.mechanics.heat;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;

/**
 * How a bearing's temperature follows a duty cycle that repeats: in each step it closes the gap to
 * where it would settle by 1 - e^(-t / τ), with τ = m c / its seats' conductance. The shaft and the
 * housing store heat too, so leaving them out is on the safe side.
 */
public final class ThermalLag {
  private static final double STEEL_J_PER_KG_K = 460;

  /** For each step, the share of the gap that it closes. */
  private final double[] closes;

  private final double closesInCycle;

  public ThermalLag(Bearing bearing, double[] seconds) {
    double tau =
        STEEL_J_PER_KG_K
            * requireNonNullElse(bearing.massKg(), 1e-9)
            / HeatBalance.conductance(bearing);
    closes = new double[seconds.length];
    double total = 0;
    for (int step = 0; step < seconds.length; step++) {
      closes[step] = -Math.expm1(-seconds[step] / tau);
      total += seconds[step];
    }
    closesInCycle = -Math.expm1(-total / tau);
  }

  /** What is reached at the end of each step, of a figure that would settle at these values. */
  public double[] follow(double[] settled) {
    if (settled.length == 1) {
      return settled;
    }
    double value = 0;
    for (int step = 0; step < settled.length; step++) {
      value += closes[step] * (settled[step] - value);
    }
    // The cycle ends where it began.
    value /= closesInCycle;
    double[] reached = new double[settled.length];
    for (int step = 0; step < settled.length; step++) {
      value += closes[step] * (settled[step] - value);
      reached[step] = value;
    }
    return reached;
  }
}
