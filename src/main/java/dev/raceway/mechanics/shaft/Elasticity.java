package dev.raceway.mechanics.shaft;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Construction;
import dev.raceway.mechanics.Service;
import dev.raceway.mechanics.beam.BearingSprings;
import dev.raceway.mechanics.beam.RadialSpring;
import dev.raceway.mechanics.rating.Preload;
import dev.raceway.mechanics.rating.Preloads;
import dev.raceway.mechanics.statics.ElasticShaft;
import dev.raceway.mechanics.statics.Reactions;
import dev.raceway.mechanics.statics.ShaftLoads;
import dev.raceway.mechanics.statics.SpringRange;
import dev.raceway.mechanics.statics.SupportSprings;
import dev.raceway.mechanics.statics.Trace;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.scenario.Requirements;
import dev.raceway.scenario.Support;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sets bearings under an elastic shaft, and holds its bending against the scenario's limits. */
final class Elasticity {

  private static final String ESTIMATED = "with the bearings' estimated stiffness";

  final ElasticShaft shaft;
  final ShaftLoads loads;
  final CriticalSpeeds speeds;

  private final Service service;
  private final Trace thrust;
  private final List<Support> supports;
  private final Requirements limits;
  private final IdentityHashMap<Bearing, RadialSpring> own = new IdentityHashMap<>();
  private final Map<List<SpringRange.Member>, SpringRange> ranges = new HashMap<>();

  Elasticity(ElasticShaft shaft, Seats seats) {
    this.shaft = shaft;
    loads = seats.loads;
    service = seats.service;
    thrust = seats.thrust;
    supports = loads.scenario().supports();
    limits = loads.scenario().requirements();
    speeds = new CriticalSpeeds(shaft, loads);
  }

  SupportSprings springs(Scheme scheme, List<Mount> mounts) {
    List<RadialSpring> springs = new ArrayList<>(mounts.size());
    double[] arms = new double[mounts.size()];
    for (int support = 0; support < arms.length; support++) {
      springs.add(spring(support, mounts.get(support)));
      arms[support] = armMm(scheme, support, mounts.get(support));
    }
    return new SupportSprings(springs, arms);
  }

  /** The checks that the scenario states. */
  void check(SupportSprings springs, Reactions reactions, List<Check> checks) {
    boolean estimated =
        supports.stream().anyMatch(seat -> seat.seating().stiffnessNPerUm() == null);
    Double deflection = limits.maxDeflectionMm();
    if (deflection != null) {
      Check check = Check.atMost(CheckId.DEFLECTION, reactions.deflectionMm(), deflection, "mm");
      checks.add(estimated ? check.withNote(ESTIMATED) : check);
    }
    Double margin = limits.criticalSpeedMargin();
    if (margin != null) {
      Check check = speeds.check(speeds.bands(springs, reactions), margin);
      checks.add(estimated ? check.withNote(check.note() + ", " + ESTIMATED) : check);
    }
  }

  /** For each support, the springs that these bearings can be; none of the lists may be empty. */
  List<SpringRange> ranges(Scheme scheme, List<List<Mount>> offered) {
    return IntStream.range(0, offered.size())
        .mapToObj(
            support ->
                offered.get(support).stream()
                    .map(
                        mount ->
                            new SpringRange.Member(
                                spring(support, mount),
                                armMm(scheme, support, mount),
                                capacityN(mount)))
                    .distinct()
                    .toList())
        .map(members -> ranges.computeIfAbsent(members, SpringRange::new))
        .toList();
  }

  /** A stated check that no design within these bounds passes; or null. */
  @Nullable Check beyondReach(List<SpringRange> springs, Reactions least, Reactions most) {
    Double deflection = limits.maxDeflectionMm();
    if (deflection != null) {
      Check check = Check.atMost(CheckId.DEFLECTION, least.deflectionMm(), deflection, "mm");
      if (!check.holds()) {
        return check.withNote("at least, whatever the bearings");
      }
    }
    Double margin = limits.criticalSpeedMargin();
    return margin == null ? null : speeds.beyondReach(springs, least, most, margin);
  }

  private double armMm(Scheme scheme, int support, Mount mount) {
    return supports.get(support).loadCentreAtMm() == null
        ? ShaftRater.centreShiftMm(scheme, support, mount)
        : 0;
  }

  private RadialSpring spring(int support, Mount mount) {
    Double stated = supports.get(support).seating().stiffnessNPerUm();
    return stated != null
        ? RadialSpring.linear(stated)
        : own.computeIfAbsent(
            mount.radial(), bearing -> BearingSprings.of(bearing, preloadN(bearing)));
  }

  // A one-way bearing is taken with the preload that it would have against its like.
  private double preloadN(Bearing bearing) {
    Preload preload =
        Construction.needsOpposing(bearing)
            ? Preloads.between(bearing, bearing, service, thrust)
            : Preloads.inSet(bearing, service, thrust);
    return preload == null ? 0 : preload.forceN();
  }

  /** The static equivalent load is never below the radial load. */
  private static double capacityN(Mount mount) {
    return requireNonNullElse(mount.radial().staticRatingN(), 1.0)
        / mount.staticSafety(mount.radial());
  }
}
