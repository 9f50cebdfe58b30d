package dev.raceway.guidance.advice;

import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Numbers;
import dev.raceway.guidance.table.Row;
import dev.raceway.guidance.table.Table;
import dev.raceway.mechanics.Viscosity;
import dev.raceway.mechanics.fits.Greasing;
import dev.raceway.scenario.Ring;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Looks greases, oil grades and their intervals up for the rules. */
public final class Lubricants {
  private static final int[] GRADES = {10, 15, 22, 32, 46, 68, 100, 150, 220, 320, 460, 680};

  /** A grease whose limit lies so many kelvin above this is taken to age as if that much cooler. */
  private static final double ORDINARY_LIMIT_C = 125;

  private Lubricants() {}

  /** The first grease for this use that covers the site's temperatures, or none. */
  public static List<Row> grease(Derived.GreaseUse use) {
    Site site = use.duty().site();
    for (Row grease : Table.all("greases", site.hottestC(), use.use())) {
      if (site.coldestC() >= grease.number("from_c")) {
        return List.of(grease);
      }
    }
    return List.of();
  }

  /** The interval of one bearing by itself, with every factor; 0 beyond the formula. */
  public static Derived.GreaseInterval interval(Derived.RingLoading load, Derived.GreaseUse use) {
    Duty duty = load.duty();
    Site site = duty.site();
    boolean spins = site.rotatingRing() == Ring.OUTER || load.outer().equals("rotating");
    boolean shaken = site.rotatingRing() == Ring.INNER && load.outer().equals("rotating");
    double gainK =
        grease(use).stream()
            .mapToDouble(grease -> Math.max(0, grease.number("up_to") - ORDINARY_LIMIT_C))
            .sum();
    List<Greasing.Spell> spells =
        duty.seat().spells().stream()
            .map(
                each ->
                    new Greasing.Spell(
                        each.share(),
                        each.speedRpm(),
                        each.temperatureC() - gainK,
                        each.loadRatio()))
            .toList();
    ToDoubleFunction<List<Greasing.Spell>> hours =
        steps ->
            Greasing.basicIntervalH(
                Greasing.typeFactor(duty.bearing(), duty.axialLoadN() > 0),
                duty.bearing().nominalBoreMm(),
                spins ? duty.outerDiameterMm() / duty.bearing().meanDiameterMm() : 1,
                steps);
    double basic =
        hours.applyAsDouble(
            spells.stream()
                .map(each -> new Greasing.Spell(each.share(), each.speedRpm(), each.temperatureC()))
                .toList());
    return new Derived.GreaseInterval(
        duty,
        basic,
        basic == 0 ? 1 : hours.applyAsDouble(spells) / basic,
        factor("surroundings", site.environment()),
        Math.min(factor("shock", site.shock()), factor("turning_load", shaken)),
        factor("vertical", site.vertical()));
  }

  /** How long the fill of a housed unit lasts in clean surroundings; 0 beyond both formulas. */
  public static double fillOfUnitH(Duty duty) {
    Double rated = duty.result().greaseLifeH();
    return Math.min(
        Greasing.LONGEST_H,
        rated != null
            ? rated
            : Greasing.basicIntervalH(
                Greasing.typeFactor(duty.type()),
                duty.bearing().nominalBoreMm(),
                1,
                duty.seat().spells()));
  }

  /** The viscosity at working temperature that gives this type a full film. */
  static double neededMm2s(BearingType type, double speedRpm, double meanDiameterMm) {
    double least = Table.row("least-viscosity", 0, type, type.isBall()).number("viscosity");
    return Math.max(least, Viscosity.rated(speedRpm, meanDiameterMm));
  }

  /** The most that any open bearing of this one's shaft needs, since they share their lubricant. */
  public static double neededMm2s(Duty duty) {
    double needed = 0;
    for (Duty mate : duty.mates()) {
      if (!mate.closed()) {
        double speed = duty.site().meanSpeedRpm();
        needed = Math.max(needed, neededMm2s(mate.type(), speed, mate.bearing().meanDiameterMm()));
      }
    }
    return needed;
  }

  /** The thinnest ISO VG grade with this viscosity at this temperature; infinite beyond VG 680. */
  static double thinnestGrade(double viscosityMm2s, double temperatureC) {
    for (int grade : GRADES) {
      if (Viscosity.of(grade, temperatureC) >= viscosityMm2s) {
        return grade;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** The oil that the design was rated with, and what would do better where its film is thin. */
  public static String verdict(Site site, double neededMm2s) {
    String rated =
        Numbers.fill(
            "{}: as rated, with {} mm²/s at {} °C, where a full film needs {}",
            site.oilGrade() == null ? "the stated oil" : Numbers.fill("ISO VG {}", site.oilGrade()),
            Phrases.about(site.viscosityMm2s()),
            site.hottestC(),
            Phrases.about(neededMm2s));
    if (site.viscosityMm2s() >= neededMm2s) {
      return rated;
    }
    double grade = thinnestGrade(neededMm2s, site.hottestC());
    return Double.isInfinite(grade)
        ? rated + "; no grade up to ISO VG 680 gives that, so take one with EP additives"
        : Numbers.fill(
            "{}; take one with EP additives, or state ISO VG {} as conditions.oil_grade",
            rated,
            grade);
  }

  private static double factor(String influence, Object state) {
    return Table.row("regreasing", 0, influence, state).number("factor");
  }
}
