package dev.raceway.search.machine.proof;

import dev.raceway.search.loop.Interruption;
import dev.raceway.search.machine.proof.MasterColumn.DesignColumn;
import dev.raceway.search.machine.proof.MasterColumn.SeatColumn;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds good {@link Multipliers} over all options, without rating a pair. As in the dual ascent for
 * facility location, each shaft has a level above its cheapest design, and the links of every
 * design below that level are priced at the difference. So there is one unknown for each shaft and
 * pairing, not one for each of thousands of links. The prices only have to be good: {@link Core}
 * works out the bound that they prove.
 */
public final class RootMultipliers {

  private static final int ROUNDS = 240;
  private static final int PATIENCE = 10;

  private final Problem problem;
  private final int shafts;
  private final int rows;
  private final Multipliers prices;
  private final PartSubproblem partProblem;
  private final int[] parts;

  /** The rows' prices, the shafts' levels, then how each pairing shifts price to its first end. */
  private final double[] point;

  private final double[] slope;

  /**
   * For each priced link: which column set it, and for a seat the place of its tilt, signed by end.
   */
  private final MasterColumn[] setter;

  private final int[] tilt;

  /** The priced links, shaft by shaft. */
  private final int[] priced;

  private final int[] pricedUpTo;
  private final double[][] cheapestUse;
  private int pricedCount;

  private RootMultipliers(Problem problem) {
    this.problem = problem;
    shafts = problem.shafts.size();
    rows = problem.rows.all.size();
    prices = new Multipliers(problem);
    partProblem = new PartSubproblem(problem);
    parts = IntStream.range(0, problem.machine.parts().size()).toArray();
    int pairings = problem.shafts.stream().mapToInt(subproblem -> subproblem.pairings.size()).sum();
    point = new double[rows + shafts + pairings];
    slope = new double[point.length];
    setter = new MasterColumn[prices.linkPrices.length];
    tilt = new int[setter.length];
    priced = new int[setter.length];
    pricedUpTo = new int[shafts];
    cheapestUse = new double[shafts][];
  }

  /** Stops early once the bound seems to exceed what is enough. */
  public static Multipliers of(Problem problem, double enough) {
    RootMultipliers root = new RootMultipliers(problem);
    SubgradientAscent ascent =
        new SubgradientAscent(root.point.length, problem.unit * root.shafts, PATIENCE);
    Multipliers best = root.prices.copy();
    for (int round = 0; round < ROUNDS && ascent.reach() > problem.tolerance(); round++) {
      Interruption.check();
      double value = root.evaluate();
      if (ascent.improves(value)) {
        best = root.prices.copy();
      }
      if (value > enough || !ascent.step(root.point, root.slope, value, root.rows + root.shafts)) {
        break;
      }
    }
    return best;
  }

  private double evaluate() {
    System.arraycopy(point, 0, prices.rows, 0, rows);
    double[][] rates = problem.rows.rates(prices.rows);
    Arrays.fill(prices.linkPrices, 0);
    pricedCount = 0;
    double value = -problem.rows.worth(prices.rows);
    int firstTilt = rows + shafts;
    for (int shaft = 0; shaft < shafts; shaft++) {
      value += priceLinks(shaft, rates[shaft], firstTilt);
      pricedUpTo[shaft] = pricedCount;
      firstTilt += problem.shafts.get(shaft).pairings.size();
    }
    value -=
        partProblem.settle(
            parts, Arrays.copyOf(priced, pricedCount), prices.linkPrices, problem.cap);
    findSlope();
    return value;
  }

