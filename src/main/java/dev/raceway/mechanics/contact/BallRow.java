package dev.raceway.mechanics.contact;

import dev.raceway.mechanics.Roots;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A row of balls, each with its own contact angle. Centrifugal force is left out. */
final class BallRow extends ElementRow {
  private static final double SLOPE = 10.0 / 9;

  private final PointContact inner;
  private final PointContact outer;

  /** cp in Q = cp δ^1.5. */
  final double spring;

  /** A, the distance between the centres of the two grooves' curvature at first touch. */
  private final double centresMm;

  private final double radialMm;
  private final double axialMm;
  private final double radiusMm;

  /** Qci and Qce over C. */
  private final double innerCapacity;

  private final double outerCapacity;

  BallRow(InnerGeometry geometry, double modulusMpa) {
    super(geometry);
    inner = PointContact.inner(geometry, modulusMpa);
    outer = PointContact.outer(geometry, modulusMpa);
    spring = Math.pow(inner.approachMm() + outer.approachMm(), -1.5);
    double fi = geometry.innerConformity();
    double fe = geometry.outerConformity();
    centresMm = (fi + fe - 1) * geometry.diameterMm();
    radialMm = centresMm * Math.cos(geometry.angleRad());
    axialMm = centresMm * Math.sin(geometry.angleRad());
    radiusMm = geometry.pitchMm() / 2;
    double gamma = geometry.gamma();
    double rings =
        Math.pow(
            1.044
                * Math.pow((1 - gamma) / (1 + gamma), 1.72)
                * Math.pow(fi * (2 * fe - 1) / (fe * (2 * fi - 1)), 0.41),
            10.0 / 3);
    double carrying = geometry.elements() * Math.cos(geometry.angleRad());
    innerCapacity = Math.pow(1 + rings, 0.3) / (0.407 * carrying);
    outerCapacity = Math.pow(1 + 1 / rings, 0.3) / (0.389 * carrying);
  }

  @Override
  double respond(RowPlace place, double[] u, double[] load, double[][] stiffness) {
    double energy = 0;
    double[] normal = new double[5];
    double[] across = new double[5];
    for (int j = 0; j < cos.length; j++) {
      double r = radial(place, u, j);
      double a = axial(place, u, j);
      double distance = Math.sqrt(r * r + a * a);
      double squeeze = distance - centresMm;
      if (squeeze > 0) {
        double root = spring * Math.sqrt(squeeze);
        double force = root * squeeze;
        energy += 0.4 * force * squeeze;
        direction(place, j, r / distance, a / distance, normal);
        for (int i = 0; i < normal.length; i++) {
          load[i] += force * normal[i];
        }
        addOuter(stiffness, 1.5 * root, normal, normal);
        if (a != 0 || axialMm == 0) {
          direction(place, j, -a / distance, r / distance, across);
          addOuter(stiffness, force / distance, across, across);
        }
      }
    }
    return energy;
  }

  @Override
  RowLoading loading(RowPlace place, double[] u, double ratingN, boolean innerTurns) {
    List<Double> loads = new ArrayList<>(cos.length);
    double turning = 0;
    double standing = 0;
    double largestRoot = 0;
    double shoulder = 0;
    for (int j = 0; j < cos.length; j++) {
      double r = radial(place, u, j);
      double a = axial(place, u, j);
      double force = ballLoadN(Math.sqrt(r * r + a * a) - centresMm);
      loads.add(force);
      if (force > 0) {
        double root = Math.cbrt(force);
        turning += force * force * force;
        standing += force * force * force * root;
        largestRoot = Math.max(largestRoot, root);
        shoulder = Math.max(shoulder, shoulderShare(Math.atan2(Math.abs(a), r), root));
      }
    }
    double referenceN =
        referenceLoadN(
            Math.cbrt(turning / cos.length), Math.pow(standing / cos.length, 0.3), innerTurns);
    return new RowLoading(
        loads,
        largestRoot * Math.max(inner.pressureMpa(), outer.pressureMpa()),
        shoulder,
        0,
        referenceN == 0
            ? List.of()
            : List.of(new RowLoading.Slice(Math.pow(referenceN / ratingN, 10.0 / 3), referenceN)),
        SLOPE);
  }

