package dev.raceway.search.machine;

import dev.raceway.result.Relaxation;
import dev.raceway.search.explain.ChangeSearch;
import dev.raceway.search.machine.model.Machine;
import dev.raceway.search.machine.model.MachineLimit;
import dev.raceway.search.machine.model.MachineOutcome;
import dev.raceway.search.machine.model.ShaftDesign;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Explains a machine for which nothing was found, by solving it again with other couplings. */
public final class Conflicts {

  private static final int MOST_CONFLICTS = 3;

  /** A limit is eased in steps of this share. */
  private static final double STEP = 0.01;

  /**
   * Couplings that do not hold together, although they do without any one of them.
   *
   * @param proved false when the search only found no machine for them
   */
  public record Conflict(List<MachineLimit> couplings, boolean proved) {}

  private final Machine machine;
  private final Map<List<MachineLimit>, MachineOutcome> tried = new HashMap<>();
  private final List<List<ShaftDesign>> seen = new ArrayList<>();

  /** Takes what the search of the whole machine came to. */
  public Conflicts(Machine machine, MachineOutcome outcome) {
    this.machine = machine;
    tried.put(machine.couplings(), outcome);
  }

  /** A minimal set in conflict, then further ones among the couplings that are left. */
  public List<Conflict> find() {
    List<Conflict> conflicts = new ArrayList<>();
    List<MachineLimit> left = machine.couplings();
    while (conflicts.size() < MOST_CONFLICTS && !attempt(left).isFound()) {
      List<MachineLimit> members = shrink(left);
      conflicts.add(new Conflict(members, attempt(members).proved()));
      left = without(left, members);
    }
    return conflicts;
  }

  /** One minimal set in conflict. */
  public Conflict first() {
    List<MachineLimit> members = shrink(machine.couplings());
    return new Conflict(members, attempt(members).proved());
  }

  /** For each constraint of the conflict that can fix the machine alone, the least change found. */
  List<Relaxation> changes(Conflict conflict, MachineCase whole) {
    StatedLimits stated = whole.couplings;
    ChangeSearch<List<MachineLimit>> changes =
        new ChangeSearch<>(
            limits -> attempt(limits).isFound(),
            limits ->
                attempt(limits).machines().stream()
                    .findFirst()
                    .flatMap(known -> whole.best(machine.with(limits), known)),
            Integer.MAX_VALUE);
    for (MachineLimit limit : conflict.couplings) {
      List<MachineLimit> others = without(machine.couplings(), List.of(limit));
      MachineOutcome free = attempt(others);
      if (!free.isFound()) {
        continue;
      }
      double enough = limit.value(free.best());
      if (limit instanceof MachineLimit.ThroughBore || !(enough > 0)) {
        changes.attempt(stated.keyOf(limit), stated.leftOut(limit), others);
      } else {
        changes.bisect(
            stated.keyOf(limit),
            steps(limit, enough),
            value -> StatedLimits.limitOf(limit.withLimit(value)),
            value -> with(others, limit.withLimit(value)));
      }
    }
    return changes.ranked();
  }

  /** Drops couplings, in ever smaller blocks, as long as the rest still allow no machine. */
  private List<MachineLimit> shrink(List<MachineLimit> couplings) {
    List<MachineLimit> members = couplings;
    for (int block = Integer.highestOneBit(couplings.size()); block > 0; block /= 2) {
      int from = 0;
      while (from < members.size()) {
        List<MachineLimit> rest =
            without(members, members.subList(from, Math.min(members.size(), from + block)));
        if (attempt(rest).isFound()) {
          from += block;
        } else {
          members = rest;
        }
      }
    }
    return members;
  }

  /** From just beyond the stated limit to one that is known to be enough. */
  private static List<Double> steps(MachineLimit stated, double enough) {
    double from = stated.limit();
    int count = (int) Math.ceil(Math.abs(StrictMath.log(enough / from)) / STEP);
    return IntStream.rangeClosed(1, Math.max(1, count))
        .mapToObj(
            step ->
                step >= count
                    ? enough
                    : from * StrictMath.pow(enough / from, (double) step / count))
        .map(
            value ->
                stated instanceof MachineLimit.PartCap ? Math.ceil(value) : written(stated, value))
        .distinct()
        .toList();
  }

  /** Rounded to the safe side, to digits that a scenario would state. */
  private static double written(MachineLimit coupling, double value) {
    RoundingMode safe =
        coupling instanceof MachineLimit.LifeFloor ? RoundingMode.FLOOR : RoundingMode.CEILING;
    int digits = coupling instanceof MachineLimit.Spacing ? 4 : 3;
    return BigDecimal.valueOf(value)
        .round(new MathContext(12))
        .round(new MathContext(digits, safe))
        .doubleValue();
  }

  private MachineOutcome attempt(List<MachineLimit> couplings) {
    Machine changed = machine.with(couplings);
    for (List<ShaftDesign> designs : seen) {
      if (changed.holds(designs)) {
        return new MachineOutcome(List.of(designs), false, Double.NEGATIVE_INFINITY);
      }
    }
    MachineOutcome outcome = tried.computeIfAbsent(couplings, key -> MachineSearch.any(changed));
    seen.addAll(outcome.machines());
    return outcome;
  }

  private static List<MachineLimit> without(
      List<MachineLimit> couplings, List<MachineLimit> dropped) {
    return couplings.stream().filter(coupling -> !dropped.contains(coupling)).toList();
  }

  private static List<MachineLimit> with(List<MachineLimit> couplings, MachineLimit added) {
    return Stream.concat(couplings.stream(), Stream.of(added)).toList();
  }
}
