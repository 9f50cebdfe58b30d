package dev.raceway.mechanics.slewing;

import static java.util.Objects.requireNonNull;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Numbers;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.scenario.CaseKind;
import dev.raceway.scenario.RingGear;
import dev.raceway.scenario.RingStructure;
import dev.raceway.scenario.SlewingScenario;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds one loaded ring against the scenario's limits. */
public final class RingChecks {

  private final LoadedRing loaded;
  private final RatedRing ring;
  private final SlewingScenario.Limits limits;
  private final Demands demands;

  private final double staticSafety;

  /** A rule may ask this ring for more static safety than the others. */
  public RingChecks(
      LoadedRing loaded, SlewingScenario.Limits limits, Demands demands, double ownSafety) {
    this.loaded = loaded;
    this.ring = loaded.ring();
    this.limits = limits;
    this.demands = demands;

    this.staticSafety = Math.max(demands.staticSafety(), ownSafety);
  }

  /** The checks that apply, in the order of the funnel. */
  public List<Check> all() {
    return Stream.of(
            bore(), outerDiameter(), width(), radialCapacity(), staticSafety(), life(), speed())
        .filter(Objects::nonNull)
        .toList();
  }

  /** The factor by which all loads may grow before a rating is used up; null without ratings. */
  public @Nullable Double loadMargin() {
    Double safety = loaded.staticSafety();
    Double life = loaded.revolutions();
    double required = demands.requiredRevolutions(ring.structure());
    if (safety == null || (life == null && required > 0)) {
      return null;
    }
    double margin = safety / staticSafety;
    if (life != null && required > 0) {
      double exponent = RingLife.exponent(ring.structure());
      margin = Math.min(margin, Math.pow(demands.a1() * life / required, 1 / exponent));
    }
    RowRating row = ring.radialRow();
    if (row != null) {
      margin = Math.min(margin, row.staticN() / staticSafety / loaded.largestRadialLoadN());
    }
    return Double.isFinite(margin) ? margin : null;
  }

  /** The catalogue's limit for the lubricant, or else the rules' for slewing. */
  public @Nullable Double allowedSpeedRpm() {
    Double printed = printedSpeedRpm();
    Double slewing = demands.slewingSpeed();
    if (printed != null || slewing == null) {
      return printed;
    }
    return slewing * 60_000 / (Math.PI * ring.geometry().pitchDiameterMm());
  }

  private @Nullable Double printedSpeedRpm() {
    Bearing bearing = ring.bearing();
    boolean oiled = demands.oil() && !bearing.closure().isGreasedForLife();
    return oiled && bearing.oilSpeedRpm() != null
        ? bearing.oilSpeedRpm()
        : bearing.greaseSpeedRpm();
  }

  private @Nullable Check bore() {
    Double least = limits.minBoreMm();
    return least == null
        ? null
        : overTeeth(
            Check.atLeast(CheckId.BORE, ring.geometry().clearBoreMm(), least, "mm"),
            RingGear.INTERNAL);
  }

  private @Nullable Check outerDiameter() {
    Double most = limits.maxOuterDiameterMm();
    return most == null
        ? null
        : overTeeth(
            Check.atMost(CheckId.OUTER_DIAMETER, ring.geometry().overallDiameterMm(), most, "mm"),
            RingGear.EXTERNAL);
  }

  private Check overTeeth(Check check, RingGear side) {
    if (ring.geometry().gear() != side) {
      return check;
    }
    if (!ring.geometry().lacksTipDiameter()) {
      return check.withNote("at the tips of the teeth");
    }
    return check.holds()
        ? Check.notChecked(check.id(), "the tip diameter of its teeth is not known")
        : check.withNote("even without its teeth");
  }

  private @Nullable Check width() {
    Double most = limits.maxWidthMm();
    return most == null ? null : Check.atMost(CheckId.WIDTH, ring.bearing().widthMm(), most, "mm");
  }

  // A single row takes the radial load too, so its equivalent loads cover it.
  private @Nullable Check radialCapacity() {
    if (ring.structure().isSingleRow() || loaded.largestRadialLoadN() == 0) {
      return null;
    }
    if (ring.structure() == RingStructure.DOUBLE_ROW_BALL) {
      RingLoad worst =
          Stream.concat(loaded.atRest().stream(), loaded.turning().stream())
              .filter(load -> load.loads().radialLoadN() > 0)
              .max(
                  Comparator.comparingDouble(
                      load -> load.loads().radialLoadN() / load.flatRowRadialLimitN()))
              .orElseThrow();
      String factor = worst.kind() == CaseKind.STATIC ? "K0" : "Kc";
      return Check.atMost(
              CheckId.RADIAL_CAPACITY,
              worst.loads().radialLoadN(),
              worst.flatRowRadialLimitN(),
              "N")
          .withNote("flat rows take at most 0.1 " + factor + " Fa, in " + worst.loads().name());
    }
    RowRating row = ring.radialRow();
    return row == null
        ? Check.notChecked(CheckId.RADIAL_CAPACITY, "the size of its radial rollers is not known")
        : Check.atMost(
                CheckId.RADIAL_CAPACITY,
                loaded.largestRadialLoadN(),
                row.staticN() / staticSafety,
                "N")
            .withNote("the radial row's estimated static rating over the static safety");
  }

  private Check staticSafety() {
    Double safety = loaded.staticSafety();
    return safety == null
        ? Check.notChecked(
            CheckId.STATIC_SAFETY,
            "it has no static rating, and no element diameter to estimate one from")
        : Check.atLeast(CheckId.STATIC_SAFETY, safety, staticSafety, "");
  }

  private @Nullable Check life() {
    double required = demands.requiredRevolutions(ring.structure());
    if (required == 0) {
      return null;
    }
    Double basic = loaded.revolutions();
    if (basic == null) {
      return Check.notChecked(
          CheckId.LIFE, "it has no dynamic rating, and no element diameter to estimate one from");
    }
    Double speed = demands.speedRpm();
    boolean inHours = demands.lifeH() > 0 && speed != null;
    double perUnit = inHours ? 60 * requireNonNull(speed) : 1;
    Check check =
        Check.atLeast(
            CheckId.LIFE,
            demands.a1() * basic / perUnit,
            required / perUnit,
            inHours ? "h" : "revolutions");
    return Double.isFinite(basic) && basic == loaded.radialRowRevolutions()
        ? check.withNote("of the radial row")
        : check;
  }

  private @Nullable Check speed() {
    Double speed = demands.speedRpm();
    if (speed == null) {
      return null;
    }
    Double allowed = allowedSpeedRpm();
    if (allowed == null) {
      return Check.notChecked(CheckId.SPEED, "it has no limiting speed");
    }
    Check check = Check.atMost(CheckId.SPEED, speed, allowed, "rpm");
    if (printedSpeedRpm() != null) {
      return check;
    }
    return check.holds()
        ? check.withNote("Raceway's own limit; the catalogue gives none")
        : Check.notChecked(
            CheckId.SPEED,
            Numbers.fill(
                "it has no printed limit, and above {} rpm only the maker can approve {} rpm",
                allowed,
                speed));
  }
}
