package dev.raceway.mechanics.rating;

import dev.raceway.mechanics.Service;

/** The worst moments of the duty cycle for one bearing: for static safety and thrust. */
final class Peaks {

  /** P0, with the peak load factor. */
  final double staticLoadN;

  final int staticCase;

  /** The largest Fa / Fr, and the largest Fr / Fa. */
  final double thrustRatio;

  final double radialRatio;

  /** On the rows that take it, with the peak load factor. */
  final double thrustN;

  Peaks(Assignment job, EquivalentLoad equivalent, Cycle cycle) {
    Service service = cycle.service;

    double highest = -1;
    int highestCase = 0;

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

      // A turning load takes the radial load below its peak, while the thrust stays.
      double steadyRatio = Math.abs(job.thrust().steady(i)) / job.radial().steady(i);
      overRadial = fa == 0 ? overRadial : Math.max(overRadial, Math.max(fa / fr, steadyRatio));
      overThrust = fr == 0 ? overThrust : Math.max(overThrust, fr / fa);
      thrust = Math.max(thrust, equivalent.staticThrust(denting));
    }
    staticLoadN = highest * service.peakLoadFactor();
    staticCase = highestCase;

    thrustRatio = overRadial;
    radialRatio = overThrust;
    thrustN = thrust * service.peakLoadFactor();
  }
}
