package dev.raceway.mechanics.rating;

import dev.raceway.bearing.Bearing;
import dev.raceway.mechanics.Note;
import dev.raceway.mechanics.OpenFigure;
import dev.raceway.mechanics.Service;
import dev.raceway.mechanics.fits.Greasing;
import dev.raceway.mechanics.life.Sizings;
import dev.raceway.mechanics.reference.ContactDuty;
import dev.raceway.mechanics.reference.InternalSheet;
import dev.raceway.mechanics.seat.BearingSeat;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.result.Sizing;
import dev.raceway.scenario.LifeBasis;
import dev.raceway.scenario.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One bearing, rated under its assignment and held against every limit. */
public final class Rating {

  private static final String NO_FACTORS =
      "e and Y are not given, and do not follow from a contact angle";

  private static final String GREASE_RANGE =
      "the formula holds for ball bearings to 100 °C, dm n = 300000 and P/C = 0.2";

  final Assignment job;
  final Cycle cycle;
  final EquivalentLoad equivalent;
  final Peaks peaks;
  final Fatigue fatigue;
  final SpeedLimit speedLimit;
  final AllowedSpeed speed;
  final CapacityChecks capacity;

  /** Null unless the reference life decides, and the bearing has one. */
  final Contacts.@Nullable Life reference;

  private @Nullable Warmth warmth;
  private final List<Check> checks = new ArrayList<>(8);
  private final List<OpenFigure> open = new ArrayList<>(0);
  private final @Nullable Check failure;
  private @Nullable List<Note> notes;
  private boolean minimumLoadKnown;
  private @Nullable MinimumLoad minimumLoad;
  private @Nullable Note skidding;

  public Rating(Assignment job, Cycle duty) {
    this.job = job;
    equivalent = EquivalentLoad.of(job.bearing());
    Cycle greased = duty.of(job.bearing());
    if (greased.service.ambientC() != null) {
      warmth = new Warmth(job, equivalent, greased);
    }
    cycle = warmth == null ? greased : warmth.settled(greased);
    speedLimit = SpeedLimit.of(job, cycle.service);
    peaks = new Peaks(job, equivalent, cycle);
    speed = new AllowedSpeed(this);
    fatigue = new Fatigue(job, equivalent, cycle, false);
    reference = cycle.service.byReferenceLife() ? Contacts.life(job, cycle, peaks, fatigue) : null;
    checkSurroundings();
    capacity = new CapacityChecks(job, equivalent, peaks, cycle);
    capacity.addTo(checks);
    checkStaticSafety();
    if (cycle.fatigues()) {
      checks.add(lifeCheck());
    }
    if (cycle.topSpeedRpm > 0) {
      checks.add(speedCheck());
    }
    checkGreaseAndStiffness();
    failure = Check.firstFailure(checks);
  }

  public Bearing bearing() {
    return job.bearing();
  }

  public List<Check> checks() {
    return Collections.unmodifiableList(checks);
  }

  /** Those of its checks that only the maker can settle. */
  public List<OpenFigure> openFigures() {
    return Collections.unmodifiableList(open);
  }

  /** The first check that does not hold, or null. */
  public @Nullable Check failure() {
    return failure;
  }

  /** On the scenario's basis; infinite when nothing wears, NaN when it is not known. */
  public double lifeH() {
    return reference == null ? fatigue.lifeH(cycle.service) : reference.hours();
  }

  public Assignment assignment() {
    return job;
  }

  /** The same duty under another assignment. */
  public Rating under(Assignment other) {
    return new Rating(other, cycle);
  }

  /** Its surroundings and temperatures, for the advice. */
  public BearingSeat seat() {
    double rated = Ratings.dynamicN(bearing(), cycle.service);
    List<Greasing.Spell> spells =
        IntStream.range(0, cycle.steps)
            .mapToObj(
                step ->
                    new Greasing.Spell(
                        cycle.share[step],
                        cycle.speedRpm[step],
                        Warmth.shownC(cycle, step),
                        cycle.loadFactor[step]
                            * Fatigue.heaviestLoad(job, equivalent, cycle, step)
                            / rated))
            .toList();
    return new BearingSeat(job.placement().around(), warmth().temperatures(cycle), spells);
  }

