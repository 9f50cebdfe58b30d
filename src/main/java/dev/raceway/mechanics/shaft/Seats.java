package dev.raceway.mechanics.shaft;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Hold;
import dev.raceway.mechanics.Service;
import dev.raceway.mechanics.rating.Assignment;
import dev.raceway.mechanics.rating.Assignment.Stance;
import dev.raceway.mechanics.rating.Cycle;
import dev.raceway.mechanics.rating.Preload;
import dev.raceway.mechanics.rating.Preloads;
import dev.raceway.mechanics.rating.Rating;
import dev.raceway.mechanics.seat.Surroundings;
import dev.raceway.mechanics.statics.Reactions;
import dev.raceway.mechanics.statics.ShaftLoads;
import dev.raceway.mechanics.statics.Trace;
import dev.raceway.scenario.Arrangement;
import dev.raceway.scenario.Support;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The loads that come to each support of a shaft. A bearing whose loads do not depend on the other
 * support is rated once, however many designs hold it.
 */
final class Seats {

  final ShaftLoads loads;
  final Service service;

  /** What the bearings must take, positive toward the second support. */
  final Trace thrust;

  final Trace none;

  /** The sign of the larger thrust. */
  final int mainSign;

  private final Cycle cycle;
  private final List<Support> supports;
  private final List<Trace> radial = new ArrayList<>();
  private final List<Assignment.Placement> placements = new ArrayList<>();
  private final List<Double> misalignmentDeg = new ArrayList<>();
  private final Map<Stance, Map<Integer, Share>> shares = new EnumMap<>(Stance.class);

  private boolean keepsRatings = true;

  /** A part of one support's loads, and the bearings that have been rated under it. */
  private record Share(Trace radial, Trace thrust, IdentityHashMap<Bearing, Rating> rated) {}

  Seats(ShaftLoads loads, Service service, Cycle cycle) {
    this.loads = loads;
    this.service = service;
    this.cycle = cycle;
    supports = loads.scenario().supports();
    Trace all = loads.thrust();
    none = all.map(force -> 0);
    thrust = service.heldExternally() ? none : all;
    mainSign = thrust.highest() >= -thrust.lowest() ? 1 : -1;
    for (int support = 0; support < supports.size(); support++) {
      radial.add(loads.radial(support));
      placements.add(
          new Assignment.Placement(
              Surroundings.of(loads.scenario(), service, support),
              loads.isMostlyTurning(support),
              JointRating.applies(loads, service),
              List.of()));
      misalignmentDeg.add(service.misalignmentDeg() + loads.slopeDeg(support));
    }
  }

  /** The same seats on an elastic shaft. On two supports the loads stay those of statics. */
  Seats(Seats seats, Reactions reactions) {
    loads = seats.loads;
    service = seats.service;
    cycle = seats.cycle;
    supports = seats.supports;
    none = seats.none;
    thrust = seats.thrust;
    mainSign = seats.mainSign;
    placements.addAll(seats.placements);
    radial.addAll(loads.isIndeterminate() ? reactions.radial() : seats.radial);
    reactions.slopesDeg().forEach(slope -> misalignmentDeg.add(service.misalignmentDeg() + slope));
  }

  /** The same seats without any slope, under a share of their radial loads. */
  Seats eased(double share) {
    Seats eased =
        new Seats(this, new Reactions(radial, Collections.nCopies(radial.size(), 0.0), 0));
    eased.radial.replaceAll(load -> load.map(force -> share * force));
    return eased;
  }

  /** From now on it keeps no rating. */
  void forgetRatings() {
    shares.clear();
    keepsRatings = false;
  }

  /** With the reactions at the places that the scenario gives, on one or two supports. */
  Trace radial(int support) {
    return radial.get(support);
  }

  double misalignmentDeg(int support) {
    return misalignmentDeg.get(support);
  }

  /** The bearings of one support, when nothing at the other presses them. */
  List<Rating> rate(Scheme scheme, int support, Mount mount, boolean bound) {
    Bearing beside = mount.thrust();
    if (beside == null) {
      return List.of(rateShare(scheme, support, mount, mount.radial(), true, true, true, bound));
    }
    // A one-way thrust bearing faces the larger thrust, and leaves the reverse to its neighbour.
    boolean bothWays = beside.hold() == Hold.BOTH_WAYS || scheme.duty(support) == Hold.ONE_WAY;
    return List.of(
        rateShare(scheme, support, mount, mount.radial(), true, false, !bothWays, bound),
        rateShare(scheme, support, mount, beside, false, true, bothWays, bound));
  }

  private Rating rateShare(
      Scheme scheme,
      int support,
      Mount mount,
      Bearing bearing,
      boolean takesRadial,
      boolean main,
      boolean reverse,
      boolean bound) {
    boolean pushed = main && scheme.takes(support, mainSign);
    boolean pulled = reverse && scheme.takes(support, -mainSign);
    Stance stance = stance(scheme, support, main);
    int key =
        bit(takesRadial) + 2 * (bit(pushed) + 2 * (bit(pulled) + 2 * (bit(bound) + 2 * support)));
    Share share =
        shares
            .computeIfAbsent(stance, unknown -> new HashMap<>())
            .computeIfAbsent(
                key,
                unknown ->
                    new Share(
                        takesRadial ? radial.get(support) : none,
                        thrustOn(scheme, support, main, reverse),
                        new IdentityHashMap<>(1)));
    Rating rating = share.rated.get(bearing);
    if (rating == null || rating.assignment().staticSafety() != mount.staticSafety(bearing)) {
      rating =
          rate(
              support,
              mount,
              bearing,
              share.radial,
              share.thrust,
              stance,
              Preloads.inSet(bearing, service, share.thrust),
              bound);
      if (keepsRatings) {
        share.rated.put(bearing, rating);
      }
    }
    return rating;
  }

  private static Stance stance(Scheme scheme, int support, boolean takesThrust) {
    if (!takesThrust || scheme.duty(support) == Hold.NONE) {
      return Stance.FREE;
    }
    if (scheme.arrangement().isOpposed()) {
      return Stance.OPPOSED;
    }
    return scheme.arrangement() == Arrangement.SINGLE ? Stance.ALONE : Stance.HOLDING;
  }

  Rating rate(
      int support,
      Mount mount,
      Bearing bearing,
      Trace fr,
      Trace fa,
      Stance stance,
      @Nullable Preload preload,
      boolean bound) {
    return new Rating(
        new Assignment(
            bearing,
            supports.get(support).limits(),
            fr,
            fa,
            misalignmentDeg.get(support),
            mount.staticSafety(bearing),
            stance,
            preload,
            bound,
            placements.get(support)),
        cycle);
  }

  /** The outside thrust that comes to a support, positive in the direction of the larger. */
  Trace thrustOn(Scheme scheme, int support, boolean main, boolean reverse) {
    return thrust.map(
        force ->
            force != 0 && (mainSign * force > 0 ? main : reverse) && scheme.takes(support, force)
                ? mainSign * force
                : 0);
  }

  private static int bit(boolean flag) {
    return flag ? 1 : 0;
  }
}
