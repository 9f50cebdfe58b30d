package dev.raceway.search.loop;

import java.util.List;
import java.util.Optional;

/**
 * Finished designs, best first.
 *
 * @param proved false when a better design than the first may exist, or any at all
 * @param allProved the same for every rank
 */
public record Ranking<D>(List<D> designs, boolean proved, boolean allProved) {

  public Optional<D> first() {
    return designs.stream().findFirst();
  }
}
