package dev.raceway.search.explain;

import dev.raceway.result.Relaxation;
import dev.raceway.search.loop.Contender;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The smallest single changes that make a question solvable, each proved by solving again. Shafts,
 * rings and machines say what may change; this finds by how much, and ranks what it finds.
 *
 * @param <Q> the question, such as a scenario
 */
public final class ChangeSearch<Q> {

  /** The values 10 to 99 of each decade. */
  private static final int GRID = 90;

  /** What a change touches, in the order in which a designer would try it. */
  enum Touches {
    ASSUMPTION,
    DESIGN,
    DUTY
  }

  private record Way(Relaxation change, Touches touches, double balanced) {}

  private final Predicate<Q> solvable;
  private final Function<Q, Optional<? extends Contender>> solver;
  private final List<Way> found = new ArrayList<>();
  private Touches touches = Touches.DESIGN;
  private int solvesLeft;

  /**
   * It is quicker to tell that there is a design than to find the best. The solves are limited, so
   * that a long duty cycle still gets its answer in seconds.
   */
  public ChangeSearch(
      Predicate<Q> solvable, Function<Q, Optional<? extends Contender>> solver, int mostSolves) {
    this.solvable = solvable;
    this.solver = solver;
    solvesLeft = mostSolves;
  }

  /** Says what the changes that are tried from now on touch. */
  void nowTouching(Touches kind) {
    touches = kind;
  }

  /** Tries one change, and keeps it if it works. */
  public boolean attempt(String key, String value, Q changed) {
    return spendSolve() && keep(key, value, changed);
  }

  /** Keeps the first of the values that works; they run from the smallest change to the largest. */
  public boolean bisect(
      String key, List<Double> values, DoubleFunction<String> words, DoubleFunction<Q> changed) {
    IntPredicate works = step -> spendSolve() && solvable.test(changed.apply(values.get(step)));
    if (values.isEmpty() || !works.test(values.size() - 1)) {
      return false;
    }
    // The search ends on a step that was seen to work, even if not all later ones do.
    List<Integer> steps = IntStream.range(0, values.size() - 1).boxed().toList();
    double value =
        values.get(
            -1 - Collections.binarySearch(steps, 0, (step, unused) -> works.test(step) ? 1 : -1));
    return keep(key, words.apply(value), changed.apply(value));
  }

  /** Whether some changes went untried. */
  public boolean ranOut() {
    return solvesLeft == 0;
  }

  /** By what they touch, and then by the balanced score of their designs. */
  public List<Relaxation> ranked() {
    return found.stream()
        .sorted(Comparator.comparing(Way::touches).thenComparingDouble(Way::balanced))
        .map(Way::change)
        .toList();
  }

  /** The numbers of two significant digits below the value, falling by at most this factor. */
  static List<Double> roundNumbersBelow(double value, double factor) {
    List<Double> numbers = new ArrayList<>();
    int decade = (int) Math.floor(Math.log10(value)) - 1;
    for (int index = 0; index < 4 * GRID && value > 0; index++) {
      double number =
          BigDecimal.valueOf(99 - index % GRID)
              .scaleByPowerOfTen(decade - index / GRID)
              .doubleValue();
      if (number < value && number >= value / factor) {
        numbers.add(number);
      }
    }
    return numbers;
  }

  private boolean keep(String key, String value, Q changed) {
    Optional<? extends Contender> best = solver.apply(changed);
    best.ifPresent(
        one ->
            found.add(
                new Way(new Relaxation(key, value, one.describe()), touches, one.balanced())));
    return best.isPresent();
  }

  private boolean spendSolve() {
    if (ranOut()) {
      return false;
    }
    solvesLeft--;
    return true;
  }
}
