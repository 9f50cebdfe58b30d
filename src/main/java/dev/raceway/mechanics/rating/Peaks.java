package dev.raceway.mechanics.rating;

import dev.raceway.mechanics.Calculation;
import dev.raceway.mechanics.Service;
import org.jspecify.annotations.Nullable;

/** The worst moments of the duty cycle for one bearing: for static safety, speed and thrust. */
final class Peaks {

  /** P0, with the peak load factor. */
  final double staticLoadN;

  final int staticCase;

  /** The step that comes nearest to its speed limit. */
  final int speedStep;

  final int speedCase;

  final double f1;
  final double f2;

  /** The largest Fa / Fr, and the largest Fr / Fa. */
  final double thrustRatio;

  final double radialRatio;

  /** On the rows that take it, with the peak load factor. */
  final double thrustN;

  Peaks(Assignment job, EquivalentLoad equivalent, Cycle cycle, SpeedLimit limit) {
    Service service = cycle.service;

    double highest = -1;
    int highestCase = 0;
    double nearest = -1;
    int nearestCase = 0;
    double byLoad = 1;
    double byThrust = 1;
    double overRadial = 0;
    double overThrust = 0;
    double thrust = 0;
    for (int i = 0; i < job.radial().cases(); i++) {
      double fr = job.radial().peak(i);
      double signed = job.rowThrust(job.thrust().peak(i));
      double fa = Math.abs(signed);
      double denting = job.rowThrustAtRest(job.thrust().peak(i));
      double atRest = equivalent.atRest(fr, denting);
      if (!(atRest <= highest) && !Double.isNaN(highest)) {
        highest = atRest;
        highestCase = i;
      }
      double one = f1(job, equivalent, cycle, limit, i, null);
      double two = job.bound() ? 1 : SpeedLimit.f2(job.bearing().type(), fr, fa, null);
      double speed = cycle.speedRpm[i / cycle.senses];
      double use = speed == 0 ? 0 : speed / (one * two);
      if (!(use <= nearest) && !Double.isNaN(nearest)) {
        nearest = use;
        nearestCase = i;
        byLoad = one;
        byThrust = two;
      }
      // A turning load takes the radial load below its peak, while the thrust stays.
      double steadyRatio = Math.abs(job.thrust().steady(i)) / job.radial().steady(i);
      overRadial = fa == 0 ? overRadial : Math.max(overRadial, Math.max(fa / fr, steadyRatio));
      overThrust = fr == 0 ? overThrust : Math.max(overThrust, fr / fa);
      thrust = Math.max(thrust, equivalent.staticThrust(denting));
    }
    staticLoadN = highest * service.peakLoadFactor();
    staticCase = highestCase;
    speedCase = nearestCase;
    speedStep = nearestCase / cycle.senses;
    f1 = byLoad;
    f2 = byThrust;
    thrustRatio = overRadial;
    radialRatio = overThrust;
    thrustN = thrust * service.peakLoadFactor();
  }

  /** The speed factor for the load of one case. */
  static double f1(
      Assignment job,
      EquivalentLoad equivalent,
      Cycle cycle,
      SpeedLimit limit,
      int loadCase,
      @Nullable Calculation lines) {
    double fr = job.radial().peak(loadCase);
    double signed = job.rowThrust(job.thrust().peak(loadCase));
    double atRest = equivalent.atRest(fr, job.rowThrustAtRest(job.thrust().peak(loadCase)));
    double load =
        job.bound() ? equivalent.leastDynamic(fr, signed) : equivalent.dynamic(fr, signed);
    double shock = cycle.loadFactor[loadCase / cycle.senses];
    double rating = Ratings.dynamicN(job.bearing(), cycle.service);
    return limit.f1(
        job, rating, shock * load, shock * fr, shock * Math.abs(signed), shock * atRest, lines);
  }
}
