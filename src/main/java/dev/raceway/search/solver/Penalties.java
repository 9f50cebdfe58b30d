package dev.raceway.search.solver;

import dev.raceway.result.Check;
import dev.raceway.result.CheckId;

/** Turns failed checks into the whole numbers that the solver counts in. */
public final class Penalties {

  /** For a design that may not be ranked at all; more than any number of failed checks. */
  static final long FORBIDDEN = 1_000_000_000_000L;

  /** Less than any failed check, so that a local search keeps to designs that pass. */
  static final long UNSOUND = 1;

  private static final double STEPS_PER_MISS = 1e6;

  /** The natural logarithm of the largest shortfall that is told apart. */
  private static final double WIDEST_MISS = 20;

  /** Each failure counts besides its size, since one is easier to fix than several. */
  private static final double LEAST_MISS = 0.1;

  private Penalties() {}

  /** Grows with the miss, which leads the solver toward designs that pass. */
  public static long of(Check failure) {
    double miss = Math.min(WIDEST_MISS, StrictMath.log(shortfall(failure)));
    // A life goes with about the cube of the load.
    return Math.round(
        STEPS_PER_MISS * (LEAST_MISS + (failure.id() == CheckId.LIFE ? miss / 3 : miss)));
  }

  /** Of all that fail among these checks. */
  public static long of(Iterable<Check> checks) {
    long sum = 0;
    for (Check check : checks) {
      sum += check.holds() ? 0 : of(check);
    }
    return sum;
  }

  /** The factor by which a check is missed; infinite without figures. */
  public static double shortfall(Check check) {
    Double value = check.value();
    Double limit = check.limit();
    if (value == null || limit == null || value <= 0 || limit <= 0) {
      return Double.POSITIVE_INFINITY;
    }
    return Math.max(value / limit, limit / value);
  }
}
