package dev.raceway.mechanics.heat;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.mechanics.Roots;
import java.util.function.DoubleUnaryOperator;

/** The heat that leaves a bearing through its seats, against what its friction makes (DIN 732). */
public final class HeatBalance {

  /** ISO 15312 has the bearing at 70 °C in air of 20 °C. */
  public static final double REFERENCE_C = 70;

  public static final double REFERENCE_RISE_K = 50;

  /** Its oil for radial bearings; thrust bearings have twice the viscosity. */
  public static final double REFERENCE_MM2S = 12;

  /** Real seats pass 0.0002 to 0.001 W/(mm² K), where the reference case has 0.00032. */
  public static final double POOR_COOLING = 0.0002 / 0.00032;

  public static final double GOOD_COOLING = 0.001 / 0.00032;

  /** For each l/min and each kelvin by which the oil warms. */
  private static final double OIL_WATTS = 28.6;

  private static final double LARGE_SEAT_MM2 = 50_000;
  private static final double MOST_RISE_K = 600;

  private HeatBalance() {}

  /**
   * The watts that the seats pass for each kelvin above the surroundings, in the reference case.
   */
  public static double conductance(Bearing bearing) {
    double bore = bearing.nominalBoreMm();
    double outer = bearing.outerDiameterMm();
    boolean washers =
        bearing.type().isThrust() && bearing.type() != BearingType.ANGULAR_CONTACT_THRUST_BALL;
    double width = bearing.details().getOrDefault("outer_ring_width_mm", bearing.widthMm());
    double area =
        washers
            ? Math.PI * (outer * outer - bore * bore) / 2
            : Math.PI * (bearing.type().isBall() ? width : bearing.widthMm()) * (outer + bore);
    double large = Math.max(1, area / LARGE_SEAT_MM2);
    double flux = washers ? 0.020 * Math.pow(large, -0.16) : 0.016 * Math.pow(large, -0.34);
    return flux * area / REFERENCE_RISE_K;
  }

  /** The speed at which a friction moment, in N mm and rising with speed, makes this much heat. */
  public static double speedRpm(DoubleUnaryOperator momentAtSpeed, double watts) {
    // n M(n) grows with a power from 1 to 5/3, so a step of 3/4 in its logarithm always converges.
    double speed = 1000;
    for (int round = 0; round < 40; round++) {
      double ratio = watts / Palmgren.watts(momentAtSpeed.applyAsDouble(speed), speed);
      double root = Math.sqrt(ratio);
      speed *= root * Math.sqrt(root);
      if (!(Math.abs(ratio - 1) > 1e-7)) {
        break;
      }
    }
    return speed;
  }

  /** The temperature at which the seats pass what friction makes; warmer oil makes less. */
  public static double temperatureC(
      DoubleUnaryOperator wattsAtTemperature, double ambientC, double conductance) {
    double high = Math.min(MOST_RISE_K, wattsAtTemperature.applyAsDouble(ambientC) / conductance);
    return ambientC
        + Roots.ofRising(
            rise -> conductance * rise - wattsAtTemperature.applyAsDouble(ambientC + rise),
            0,
            high,
            0.005);
  }

  /** The flow of oil, in l/min, that carries this heat away as it warms by so much. */
  public static double oilFlowLPerMin(double watts, double warmingK) {
    return watts / (OIL_WATTS * warmingK);
  }
}
