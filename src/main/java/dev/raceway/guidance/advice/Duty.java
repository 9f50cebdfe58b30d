package dev.raceway.guidance.advice;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Construction;
import dev.raceway.bearing.Hold;
import dev.raceway.bearing.RunsOn;
import dev.raceway.bearing.Seat;
import dev.raceway.bearing.traits.Traits;
import dev.raceway.guidance.practice.Practice;
import dev.raceway.guidance.table.Row;
import dev.raceway.guidance.table.Table;
import dev.raceway.mechanics.contact.BearingModel;
import dev.raceway.mechanics.fits.WaveSpring;
import dev.raceway.mechanics.fits.Zone;
import dev.raceway.mechanics.seat.AxialTravel;
import dev.raceway.mechanics.seat.BearingSeat;
import dev.raceway.mechanics.seat.Surroundings;
import dev.raceway.mechanics.seat.Temperatures;
import dev.raceway.result.Advice;
import dev.raceway.result.BearingResult;
import dev.raceway.result.Part;
import dev.raceway.scenario.Arrangement;
import dev.raceway.scenario.ClosedBearings;
import dev.raceway.scenario.Environment;
import dev.raceway.scenario.Lubrication;
import dev.raceway.scenario.Precision;
import dev.raceway.scenario.Ring;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One bearing at one support of a ranked design: the fact that the advice rules start from. */
public final class Duty {
  /**
   * What the rest of the design means for the bearing.
   *
   * @param turningLoadN the part of the radial load that turns with the rotating ring
   * @param takesNut whether its inner ring is the one by which a back-to-back pair is set
   * @param endPlayLostUm by an adjusted pair, warm or cold, whichever closes it more; NaN without
   *     its contact angles
   * @param named whether the scenario names this bearing
   * @param travelMm by which shaft and housing grow apart here; NaN when the distance is not known
   * @param spanMm between the supports; 0 when it is not known
   * @param sharedGroup the wider clearance in which another shaft takes this bearing, or null
   */
  public record Setup(
      Place place,
      Arrangement arrangement,
      double turningLoadN,
      boolean takesNut,
      double endPlayLostUm,
      boolean named,
      double travelMm,
      double spanMm,
      @Nullable String sharedGroup) {}

  private final String support;
  private final BearingResult result;
  private final Setup setup;
  private final BearingSeat seat;
  private final Site site;
  private final Sheet sheet;
  private final int assembly;
  private final List<Duty> mates;
  private final Practice practice;
  private final int hash;

  Duty(
      String support,
      BearingResult result,
      Setup setup,
      BearingSeat seat,
      Site site,
      Sheet sheet,
      int assembly,
      List<Duty> mates) {
    this.support = support;
    this.result = result;
    this.setup = setup;
    this.seat = seat;
    this.site = site;
    this.sheet = sheet;
    this.assembly = assembly;
    this.mates = mates;
    this.practice = site.practice().at(result.bearing().boreMm());
    this.hash = 31 * (31 * assembly + support.hashCode()) + mates.size();
  }

  /** The number of its design, which the bearings of one shaft share. */
  public int assembly() {
    return assembly;
  }

  /** All bearings of its shaft in order, with itself. */
  public List<Duty> mates() {
    return mates;
  }

  /** Its place among its mates. */
  public int position() {
    return mates.indexOf(this);
  }

  /** Whether the two are the same bearing on the same shaft, and so are ordered as one. */
  public boolean isTwinOf(Duty other) {
    return assembly == other.assembly
        && bearing().designation().equals(other.bearing().designation())
        && bearing().maker().equals(other.bearing().maker())
        && bearing().traits().equals(other.bearing().traits());
  }

  /** A column of the table of applications, for this seat; empty where nothing is usual. */
  public String usual(String column) {
    return practice.text(column);
  }

  /** Such as "usual in pumps (its source)". */
  public String whyUsual(String column) {
    return "it is usual in " + practice.machine() + " (" + practice.sourceOf(column) + ")";
  }

  public Traits traits() {
    return bearing().traits();
  }

  /** The tolerance class that its entry or name fixes, or none. */
  public List<Precision> fixedClass() {
    String named = traits().toleranceClass();
    return Arrays.stream(Precision.values())
        .filter(each -> each.id().equals("P6X".equals(named) ? "P6" : named))
        .toList();
  }

  public String support() {
    return support;
  }

  public BearingResult result() {
    return result;
  }

