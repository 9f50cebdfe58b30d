package dev.raceway.search.solver;

import dev.raceway.result.Check;
import dev.raceway.result.Score;
import dev.raceway.scenario.Objective;
import dev.raceway.search.loop.Contender;
import java.util.List;

/** An option at each support, rated together. */
public interface RatedDesign extends Contender {

  List<? extends Option> options();

  /** The checks that fail or could not be made. */
  List<Check> failures();

  /** The figure, term by term. */
  Score score();

  /** Its bearings. */
  String designations();

  @Override
  default boolean isFeasible() {
    return failures().isEmpty();
  }

  /** Equal for variants of one design, and for the same bearings with their ends swapped. */
  default List<String> foldKeys() {
    return options().stream().map(Option::foldKey).sorted().toList();
  }

  /** A figure in the form that adds up over the supports. */
  static double share(Objective objective, double figure) {
    // With the rollers' Weibull slope for every bearing, a system life is never underrated.
    return objective == Objective.LIFE ? Math.pow(-figure, -9.0 / 8) : figure;
  }
}
