package dev.raceway.mechanics.rating;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Construction;
import dev.raceway.bearing.Hold;
import dev.raceway.bearing.SetKind;
import dev.raceway.mechanics.Calculation;
import dev.raceway.mechanics.Service;
import dev.raceway.mechanics.life.LifeFactors;
import dev.raceway.mechanics.workings.FilmLines;
import dev.raceway.result.Sizing;
import dev.raceway.result.Working;
import dev.raceway.scenario.LifeBasis;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rating's formulas with their numbers put in. Over a duty cycle they show the worst step. */
final class Workings {

  private static final String HANDBOOK = "Bearing Handbook, ";
  private static final String ISO = "ISO 281:2007";

  private final Rating rating;
  private final @Nullable Rating mate;
  private final Fatigue fatigue;
  private final Assignment job;
  private final Bearing bearing;
  private final Cycle cycle;
  private final Service service;
  private final int step;
  private final Calculation lines = new Calculation();

  /** The mate is the bearing that this one is adjusted against, if any. */
  Workings(Rating rating, Fatigue fatigue, @Nullable Rating mate) {
    this.mate = mate;
    this.rating = rating;
    this.fatigue = fatigue;
    job = rating.job;
    bearing = job.bearing();
    cycle = rating.cycle;
    service = cycle.service;
    step = fatigue.worstCase / cycle.senses;
  }

  List<Working> lines() {
    if (cycle.meanSpeedRpm > 0) {
      thrust();
      equivalentLoad();
      basicLife();
      lifeFactors();
      neededRatings();
    }
    staticSafety();
    if (cycle.meanSpeedRpm > 0) {
      speedAndFriction();
      running();
    }
    return lines.toList();
  }

  private void running() {
    MinimumLoad minimum = rating.minimumLoad();
    if (minimum != null) {
      minimum.write(bearing, cycle, lines);
    }
    boolean stated = job.placement().around().closedBearings().greaseLifeH() != null;
    if (bearing.closure().isGreasedForLife() && bearing.type().isBall() && !stated) {
      GreaseLife.writeClosed(
          lines,
          inStep(step),
          GreaseLife.feltRpm(bearing, cycle, step) * bearing.meanDiameterMm(),
          requireNonNull(fatigue.stepLoadN)[step] / Ratings.dynamicN(bearing, service),
          cycle.temperatureC[step]);
      GreaseLife.writeAllowance(lines, service);
    }
  }

  private void thrust() {
    double fr = job.radial().steady(fatigue.worstCase);
    double outside = job.thrust().steady(fatigue.worstCase);
    double rows = job.rowThrust(outside);
    if (mate != null && Construction.needsOpposing(bearing)) {
      sharedThrust(mate, fr, outside);
    }
    if (rows < 0 && outside >= 0) {
      lines.add(
          "Thrust on the lone opposite row",
          "Fa = what is left of the preload",
          -rows,
          "N",
          "NACHI precision catalogue, section 5.4",
          "under an outside thrust of {} N",
          outside);
    } else if (rows != outside) {
      lines.add(
          "Thrust on the pressed rows",
          "Fa = outside thrust + what is left of the preload",
          Math.abs(rows),
          "N",
          "NACHI precision catalogue, section 5.4",
          "{} + {}",
          Math.abs(outside),
          Math.abs(rows - outside));
    }
  }

  private void sharedThrust(Rating other, double fr, double fa) {
    int worst = fatigue.worstCase;
    double induced = rating.equivalent.inducedThrust(fr);
    boolean tapered = bearing.type() == BearingType.TAPERED_ROLLER;
    lines.add(
        "Induced thrust" + inStep(step),
        tapered ? "S = Fr / (2 Y)" : "S = e Fr",
        induced,
        "N",
        HANDBOOK + "part 2, chapter 1, section 3.2.5",
        tapered ? "{} / (2 × {})" : "{} × {}",
        tapered ? fr : rating.equivalent.inducedRatio(induced),
        tapered ? bearing.y() : (Double) fr);
    double pushed = other.equivalent.inducedThrust(other.job.radial().steady(worst));
    // The shaft is in balance, so the two thrusts differ by the outside one.
    double outside = fa - other.job.thrust().steady(worst);
    outside = Math.abs(outside) < 1e-6 ? 0 : outside;
    boolean preloaded = fa > Math.max(induced, pushed + outside) + 1e-6;
    lines.add(
        "Thrust" + inStep(step),
        "Fa = max(S, the other's S ± the shaft's thrust" + (preloaded ? ", by preload)" : ")"),
        fa,
        "N",
        HANDBOOK + "table 2.1-15",
        "max({}, {} {} {}" + (preloaded ? ", {})" : ")"),
        induced,
        pushed,
        outside < 0 ? "-" : "+",
        Math.abs(outside),
        fa);
  }

