package dev.raceway.mechanics.shaft;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Construction;
import dev.raceway.bearing.Hold;
import dev.raceway.bearing.Numbers;
import dev.raceway.mechanics.Note;
import dev.raceway.mechanics.Service;
import dev.raceway.mechanics.rating.Assignment.Stance;
import dev.raceway.mechanics.rating.Cycle;
import dev.raceway.mechanics.rating.Rating;
import dev.raceway.mechanics.seat.Temperatures;
import dev.raceway.mechanics.statics.ElasticShaft;
import dev.raceway.mechanics.statics.Lever;
import dev.raceway.mechanics.statics.Reactions;
import dev.raceway.mechanics.statics.ShaftLoads;
import dev.raceway.mechanics.statics.SpringRange;
import dev.raceway.mechanics.statics.SupportSprings;
import dev.raceway.mechanics.statics.Trace;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.scenario.Arrangement;
import dev.raceway.scenario.Support;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Rates designs for one shaft. For one thread at a time. */
public final class ShaftRater {

  /** Load centres nearer than this cannot take a moment. */
  private static final double LEAST_SPAN_MM = 1;

  private final ShaftLoads loads;
  private final Service service;
  private final Cycle cycle;
  private final List<Support> supports;
  private final Seats seats;
  private final AxialHold hold;
  private final Springs springs;
  private final @Nullable Elasticity elasticity;
  private final @Nullable SlopeEstimate slope;
  private final @Nullable JointRating joint;
  private final IdentityHashMap<Seats, Seats> eased = new IdentityHashMap<>();

  /** Whether the choice of bearings moves the seats' slopes, and perhaps their loads. */
  private final boolean bends;

  private final Map<Scheme, Narrowed> narrowed = new HashMap<>();
  private @Nullable Seats unloaded;

  /** The seats under the least and the largest loads and slopes that any design leaves them. */
  private record Narrowed(Seats least, Seats most) {}

  public ShaftRater(ShaftLoads loads, Service service) {
    this(
        loads,
        service,
        new Cycle(loads, service),
        SlopeEstimate.of(loads, service.misalignmentDeg()));
  }

  private ShaftRater(
      ShaftLoads loads, Service service, Cycle cycle, @Nullable SlopeEstimate slope) {
    this.slope = slope;
    this.loads = loads;
    this.service = service;
    this.cycle = cycle;
    supports = loads.scenario().supports();
    seats = new Seats(loads, service, cycle);
    hold = new AxialHold(seats.thrust, service, loads.scenario());
    springs = new Springs(seats);
    ElasticShaft shaft = loads.elastic();
    elasticity = shaft == null ? null : new Elasticity(shaft, seats);
    bends = shaft != null && loads.followsPositions();
    joint =
        shaft != null && JointRating.applies(loads, service) ? new JointRating(shaft, seats) : null;
  }

  /** The same shaft with every outside load multiplied, for its checks alone. */
  public ShaftRater times(double factor) {
    return new ShaftRater(loads.times(factor), service, cycle, null);
  }

  /** The same conditions under other loads, likewise. */
  public ShaftRater under(ShaftLoads other) {
    return new ShaftRater(other, service, new Cycle(other, service), null);
  }

  /** Trades time for memory: from now on, each bearing is rated anew. */
  public void forgetRatings() {
    seats.forgetRatings();
  }

  /** Whether more load may lengthen a life, as thrust does that spreads a load over more balls. */
  public boolean loadMayHelp() {
    return service.byReferenceLife();
  }

  /** Before any bearing's own heat is known. */
  public Temperatures temperatures() {
    return cycle.given();
  }

  public double hottestC() {
    return cycle.hottestC();
  }

  /** A note for the check of misalignment where the slope is only a guess, and so left out. */
  public @Nullable String slopeOmitted(List<Mount> mounts, int support) {
    return slope == null ? null : slope.omission(mounts, support);
  }

  /** As stated, plus the shaft's slope. */
  public double misalignmentDeg(int support) {
    return seats.misalignmentDeg(support);
  }

  /** Whether thrust comes to this support in this arrangement. */
  public boolean isPushed(Scheme scheme, int support) {
    return (seats.thrust.highest() > 0 && scheme.takes(support, 1))
        || (seats.thrust.lowest() < 0 && scheme.takes(support, -1));
  }

  /** Why the arrangement cannot hold this shaft, or null. */
  public @Nullable String fault(Scheme scheme) {
    return hold.fault(scheme);
  }

  /** Why these bearings cannot do this support's duty, or null. */
  public @Nullable String fault(Scheme scheme, int support, Mount mount) {
    return hold.fault(scheme, support, mount);
  }

  /**
   * Whether {@link #atBest} gives only bounds, since the other supports' bearings act on this one.
   */
  public boolean isCoupled(Scheme scheme, int support, Mount mount) {
    return bends || isPressed(scheme, support, mount);
  }

  private boolean isPressed(Scheme scheme, int support, Mount mount) {
    return scheme.involves(support)
        && (scheme.arrangement().isOpposed() || scheme.sprung() || springs.press(scheme, mount));
  }

