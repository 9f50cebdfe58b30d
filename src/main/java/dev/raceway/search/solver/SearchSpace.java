package dev.raceway.search.solver;

import dev.raceway.guidance.ranking.Weights;
import dev.raceway.scenario.Objective;
import dev.raceway.search.loop.Search;
import java.util.List;

/** The designs that the solver may choose from. */
public interface SearchSpace<D extends RatedDesign> {

  /** For each arrangement, then for each support, its options. Finishing may change them. */
  List<? extends List<? extends List<? extends Option>>> ranges();

  /** Rates a combination: one option of one arrangement for each support. */
  D rate(List<Option> options);

  /** See {@link Search#finish}. */
  boolean finish(D design);

  Objective objective();

  Weights weights();

  /** How many bearing loads one rating works through: the supports times the load cases. */
  default int ratingEffort() {
    return 1;
  }
}
