package dev.raceway.mechanics.rating;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Construction;
import dev.raceway.bearing.Hold;
import dev.raceway.bearing.SetKind;
import dev.raceway.bearing.lookup.MatchedSets;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The equivalent loads P and P0 of one bearing or set (Bearing Handbook, tables 2.1-11 and 2.1-18;
 * ISO 281 and 76), before any load factor. A load is NaN when a factor that it needs is not known.
 * Thrust is positive in the direction of the larger thrust, which only an FFB set tells apart.
 */
public final class EquivalentLoad {

  private final Bearing bearing;
  private final DoubleFunction<LoadFactors> byThrust;
  private final double staticX;
  private final double staticY;

  private EquivalentLoad(
      Bearing bearing, DoubleFunction<LoadFactors> byThrust, double staticX, double staticY) {
    this.bearing = bearing;
    this.byThrust = byThrust;
    this.staticX = staticX;
    this.staticY = staticY;
  }

  public static EquivalentLoad of(Bearing b) {
    if (!Construction.takesRadialLoad(b)) {
      return fixed(b, LoadFactors.always(0, 1), 0, 1);
    }
    return switch (b.type()) {
      case DEEP_GROOVE_BALL, INSERT_BALL -> deepGroove(b);
      case ANGULAR_CONTACT_BALL, FOUR_POINT_CONTACT_BALL -> angularContact(b);
      case SELF_ALIGNING_BALL -> doubleRow(b, 0.65);
      case SPHERICAL_ROLLER -> doubleRow(b, 0.67);
      case TAPERED_ROLLER ->
          b.hold() == Hold.BOTH_WAYS
              ? doubleRow(b, 0.67)
              : fixed(b, LoadFactors.singleRow(of(b.e()), 0.4, of(b.y())), 0.5, of(b.y0()));
      case CYLINDRICAL_ROLLER -> fixed(b, cylindrical(b), 1, 0);
      case SPHERICAL_ROLLER_THRUST -> fixed(b, LoadFactors.always(1.2, 1), 2.7, 1);
      case ANGULAR_CONTACT_THRUST_BALL -> angularThrust(b);
      default -> fixed(b, LoadFactors.RADIAL_ONLY, 1, 0);
    };
  }

  public double dynamic(double fr, double signedFa) {
    double fa = dynamicThrust(signedFa);
    return atLeastRadial(byThrust.apply(fa).load(fr, fa), fr);
  }

  /** The least P that any loads from these upward can give. */
  double leastDynamic(double fr, double signedFa) {
    // Under the most thrust, e is largest and every Y smallest.
    LoadFactors mildest = byThrust.apply(Double.MAX_VALUE);
    return atLeastRadial(mildest.leastLoad(fr, dynamicThrust(signedFa)), fr);
  }

  public double atRest(double fr, double signedFa) {
    double fa = staticThrust(signedFa);
    return atLeastRadial(staticX * fr + (fa == 0 ? 0 : staticY * fa), fr);
  }

  /** The thrust that a radial load makes in a one-way bearing: Fr / 2Y, or e Fr for balls. */
  public double inducedThrust(double fr) {
    if (fr == 0 || !Construction.needsOpposing(bearing)) {
      return 0;
    }
    if (bearing.type() == BearingType.TAPERED_ROLLER) {
      return fr / (2 * of(bearing.y()));
    }
    if (bearing.type().isThrust()) {
      return inducedRatio(0) * fr;
    }
    // At 15°, e depends on the thrust that it makes; each round gains a digit or more.
    double thrust = byThrust.apply(0).e() * fr;
    double before = 0;
    for (int round = 0; round < 40 && thrust - before > 1e-12 * thrust; round++) {
      before = thrust;
      thrust = byThrust.apply(thrust).e() * fr;
    }
    return thrust;
  }

  /** The e of {@link #inducedThrust}, which at 15° depends on the thrust that it makes. */
  double inducedRatio(double thrustN) {
    if (bearing.type() == BearingType.SPHERICAL_ROLLER_THRUST) {
      return 1 / 0.55;
    }
    return bearing.type().isThrust()
        ? 1.25 * Math.tan(Math.toRadians(of(bearing.contactAngleDeg())))
        : byThrust.apply(thrustN).e();
  }

  LoadFactors factors(double signedFa) {
    return byThrust.apply(dynamicThrust(signedFa));
  }

  double staticX() {
    return staticX;
  }

  double staticY() {
    return staticY;
  }