  /** What the duty asks of its contacts; null where they cannot be worked out. */
  public @Nullable ContactDuty contacts() {
    return Contacts.duty(job, cycle, peaks, fatigue);
  }

  public double loadFactor(int loadCase) {
    return cycle.loadFactor[loadCase / cycle.senses];
  }

  public double staticSafety() {
    return peaks.staticLoadN == 0
        ? Double.POSITIVE_INFINITY
        : Ratings.staticN(bearing(), cycle.service) / peaks.staticLoadN;
  }

  /** How many times larger than needed the rating is, by the tighter of life and static safety. */
  public double reserve() {
    double byStatics = staticSafety() / job.staticSafety();
    if (!cycle.fatigues()) {
      return byStatics;
    }
    double lives = lifeH() / cycle.service.requiredLifeH();
    return Math.min(byStatics, Math.pow(lives, 1 / lifeExponent()));
  }

  /** The ratings that would just do, and the reliability that these reach. */
  public Sizing sizing() {
    return Sizings.of(
        bearing(), lifeExponent(), checks, cycle.service.a1(), cycle.service.lifeBasis());
  }

  /** In the step that comes nearest to it. */
  public double allowedSpeedRpm() {
    return speed.rpm();
  }

  /** Palmgren's, as a mean over the turns; at standstill, the torque to start. */
  public double frictionTorqueNm() {
    return warmth().torqueNm(cycle);
  }

  /** The reference life of rollers grows with the fourth power of C. */
  double lifeExponent() {
    boolean balls = bearing().type().isBall();
    return reference == null || balls ? Sizings.exponent(balls) : 4;
  }

  Warmth warmth() {
    if (warmth == null) {
      warmth = new Warmth(job, equivalent, cycle);
    }
    return warmth;
  }

  /** Worked out on demand, since most ratings are dropped before it matters. */
  public @Nullable MinimumLoad minimumLoad() {
    if (!minimumLoadKnown) {
      minimumLoad = MinimumLoad.of(job, cycle);
      skidding = minimumLoad != null && minimumLoad.isMissed() ? minimumLoad.caution(job) : null;
      minimumLoadKnown = true;
    }
    return minimumLoad;
  }

  /** The one of its notes that says that it misses its minimum load; or null. */
  public @Nullable Note skidding() {
    return minimumLoad() == null ? null : skidding;
  }

  /** Worked out on demand. Under loads that are only bounds, no more than any design will have. */
  public List<Note> notes() {
    if (notes == null) {
      notes = Collections.unmodifiableList(RatingWarnings.of(this));
    }
    return notes;
  }

  private void checkSurroundings() {
    Bearing b = bearing();
    Double diameter = job.limits().maxOuterDiameterMm();
    if (diameter != null) {
      checks.add(Check.atMost(CheckId.OUTER_DIAMETER, b.outerDiameterMm(), diameter, "mm"));
    }
    Double width = job.limits().maxWidthMm();
    if (width != null) {
      checks.add(Check.atMost(CheckId.WIDTH, b.widthMm(), width, "mm"));
    }
    Range heat = TypeLimits.temperatureC(b, job.placement().around().closedBearings());
    checks.add(
        cycle.coldestC < heat.min()
            ? Check.atLeast(CheckId.TEMPERATURE, cycle.coldestC, heat.min(), "°C")
            : Check.atMost(CheckId.TEMPERATURE, cycle.hottestC, heat.max(), "°C"));
    checks.add(
        Check.atMost(
            CheckId.MISALIGNMENT, job.misalignmentDeg(), TypeLimits.misalignmentDeg(b), "deg"));
  }

  private void checkStaticSafety() {
    checks.add(
        Double.isNaN(staticSafety())
            ? Check.notChecked(
                CheckId.STATIC_SAFETY,
                bearing().staticRatingN() == null ? "the catalogue gives no C0" : NO_FACTORS)
            : Check.atLeast(CheckId.STATIC_SAFETY, staticSafety(), job.staticSafety(), ""));
  }

