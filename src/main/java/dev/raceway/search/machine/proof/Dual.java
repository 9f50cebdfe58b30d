package dev.raceway.search.machine.proof;

import dev.raceway.search.loop.Interruption;
import dev.raceway.search.machine.proof.MasterColumn.DesignColumn;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The Lagrangian bound of one branch. It raises the bound by moving every price freely. */
final class Dual {

  /** The prices that one branch hands on to those below it. */
  static final class Start {
    private final int[] links;
    private final double[] point;

    private Start(int[] links, double[] point) {
      this.links = links;
      this.point = point;
    }

    static Start at(Multipliers prices) {
      double[] point =
          Arrays.copyOf(prices.linkPrices, prices.linkPrices.length + prices.rows.length);
      System.arraycopy(prices.rows, 0, point, prices.linkPrices.length, prices.rows.length);
      return new Start(IntStream.range(0, prices.linkPrices.length).toArray(), point);
    }
  }

  /** Each shaft's cheapest design at the present prices. */
  final DesignColumn[] picks;

  /** The part numbers that are still to be decided. */
  final int[] parts;

  /** The mean of what each shaft's picks used over the ascent, and of its square. */
  final double[][] meanUse;

  final double[][] meanSquare;

  private final Problem problem;
  private final Branch branch;
  private final Multipliers prices;
  private final PartSubproblem partProblem;
  private final int[] links;
  private final double[] least;

  /** The prices of the links, then of the rows. */
  private double[] point;

  private double[][] rates = new double[0][];
  private double value;
  private double gained;
  private int rounds;

  /** The prices and the part subproblem are scratch space that all branches share. */
  Dual(
      Problem problem, Branch branch, Start start, Multipliers prices, PartSubproblem partProblem) {
    this.problem = problem;
    this.branch = branch;
    this.prices = prices;
    this.partProblem = partProblem;
    picks = new DesignColumn[branch.live.length];
    least = new double[picks.length];
    meanUse = new double[picks.length][problem.rows.resources];
    meanSquare = new double[picks.length][problem.rows.resources];
    BitSet unopened = new BitSet();
    BitSet undecided = new BitSet();
    for (DesignColumn[] own : branch.live) {
      for (DesignColumn column : own) {
        for (int link : column.links) {
          prices.linkPrices[link] = 0;
          if (problem.sharesParts() && !branch.opened.get(problem.links.partOf(link))) {
            unopened.set(link);
            undecided.set(problem.links.partOf(link));
          }
        }
      }
    }
    links = unopened.stream().toArray();
    parts = undecided.stream().toArray();
    point = new double[links.length + prices.rows.length];
    for (int index = 0, from = 0; index < links.length; index++) {
      while (start.links[from] != links[index]) {
        from++;
      }
      point[index] = start.point[from];
    }
    System.arraycopy(start.point, start.links.length, point, links.length, prices.rows.length);
  }

  /**
   * Raises the bound until it reaches the cut or the rounds are used up, and returns it.
   *
   * @param offer takes each round's picks, and returns the value below which a machine is of use
   */
  double raise(int most, ToDoubleFunction<DesignColumn[]> offer) {
    evaluate();
    double cut = offer.applyAsDouble(picks);
    double reach = Math.min(1.5 * (cut - value), problem.unit * picks.length);
    SubgradientAscent ascent =
        new SubgradientAscent(
            point.length, Math.max(reach, problem.unit / 1000), Math.max(4, most / 20));
    double[] best = point.clone();
    ascent.improves(value);
    while (rounds < most && value < cut && ascent.step(point, slope(), value, point.length)) {
      Interruption.check();
      evaluate();
      cut = offer.applyAsDouble(picks);
      if (ascent.improves(value)) {
        best = point.clone();
      }
    }
    if (value < ascent.best()) {
      point = best;
      evaluate();
    }
    return value;
  }

  int rounds() {
    return rounds;
  }

  Start start() {
    return new Start(links, point);
  }

  /** The branch without the designs that are in no machine below the cut. */
  Branch below(double cut) {
    return branch.keeping(
        (shaft, column) -> {
          double bound =
              value + column.at(rates[shaft]) + column.linkPrice(prices.linkPrices) - least[shaft];
          for (int part : column.parts) {
            bound += parts.length == 0 || branch.opened.get(part) ? 0 : partProblem.entryCost(part);
          }
          return bound < cut;
        });
  }

  /** How much the bound gives away on part numbers; infinite when the picks break the cap. */
  double partSlack() {
    BitSet used = Problem.partsOf(picks);
    used.andNot(branch.opened);
    if (used.cardinality() > problem.cap - branch.opened.cardinality()) {
      return Double.POSITIVE_INFINITY;
    }
    return problem.fixedCosts(used)
        + gained
        - Arrays.stream(picks).mapToDouble(pick -> pick.linkPrice(prices.linkPrices)).sum();
  }

  private void evaluate() {
    for (int index = 0; index < links.length; index++) {
      prices.linkPrices[links[index]] = point[index];
    }
    System.arraycopy(point, links.length, prices.rows, 0, prices.rows.length);
    rates = problem.rows.rates(prices.rows);
    gained =
        partProblem.settle(
            parts, links, prices.linkPrices, problem.cap - branch.opened.cardinality());
    value = problem.fixedCosts(branch.opened) - problem.rows.worth(prices.rows) - gained;
    rounds++;
    for (int shaft = 0; shaft < picks.length; shaft++) {
      pick(shaft);
      value += least[shaft];
      for (int resource = 0; resource < problem.rows.resources; resource++) {
        double use = picks[shaft].use[resource];
        meanUse[shaft][resource] += (use - meanUse[shaft][resource]) / rounds;
        meanSquare[shaft][resource] += (use * use - meanSquare[shaft][resource]) / rounds;
      }
    }
  }

  private void pick(int shaft) {
    double lowest = Double.POSITIVE_INFINITY;
    for (DesignColumn column : branch.live[shaft]) {
      if (column.figure >= lowest) {
        break;
      }
      double price = column.at(rates[shaft]) + column.linkPrice(prices.linkPrices);
      if (price < lowest) {
        lowest = price;
        picks[shaft] = column;
      }
    }
    least[shaft] = lowest;
  }

  private double[] slope() {
    double[] slope = new double[point.length];
    for (int index = 0; index < links.length; index++) {
      slope[index] = partProblem.isTaken(problem.links.partOf(links[index])) ? -1 : 0;
    }
    for (DesignColumn pick : picks) {
      for (int link : pick.links) {
        int index = Arrays.binarySearch(links, link);
        if (index >= 0) {
          slope[index]++;
        }
      }
    }
    double[][] use = Problem.useOf(picks);
    for (int row = 0; row < prices.rows.length; row++) {
      slope[links.length + row] = problem.rows.slope(row, use);
    }
    return slope;
  }
}
