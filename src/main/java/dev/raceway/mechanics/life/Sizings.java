package dev.raceway.mechanics.life;

import dev.raceway.bearing.Bearing;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.result.Sizing;
import dev.raceway.scenario.LifeBasis;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a bearing's checks of life and static safety round, into the ratings that it needs. */
public final class Sizings {

  private Sizings() {}

  /**
   * For checks that were made with the reliability factor a1 on this basis.
   *
   * @param exponent the power of C that the life grows with
   */
  public static Sizing of(
      Bearing bearing, double exponent, List<Check> checks, double a1, LifeBasis basis) {
    double lifeUsed = used(checks, CheckId.LIFE);
    return new Sizing(
        times(bearing.dynamicRatingN(), Math.pow(lifeUsed, 1 / exponent)),
        times(bearing.staticRatingN(), used(checks, CheckId.STATIC_SAFETY)),
        LifeFactors.reliabilityPercent(a1 * lifeUsed, basis));
  }

  /** With enough C for a system life, if all the design's lives change in the same ratio. */
  public static Sizing inSystem(Sizing own, Bearing bearing, List<Check> ofDesign) {
    double lives = used(ofDesign, CheckId.SYSTEM_LIFE);
    Double together =
        times(bearing.dynamicRatingN(), Math.pow(lives, 1 / exponent(bearing.type().isBall())));
    Double alone = own.requiredDynamicRatingN();
    return together == null || alone == null || alone >= together
        ? own
        : new Sizing(together, own.requiredStaticRatingN(), own.reliabilityPercent());
  }

  /** Of ISO 281. */
  public static double exponent(boolean balls) {
    return balls ? 3 : 10.0 / 3;
  }

  /** The limit over the value: 0 for a bearing without load, NaN when the check was not made. */
  private static double used(List<Check> checks, CheckId id) {
    for (Check check : checks) {
      if (check.id() == id && check.limit() != null) {
        return check.value() == null ? 0 : check.limit() / check.value();
      }
    }
    return Double.NaN;
  }

  private static @Nullable Double times(@Nullable Double rating, double factor) {
    return rating == null || !Double.isFinite(factor) ? null : rating * factor;
  }
}