  private void equivalentLoad() {
    double fr = job.radial().steady(fatigue.worstCase);
    double rows = job.rowThrust(job.thrust().steady(fatigue.worstCase));
    double fa = rating.equivalent.dynamicThrust(rows);
    if (bearing.set() == SetKind.FFB && fa > 0) {
      lines.add(
          "Thrust for an uneven set",
          "Fa' = Fa × factor for the rows that take it",
          fa,
          "N",
          ISO,
          "{} × {}",
          Math.abs(rows),
          fa / Math.abs(rows));
    }
    LoadFactors factors = rating.equivalent.factors(rows);
    if (fa > 0 && factors.e() != rating.equivalent.factors(Double.MAX_VALUE).e()) {
      Double f0 = bearing.f0();
      boolean pair =
          bearing.type() == BearingType.ANGULAR_CONTACT_BALL && bearing.hold() == Hold.BOTH_WAYS;
      double factor = requireNonNullElse(f0, 1.0) * (pair ? 2 : 1);
      lines.add(
          "Relative thrust, which sets e and Y",
          (f0 == null ? "" : "f0 ") + "i Fa / C0",
          factor * fa / requireNonNullElse(bearing.staticRatingN(), Double.NaN),
          "",
          ISO,
          "{} × {} / {}",
          factor,
          fa,
          bearing.staticRatingN());
    }
    if (fa > 0 && fr > 0 && Double.isFinite(factors.e())) {
      lines.add(
          "Load ratio",
          factors.isLow(fr, fa) ? "Fa / Fr ≤ e" : "Fa / Fr > e",
          fa / fr,
          "",
          HANDBOOK + "table 2.1-11",
          "{} / {}, against e = {}",
          fa,
          fr,
          factors.e());
    }
    double load = rating.equivalent.dynamic(fr, rows);
    boolean floored = load > factors.load(fr, fa);
    lines.add(
        "Equivalent load" + inStep(step),
        "P = fd (X Fr + Y Fa)",
        cycle.loadFactor[step] * load,
        "N",
        HANDBOOK + "tables 2.1-11 and 2.1-14",
        "{} × ({} × {} + {} × {})",
        cycle.loadFactor[step],
        floored ? 1 : factors.x(fr, fa),
        fr,
        floored ? 0 : factors.y(fr, fa),
        fa);
    if (cycle.steps > 1) {
      lines.add(
          "Mean load",
          "Pm = (Σ q n P^p / Σ q n)^(1/p)",
          fatigue.meanLoadN,
          "N",
          HANDBOOK + "part 2, chapter 1, section 3.2.4",
          "over {} steps, with a mean speed of {} rpm",
          cycle.steps,
          cycle.meanSpeedRpm);
    }
  }

  private void basicLife() {
    double rated = requireNonNullElse(bearing.dynamicRatingN(), Double.NaN);
    double exponent = bearing.type().isBall() ? 3 : 10.0 / 3;
    // With several temperatures, the one factor that gives the summed damage.
    double factor =
        fatigue.meanLoadN
            * Math.pow(fatigue.basicLifeH * 60 * cycle.meanSpeedRpm / 1e6, 1 / exponent)
            / rated;
    if (factor < 1 - 1e-9) {
      double hardness = Ratings.hardnessFactor(bearing, service);
      lines.add(
          "Derated rating",
          "C' = gT gH C",
          factor * rated,
          "N",
          HANDBOOK + "table 2.1-10",
          "{} × {} × {}",
          factor / hardness,
          hardness,
          rated);
      rated *= factor;
    }
    lines.add(
        "Basic life",
        "L10h = 10^6 / (60 n) × (C / P)^p",
        fatigue.basicLifeH,
        "h",
        ISO,
        "10^6 / (60 × {}) × ({} / {})^{}",
        cycle.meanSpeedRpm,
        rated,
        fatigue.meanLoadN,
        bearing.type().isBall() ? "3" : "(10/3)");
  }

