package dev.raceway.mechanics.shaft;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Construction;
import dev.raceway.bearing.Hold;
import dev.raceway.mechanics.Service;
import dev.raceway.mechanics.statics.Trace;
import dev.raceway.scenario.Arrangement;
import dev.raceway.scenario.ShaftScenario;
import org.jspecify.annotations.Nullable;

/** Whether a support's bearings can play their part in an arrangement (Bearing Handbook, 2.2). */
final class AxialHold {

  private static final String FALLS_APART =
      "falls apart unless a spring or another bearing opposes it";

  private final Trace thrust;
  private final Service service;

  /** A screw pushes and pulls, whatever thrust the scenario states. */
  private final boolean drivesBothWays;

  /** Deep groove bearings are adjusted against each other only as a stated, preloaded pair. */
  private final boolean pairsDeepGroove;

  /** The thrust is that which the bearings must take. */
  AxialHold(Trace thrust, Service service, ShaftScenario scenario) {
    drivesBothWays = scenario.profile().drivesBothWays();
    Service.Preloading preloading = service.preloading();
    pairsDeepGroove =
        scenario.arrangement() != null
            && preloading != null
            && (preloading.preloadClass() == null
                || scenario.supports().stream().anyMatch(seat -> seat.bearing() != null));
    this.thrust = thrust;
    this.service = service;
  }

  /** Why the arrangement cannot hold this shaft, whatever its bearings; or null. */
  @Nullable String fault(Scheme scheme) {
    boolean holds =
        scheme.duty(scheme.first()) != Hold.NONE || scheme.duty(scheme.second()) != Hold.NONE;
    if (service.heldExternally()) {
      return holds ? "the shaft is held from outside, so no bearing may hold it too" : null;
    }
    boolean seenAlone = scheme.arrangement() == Arrangement.SINGLE && thrust.largest() == 0;
    return holds || seenAlone
        ? null
        : "nothing holds the shaft axially; if a gear or coupling does, state axial_location: external";
  }

  /** Why these bearings cannot do this support's duty; or null. */
  @Nullable String fault(Scheme scheme, int support, Mount mount) {
    Bearing radial = mount.radial();
    boolean single = scheme.arrangement() == Arrangement.SINGLE;
    Bearing beside = mount.thrust();
    if (!single && !Construction.takesRadialLoad(radial)) {
      return "cannot guide the shaft; name a radial bearing, and this one as thrust_bearing";
    }
    if (beside != null && (Construction.needsOpposing(radial) || beside.hold() == Hold.NONE)) {
      return "cannot split radial load and thrust between these bearings";
    }
    if (single) {
      return scheme.duty(support) == Hold.NONE && Construction.needsOpposing(radial)
          ? FALLS_APART
          : null;
    }
    if (scheme.opposes(support)
        && radial.type() == BearingType.DEEP_GROOVE_BALL
        && beside == null) {
      return pairsDeepGroove
          ? null
          : "is a deep groove bearing, which is set against another only with conditions.preload; with end play, the arrangement is cross_located";
    }
    if (scheme.opposes(support)) {
      return Construction.needsOpposing(radial)
              && radial.type() != BearingType.SPHERICAL_ROLLER_THRUST
          ? null
          : "is not a one-way bearing that can be adjusted against another";
    }
    return switch (scheme.duty(support)) {
      case NONE -> floatingFault(scheme.sprung() && scheme.involves(support), mount);
      case ONE_WAY -> crossFault(mount);
      case BOTH_WAYS -> locatingFault(scheme, mount);
    };
  }

  private static @Nullable String floatingFault(boolean sprung, Mount mount) {
    Bearing radial = mount.radial();
    if (mount.thrust() != null || radial.type().isThrust()) {
      return "has a thrust bearing, and so cannot float";
    }
    if (sprung == Construction.needsOpposing(radial)) {
      return null;
    }
    return sprung ? "needs no spring" : FALLS_APART;
  }

  private static @Nullable String crossFault(Mount mount) {
    if (mount.hold() == Hold.NONE) {
      return "takes no thrust, and so cannot hold the shaft";
    }
    return Construction.needsOpposing(mount.radial())
        ? "must be adjusted against a like bearing"
        : null;
  }

  private @Nullable String locatingFault(Scheme scheme, Mount mount) {
    // A standing shaft that is always pushed one way needs holding only that way.
    boolean heldByThrust =
        service.vertical()
            && !drivesBothWays
            && !scheme.sprung()
            && (thrust.lowest() > 0 || thrust.highest() < 0);
    return switch (mount.hold()) {
      case BOTH_WAYS -> null;
      case ONE_WAY -> heldByThrust ? null : "holds the shaft one way only";
      case NONE -> "takes no thrust, and so cannot hold the shaft";
    };
  }
}
