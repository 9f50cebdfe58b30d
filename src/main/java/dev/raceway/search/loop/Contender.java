package dev.raceway.search.loop;

import dev.raceway.bearing.Numbers;
import dev.raceway.scenario.Objective;
import java.util.Comparator;

/** A design that competes for a rank, with all that is known of it so far. */
public interface Contender {

  /** The order of designs that pass. */
  Comparator<Contender> ORDER =
      Comparator.<Contender, Boolean>comparing(design -> !design.isSound())
          .thenComparingLong(design -> tenDigits(design.figure()))
          .thenComparingLong(design -> tenDigits(design.balanced()));

  boolean isFeasible();

  /** False when a bearing skids or runs dry. */
  default boolean isSound() {
    return true;
  }

  /** The objective's figure; lower is better. */
  double figure();

  /** The balanced score, which decides between equal figures; lower is better. */
  double balanced();

  /** Its bearings and arrangement, in words. */
  String describe();

  /** Its figure, with the unit of the objective. */
  default String inWords(Objective objective) {
    return Numbers.fill(
        switch (objective) {
          case BALANCED -> "{} points";
          case MASS -> "{} kg";
          case COST -> "a cost of {}";
          case SIZE -> "{} cm³";
          case LIFE -> "a system life of {} h";
          case FRICTION -> "{} N·m";
        },
        objective == Objective.LIFE ? -figure() : figure());
  }

  /** Figures that differ only by rounding tie. */
  private static long tenDigits(double figure) {
    double bounded = Double.isNaN(figure) ? 1e30 : Math.max(-1e30, Math.min(1e30, figure));
    return Math.round(1e10 * Math.signum(bounded) * StrictMath.log1p(Math.abs(bounded) * 1e6));
  }
}
