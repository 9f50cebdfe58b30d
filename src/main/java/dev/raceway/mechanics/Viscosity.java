package dev.raceway.mechanics;

/** Oil viscosity in mm²/s, for mineral oils of viscosity index 95. */
public final class Viscosity {

  /** From this speed on, the rated viscosity follows a second formula. */
  public static final double FAST_RPM = 1000;

  private static final Curve AT_100_C =
      new Curve(
          new double[] {2, 10, 15, 22, 32, 46, 68, 100, 150, 220, 320, 460, 680, 3200},
          // Outside VG 10 to 680 the two end points carry the trend on.
          0.95,
          2.64,
          3.38,
          4.25,
          5.29,
          6.65,
          8.53,
          11.07,
          14.55,
          18.75,
          23.96,
          30.35,
          39.06,
          100);

  private Viscosity() {}

  /** Of an ISO VG grade: log log(ν + 0.7) is linear in log T (ASTM D341). */
  public static double of(double grade, double celsius) {
    double at40 = logLog(grade);
    double slope = (logLog(AT_100_C.at(grade)) - at40) / (logKelvin(100) - logKelvin(40));
    return Math.exp(Math.exp(at40 + slope * (logKelvin(celsius) - logKelvin(40)))) - 0.7;
  }

  /** What is left of a viscosity that is stated at one temperature; cooling earns it nothing. */
  public static double warmed(double viscosityMm2s, double statedAtC, double celsius) {
    if (celsius <= statedAtC) {
      return viscosityMm2s;
    }
    double grade =
        Math.exp(
            Roots.ofRising(
                log -> Math.log(of(Math.exp(log), statedAtC) / viscosityMm2s),
                Math.log(2),
                Math.log(3200),
                1e-8));
    return viscosityMm2s * of(grade, celsius) / of(grade, statedAtC);
  }

  /** The rated viscosity ν1 that a bearing needs at this speed (ISO 281:2007). */
  public static double rated(double speedRpm, double meanDiameterMm) {
    double bySpeed =
        speedRpm < FAST_RPM ? 45000 * Math.pow(speedRpm, -0.83) : 4500 / Math.sqrt(speedRpm);
    return bySpeed / Math.sqrt(meanDiameterMm);
  }

  private static double logLog(double viscosity) {
    return Math.log(Math.log(viscosity + 0.7));
  }

  private static double logKelvin(double celsius) {
    return Math.log(celsius + 273.15);
  }
}