  private void lifeFactors() {
    FilmLines film = new FilmLines(lines, bearing, inStep(step));
    boolean stated =
        service.viscosityMm2s() != null && cycle.viscosityAt(40) == service.viscosityAt(40);
    film.film(
        stated ? null : cycle.viscosityAt(40),
        cycle.temperatureC[step],
        cycle.viscosityMm2s[step],
        cycle.speedRpm[step]);
    if (service.lifeBasis() == LifeBasis.HANDBOOK) {
      lines.add(
          "Life",
          "L = a1 a2 a3 L10h",
          rating.lifeH(),
          "h",
          HANDBOOK + "table 2.1-6",
          "{} × {} × {} × {}",
          service.a1(),
          service.a2(),
          requireNonNullElse(service.a3(), 1.0),
          fatigue.basicLifeH);
      return;
    }
    film.lifeFactor(
        Fatigue.viscosityRatio(bearing, cycle, step),
        LifeFactors.contamination(service, bearing.meanDiameterMm()),
        Ratings.fatigueLimitN(bearing, service),
        requireNonNull(fatigue.stepLoadN)[step]);
    film.reliability(service.a1(), service.lifeBasis());
    boolean basic = service.lifeBasis() == LifeBasis.BASIC;
    lines.add(
        basic || rating.reference != null ? "Modified life, not checked" : "Life",
        "L = a1 aISO L10h" + (cycle.steps > 1 ? ", aISO over all steps" : ""),
        fatigue.modifiedLifeH(service),
        "h",
        ISO,
        "{} × {} × {}",
        service.a1(),
        fatigue.isoLifeH / fatigue.basicLifeH,
        fatigue.basicLifeH);
    if (rating.reference != null) {
      String formula = basic ? "L = a1 L10rh" : "L = a1 L10mrh";
      String source = "ISO/TS 16281, from the load on each element";
      double life = rating.lifeH();
      lines.add("Life", formula, life, "h", source, "{} × {}", service.a1(), life / service.a1());
    } else if (basic && service.a1() != 1) {
      double life = fatigue.lifeH(service);
      lines.add("Life", "L = a1 L10h", life, "h", ISO, "{} × {}", service.a1(), fatigue.basicLifeH);
    }
  }

  private void staticSafety() {
    int worst = rating.peaks.staticCase;
    double fr = job.radial().peak(worst);
    double fa = rating.equivalent.staticThrust(job.rowThrustAtRest(job.thrust().peak(worst)));
    boolean thrust = bearing.type().isThrust();
    double y0 = fa == 0 ? 0 : rating.equivalent.staticY();
    lines.add(
        "Static load" + inStep(worst / cycle.senses),
        thrust ? "P0 = peak × (X0 Fr + Y0 Fa)" : "P0 = peak × max(X0 Fr + Y0 Fa, Fr)",
        rating.peaks.staticLoadN,
        "N",
        HANDBOOK + "table 2.1-18",
        thrust ? "{} × ({} × {} + {} × {})" : "{} × max({} × {} + {} × {}, {})",
        service.peakLoadFactor(),
        rating.equivalent.staticX(),
        fr,
        y0,
        fa,
        fr);
    lines.add(
        "Static safety",
        "S0 = C0 / P0",
        rating.staticSafety(),
        "",
        HANDBOOK + "equation 2.1-28",
        "{} / {}",
        Ratings.staticN(bearing, service),
        rating.peaks.staticLoadN);
  }

  private void neededRatings() {
    Sizing needed = rating.sizing();
    if (needed.requiredDynamicRatingN() != null) {
      lines.add(
          "Needed dynamic rating",
          "C (required life / life)^(1/p)",
          needed.requiredDynamicRatingN(),
          "N",
          ISO,
          "{} × ({} / {})^{}",
          bearing.dynamicRatingN(),
          service.requiredLifeH(),
          rating.lifeH(),
          bearing.type().isBall() ? "(1/3)" : 1 / rating.lifeExponent());
    }
  }

  private void speedAndFriction() {
    rating.speed.write(lines, inStep(rating.speed.step()));
    Warmth warmth = rating.warmth();
    double byLubricant =
        warmth.friction.lubricantNmm(cycle.viscosityMm2s[step], cycle.speedRpm[step]);
    lines.add(
        "Friction torque" + inStep(step),
        "M = 1e-7 f0 (ν n)^(2/3) dm³ + f1 P1 dm + seals",
        (byLubricant + warmth.loadNmm[step] + warmth.friction.sealNmm()) / 1000,
        "N·m",
        "Palmgren; an estimate",
        "({} + {} + {}) / 1000, with f0 = {}",
        byLubricant,
        warmth.loadNmm[step],
        warmth.friction.sealNmm(),
        warmth.friction.f0());
  }

  private String inStep(int index) {
    return cycle.steps == 1 ? "" : ", step " + (index + 1);
  }
}
