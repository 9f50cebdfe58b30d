package dev.raceway.mechanics.shaft;

import dev.raceway.bearing.Bearing;
import dev.raceway.mechanics.rating.Assignment.Stance;
import dev.raceway.mechanics.rating.EquivalentLoad;
import dev.raceway.mechanics.rating.Preload;
import dev.raceway.mechanics.rating.Preloads;
import dev.raceway.mechanics.rating.Rating;
import dev.raceway.mechanics.statics.Lever;
import dev.raceway.mechanics.statics.Trace;
import dev.raceway.result.Check;
import dev.raceway.scenario.PreloadMethod;
import java.util.List;

/**
 * Two one-way bearings that are adjusted against each other. Both share the largest push that
 * either one needs (Bearing Handbook, table 2.1-15), or that their preload gives.
 */
final class OpposedPair {

  private OpposedPair() {}

  /** Rates the pair with its reactions at these load centres, and adds the check of any springs. */
  static List<List<Rating>> rate(
      Seats seats, Scheme scheme, List<Mount> mounts, List<Double> centres, List<Check> checks) {
    int pressed = scheme.takes(scheme.first(), seats.mainSign) ? scheme.first() : scheme.second();
    int opposite = scheme.mateOf(pressed);
    Bearing first = mounts.get(pressed).radial();
    Bearing second = mounts.get(opposite).radial();
    Trace onPressed = radialAt(seats, pressed, centres);
    Trace onOpposite = radialAt(seats, opposite, centres);
    Trace outside = seats.thrust.map(force -> seats.mainSign * force);
    Trace push =
        onPressed
            .map(EquivalentLoad.of(first)::inducedThrust)
            .with(outside, (induced, force) -> induced - force)
            .with(onOpposite.map(EquivalentLoad.of(second)::inducedThrust), Math::max);

    Preload preload = Preloads.between(first, second, seats.service, outside);
    if (preload != null && preload.method() == PreloadMethod.SPRING) {
      checks.add(Springs.check(preload.forceN(), push.highest()));
      push = push.map(needed -> Math.max(needed, preload.forceN()));
    } else if (preload != null) {
      push =
          push.with(
              outside,
              (needed, force) -> Math.max(needed, preload.relievedN(force) - Math.min(0, force)));
    }

    Trace both = push.with(outside, (a, b) -> Math.max(0, a + b));
    List<Rating> one =
        List.of(
            seats.rate(
                pressed,
                mounts.get(pressed),
                first,
                onPressed,
                both,
                Stance.OPPOSED,
                preload,
                false));
    List<Rating> other =
        List.of(
            seats.rate(
                opposite,
                mounts.get(opposite),
                second,
                onOpposite,
                push,
                Stance.OPPOSED,
                preload,
                false));
    return pressed < opposite ? List.of(one, other) : List.of(other, one);
  }

  private static Trace radialAt(Seats seats, int support, List<Double> centres) {
    return seats.loads.followsPositions() && centres.size() == 2
        ? seats.loads.radial(support, Lever.between(centres.get(support), centres.get(1 - support)))
        : seats.radial(support);
  }
}
