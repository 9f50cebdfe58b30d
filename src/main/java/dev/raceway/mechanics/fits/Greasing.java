package dev.raceway.mechanics.fits;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.traits.Cage;
import dev.raceway.mechanics.Curve;
import java.util.List;

/** How often an open bearing needs fresh grease, and how much. */
public final class Greasing {
  /** Grease ages, so SKF advises against longer intervals. */
  public static final double LONGEST_H = 30_000;

  /** By P/C: NSK's factors up to 0.16, without its bonus for light loads; beyond, our own. */
  private static final Curve LOAD_FACTOR =
      new Curve(new double[] {0.1, 0.13, 0.16, 0.25, 0.35}, 1, 0.65, 0.45, 0.2, 0.1);

  private Greasing() {}

  /**
   * One state of running, with its share of the time.
   *
   * @param loadRatio P / C; NaN when it is not known
   */
  public record Spell(double share, double speedRpm, double temperatureC, double loadRatio) {
    /** Under a light load. */
    public Spell(double share, double speedRpm, double temperatureC) {
      this(share, speedRpm, temperatureC, 0);
    }
  }

  /**
   * Hours between two greasings on a level shaft in a clean, steady place: the classic k (14e6 / (n
   * √d) - 4 d) with k = 10 / kf, halved for each 15 K above 70 °C and shortened for load. Each
   * spell uses up its share. The result is 0 when a spell is too fast for the formula.
   *
   * @param speedScale D / dm where the outer ring or the load turns; otherwise 1
   */
  public static double basicIntervalH(
      double typeFactor, double boreMm, double speedScale, List<Spell> spells) {
    double usedPerHour = 0;
    for (Spell spell : spells) {
      if (spell.speedRpm() > 0 && spell.share() > 0) {
        double speed = speedScale * spell.speedRpm();
        double hours = 10 / typeFactor * (14e6 / (speed * Math.sqrt(boreMm)) - 4 * boreMm);
        if (hours <= 0) {
          return 0;
        }
        double heat = Math.pow(2, Math.max(0, spell.temperatureC() - 70) / 15);
        usedPerHour +=
            spell.share() * heat / (Math.min(hours, LONGEST_H) * loadFactor(spell.loadRatio()));
      }
    }
    return Math.min(LONGEST_H, 1 / usedPerHour);
  }

  /** The factor on the interval for P/C; 1 when that is not known. */
  public static double loadFactor(double loadRatio) {
    return Double.isNaN(loadRatio) ? 1 : LOAD_FACTOR.at(loadRatio);
  }

  /** The grams of one greasing from the side: 0.005 D B. */
  public static double refillG(double outerDiameterMm, double widthMm) {
    return 0.005 * outerDiameterMm * widthMm;
  }

  /** GfT's kf: how much harder than a deep groove bearing this one works its grease. */
  public static double typeFactor(Bearing bearing, boolean underThrust) {
    boolean rows = bearing.rows() > 1;
    return switch (bearing.type()) {
      case DEEP_GROOVE_BALL -> rows ? 1.5 : 1;
      case ANGULAR_CONTACT_BALL -> rows ? 2 : 1.6;
      case CYLINDRICAL_ROLLER ->
          bearing.traits().cage() == Cage.NONE ? 5.3 : rows ? 3.5 : underThrust ? 3.25 : 2;
      default -> typeFactor(bearing.type());
    };
  }

  /** The same for the plainest bearing of a type. */
  public static double typeFactor(BearingType type) {
    return switch (type) {
      case DEEP_GROOVE_BALL, INSERT_BALL -> 1;
      case SELF_ALIGNING_BALL -> 1.45;
      case ANGULAR_CONTACT_BALL, FOUR_POINT_CONTACT_BALL -> 1.6;
      case CYLINDRICAL_ROLLER -> 2;
      case NEEDLE_ROLLER -> 3.6;
      case TAPERED_ROLLER -> 4;
      case CROSSED_ROLLER -> 4.4;
      case THRUST_BALL, ANGULAR_CONTACT_THRUST_BALL -> 5.5;
      case SPHERICAL_ROLLER, TOROIDAL_ROLLER -> 8;
      case CYLINDRICAL_ROLLER_THRUST, NEEDLE_ROLLER_THRUST, TAPERED_ROLLER_THRUST -> 58;
      // GfT lists no other type; this is the classic formula's k = 1.
      default -> 10;
    };
  }
}
