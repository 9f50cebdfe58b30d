package dev.raceway.report.section;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Closure;
import dev.raceway.bearing.Figure;
import dev.raceway.bearing.Numbers;
import dev.raceway.report.document.Cell;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.page.Document;
import dev.raceway.report.reading.Designs;
import dev.raceway.report.reading.Estimates;
import dev.raceway.report.reading.Placed;
import dev.raceway.result.BearingResult;
import dev.raceway.result.CheckId;
import dev.raceway.result.PreloadResult;
import dev.raceway.result.Recommendation;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.result.Sizing;
import dev.raceway.result.SlewingResult;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every figure of a shaft's bearings, side by side. A line that applies to none is left out. */
public final class FigureSection {
  private final List<Placed> seats;
  private final DisplayUnits units;
  private final Document.Rows rows;

  private FigureSection(Document page, List<Placed> seats) {
    this.seats = seats;
    this.units = page.units();
    this.rows =
        page.table(Stream.concat(Stream.of("Figure"), seats.stream().map(Placed::label)).toList());
  }

  public static void write(Document page, ShaftRecommendation design) {
    FigureSection section = new FigureSection(page, Designs.seats(design));
    section.catalogue();
    section.loads();
    section.lives();
    section.running();
    section.preload();
    section.slewing();
  }

  /** Without what the report's first page and its calculation show. */
  public static void brief(Document page, List<Placed> seats) {
    FigureSection section = new FigureSection(page, seats);
    section.ratings();
    section.figure("Largest Fr", "N", BearingResult::radialLoadN);
    section.figure("Largest Fa", "N", BearingResult::axialLoadN);
    section.figure("Minimum load", "N", BearingResult::minimumLoadN);
    section.otherLives();
    section.figure("Power loss", "W", result -> positive(result.powerLossW()), result -> true);
    section.preload();
    section.slewing();
    Map<String, Set<String>> sources = new LinkedHashMap<>();
    for (Placed seat : section.seats) {
      Bearing bearing = seat.bearing();
      sources
          .computeIfAbsent(bearing.source(), first -> new LinkedHashSet<>())
          .add(bearing.shownAs());
    }
    page.formula(
        sources.entrySet().stream()
            .map(source -> String.join(", ", source.getValue()) + ": " + source.getKey() + ".")
            .collect(Collectors.joining(" ")));
  }

  private void catalogue() {
    words("Type", seat -> type(seat.bearing()));
    words("Source", seat -> seat.bearing().maker() + "; " + seat.bearing().source());
    words("Role", seat -> seat.support().role().label());
    words("Size d×D×B", seat -> units.withUnit(RankingSection.size(seat.bearing(), units), "mm"));
    ratings();
  }

  private void ratings() {
    printed("Dynamic rating C", "N", Figure.DYNAMIC_RATING_N);
    figure("Needed C", "N", result -> result.sizing().requiredDynamicRatingN(), Estimates::life);
    printed("Static rating C0", "N", Figure.STATIC_RATING_N);
    figure("Needed C0", "N", result -> result.sizing().requiredStaticRatingN());
    printed("Fatigue limit Cu", "N", Figure.FATIGUE_LIMIT_N);
    printed("Catalogue speed, grease", "rpm", Figure.GREASE_SPEED_RPM);
    printed("Catalogue speed, oil", "rpm", Figure.OIL_SPEED_RPM);
    printed("Contact angle", "°", Figure.CONTACT_ANGLE_DEG);
    printed("Load centre a", "mm", Figure.LOAD_CENTRE_MM);
    for (Figure factor : List.of(Figure.E, Figure.Y, Figure.Y1, Figure.Y0, Figure.F0)) {
      printed("Factor " + factor.id().replace('y', 'Y'), "", factor);
    }
    printed("Mass", "kg", Figure.MASS_KG);
  }

  private void loads() {
    figure("Radial load Fr", "N", BearingResult::radialLoadN);
    figure("Axial load Fa", "N", BearingResult::axialLoadN);
    figure("Equivalent load P", "N", BearingResult::equivalentLoadN, Estimates::equivalentLoad);
    figure("Minimum load", "N", BearingResult::minimumLoadN);
  }

  private void lives() {
    figure("Basic life L10h", "h", BearingResult::basicLifeH, Estimates::basicLife);
    figure("Reliability factor a1", "", BearingResult::a1);
    figure("Viscosity", "mm²/s", BearingResult::viscosityMm2s);
    figure("Viscosity ratio κ", "", BearingResult::viscosityRatio);
    figure("Life factor aISO", "", BearingResult::aIso, Estimates::modifiedLife);
    figure("Modified life", "h", BearingResult::modifiedLifeH, Estimates::modifiedLife);
    figure("Life that is checked", "h", BearingResult::lifeH, Estimates::life);
    otherLives();
  }

  private void otherLives() {
    words("Reliability at the required life", seat -> reliability(seat.result()));
    figure("Life as a distance", "km", BearingResult::lifeKm, Estimates::life);
    figure("Life in swings", "cycles", BearingResult::lifeCycles, Estimates::life);
    figure("Grease life", "h", BearingResult::greaseLifeH, result -> true);
  }

