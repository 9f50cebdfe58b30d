package dev.raceway.mechanics.workings;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Numbers;
import dev.raceway.mechanics.Calculation;
import dev.raceway.mechanics.Viscosity;
import dev.raceway.mechanics.life.LifeFactors;
import dev.raceway.scenario.LifeBasis;
import org.jspecify.annotations.Nullable;

/** From the lubricant to the life modification factor, in one duty step. */
public final class FilmLines {
  private static final String ISO = "ISO 281:2007";

  private final Calculation lines;
  private final Bearing bearing;
  private final String inStep;

  /** Each quantity's name ends in {@code inStep}. */
  public FilmLines(Calculation lines, Bearing bearing, String inStep) {
    this.lines = lines;
    this.bearing = bearing;
    this.inStep = inStep;
  }

  /**
   * The viscosity ratio.
   *
   * @param at40Mm2s the lubricant's viscosity at 40 °C; null when the scenario states its own
   */
  public void film(@Nullable Double at40Mm2s, double celsius, double viscosity, double speedRpm) {
    lines.add(
        "Viscosity" + inStep,
        "ν, with lg lg(ν + 0.7) linear in lg T",
        viscosity,
        "mm²/s",
        "ASTM D341",
        at40Mm2s == null
            ? "from the stated viscosity, at {} °C"
            : Numbers.fill("{} at 40 °C, {} at 100 °C", at40Mm2s, Viscosity.of(at40Mm2s, 100))
                + "; at {} °C",
        celsius);
    double mean = bearing.meanDiameterMm();
    double rated = Viscosity.rated(speedRpm, mean);
    String bySpeed = speedRpm < Viscosity.FAST_RPM ? "45000 × {}^-0.83" : "4500 × {}^-0.5";
    lines.add(
        "Rated viscosity" + inStep,
        "ν1 = " + bySpeed.replace("× {}", "n") + " / √dm",
        rated,
        "mm²/s",
        ISO,
        bySpeed + " / √{}",
        speedRpm,
        mean);
    lines.add(
        "Viscosity ratio" + inStep,
        "κ = ν / ν1",
        viscosity / rated,
        "",
        ISO,
        "{} / {}",
        viscosity,
        rated);
  }

  /** a1, unless it is 1. */
  public void reliability(double a1, LifeBasis basis) {
    Double percent = LifeFactors.reliabilityPercent(a1, basis);
    if (percent != null && a1 < 1) {
      lines.add(
          "Reliability factor",
          "a1 = 0.95 (ln R / ln 0.9)^(2/3) + 0.05",
          a1,
          "",
          ISO,
          "0.95 × (ln {} / ln 0.9)^(2/3) + 0.05",
          percent / 100);
    }
  }

  /** aISO, from the contamination factor eC, the fatigue limit Cu and the load P. */
  public void lifeFactor(double ratio, double contamination, double limitN, double loadN) {
    double stress = contamination * limitN / loadN;
    lines.add(
        "Fatigue load ratio" + inStep,
        "x = eC Cu / P",
        stress,
        "",
        ISO,
        "{} × {} / {}",
        contamination,
        limitN,
        loadN);
    lines.add(
        "Life modification factor" + inStep,
        "aISO = f(κ ≤ 4, x ≤ 5) ≤ 50",
        LifeFactors.aIso(bearing.type(), ratio, stress),
        "",
        ISO,
        LifeFactors.aIsoWithNumbers(bearing.type(), ratio, stress));
  }
}
