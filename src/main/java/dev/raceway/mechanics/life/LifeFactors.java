package dev.raceway.mechanics.life;

import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Numbers;
import dev.raceway.mechanics.Curve;
import dev.raceway.mechanics.Roots;
import dev.raceway.mechanics.Service;
import dev.raceway.scenario.Cleanliness;
import dev.raceway.scenario.LifeBasis;
import org.jspecify.annotations.Nullable;

/** The factors on the basic life (ISO 281:2007). */
public final class LifeFactors {

  /** Below this viscosity ratio the standard gives no aISO. */
  static final double LEAST_VISCOSITY_RATIO = 0.1;

  private static final double MOST_A_ISO = 50;

  /** The standard's charts end here, so a lighter load earns no more. */
  private static final double MOST_STRESS = 5;

  private static final Curve HANDBOOK_A1 =
      new Curve(new double[] {90, 95, 96, 97, 98, 99}, 1, 0.62, 0.53, 0.44, 0.33, 0.21);

  private LifeFactors() {}

  /** a1 for a reliability from 90 to 99.95 %. */
  public static double a1(double reliabilityPercent, LifeBasis basis) {
    double relative = Math.pow(Math.log(100 / reliabilityPercent) / Math.log(100 / 90.0), 2.0 / 3);
    if (basis != LifeBasis.HANDBOOK) {
      return 0.95 * relative + 0.05;
    }
    // The handbook's table 2.1-6 ends at 99 %; it is this curve without the failure-free period.
    return reliabilityPercent <= 99 ? HANDBOOK_A1.at(reliabilityPercent) : relative;
  }

  /** The reliability that has this a1; null outside 90 to 99.95 %. */
  public static @Nullable Double reliabilityPercent(double a1, LifeBasis basis) {
    double low = 90;
    double high = 99.95;
    if (!(a1 <= 1 + 1e-9 && a1 >= a1(high, basis))) {
      return null;
    }
    return Roots.ofRising(percent -> a1 - a1(percent, basis), low, high, 1e-9);
  }

  /**
   * aISO, or NaN where κ is below 0.1.
   *
   * @param stress eC Cu / P
   */
  public static double aIso(BearingType type, double viscosityRatio, double stress) {
    if (!(viscosityRatio >= LEAST_VISCOSITY_RATIO)) {
      return Double.NaN;
    }
    Film film = Film.of(type, viscosityRatio, stress);
    // At κ = 0.1 rounding can take the first term just below zero.
    double term = Math.max(0, film.first - film.second / Math.pow(film.kappa, film.power));
    double bracket =
        1
            - (type.isBall()
                ? Math.pow(term, 0.83) * Math.cbrt(film.x)
                : term * Math.pow(film.x, 0.4));
    return bracket <= 0
        ? MOST_A_ISO
        : Math.min(MOST_A_ISO, 0.1 * Math.pow(bracket, type.isBall() ? -9.3 : -9.185));
  }

  /** The formula of {@link #aIso}, with its numbers put in. */
  public static String aIsoWithNumbers(BearingType type, double viscosityRatio, double stress) {
    Film film = Film.of(type, viscosityRatio, stress);
    return aIso(type, viscosityRatio, stress) == MOST_A_ISO
        ? "its upper limit"
        : Numbers.fill(
            type.isBall()
                ? "0.1 × (1 - ({} - {} / {}^{})^0.83 × {}^(1/3))^-9.3"
                : "0.1 × (1 - ({} - {} / {}^{}) × {}^0.4)^-9.185",
            String.valueOf(film.first),
            String.valueOf(film.second),
            film.kappa,
            String.valueOf(film.power),
            film.x);
  }

  /** The terms of (first - second / κ^power), and the load ratio that it multiplies. */
  private record Film(double first, double second, double kappa, double power, double x) {
    static Film of(BearingType type, double viscosityRatio, double stress) {
      double kappa = Math.min(viscosityRatio, 4);
      boolean thin = kappa < 0.4;
      double power = thin ? 0.054381 : kappa < 1 ? 0.19087 : 0.071739;
      double x = Math.min(stress, MOST_STRESS) / (!type.isThrust() ? 1 : type.isBall() ? 3 : 2.5);
      return type.isBall()
          ? new Film(2.5671, thin ? 2.2649 : 1.9987, kappa, power, x)
          : new Film(1.5859, thin ? 1.3993 : 1.2348, kappa, power, x);
    }
  }

  /** eC: the lower end of the standard's range. */
  public static double contamination(Service service, double meanDiameterMm) {
    Cleanliness level = service.cleanliness();
    if (level == null) {
      return service.contaminationFactor();
    }
    boolean small = meanDiameterMm < 100;
    return switch (level) {
      case HIGH -> small ? 0.6 : 0.8;
      case NORMAL -> small ? 0.5 : 0.6;
      case SLIGHT_CONTAMINATION -> small ? 0.3 : 0.4;
      case TYPICAL_CONTAMINATION -> small ? 0.1 : 0.2;
      case SEVERE_CONTAMINATION -> 0;
    };
  }
}
