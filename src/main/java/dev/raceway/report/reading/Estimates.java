package dev.raceway.report.reading;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Figure;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.result.Advice;
import dev.raceway.result.Analysis;
import dev.raceway.result.BearingResult;
import dev.raceway.result.CheckId;
import dev.raceway.result.CostBasis;
import dev.raceway.result.Recommendation;
import java.util.Arrays;
import java.util.Objects;

/** Which figures of a result rest on something that no catalogue prints. */
public final class Estimates {
  /** Not a tilde, which in small print reads as a minus sign. */
  public static final String MARK = "≈";

  private Estimates() {}

  public static String mark(boolean estimated, String figure) {
    boolean exact = !figure.equals(DisplayUnits.NONE) && !figure.startsWith("over ");
    return estimated && exact ? MARK + figure : figure;
  }

  public static boolean of(Bearing bearing, Figure... figures) {
    return Arrays.stream(figures).anyMatch(figure -> bearing.estimated().contains(figure.id()));
  }

  public static boolean capacities(BearingResult result) {
    return result.slewing() != null && result.slewing().capacitiesEstimated();
  }

  public static boolean preload(BearingResult result) {
    return result.preload() != null && result.preload().forceEstimated();
  }

  public static boolean equivalentLoad(BearingResult result) {
    return preload(result)
        || (result.axialLoadN() != 0 && of(result.bearing(), Figure.E, Figure.Y, Figure.Y1));
  }

  public static boolean basicLife(BearingResult result) {
    return capacities(result)
        || equivalentLoad(result)
        || of(result.bearing(), Figure.DYNAMIC_RATING_N);
  }

  public static boolean modifiedLife(BearingResult result) {
    Bearing bearing = result.bearing();
    boolean fatigueLimit = bearing.fatigueLimitN() == null || of(bearing, Figure.FATIGUE_LIMIT_N);
    return basicLife(result) || (result.aIso() != null && fatigueLimit);
  }

  public static boolean life(BearingResult result) {
    Analysis.Internal inside = result.analysis().internal();
    boolean modified = Objects.equals(result.lifeH(), result.modifiedLifeH());
    if (inside != null && inside.decides()) {
      boolean withIso = Objects.equals(result.lifeH(), inside.modifiedReferenceLifeH());
      return inside.geometryEstimated() || (withIso ? modifiedLife(result) : basicLife(result));
    }
    return modified ? modifiedLife(result) : basicLife(result);
  }

  public static boolean staticSafety(BearingResult result) {
    return capacities(result)
        || of(result.bearing(), Figure.STATIC_RATING_N)
        || (result.axialLoadN() != 0 && of(result.bearing(), Figure.Y0));
  }

  /** An oil-lubricated bearing without a speed for oil is held to its speed for grease. */
  public static boolean speed(BearingResult result) {
    Advice advice = result.advice();
    Bearing bearing = result.bearing();
    boolean oil =
        advice != null
            && advice.lubrication().startsWith("oil")
            && !bearing.closure().isGreasedForLife();
    Figure used =
        oil && bearing.oilSpeedRpm() != null ? Figure.OIL_SPEED_RPM : Figure.GREASE_SPEED_RPM;
    return used.of(bearing) == null || of(bearing, used);
  }

  /** Whether the value of the check rests on an estimate. */
  public static boolean value(BearingResult result, CheckId id) {
    return id == CheckId.GREASE_LIFE
        || (id == CheckId.AXIAL_STIFFNESS && preload(result))
        || (id == CheckId.LIFE && life(result))
        || (id == CheckId.STATIC_SAFETY && staticSafety(result));
  }

  /** Whether its limit does. */
  public static boolean limit(BearingResult result, CheckId id) {
    return (id == CheckId.SPEED && speed(result))
        || (id == CheckId.AXIAL_CAPACITY && of(result.bearing(), Figure.STATIC_RATING_N));
  }

  public static boolean mass(Recommendation design) {
    return Designs.seats(design).stream()
        .map(Placed::bearing)
        .anyMatch(bearing -> bearing.massKg() == null || of(bearing, Figure.MASS_KG));
  }

  public static boolean systemLife(Recommendation design) {
    return Designs.seats(design).stream().map(Placed::result).anyMatch(Estimates::life);
  }

  public static boolean cost(Recommendation design) {
    return Designs.costBasis(design) != CostBasis.PRICE;
  }
}
