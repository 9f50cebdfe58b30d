package dev.raceway.search.machine.planner;

import dev.raceway.search.loop.Interruption;
import dev.raceway.search.machine.model.PartNumber;
import dev.raceway.search.machine.model.ShaftDesign;
import dev.raceway.search.machine.proof.MasterColumn.DesignColumn;
import dev.raceway.search.machine.proof.Problem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Ranks the machines around the best one by trying every move from the leaders. Machines that need
 * the same bearings, variants apart, count as one.
 */
public final class RunnersUp {

  /** Fixed, so that a short list starts like a long one. */
  private static final int LEADERS_EXPLORED = 8;

  private static final int KEPT = 100;

  private record Entry(
      List<DesignColumn> picks, BitSet folds, long figure, long tieBreak, int found) {}

  private static final Comparator<Entry> ORDER =
      Comparator.comparingLong(Entry::figure)
          .thenComparingLong(Entry::tieBreak)
          .thenComparingInt(Entry::found);

  private final Problem problem;
  private final Neighbours neighbours;
  private final Scale scale;
  private final TreeSet<Entry> ranked = new TreeSet<>(ORDER);
  private final Map<BitSet, Entry> byFolds = new HashMap<>();
  private int found;

  private RunnersUp(Problem problem, Neighbours neighbours) {
    this.problem = problem;
    this.neighbours = neighbours;
    scale = new Scale(problem);
  }

  /** Best first, starting with a machine that is at least as good as the given one. */
  public static List<List<ShaftDesign>> around(
      Problem problem, Neighbours neighbours, DesignColumn[] best) {
    RunnersUp list = new RunnersUp(problem, neighbours);
    list.add(best);
    Set<Integer> explored = new HashSet<>();
    // Mending the first machine's ties takes a move for each shaft, and does not count.
    int leaders = 0;
    while (leaders < LEADERS_EXPLORED && explored.size() < LEADERS_EXPLORED + best.length) {
      Entry next =
          list.ranked.stream()
              .filter(one -> !explored.contains(one.found))
              .findFirst()
              .orElse(null);
      if (next == null) {
        break;
      }
      explored.add(next.found);
      list.explore(next.picks.toArray(DesignColumn[]::new));
      leaders += list.ranked.first().found > next.found && leaders == 0 ? 0 : 1;
    }
    return list.ranked.stream()
        .map(entry -> entry.picks.stream().map(pick -> pick.design).toList())
        .toList();
  }

  private void explore(DesignColumn[] machine) {
    Interruption.check();
    Map<Integer, Set<Integer>> swaps = new TreeMap<>();
    for (int shaft = 0; shaft < machine.length; shaft++) {
      for (DesignColumn design : neighbours.pool.get(shaft)) {
        add(Neighbours.changing(machine, shaft, design));
      }
      for (int part : machine[shaft].parts) {
        swaps.computeIfAbsent(part, key -> new TreeSet<>()).addAll(neighbours.partsAt(shaft));
      }
    }
    swaps.forEach(
        (out, others) -> {
          add(neighbours.replacing(machine, out, Neighbours.NONE));
          others.forEach(in -> add(neighbours.replacing(machine, out, in)));
        });
  }

  private void add(DesignColumn[] picks) {
    if (problem.value(picks) == Double.POSITIVE_INFINITY) {
      return;
    }
    long figure = 0;
    long tieBreak = 0;
    for (DesignColumn pick : picks) {
      figure += scale.figure(pick);
      tieBreak += Scale.points(pick.design.tieBreak());
    }
    BitSet parts = Problem.partsOf(picks);
    BitSet folds = new BitSet();
    for (int id = parts.nextSetBit(0); id >= 0; id = parts.nextSetBit(id + 1)) {
      PartNumber part = problem.machine.parts().get(id);
      figure += scale.fixedCost(part);
      tieBreak += Scale.points(part.points());
      folds.set(part.fold());
    }
    Entry entry = new Entry(Arrays.asList(picks), folds, figure, tieBreak, found++);
    Entry known = byFolds.get(folds);
    if (known == null || ORDER.compare(entry, known) < 0) {
      if (known != null) {
        ranked.remove(known);
      }
      byFolds.put(folds, entry);
      ranked.add(entry);
      if (ranked.size() > KEPT) {
        byFolds.remove(ranked.last().folds);
        ranked.remove(ranked.last());
      }
    }
  }
}