  /** Once the rules have fired. */
  public Advice advice() {
    return sheet.advice(greased() ? Lubrication.GREASE : site.lubrication());
  }

  /** What to order for it, likewise. */
  public List<Part> parts() {
    return sheet.order().parts(support);
  }

  public Setup setup() {
    return setup;
  }

  public BearingSeat seat() {
    return seat;
  }

  public Surroundings around() {
    return seat.around();
  }

  public Temperatures temperatures() {
    return seat.temperatures();
  }

  /** The fit that the machine has for this ring, if it is stated and the ring has a seat. */
  public List<Zone> statedFit(Ring ring) {
    Zone zone = around().statedFit(ring);
    return zone == null || side(ring).equals("unit") || (place() == Place.THRUST && sharesSupport())
        ? List.of()
        : List.of(zone);
  }

  private boolean sharesSupport() {
    return mates.stream().filter(mate -> mate.support.equals(support)).count() > 1;
  }

  /** How far its rings may slide against each other to either side; NaN unless it floats inside. */
  public double travelLimitMm() {
    return place() == Place.FLOATING ? AxialTravel.limitMm(bearing()) : Double.NaN;
  }

  public Site site() {
    return site;
  }

  public Sheet sheet() {
    return sheet;
  }

  public Place place() {
    return setup.place();
  }

  public Bearing bearing() {
    return result.bearing();
  }

  public BearingType type() {
    return bearing().type();
  }

  /** Empty when the type has only one. */
  public String design() {
    return requireNonNullElse(bearing().design(), "");
  }

  /** The shaft seat. */
  public double boreMm() {
    return bearing().boreMm();
  }

  public double outerDiameterMm() {
    return bearing().outerDiameterMm();
  }

  /** The column of the fit tables: ball, roller, spherical_roller or thrust. */
  public String family() {
    if (type().isThrust()) {
      return "thrust";
    }
    return type().isBall()
        ? "ball"
        : type() == BearingType.SPHERICAL_ROLLER || type() == BearingType.TOROIDAL_ROLLER
            ? "spherical_roller"
            : "roller";
  }

  /** The special field that it belongs to: miniature, screw_support, spindle, or else general. */
  public String field() {
    return traits().fieldOfUse().id();
  }

  /** How it meets the shaft: a {@link Seat}, or raceway when it has no inner ring. */
  public String shaftSide() {
    RunsOn runsOn = bearing().runsOn();
    return runsOn == RunsOn.SHAFT || runsOn == RunsOn.SHAFT_AND_HOUSING
        ? "raceway"
        : bearing().seat().id();
  }

  /** How it meets the housing: unit, spherical, drawn_cup, raceway or cylindrical. */
  public String housingSide() {
    RunsOn runsOn = bearing().runsOn();
    if (runsOn == RunsOn.HOUSING || runsOn == RunsOn.SHAFT_AND_HOUSING) {
      return "raceway";
    }
    if (bearing().housing() != null) {
      return "unit";
    }
    if (type() == BearingType.INSERT_BALL) {
      return "spherical";
    }
    return design().equals("HK") || design().equals("BK") ? "drawn_cup" : "cylindrical";
  }

  String side(Ring ring) {
    return ring == Ring.INNER ? shaftSide() : housingSide();
  }

  double seatMm(Ring ring) {
    return ring == Ring.INNER ? boreMm() : outerDiameterMm();
  }

  /** Whether the shaft or the housing is one of its raceways. */
  public boolean ringless() {
    return bearing().runsOn() != RunsOn.OWN_RINGS;
  }

  /** Whether it is of a build that is sold in groups of radial clearance. */
  public boolean grouped() {
    return !ringless()
        && switch (type()) {
          case DEEP_GROOVE_BALL,
              SELF_ALIGNING_BALL,
              CYLINDRICAL_ROLLER,
              NEEDLE_ROLLER,
              SPHERICAL_ROLLER ->
              true;
          default -> false;
        };
  }

  /** Whether a whole ring must slide on its seat as the shaft grows or is adjusted. */
  public boolean slides() {
    boolean inside =
        Construction.floatsInside(bearing())
            || (type() == BearingType.CYLINDRICAL_ROLLER && bearing().hold() == Hold.ONE_WAY);
    return !inside
        && (place() == Place.FLOATING || place() == Place.CROSS_LOCATED || place() == Place.SPRUNG);
  }