  private Check lifeCheck() {
    Service service = cycle.service;
    if (Double.isNaN(fatigue.basicLifeH)) {
      return Check.notChecked(CheckId.LIFE, missingFigure());
    }
    if (reference != null && !reference.balanced()) {
      return Check.verdict(CheckId.LIFE, false, InternalSheet.NO_EQUILIBRIUM);
    }
    if (Double.isNaN(lifeH())) {
      return Check.notChecked(
          CheckId.LIFE,
          bearing().fatigueLimitN() == null
              ? "the catalogue gives no Cu or C0"
              : "ISO 281 gives no aISO for a viscosity ratio below 0.1; take a thicker oil");
    }
    if (service.lifeBasis() == LifeBasis.HANDBOOK && service.a3() == null && isPoorlyLubricated()) {
      return Check.notChecked(
          CheckId.LIFE, "viscosity or speed is too low for a3 = 1; state requirements.a3");
    }
    Check check = Check.atLeast(CheckId.LIFE, lifeH(), service.requiredLifeH(), "h");
    if (reference != null) {
      return check.withNote(reference.note());
    }
    return service.byReferenceLife()
        ? check.withNote("by ISO 281, for want of a reference life")
        : check;
  }

  // The handbook's conditions for a3 = 1.
  private boolean isPoorlyLubricated() {
    int step = fatigue.worstCase / cycle.senses;
    return cycle.speedRpm[step] * bearing().meanDiameterMm() < 10_000
        || cycle.viscosityMm2s[step] < (bearing().type().isBall() ? 13 : 20);
  }

  private Check speedCheck() {
    if (Double.isNaN(allowedSpeedRpm())) {
      return Check.notChecked(CheckId.SPEED, missingFigure());
    }
    Check check =
        Check.atMost(CheckId.SPEED, cycle.speedRpm[speed.step()], allowedSpeedRpm(), "rpm");
    String doubt = check.holds() ? null : speed.doubt();
    if (doubt != null) {
      return leftOpen(
          check.unproven(doubt + "; ask the maker"),
          "limiting speed",
          cycle.speedRpm[speed.step()],
          "rpm",
          doubt);
    }
    if (speedLimit.byOiling()) {
      return check.withNote("what this way of oiling reaches");
    }
    return speedLimit.estimated() ? check.withNote("the limit is estimated from dm n") : check;
  }

  private Check leftOpen(Check check, String figure, double needed, String unit, String because) {
    open.add(new OpenFigure(check, figure, needed, unit, because));
    return check;
  }

  private String missingFigure() {
    if (bearing().dynamicRatingN() == null) {
      return "the catalogue gives no C";
    }
    return bearing().staticRatingN() == null ? "the catalogue gives no C0" : NO_FACTORS;
  }

  private void checkGreaseAndStiffness() {
    Service service = cycle.service;
    if (service.maintenanceFree() && bearing().closure().isGreasedForLife()) {
      Double hours = GreaseLife.over(job, equivalent, cycle);
      if (hours != null) {
        checks.add(
            hours.isNaN()
                ? leftOpen(
                    Check.notChecked(
                        CheckId.GREASE_LIFE,
                        GREASE_RANGE + "; state the maker's conditions.grease_life"),
                    "grease life",
                    service.requiredLifeH(),
                    "h",
                    GREASE_RANGE)
                : Check.atLeast(CheckId.GREASE_LIFE, hours, service.requiredLifeH(), "h"));
      }
    }
    Double needed = service.axialStiffnessNPerUm();
    boolean undecided = job.bound() && job.stance() == Assignment.Stance.OPPOSED;
    if (needed != null && job.stance() != Assignment.Stance.FREE && !undecided) {
      checks.add(stiffnessCheck(needed));
    }
  }

  private Check stiffnessCheck(double needed) {
    Preload preload = job.preload();
    Double least = preload == null ? null : preload.leastStiffnessNPerUm();
    if (preload == null || least == null) {
      return Check.notChecked(
          CheckId.AXIAL_STIFFNESS, "only preloaded precision bearings have a known stiffness");
    }
    Check check = Check.atLeast(CheckId.AXIAL_STIFFNESS, least, needed, "N/µm");
    return least.equals(preload.stiffnessNPerUm())
        ? check
        : check.withNote("where the thrust lifts the opposite rows off");
  }
}