  /** The thrust that enters P. */
  double dynamicThrust(double signedFa) {
    return bearing.set() == SetKind.FFB
        ? Math.abs(signedFa) * Math.pow(crowding(signedFa), MatchedSets.rowExponent(bearing.type()))
        : Math.abs(signedFa);
  }

  /** The thrust that enters P0. */
  double staticThrust(double signedFa) {
    return Math.abs(signedFa) * (bearing.set() == SetKind.FFB ? crowding(signedFa) : 1);
  }

  // The factors count on half the rows taking thrust, and a thrust set's rating on two of them.
  private double crowding(double signedFa) {
    return (bearing.type().isThrust() ? 2 : 1.5) / (signedFa < 0 ? 1 : 2);
  }

  private double atLeastRadial(double load, double fr) {
    return bearing.type().isThrust() ? load : Math.max(load, fr);
  }

  private static EquivalentLoad deepGroove(Bearing b) {
    if (b.e() != null && b.y() != null) {
      return fixed(b, LoadFactors.singleRow(b.e(), 0.56, b.y()), 0.6, 0.5);
    }
    double c0 = of(b.staticRatingN());
    return new EquivalentLoad(b, fa -> BallFactors.deepGroove(fa / c0, b.f0()), 0.6, 0.5);
  }

  private static EquivalentLoad angularContact(Bearing b) {
    boolean pair = b.hold() == Hold.BOTH_WAYS;
    double angle = of(b.contactAngleDeg());
    double x0 = pair ? 1 : 0.5;
    double y0 = requireNonNullElse(b.y0(), BallFactors.staticY(angle) * (pair ? 2 : 1));
    boolean shallow = angle < BallFactors.SHALLOW_BELOW_DEG;
    if (Construction.isMagneto(b)) {
      return fixed(b, LoadFactors.singleRow(0.2, 0.5, 2.5), x0, y0);
    }
    LoadFactors table =
        shallow ? BallFactors.shallowAngle(0, null, pair) : BallFactors.steepAngle(angle, pair);
    if (b.e() != null && b.y() != null) {
      double lowY = requireNonNullElse(b.y1(), table.lowY());
      return fixed(b, new LoadFactors(b.e(), 1, lowY, table.highX(), b.y()), x0, y0);
    }
    if (angle < BallFactors.LEAST_ANGLE_DEG) {
      // The factors for 15° would flatter it.
      return fixed(b, BallFactors.steepAngle(Double.NaN, pair), x0, y0);
    }
    if (shallow) {
      double c0 = of(b.staticRatingN()) / (pair ? 2 : 1);
      return new EquivalentLoad(b, fa -> BallFactors.shallowAngle(fa / c0, b.f0(), pair), x0, y0);
    }
    return fixed(b, table, x0, y0);
  }

  private static EquivalentLoad doubleRow(Bearing b, double highX) {
    return fixed(b, new LoadFactors(of(b.e()), 1, of(b.y1()), highX, of(b.y())), 1, of(b.y0()));
  }

  private static LoadFactors cylindrical(Bearing b) {
    if (b.hold() == Hold.NONE) {
      return LoadFactors.RADIAL_ONLY;
    }
    return Construction.isWideSeries(b)
        ? new LoadFactors(0.18, 1, 0.2, 0.94, 0.53)
        : new LoadFactors(0.12, 1, 0.3, 0.94, 0.8);
  }

  private static EquivalentLoad angularThrust(Bearing b) {
    double angle = Math.toRadians(of(b.contactAngleDeg()));
    double e = 1.25 * Math.tan(angle);
    double highX = e * (1 - 2 * Math.sin(angle) / 3);
    double x0 = 2.3 * Math.tan(angle);
    if (b.hold() == Hold.ONE_WAY) {
      return fixed(b, LoadFactors.always(highX, 1), x0, 1);
    }
    // With two rows to the thrust, NACHI's X rises from 1.90 to 2.33; both branches meet at e.
    double lowX =
        20.0 / 13 * Math.tan(angle) * (1 - Math.sin(angle) / 3) * (b.count() > 2 ? 2.33 / 1.9 : 1);
    return fixed(b, new LoadFactors(e, lowX, 1 + (highX - lowX) / e, highX, 1), x0, 1);
  }

  private static EquivalentLoad fixed(Bearing b, LoadFactors factors, double x0, double y0) {
    return new EquivalentLoad(b, fa -> factors, x0, y0);
  }

  private static double of(@Nullable Double figure) {
    return figure == null ? Double.NaN : figure;
  }
}