  /**
   * Tells which bearings each support can still take, so that {@link #atBest} knows how far they
   * can move the loads on an elastic shaft. It then holds only for designs of these bearings.
   *
   * @param schemes which must set each bearing's load centre alike
   * @return a check of the shaft that none of those designs passes, or null
   */
  public @Nullable Check narrow(List<Scheme> schemes, List<List<Mount>> offered) {
    if (elasticity == null || offered.stream().anyMatch(List::isEmpty)) {
      return null;
    }
    List<SpringRange> ranges = elasticity.ranges(schemes.get(0), offered);
    Reactions least = loads.bound(ranges, -1);
    Reactions most = loads.bound(ranges, 1);
    Narrowed bounds = new Narrowed(new Seats(seats, least), new Seats(seats, most));
    schemes.forEach(scheme -> narrowed.put(scheme, bounds));
    return elasticity.beyondReach(ranges, least, most);
  }

  /**
   * Rates one support under the largest loads that the others can leave it; empty where that is not
   * known.
   */
  public List<Rating> atWorst(Scheme scheme, int support, Mount mount) {
    Narrowed known = narrowed.get(scheme);
    return known == null || service.byReferenceLife() || isPressed(scheme, support, mount)
        ? List.of()
        : known.most.rate(scheme, support, mount, false);
  }

  /** The seats under the least loads and slopes that a design can leave them. */
  private Seats least(Scheme scheme) {
    if (!bends) {
      return seats;
    }
    Narrowed known = narrowed.get(scheme);
    if (known != null) {
      return known.least;
    }
    if (unloaded == null) {
      int count = supports.size();
      unloaded =
          new Seats(
              seats,
              new Reactions(
                  Collections.nCopies(count, seats.none), Collections.nCopies(count, 0.0), 0));
    }
    return unloaded;
  }

  /**
   * Rates one support without knowing the others. What fails here fails in every design.
   *
   * @param reachMm how far the other of two supports' load centre can lie from its given place
   */
  public List<Rating> atBest(Scheme scheme, int support, Mount mount, double reachMm) {
    double share = joint == null ? 1 : JointRating.LEAST_SHARE;
    Seats least =
        joint == null
            ? least(scheme)
            : eased.computeIfAbsent(least(scheme), known -> known.eased(share));
    if (!scheme.arrangement().isOpposed() || !loads.followsPositions() || supports.size() > 2) {
      return least.rate(
          scheme,
          support,
          mount,
          loads.isIndeterminate()
              || isPressed(scheme, support, mount)
              || (bends && service.byReferenceLife()));
    }
    double own = loadCentreMm(scheme, support, mount);
    int toward = support == 0 ? 1 : -1;
    double span = toward * (loads.positionMm(1 - support) - own);
    Lever lever =
        new Lever(
            own,
            own + toward * Math.max(LEAST_SPAN_MM, span - reachMm),
            own + toward * Math.max(LEAST_SPAN_MM, span + reachMm));
    Trace pushed = seats.thrustOn(scheme, support, true, true);
    return List.of(
        least.rate(
            support,
            mount,
            mount.radial(),
            joint == null
                ? loads.radial(support, lever)
                : loads.radial(support, lever).map(force -> share * force),
            pushed,
            Stance.OPPOSED,
            null,
            true));
  }

  /** How far a one-way bearing's load centre lies from its middle, toward its back face. */
  public static double loadCentreOffsetMm(Bearing bearing) {
    Double centre = bearing.loadCentreMm();
    return centre == null || !Construction.needsOpposing(bearing)
        ? 0
        : centre - bearing.widthMm() / 2;
  }

  /** Rates a whole design. Bearings that do not suit the arrangement fail a check. */
  public Assessment assess(Scheme scheme, List<Mount> mounts) {
    List<Check> checks = new ArrayList<>(2);
    List<Double> centres = new ArrayList<>(2);
    String fault = hold.fault(scheme);
    for (int support = 0; support < mounts.size(); support++) {
      String own = hold.fault(scheme, support, mounts.get(support));
      fault =
          fault == null && own != null
              ? "support " + supports.get(support).name() + " " + own
              : fault;
      centres.add(loadCentreMm(scheme, support, mounts.get(support)));
    }
    boolean crossed =
        loads.followsPositions()
            && mounts.size() > 1
            && centres.get(scheme.second()) - centres.get(scheme.first()) < LEAST_SPAN_MM;
    if (fault == null && crossed) {
      fault = "the load centres meet or cross, so the pair takes no moment";
    }
    checks.add(
        Check.verdict(
            CheckId.AXIAL_LOCATION,
            fault == null,
            requireNonNullElse(fault, "the shaft is held as it must be")));
    checkWidths(mounts, checks);
    Seats loaded = seats;
    if (elasticity != null) {
      SupportSprings under = elasticity.springs(scheme, mounts);
      Reactions reactions = loads.reactions(under);
      elasticity.check(under, reactions, checks);
      loaded = bends ? new Seats(seats, reactions) : seats;
    }
    List<List<Rating>> pair = List.of();
    if (fault == null && scheme.arrangement().isOpposed()) {
      pair = OpposedPair.rate(loaded, scheme, mounts, centres, checks);
    } else if (fault == null && (scheme.sprung() || arePressed(scheme, mounts))) {
      pair = new Springs(loaded).rate(scheme, mounts, checks);
    }
    List<List<Rating>> ratings = new ArrayList<>(mounts.size());
    for (int support = 0; support < mounts.size(); support++) {
      if (!pair.isEmpty() && scheme.involves(support)) {
        ratings.add(pair.get(support == scheme.first() ? 0 : 1));
        continue;
      }
      ratings.add(loaded.rate(scheme, support, mounts.get(support), false));
      if (fault == null
          && scheme.duty(support) != Hold.NONE
          && springs.press(scheme, mounts.get(support))) {
        checks.add(
            Check.verdict(
                CheckId.PRELOAD,
                false,
                "a deep groove bearing is preloaded only against a second one, or a sprung one"));
      }
    }
    if (joint != null) {
      ratings = joint.rate(scheme, ratings, checks);
    }
    Assessment assessment =
        new Assessment(ratings, checks, centres, notes(scheme, mounts, fault == null));
    Double together = loads.scenario().requirements().systemLifeH();
    if (together != null && loads.topSpeedRpm() > 0) {
      double life = assessment.systemLifeH();
      checks.add(
          Double.isNaN(life)
              ? Check.notChecked(CheckId.SYSTEM_LIFE, "the life of a bearing is not known")
              : Check.atLeast(CheckId.SYSTEM_LIFE, life, together, "h"));
    }
    return assessment;
  }

