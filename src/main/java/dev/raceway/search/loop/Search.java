package dev.raceway.search.loop;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps of the {@link Selection} loop, over designs that are judged and screened. */
public interface Search<D extends Contender> {

  /** The best design for the next rank, by all that is known so far; null when none passes. */
  @Nullable D solve(List<D> ranked);

  /** Whether the last solve ruled out every better design. */
  boolean isExact();

  /**
   * Makes a design's late checks, as far as the first that finds something, and feeds that back to
   * the next solve. They can only add failures and points.
   *
   * @return true when the design is finished and stands as it was
   */
  boolean finish(D design);

  /** After so many designs that did not stand, the loop gives up its proof. */
  int mostSetbacks();

  /** Up to so many designs like this one that could take the same rank, lowest bound first. */
  default Iterable<D> rivals(D design, List<D> ranked, int most) {
    return List.of();
  }
}
