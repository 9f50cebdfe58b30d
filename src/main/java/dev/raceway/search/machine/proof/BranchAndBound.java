package dev.raceway.search.machine.proof;

import dev.raceway.search.loop.Interruption;
import dev.raceway.search.machine.proof.MasterColumn.DesignColumn;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best machine among given designs, or stops after a fixed amount of work with a lower
 * bound. It dives from the open branch with the lowest bound.
 */
public final class BranchAndBound {

  private static final int ROOT_ROUNDS = 300;
  private static final int ROUNDS = 24;

  /** What a round costs besides pricing designs, counted in designs for each shaft. */
  private static final int ROUND_OVERHEAD = 25;

  /** What it costs to narrow and split a branch, counted in rounds. */
  private static final int BRANCH_OVERHEAD = 12;

  /** Part numbers are decided first while they account for this share of a branch's gap. */
  private static final double PART_SHARE = 0.2;

  private record Node(Branch branch, Dual.Start start, double bound, int rounds) {}

  private final Problem problem;
  private final Incumbent best;
  private final Multipliers scratch;
  private final PartSubproblem partProblem;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(Comparator.comparingDouble(Node::bound));

  /** Above the value of every machine, so that a bound can also show that a branch has none. */
  private double ceiling;

  private long work;

  public BranchAndBound(Problem problem, Incumbent best) {
    this.problem = problem;
    this.best = best;
    scratch = new Multipliers(problem);
    partProblem = new PartSubproblem(problem);
  }

  /**
   * Searches, and returns a value that no machine of these designs beats unless the incumbent is as
   * good: infinite when the search ran to its end.
   *
   * @param budget in designs priced, so that it ends at the same place on every computer
   * @param anyWillDo whether to stop at the first machine
   */
  public double search(
      List<List<DesignColumn>> designs, Multipliers prices, long budget, boolean anyWillDo) {
    DesignColumn[][] live =
        Dominance.sift(problem, designs).stream()
            .map(own -> own.stream().sorted(DesignColumn.BEST_FIRST).toArray(DesignColumn[]::new))
            .toArray(DesignColumn[][]::new);
    ceiling = problem.unit;
    for (DesignColumn[] own : live) {
      ceiling +=
          Arrays.stream(own)
              .mapToDouble(
                  one ->
                      one.figure + Arrays.stream(one.parts).mapToDouble(problem::fixedCost).sum())
              .max()
              .orElse(0);
    }

    Node node =
        new Node(new Branch(live, new BitSet()), Dual.Start.at(prices), problem.floor, ROOT_ROUNDS);
    while (node != null) {
      Interruption.check();
      if (work > budget || (anyWillDo && best.exists())) {
        open.add(node);
        return open.element().bound;
      }
      Node next = node.bound < cut() ? explore(node) : null;
      node = next == null ? open.poll() : next;
    }
    return Double.POSITIVE_INFINITY;
  }

  private double cut() {
    return Math.min(ceiling, best.cut());
  }

  private double offer(DesignColumn[] picks) {
    best.offer(picks);
    return cut();
  }

  /** Returns the branch to dive into, and leaves the other open; null at the end of a dive. */
  private @Nullable Node explore(Node node) {
    work += (long) BRANCH_OVERHEAD * node.branch.size();
    Branch branch = node.branch.narrowed(problem);
    if (branch == null) {
      return null;
    }
    DesignColumn[] firsts =
        Arrays.stream(branch.live).map(own -> own[0]).toArray(DesignColumn[]::new);
    double plain =
        problem.fixedCosts(branch.opened)
            + Arrays.stream(firsts).mapToDouble(one -> one.figure).sum();
    if (plain >= offer(firsts) || branch.size() == firsts.length) {
      return null;
    }
    Dual dual = new Dual(problem, branch, node.start, scratch, partProblem);
    double bound = Math.max(Math.max(node.bound, plain), dual.raise(node.rounds, this::offer));
    work += (long) dual.rounds() * (branch.size() + ROUND_OVERHEAD * firsts.length);
    if (bound >= cut()) {
      return null;
    }
    Branch left = dual.below(cut());
    if (left.size() < branch.size() * 0.7) {
      return new Node(left, dual.start(), bound, Math.max(ROUNDS, node.rounds / 2));
    }
    List<Branch> halves = split(left, dual, cut() - bound);
    if (halves.size() > 1) {
      open.add(new Node(halves.get(1), dual.start(), bound, ROUNDS));
    }
    return halves.isEmpty() ? null : new Node(halves.get(0), dual.start(), bound, ROUNDS);
  }

  private List<Branch> split(Branch branch, Dual dual, double gap) {
    if (Arrays.stream(branch.live).anyMatch(own -> own.length == 0)) {
      return List.of();
    }
    int part = likeliestPart(branch, dual);
    boolean partsFirst =
        part >= 0 && dual.partSlack() > PART_SHARE * Math.min(gap, problem.unit / 10);
    List<Branch> byUse = partsFirst ? List.of() : splitByUse(branch, dual);
    if (!byUse.isEmpty()) {
      return byUse;
    }
    // With nothing left to decide, narrowing leaves each shaft one design.
    return part < 0 ? List.of(branch) : List.of(branch.opening(part), branch.banning(part));
  }

  /** The undecided part number with the largest surplus, or -1. */
  private int likeliestPart(Branch branch, Dual dual) {
    BitSet left = new BitSet();
    Arrays.stream(branch.live).forEach(own -> left.or(Problem.partsOf(own)));
    BitSet picked = Problem.partsOf(dual.picks);
    int likeliest = -1;
    double most = Double.NEGATIVE_INFINITY;
    for (int part : dual.parts) {
      double merit = partProblem.surplus(part) + (picked.get(part) ? problem.tolerance() : 0);
      if (left.get(part) && merit > most) {
        likeliest = part;
        most = merit;
      }
    }
    return likeliest;
  }

  /** Splits on the use that wavered most during the ascent; empty when no use can vary. */
  private List<Branch> splitByUse(Branch branch, Dual dual) {
    Rows.Member chosen = null;
    double threshold = 0;
    double widest = 0;
    for (Rows.Row row : problem.rows.all) {
      for (Rows.Member one : row.members()) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (DesignColumn column : branch.live[one.shaft()]) {
          low = Math.min(low, column.use[one.resource()]);
          high = Math.max(high, column.use[one.resource()]);
        }
        double mean = dual.meanUse[one.shaft()][one.resource()];
        double spread =
            Math.sqrt(Math.max(0, dual.meanSquare[one.shaft()][one.resource()] - mean * mean));
        double width = row.weight() * (spread + 1e-4 * (high - low));
        if (high > low && width > widest) {
          chosen = one;
          widest = width;
          threshold = Math.max(low, Math.min(mean, Math.nextDown(high)));
        }
      }
    }
    return chosen == null ? List.of() : splitAt(branch, chosen, threshold);
  }

  private static List<Branch> splitAt(Branch branch, Rows.Member at, double threshold) {
    return List.of(
        branch.keeping((shaft, one) -> shaft != at.shaft() || one.use[at.resource()] <= threshold),
        branch.keeping((shaft, one) -> shaft != at.shaft() || one.use[at.resource()] > threshold));
  }
}
