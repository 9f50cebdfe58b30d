package dev.raceway.search.finish;

import dev.raceway.mechanics.shaft.ShaftRater;
import dev.raceway.result.CheckId;
import dev.raceway.search.options.Design;
import java.util.function.DoublePredicate;
import org.hipparchus.analysis.solvers.BisectionSolver;
import org.jspecify.annotations.Nullable;

/** The factor by which all loads on a design may grow before a check fails. */
final class LoadMargin {

  private static final double MOST = 1024;

  private static final double ACCURACY = 5e-4;

  private static final double FINE_STRIDE = 1.1;

  private LoadMargin() {}

  /** Below 1 for an overloaded design; null when no load in reach makes a difference. */
  static @Nullable Double of(Design design, ShaftRater rater) {
    if (design.fails(CheckId.RULES)) {
      return null;
    }
    DoublePredicate passes =
        factor -> rater.times(factor).assess(design.scheme(), design.mounts()).failure() == null;
    boolean feasible = design.assessment().failure() == null;
    // Where more load can help, a doubling could step over the first failure.
    double stride = rater.loadMayHelp() ? FINE_STRIDE : 2;
    double outer = feasible ? stride : 1 / stride;
    while (passes.test(outer) == feasible) {
      outer = feasible ? stride * outer : outer / stride;
      if (outer > MOST || outer < 1 / MOST) {
        return null;
      }
    }
    double failing = feasible ? outer : stride * outer;
    // The side on which the design still passes.
    return new BisectionSolver(ACCURACY * failing / stride)
            .solve(
                Integer.MAX_VALUE,
                factor -> passes.test(factor) ? -1 : 1,
                failing / stride,
                failing)
        - ACCURACY * failing / stride / 2;
  }
}
