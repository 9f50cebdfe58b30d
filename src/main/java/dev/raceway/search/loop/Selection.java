package dev.raceway.search.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The loop: solve, finish, feed back. Finishing only adds penalties, so a finished design that the
 * solver still returns beats every other, finished or not.
 */
public final class Selection<D extends Contender> {

  /** A short list is the start of a list of this length. */
  private static final int USUAL_RANKS = Request.DEFAULT_TOP;

  /** The solves that a rank gets once the proof is given up. */
  private static final int LAST_TRIES = 5;

  private final Search<D> search;
  private final List<D> ranked = new ArrayList<>();
  private boolean exact = true;
  private int setbacks;

  private Selection(Search<D> search) {
    this.search = search;
  }

  /** The best designs that pass every check. */
  public static <D extends Contender> Ranking<D> rank(Search<D> search, int top) {
    Selection<D> loop = new Selection<>(search);
    boolean more = loop.addNext();
    boolean proved = loop.exact;
    while (more && loop.ranked.size() < (top == 1 && proved ? 1 : Math.max(top, USUAL_RANKS))) {
      more = loop.addNext();
    }
    // Variety, or a local search's luck, may have found a design before a better one.
    List<D> found = loop.ranked;
    found
        .subList(0, loop.exact ? Math.min(USUAL_RANKS, found.size()) : found.size())
        .sort(Contender.ORDER);
    return new Ranking<>(found.stream().limit(top).toList(), proved, loop.exact);
  }

  /** The first of them, for as long as they are wanted. */
  public static <D extends Contender> List<D> rankWhile(
      Search<D> search, int most, Predicate<D> wanted) {
    Selection<D> loop = new Selection<>(search);
    while (loop.ranked.size() < most) {
      D next = loop.next();
      if (next == null || !wanted.test(next)) {
        break;
      }
      loop.ranked.add(next);
    }
    return loop.ranked.stream().sorted(Contender.ORDER).toList();
  }

  /** The best that one rank's search finds, proved or not. */
  public static <D extends Contender> Optional<D> best(Search<D> search) {
    return Optional.ofNullable(new Selection<>(search).next());
  }

  /** Makes all of a design's late checks. */
  private D finished(D design) {
    while (!search.finish(design)) {
      Interruption.check();
    }
    return design;
  }

  private boolean addNext() {
    D design = next();
    return design != null && ranked.add(design);
  }

  private @Nullable D next() {
    List<D> tried = new ArrayList<>();
    while (setbacks < search.mostSetbacks()) {
      D design = search.solve(ranked);
      exact &= search.isExact();
      if (design == null || search.finish(design)) {
        return design;
      }
      setbacks++;
      tried.add(design);
      finishRivals(design);
    }
    exact = false;
    return bestOf(tried);
  }

  /**
   * What set one design back often holds for its like. Finishing them now saves a solve for each.
   */
  private void finishRivals(D design) {
    D leader = design;
    for (D rival : search.rivals(design, ranked, 2 * setbacks + 2)) {
      if (rival.isFeasible()
          && (!leader.isFeasible() || Contender.ORDER.compare(rival, leader) < 0)) {
        Interruption.check();
        if (search.finish(rival)) {
          leader = rival;
        } else if (++setbacks >= search.mostSetbacks()) {
          return;
        }
      }
    }
  }

  private @Nullable D bestOf(List<D> tried) {
    for (int tries = 0; tries < LAST_TRIES; tries++) {
      D design = search.solve(ranked);
      Optional<D> best =
          Stream.concat(tried.stream(), Stream.ofNullable(design))
              .map(this::finished)
              .filter(Contender::isFeasible)
              .min(Contender.ORDER);
      if (best.isPresent() || design == null) {
        return best.orElse(null);
      }
    }
    return null;
  }
}
