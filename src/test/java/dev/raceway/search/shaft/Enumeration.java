package dev.raceway.search.shaft;

import dev.raceway.scenario.Objective;
import dev.raceway.search.finish.ShaftSearch;
import dev.raceway.search.loop.Contender;
import dev.raceway.search.options.Design;
import dev.raceway.search.options.DesignSpace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The oracle: rates every design, sorts them all, and reads the ranking off the list. */
public final class Enumeration {

  private Enumeration() {}

  /** Every design that passes its first checks, with no screening and no bound. */
  public static List<Design> feasible(DesignSpace space) {
    return space.everyDesign(space::options).filter(Design::isFeasible).toList();
  }

  /**
   * The best of these designs by all their checks. It finishes each that could still be the best,
   * and what that finds of one design counts for no other.
   */
  static Optional<Design> best(
      ShaftSearch search, List<Design> unfinished, Predicate<Design> open) {
    Design best = null;
    for (Design design : unfinished) {
      if (best != null && Contender.ORDER.compare(design, best) >= 0) {
        break;
      }
      if (open.test(design)) {
        Design finished = search.finishing.sharing(withDoubts(search, design), Map.of());
        best =
            finished.isFeasible() && (best == null || Contender.ORDER.compare(finished, best) < 0)
                ? finished
                : best;
      }
    }
    return Optional.ofNullable(best);
  }

  private static Design withDoubts(ShaftSearch search, Design design) {
    Design copy = search.space.design(design.options());
    copy.doubt(search.finishing.doubts(copy));
    return copy;
  }

  /** By their figures before finishing, which can only add to them. */
  static List<Design> sorted(List<Design> designs) {
    return designs.stream().sorted(Contender.ORDER).toList();
  }

  /** For a shaft that has not been searched yet. */
  public static List<Design> rank(ShaftSearch search, int top) {
    List<Design> all = sorted(feasible(search.space));
    boolean varied = search.shaft.objective() == Objective.BALANCED;
    List<Design> ranked = new ArrayList<>();
    Set<String> families = new HashSet<>();
    Predicate<Design> open =
        design -> ranked.stream().noneMatch(one -> one.foldKeys().equals(design.foldKeys()));
    while (ranked.size() < Math.max(top, 5)) {
      boolean needsNewFamily =
          varied && ranked.size() < 5 && 3 - families.size() >= 5 - ranked.size();
      Optional<Design> other =
          best(
              search,
              all,
              open.and(design -> !needsNewFamily || !families.contains(design.family())));
      Optional<Design> next =
          other
              .filter(Design::isSound)
              .or(() -> best(search, all, open).filter(Design::isSound))
              .or(() -> other)
              .or(() -> best(search, all, open));
      if (next.isEmpty()) {
        break;
      }
      ranked.add(next.get());
      families.add(next.get().family());
    }
    ranked.subList(0, Math.min(5, ranked.size())).sort(Contender.ORDER);
    return ranked.subList(0, Math.min(top, ranked.size()));
  }

  /** What two rankings must agree in. Designs that tie in both figures may stand for each other. */
  public static List<String> figures(List<Design> designs) {
    return designs.stream()
        .map(one -> "%.7g %.7g".formatted(one.figure(), one.balanced()))
        .toList();
  }
}