  private void running() {
    figure("Static safety s0", "", BearingResult::staticSafety, Estimates::staticSafety);
    figure("Allowed speed", "rpm", BearingResult::allowedSpeedRpm, Estimates::speed);
    figure("Friction torque", "N·m", result -> positive(result.frictionTorqueNm()), result -> true);
    figure("Power loss", "W", result -> positive(result.powerLossW()), result -> true);
  }

  private void preload() {
    words("Preload", seat -> preloadKind(seat.result().preload()));
    preloaded("Preload force", "N", PreloadResult::forceN);
    preloaded("Axial stiffness", "N/µm", PreloadResult::axialStiffnessNPerUm);
    preloaded("Lift-off load", "N", PreloadResult::liftOffLoadN);
    preloaded("Thrust on a loaded row", "N", PreloadResult::loadedRowThrustN);
    preloaded("Thrust on a relieved row", "N", PreloadResult::relievedRowThrustN);
  }

  private void slewing() {
    slewed("Static factor K0", "", SlewingResult::k0, result -> false);
    slewed("Dynamic factor Kc", "", SlewingResult::kc, result -> false);
    slewed("Equivalent thrust", "N", SlewingResult::equivalentAxialLoadN, result -> false);
    slewed("Life in revolutions", "", SlewingResult::lifeRevolutions, Estimates::basicLife);
    slewed("Largest bolt force", "N", SlewingResult::largestBoltForceN, result -> true);
  }

  /** What each bearing needs, beside what it has. */
  public static void needs(Document page, Recommendation design) {
    DisplayUnits units = page.units();
    Document.Rows rows =
        page.heading("Ratings needed")
            .table("Bearing", "C", "Needed C", "C0", "Needed C0", "Reliability");
    for (Placed seat : Designs.seats(design)) {
      Bearing bearing = seat.bearing();
      Sizing sizing = seat.result().sizing();
      rows.row(
          seat.label(),
          Estimates.mark(
              Estimates.of(bearing, Figure.DYNAMIC_RATING_N),
              units.quantity(bearing.dynamicRatingN(), "N")),
          units.quantity(sizing.requiredDynamicRatingN(), "N"),
          Estimates.mark(
              Estimates.of(bearing, Figure.STATIC_RATING_N),
              units.quantity(bearing.staticRatingN(), "N")),
          units.quantity(sizing.requiredStaticRatingN(), "N"),
          reliability(seat.result()));
    }
  }

  private static String reliability(BearingResult result) {
    Sizing sizing = result.sizing();
    Double percent = sizing.reliabilityPercent();
    if (percent != null) {
      return Numbers.plain(Math.floor(100 * percent) / 100) + " %";
    }
    if (sizing.requiredDynamicRatingN() == null) {
      return DisplayUnits.NONE;
    }
    boolean lasts =
        result.checks().stream().anyMatch(check -> check.id() == CheckId.LIFE && check.holds());
    return lasts ? "over 99.95 %" : "under 90 %";
  }

  private static String type(Bearing bearing) {
    StringJoiner words = new StringJoiner(", ").add(bearing.type().label());
    if (bearing.design() != null) {
      words.add(bearing.design().replace('_', ' '));
    }
    if (bearing.closure() != Closure.OPEN) {
      words.add(bearing.closure().label());
    }
    if (bearing.set() != null) {
      words.add(bearing.set().id() + " set of " + bearing.count());
    }
    return words.toString();
  }

  private static String preloadKind(@Nullable PreloadResult preload) {
    if (preload == null) {
      return DisplayUnits.NONE;
    }
    String method = "by " + preload.method().label();
    return preload.preloadClass() == null ? method : preload.preloadClass().label() + ", " + method;
  }

  private static @Nullable Double positive(double value) {
    return value > 0 ? value : null;
  }

  private void printed(String label, String unit, Figure figure) {
    figure(
        label, unit, result -> figure.of(result.bearing()), r -> Estimates.of(r.bearing(), figure));
  }

  private void preloaded(String label, String unit, Reading<PreloadResult> reading) {
    figure(
        label,
        unit,
        result -> result.preload() == null ? null : reading.of(result.preload()),
        Estimates::preload);
  }

  private void slewed(
      String label,
      String unit,
      Reading<SlewingResult> reading,
      Predicate<BearingResult> estimated) {
    figure(label, unit, r -> r.slewing() == null ? null : reading.of(r.slewing()), estimated);
  }

  private void figure(String label, String unit, Reading<BearingResult> reading) {
    figure(label, unit, reading, result -> false);
  }

  private void figure(
      String label,
      String unit,
      Reading<BearingResult> reading,
      Predicate<BearingResult> estimated) {
    words(
        label,
        seat ->
            Estimates.mark(
                estimated.test(seat.result()), units.quantity(reading.of(seat.result()), unit)));
  }

  private void words(String label, Function<Placed, String> reading) {
    List<String> values = seats.stream().map(reading).toList();
    if (!values.stream().allMatch(DisplayUnits.NONE::equals)) {
      rows.row(Stream.concat(Stream.of(label), values.stream()).map(Cell::verbatim).toList());
    }
  }

  private interface Reading<T> {
    @Nullable Double of(T owner);
  }
}