  private List<Note> notes(Scheme scheme, List<Mount> mounts, boolean held) {
    List<Note> notes = new ArrayList<>(0);
    int locating = scheme.locating();
    if (held && mounts.size() > 1 && locating >= 0 && mounts.get(locating).hold() == Hold.ONE_WAY) {
      notes.add(
          Note.caution(
              "support {} holds the shaft one way only. Any reverse thrust, as at a start, would lift it off",
              supports.get(locating).name()));
    }
    if (slope != null) {
      slope.addNotes(mounts, notes);
    }
    return notes;
  }

  /** The doubts that hold whatever the bearings. */
  public List<Note> doubtsOfShaft() {
    return elasticity != null && elasticity.shaft.isEstimated()
        ? List.of(
            Note.caution("the reactions and slopes rest on a shaft that is guessed from its seats"))
        : List.of();
  }

  /** The bending of a design; null without an elastic shaft. */
  public @Nullable BendingSheet bending(Scheme scheme, List<Mount> mounts) {
    return elasticity == null
        ? null
        : new BendingSheet(elasticity, elasticity.springs(scheme, mounts));
  }

  private boolean arePressed(Scheme scheme, List<Mount> mounts) {
    return mounts.size() > 1
        && springs.press(scheme, mounts.get(scheme.first()))
        && springs.press(scheme, mounts.get(scheme.second()));
  }

  private void checkWidths(List<Mount> mounts, List<Check> checks) {
    for (int support = 0; support < mounts.size(); support++) {
      Double room = supports.get(support).limits().maxWidthMm();
      if (room != null && mounts.get(support).thrust() != null) {
        checks.add(
            Check.atMost(CheckId.WIDTH, mounts.get(support).widthMm(), room, "mm")
                .withNote("both bearings at " + supports.get(support).name()));
      }
    }
    for (int next = 1; next < mounts.size(); next++) {
      Double room = distanceMm(next);
      double needed = (mounts.get(next - 1).widthMm() + mounts.get(next).widthMm()) / 2;
      if (room != null && needed > room) {
        checks.add(
            Check.atMost(CheckId.WIDTH, needed, room, "mm")
                .withNote(
                    mounts.size() == 2
                        ? "the bearings overlap within the span"
                        : Numbers.fill(
                            "the bearings at {} and {} overlap",
                            supports.get(next - 1).name(),
                            supports.get(next).name())));
      }
    }
  }

  /** From the middle of the support before this one to its own; null when it is not known. */
  private @Nullable Double distanceMm(int support) {
    Support before = supports.get(support - 1);
    Support own = supports.get(support);
    if (before.atMm() != null && own.atMm() != null) {
      return own.atMm() - before.atMm();
    }
    boolean bySpan =
        supports.size() == 2 && before.loadCentreAtMm() == null && own.loadCentreAtMm() == null;
    return bySpan ? loads.scenario().spanMm() : null;
  }

  private double loadCentreMm(Scheme scheme, int support, Mount mount) {
    double given = loads.positionMm(support);
    return supports.get(support).loadCentreAtMm() != null
        ? given
        : given + centreShiftMm(scheme, support, mount);
  }

  /** From a support's middle to its load centre: outward when back to back, inward face to face. */
  public static double centreShiftMm(Scheme scheme, int support, Mount mount) {
    if (!scheme.opposes(support)) {
      return 0;
    }
    boolean towardSecond =
        (support == scheme.second()) == (scheme.arrangement() == Arrangement.BACK_TO_BACK);
    return (towardSecond ? 1 : -1) * loadCentreOffsetMm(mount.radial());
  }
}
