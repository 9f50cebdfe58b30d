package dev.raceway.mechanics.contact;

import dev.raceway.mechanics.Roots;
import org.hipparchus.special.elliptic.legendre.LegendreEllipticIntegral;

/**
 * Hertz's contact of a ball with one groove, under a load of 1 N. The half axis and the pressure
 * grow with the cube root of the load, and the approach with its square.
 *
 * @param halfAxisMm the longer half axis of the ellipse, which lies across the groove
 */
record PointContact(double halfAxisMm, double pressureMpa, double approachMm) {

  /** Young's modulus of the rings and elements in ISO/TS 16281. */
  static final double STEEL_MPA = 207_000;

  private static final double POISSON = 0.3;

  /** E* of two bodies of the same steel. */
  static double contactModulusMpa(double modulusMpa) {
    return modulusMpa / (2 * (1 - POISSON * POISSON));
  }

  static PointContact inner(InnerGeometry row, double modulusMpa) {
    return of(row.diameterMm(), 1 - row.gamma(), row.innerConformity(), modulusMpa);
  }

  static PointContact outer(InnerGeometry row, double modulusMpa) {
    return of(row.diameterMm(), 1 + row.gamma(), row.outerConformity(), modulusMpa);
  }

  private static PointContact of(
      double ballMm, double raceway, double conformity, double modulusMpa) {
    double along = 2 / (ballMm * raceway);
    double across = (2 - 1 / conformity) / ballMm;
    double sum = along + across;
    double difference = Math.abs(along - across) / sum;
    double ratio =
        Roots.ofRising(tried -> curvatureDifference(tried) - difference, 1.0001, 500, 1e-9);
    double modulus = contactModulusMpa(modulusMpa);
    double half =
        Math.cbrt(
            3
                * ratio
                * ratio
                * LegendreEllipticIntegral.bigE(parameter(ratio))
                / (Math.PI * sum * modulus));
    return new PointContact(
        half,
        3 * ratio / (2 * Math.PI * half * half),
        3 * LegendreEllipticIntegral.bigK(parameter(ratio)) / (2 * Math.PI * half * modulus));
  }

  private static double curvatureDifference(double axisRatio) {
    double m = parameter(axisRatio);
    return 1
        - 2
            * (LegendreEllipticIntegral.bigK(m) / LegendreEllipticIntegral.bigE(m) - 1)
            / (axisRatio * axisRatio - 1);
  }

  /** The parameter m of the elliptic integrals. */
  private static double parameter(double axisRatio) {
    return 1 - 1 / (axisRatio * axisRatio);
  }
}
