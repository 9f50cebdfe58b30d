package dev.raceway.search.solver;

import static dev.raceway.search.solver.Reassignment.RandomMoves.early;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import dev.raceway.search.solver.ValueRanges.ArrangementRange;
import dev.raceway.search.solver.ValueRanges.SupportRange;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** The moves of the local search. Each keeps arrangement, types and bearings in agreement. */
public final class DesignMoves implements Reassignment.RandomMoves<DesignPlan> {

  static final Reassignment.Variable<DesignPlan, Decision, Object> VALUE =
      new Reassignment.Variable<>(
          Decision.VARIABLE,
          DesignPlan::decisions,
          decision -> requireNonNull(decision.value),
          (decision, value) -> decision.value = value);

  /** Rating is dear, so a move that its bounds alone show to be worse is drawn again. */
  private static final int MOST_DRAWS = 12;

  /** For the solver. */
  public DesignMoves() {}

  @Override
  public Reassignment<DesignPlan, ?, ?> draw(DesignPlan plan, Random random) {
    ValueRanges ranges = plan.decisions().get(0).ranges();
    RatedDesign now = plan.design();
    long toBeat =
        now.isFeasible() && plan.admits(now.options())
            ? ranges.ranking(ranges.charge(now))
            : Long.MAX_VALUE;
    for (int draws = 1; ; draws++) {
      List<Option> options = new ArrayList<>(now.options());
      ArrangementRange arrangement = plan.decisions().get(0).arrangement();
      int kind = random.nextInt(10);
      if (kind == 0) {
        arrangement = ranges.arrangements.get(random.nextInt(ranges.arrangements.size()));
        rearrange(arrangement, options, random);
      } else {
        change(kind, arrangement.supports, options, !now.isFeasible(), random);
      }
      if (draws == MOST_DRAWS
          || (ranges.leastCharge(options) <= toBeat
              && !options.equals(now.options())
              && plan.admits(options))) {
        return new Reassignment<>(VALUE, plan.valuesOf(arrangement, options), true);
      }
    }
  }

  private static void change(
      int kind, List<SupportRange> supports, List<Option> options, boolean fails, Random random) {
    int support = random.nextInt(options.size());
    SupportRange range = supports.get(support);
    Option old = options.get(support);
    Option part =
        switch (kind) {
          case 1 -> options.get(random.nextInt(options.size()));
          case 2, 3, 4 ->
              early(
                  (random.nextBoolean() ? range.familyOf(old) : early(range.families, random))
                      .options,
                  random);
          default -> neighbour(range, old, fails, random);
        };
    // Supports that share a part number seldom gain by changing one at a time.
    options.replaceAll(
        own -> {
          boolean changes =
              own.support() == support
                  || kind == 2
                  || ((kind == 3 || kind == 5) && own.part().equals(old.part()));
          return changes
              ? supports.get(own.support()).byPart().getOrDefault(part.part(), own)
              : own;
        });
    if (kind == 6) {
      // A stiffer bearing takes load and slope from its neighbours, which may then be lighter.
      int next =
          support
              + (support == 0 || (support + 1 < options.size() && random.nextBoolean()) ? 1 : -1);
      options.set(next, neighbour(supports.get(next), options.get(next), true, random));
    }
  }

  /** With the same parts where the other arrangement can take them. */
  private static void rearrange(ArrangementRange other, List<Option> options, Random random) {
    options.replaceAll(
        own -> {
          SupportRange range = other.supports.get(own.support());
          return requireNonNullElseGet(
              range.byPart().get(own.part()), () -> early(range.options, random));
        });
  }

  /** An option of any family whose bound is lower, or a little higher. */
  private static Option neighbour(SupportRange range, Option old, boolean higher, Random random) {
    List<Option> all = range.options;
    int at = all.indexOf(old);
    if (at == 0 || (higher && at + 1 < all.size())) {
      return at + 1 == all.size() ? old : early(all.subList(at + 1, all.size()), random);
    }
    // Most of the lower bounds belong to bearings that fail, so the safest of a few is taken.
    return random
        .ints(1 + random.nextInt(6), 0, at)
        .mapToObj(all::get)
        .min(Comparator.comparingLong(Option::risk))
        .orElseThrow();
  }
}
