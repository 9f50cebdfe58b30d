package dev.raceway.mechanics.shaft;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.mechanics.Service;
import dev.raceway.mechanics.rating.Assignment.Stance;
import dev.raceway.mechanics.rating.EquivalentLoad;
import dev.raceway.mechanics.rating.Preload;
import dev.raceway.mechanics.rating.Preloads;
import dev.raceway.mechanics.rating.Rating;
import dev.raceway.mechanics.statics.Trace;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.scenario.Arrangement;
import java.util.ArrayList;
import java.util.List;

/**
 * Springs that press the bearing at one support against the support that holds the shaft. Which way
 * they press is left to the designer, so their force adds to the thrust either way.
 */
final class Springs {

  private final Seats seats;

  Springs(Seats seats) {
    this.seats = seats;
  }

  /** A stated preload force also presses a pair of deep groove ball bearings together. */
  boolean press(Scheme scheme, Mount mount) {
    Service.Preloading asked = seats.service.preloading();
    return asked != null
        && asked.preloadClass() == null
        && (scheme.arrangement() == Arrangement.LOCATING_FLOATING
            || scheme.arrangement() == Arrangement.CROSS_LOCATED)
        && mount.thrust() == null
        && mount.radial().type() == BearingType.DEEP_GROOVE_BALL;
  }

  /** Rates the scheme's two supports, and adds the check of a stated force. */
  List<List<Rating>> rate(Scheme scheme, List<Mount> mounts, List<Check> checks) {
    int pressed = scheme.takes(scheme.first(), seats.mainSign) ? scheme.first() : scheme.second();
    int floating = scheme.mateOf(pressed);
    Bearing sprung = mounts.get(floating).radial();
    double needed = seats.radial(floating).map(EquivalentLoad.of(sprung)::inducedThrust).highest();
    Preload springs = Preloads.ofSprings(sprung, seats.service, needed);
    if (!springs.estimated() && needed != 0) {
      checks.add(check(springs.forceN(), needed));
    }

    double force = springs.forceN();
    List<List<Rating>> ratings = new ArrayList<>(2);
    for (int support : List.of(scheme.first(), scheme.second())) {
      Mount mount = mounts.get(support);
      Trace pushed =
          seats
              .thrustOn(scheme, support, true, true)
              .map(own -> own < 0 ? own - force : own + force);
      Bearing holder = requireNonNullElse(mount.thrust(), mount.radial());
      Rating held =
          seats.rate(
              support,
              mount,
              holder,
              mount.thrust() == null ? seats.radial(support) : seats.none,
              pushed,
              support == floating && scheme.locating() >= 0 ? Stance.FREE : Stance.HOLDING,
              support == floating ? springs : Preloads.inSet(holder, seats.service, pushed),
              false);
      ratings.add(
          mount.thrust() == null
              ? List.of(held)
              : List.of(seats.rate(scheme, support, mount, false).get(0), held));
    }
    return ratings;
  }

  static Check check(double forceN, double neededN) {
    return Double.isNaN(neededN)
        ? Check.notChecked(CheckId.PRELOAD, "the induced thrust is not known")
        : Check.atLeast(CheckId.PRELOAD, forceN, Math.max(0, neededN), "N")
            .withNote("the springs must outpush the induced and any reverse thrust");
  }
}