  /** The keys for closed bearings that the scenario states, in words; or empty. */
  public String closedBearingKeys() {
    ClosedBearings stated = around().closedBearings();
    return Stream.of(
            stated.sealTemperatureLimitC() == null ? "" : "conditions.seal_temperature_limit",
            stated.greasePerformanceFactor() == null ? "" : "conditions.grease_performance_factor",
            stated.greaseLifeH() == null ? "" : "conditions.grease_life")
        .filter(key -> !key.isEmpty())
        .collect(Collectors.joining(" with "));
  }

  /** Whether the load on each of its rolling elements can be worked out. */
  public boolean modelled() {
    return BearingModel.geometryOf(bearing()) != null;
  }

  /** Whether the maker has filled it with grease and closed it. */
  public boolean closed() {
    return bearing().closure().isGreasedForLife();
  }

  public boolean greased() {
    return closed() || !site.lubrication().isOil();
  }

  public boolean preloaded() {
    return result.preload() != null;
  }

  public double radialLoadN() {
    return result.radialLoadN();
  }

  public double axialLoadN() {
    return Math.abs(result.axialLoadN());
  }

  /** The part of the radial load that turns with the rotating ring, from 0 to 1. */
  public double turningShare() {
    return radialLoadN() > 0 ? Math.min(1, setup.turningLoadN() / radialLoadN()) : 0;
  }

  /** P/C, and at least the largest radial load over C, since a mean hides peaks. NaN without C. */
  public double loadRatio() {
    Double rating = bearing().dynamicRatingN();
    double radial = type().isThrust() ? 0 : site.loadFactor() * radialLoadN();
    return rating == null
        ? Double.NaN
        : Math.max(radial, requireNonNullElse(result.equivalentLoadN(), 0.0)) / rating;
  }

  /**
   * The P/C that its fits follow: that of its harder-worked twin, and up to this limit that of any
   * radial bearing on the shaft.
   */
  public double sharedLoadRatio(double limit) {
    double ratio = loadRatio();
    for (Duty mate : mates) {
      if (mate.place() != Place.THRUST && !Double.isNaN(mate.loadRatio())) {
        ratio =
            Math.max(ratio, isTwinOf(mate) ? mate.loadRatio() : Math.min(limit, mate.loadRatio()));
      }
    }
    return ratio;
  }

  /** Whether every bearing of its shaft surely keeps the required life under such a spring. */
  public boolean shaftLastsWithSpring(double springN) {
    for (Duty mate : mates) {
      Double life = mate.result.lifeH();
      Double load = mate.result.equivalentLoadN();
      if (life != null
          && load != null
          && life * WaveSpring.lifeShare(load, mate.axialLoadN() > 0, site.loadFactor() * springN)
              < site.requiredLifeH()) {
        return false;
      }
    }
    return true;
  }

  /** The largest radial load on it or a twin. */
  double twinsRadialLoadN() {
    return mates.stream().filter(this::isTwinOf).mapToDouble(Duty::radialLoadN).max().orElse(0);
  }

  /** Fa/C0; infinite for any thrust without C0. */
  public double thrustRatio() {
    return axialLoadN() == 0
        ? 0
        : axialLoadN() / requireNonNullElse(bearing().staticRatingN(), 0.0);
  }

  /** The surface speed of the shaft seat in m/s. */
  public double surfaceSpeed() {
    return Math.PI * boreMm() * site.speedRpm() / 60_000;
  }

  /** The first seal of this table that suits the lubricant, the dirt and the speed, or none. */
  public List<Row> seals(String table, Environment surroundings) {
    String lubricant = site.lubrication().isOil() ? "oil" : "grease";
    String around = surroundings == Environment.CLEAN ? "clean" : "dirty";
    for (Row seal : Table.all(table, surfaceSpeed(), lubricant, around)) {
      if (!seal.has("hottest_c") || site.hottestC() <= seal.number("hottest_c")) {
        return List.of(seal);
      }
    }
    return List.of();
  }

  /** The row with the clamping force of a precision nut, or none. */
  public List<Row> nutForce() {
    return Table.find("nut-force", boreMm());
  }

  /** The row with the heat treatment that its temperature needs, or none. */
  public List<Row> stabilisation() {
    return Table.find("stabilisation", site.hottestC());
  }

  /** A figure that only some tables give; NaN without it. */
  public double detail(String name) {
    return bearing().details().getOrDefault(name, Double.NaN);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  // Not the identity hash, so that the rules fire in the same order in every run.
  @Override
  public int hashCode() {
    return hash;
  }
}
