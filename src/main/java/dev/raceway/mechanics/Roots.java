package dev.raceway.mechanics;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Where a function that only rises reaches zero. */
public final class Roots {
  private static final int MOST_EVALUATIONS = 500;

  private Roots() {}

  /** The end of the range if the root lies beyond it; NaN if the function is not known there. */
  public static double ofRising(
      DoubleUnaryOperator function, double low, double high, double tolerance) {
    double atLow = function.applyAsDouble(low);
    double atHigh = function.applyAsDouble(high);
    if (Double.isNaN(atLow) || Double.isNaN(atHigh)) {
      return Double.NaN;
    }
    if (atLow >= 0 || atHigh <= 0) {
      return atLow >= 0 ? low : high;
    }
    return new BrentSolver(tolerance)
        .solve(
            MOST_EVALUATIONS,
            x -> x == low ? atLow : x == high ? atHigh : function.applyAsDouble(x),
            low,
            high);
  }
}