  /** Prices the shaft's links and returns its level. */
  private double priceLinks(int shaft, double[] rates, int firstTilt) {
    ShaftSubproblem subproblem = problem.shafts.get(shaft);
    double least = Double.POSITIVE_INFINITY;
    for (DesignColumn column : subproblem.uniform) {
      if (column.at(rates) < least) {
        least = column.at(rates);
        cheapestUse[shaft] = column.use;
      }
    }
    double[][] ends = new double[subproblem.pairings.size()][];
    for (int index = 0; index < ends.length; index++) {
      SeatColumn first = cheapest(subproblem.pairings.get(index).first(), rates);
      SeatColumn second = cheapest(subproblem.pairings.get(index).second(), rates);
      ends[index] = new double[] {first.at(rates), second.at(rates)};
      if (ends[index][0] + ends[index][1] < least) {
        least = ends[index][0] + ends[index][1];
        cheapestUse[shaft] = first.use.clone();
        add(cheapestUse[shaft], second.use, 1);
      }
    }
    double level = least + point[rows + shaft];
    for (int index = 0; index < ends.length; index++) {
      double room = level - ends[index][0] - ends[index][1];
      if (room > 0) {
        int at = firstTilt + index;
        point[at] = Math.max(-room / 2, Math.min(room / 2, point[at]));
        ShaftSubproblem.Pairing pairing = subproblem.pairings.get(index);
        charge(pairing.first(), rates, ends[index][0] + room / 2 + point[at], at);
        charge(pairing.second(), rates, ends[index][1] + room / 2 - point[at], -at);
      }
    }
    for (DesignColumn column : subproblem.uniform) {
      double shortfall = level - column.at(rates);
      shortfall -= shortfall > 0 ? column.linkPrice(prices.linkPrices) : 0;
      for (int index = 0; shortfall > 0 && index < column.links.length; index++) {
        int link = column.links[index];
        setLinkPrice(link, prices.linkPrices[link] + shortfall / column.links.length, column, 0);
      }
    }
    return level;
  }

  private void charge(List<SeatColumn> columnsOfSeat, double[] rates, double level, int tiltAt) {
    for (SeatColumn seatColumn : columnsOfSeat) {
      double linkPrice = (level - seatColumn.at(rates)) / seatColumn.links.length;
      for (int link : seatColumn.links) {
        if (linkPrice > prices.linkPrices[link]) {
          setLinkPrice(link, linkPrice, seatColumn, tiltAt);
        }
      }
    }
  }

  private void setLinkPrice(int link, double linkPrice, MasterColumn term, int tiltAt) {
    if (prices.linkPrices[link] == 0 && linkPrice > 0) {
      priced[pricedCount++] = link;
    }
    prices.linkPrices[link] = linkPrice;
    setter[link] = term;
    tilt[link] = tiltAt;
  }

  /** A shaft that no taken part serves raises its level, and one that several serve lowers it. */
  private void findSlope() {
    Arrays.fill(slope, 0);
    double[][] use = new double[shafts][problem.rows.resources];
    int next = 0;
    for (int shaft = 0; shaft < shafts; shaft++) {
      double unserved = 1;
      for (; next < pricedUpTo[shaft]; next++) {
        int link = priced[next];
        if (partProblem.isTaken(problem.links.partOf(link))) {
          double share = 1.0 / setter[link].links.length;
          unserved -= tilt[link] == 0 ? share : share / 2;
          slope[Math.abs(tilt[link])] -= Integer.signum(tilt[link]) * share;
          add(use[shaft], setter[link].use, share);
        }
      }
      add(use[shaft], cheapestUse[shaft], unserved);
      slope[rows + shaft] = problem.sharesParts() ? unserved : 0;
    }
    for (int row = 0; row < rows; row++) {
      slope[row] = problem.rows.slope(row, use);
    }
  }

  private static SeatColumn cheapest(List<SeatColumn> columnsOfSeat, double[] rates) {
    SeatColumn best = columnsOfSeat.get(0);
    double least = best.at(rates);
    for (SeatColumn seatColumn : columnsOfSeat) {
      double price = seatColumn.at(rates);
      if (price < least) {
        best = seatColumn;
        least = price;
      }
    }
    return best;
  }

  private static void add(double[] sum, double[] use, double times) {
    for (int resource = 0; resource < sum.length; resource++) {
      sum[resource] += times * use[resource];
    }
  }
}