  @Override
  double leastLoadRatio() {
    double turning = leastMeanLoad(3);
    double standing = leastMeanLoad(10.0 / 3);
    return Math.min(
        referenceLoadN(turning, standing, true), referenceLoadN(turning, standing, false));
  }

  @Override
  double leastThrustRatio() {
    return referenceLoadN(1.0 / cos.length, 1.0 / cos.length, true);
  }

  @Override
  ElementSpring elementSpring() {
    return new ElementSpring(inner.approachMm() + outer.approachMm(), 2.0 / 3);
  }

  /** The axial travel from the nominal contact angle under a pure thrust. */
  double travelMm(double thrustN) {
    return thrustN > 0 ? travelWhere(travel -> thrustN(travel) - thrustN) : 0;
  }

  /** In N/mm, at an axial travel. */
  double axialStiffness(double travelMm) {
    double distance = distanceMm(travelMm);
    double squeeze = Math.max(0, distance - centresMm);
    double sine = (axialMm + travelMm) / distance;
    return cos.length
        * spring
        * Math.sqrt(squeeze)
        * (1.5 * sine * sine + squeeze / distance * (1 - sine * sine));
  }

  /** The pure thrust whose ellipses just reach a shoulder of this height over Dw. */
  double thrustAtShoulderN(double share) {
    return thrustN(
        travelWhere(
            travel ->
                shoulderShare(
                        Math.atan2(axialMm + travel, radialMm),
                        Math.cbrt(ballLoadN(distanceMm(travel) - centresMm)))
                    - share));
  }

  private double travelWhere(DoubleUnaryOperator excess) {
    return Roots.ofRising(excess, 0, 4 * centresMm, 1e-9 * centresMm);
  }

  private double thrustN(double travelMm) {
    double distance = distanceMm(travelMm);
    return cos.length * ballLoadN(distance - centresMm) * (axialMm + travelMm) / distance;
  }

  private double distanceMm(double travelMm) {
    return Math.sqrt(radialMm * radialMm + (axialMm + travelMm) * (axialMm + travelMm));
  }

  // The inner groove is the closer one, so its ellipse is the longer.
  private double shoulderShare(double angleRad, double loadRoot) {
    double conformity = geometry.innerConformity();
    double half = inner.halfAxisMm() * loadRoot / (conformity * geometry.diameterMm());
    return conformity * (1 - Math.cos(angleRad + Math.asin(Math.min(1, half))));
  }

  /** Pref from the mean ball loads of the ring that turns against the load, and of the other. */
  private double referenceLoadN(double turningN, double standingN, boolean innerTurns) {
    double onInner = (innerTurns ? turningN : standingN) / innerCapacity;
    double onOuter = (innerTurns ? standingN : turningN) / outerCapacity;
    return Math.pow(Math.pow(onInner, 10.0 / 3) + Math.pow(onOuter, 10.0 / 3), 0.3);
  }

  private double ballLoadN(double squeezeMm) {
    return squeezeMm > 0 ? spring * squeezeMm * Math.sqrt(squeezeMm) : 0;
  }

  // A ball that the rings have left far behind must not touch again from the other side.
  private double radial(RowPlace place, double[] u, int j) {
    double x = place.atMm();
    return Math.max(
        0,
        radialMm
            - place.clearanceMm() / 2
            + cos[j] * (u[1] + x * u[4])
            + sin[j] * (u[2] - x * u[3]));
  }

  // An angular contact row has no shoulder on its other side.
  private double axial(RowPlace place, double[] u, int j) {
    double a =
        axialMm
            + place.shiftMm()
            + place.side() * (u[0] + radiusMm * (sin[j] * u[3] - cos[j] * u[4]));
    return axialMm > 0 ? Math.max(0, a) : a;
  }

  /** How the five freedoms move ball j along a direction with these radial and axial parts. */
  private void direction(RowPlace place, int j, double radial, double axial, double[] into) {
    double along = place.side() * axial;
    double lever = place.atMm() * radial - radiusMm * along;
    into[0] = along;
    into[1] = radial * cos[j];
    into[2] = radial * sin[j];
    into[3] = -lever * sin[j];
    into[4] = lever * cos[j];
  }
}
