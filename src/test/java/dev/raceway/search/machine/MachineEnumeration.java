package dev.raceway.search.machine;

import dev.raceway.bearing.Bearing;
import dev.raceway.mechanics.rating.Rating;
import dev.raceway.scenario.Objective;
import dev.raceway.search.finish.ShaftSearch;
import dev.raceway.search.machine.model.MachineLimit;
import dev.raceway.search.options.Design;
import dev.raceway.search.options.Offer;
import dev.raceway.search.shaft.Enumeration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The oracle for machines: rates every design of every shaft, and tries every combination. It works
 * out each coupling from the bearings themselves, with none of the search's arithmetic.
 */
final class MachineEnumeration {

  private static final double SLACK = 1 + 1e-9;

  /** One design, reduced to what the couplings look at. */
  private record Row(
      Design design,
      BitSet parts,
      double massKg,
      double cost,
      double[] seatMm,
      double[] largestMm) {}

  private final Objective objective;
  private final List<String> stock;
  private final List<String> partNames = new ArrayList<>();
  private final BitSet stocked = new BitSet();
  private final List<List<Row>> shafts = new ArrayList<>();

  MachineEnumeration(MachineCase machine) {
    objective = machine.objective;
    stock = machine.scenario.stock();
    for (MachineShaft shaft : machine.shafts) {
      List<Row> rows = new ArrayList<>();
      try (ShaftSearch whole = shaft.search.changed(shaft.search.shaft.scenario)) {
        Enumeration.feasible(whole.space).stream()
            .filter(shaft::admits)
            .forEach(design -> rows.add(row(design)));
      }
      shafts.add(rows);
    }
  }

  double combinations() {
    return shafts.stream().mapToDouble(List::size).reduce(1, (one, other) -> one * other);
  }

  /** The lowest score; infinite when the constraints allow no machine. */
  double best(List<MachineLimit> couplings) {
    return best(new Row[shafts.size()], 0, couplings, Double.POSITIVE_INFINITY);
  }

  /** Infinite when a check or a coupling fails. */
  double score(List<Design> machine, List<MachineLimit> couplings) {
    return machine.stream().allMatch(Design::isFeasible)
        ? best(
            machine.stream().map(this::row).toArray(Row[]::new),
            machine.size(),
            couplings,
            Double.POSITIVE_INFINITY)
        : Double.POSITIVE_INFINITY;
  }

  private double best(Row[] machine, int chosen, List<MachineLimit> couplings, double known) {
    if (chosen == machine.length) {
      for (MachineLimit coupling : couplings) {
        if (!holds(coupling, machine)) {
          return known;
        }
      }
      return Math.min(known, score(machine, known));
    }
    double best = known;
    for (Row row : shafts.get(chosen)) {
      machine[chosen] = row;
      best = best(machine, chosen + 1, couplings, best);
    }
    return best;
  }

  private double score(Row[] machine, double known) {
    if (objective == Objective.LIFE) {
      return known < 0 && wear(machine, -known) > 1 ? known : -life(machine);
    }
    BitSet bought = parts(machine);
    bought.andNot(stocked);
    double fixedCosts = objective == Objective.BALANCED ? 20 : 0;
    return sum(machine, row -> row.design.figure()) + fixedCosts * bought.cardinality();
  }

  private static boolean holds(MachineLimit coupling, Row[] machine) {
    double limit = coupling.limit() * SLACK;
    return switch (coupling.kind()) {
      case PART_CAP -> parts(machine).cardinality() <= limit;
      case LIFE_FLOOR -> wear(machine, coupling.limit()) <= SLACK;
      case MASS_BUDGET -> sum(machine, Row::massKg) <= limit;
      case COST_BUDGET -> sum(machine, Row::cost) <= limit;
      case SPACING -> leavesWalls((MachineLimit.Spacing) coupling, machine);
      case THROUGH_BORE -> {
        Row row = machine[((MachineLimit.ThroughBore) coupling).shaft()];
        yield row.seatMm[0] == row.seatMm[1] && Arrays.equals(row.seatMm, row.largestMm);
      }
    };
  }

  private static boolean leavesWalls(MachineLimit.Spacing spacing, Row[] machine) {
    for (MachineLimit.Wall wall : spacing.walls()) {
      double one = machine[spacing.first()].largestMm[wall.firstSeat()];
      double other = machine[spacing.second()].largestMm[wall.secondSeat()];
      if (spacing.limit() - one / 2 - other / 2 < spacing.minWallMm() - 1e-9) {
        return false;
      }
    }
    return true;
  }

  /** By bisection on Σ (L / Li)^w = 1. */
  private static double life(Row[] machine) {
    double low = 1e-3;
    double high = 1e15;
    for (int round = 0; round < 45; round++) {
      double middle = Math.sqrt(low * high);
      if (wear(machine, middle) > 1) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return low;
  }

  private static double wear(Row[] machine, double hours) {
    double sum = 0;
    for (Row row : machine) {
      for (List<Rating> support : row.design.assessment().supports()) {
        for (Rating rating : support) {
          sum +=
              Math.pow(
                  hours / rating.lifeH(), rating.bearing().type().isBall() ? 10.0 / 9 : 9.0 / 8);
        }
      }
    }
    return sum;
  }

  private static BitSet parts(Row[] machine) {
    BitSet parts = new BitSet();
    for (Row row : machine) {
      parts.or(row.parts);
    }
    return parts;
  }

  private static double sum(Row[] machine, ToDoubleFunction<Row> figure) {
    double sum = 0;
    for (Row row : machine) {
      sum += figure.applyAsDouble(row);
    }
    return sum;
  }

  private Row row(Design design) {
    BitSet parts = new BitSet();
    double[] seat = new double[design.options().size()];
    double[] largest = new double[seat.length];
    for (int support = 0; support < seat.length; support++) {
      seat[support] = design.options().get(support).radial().outerDiameterMm();
      for (Offer pick : design.options().get(support).bearings()) {
        largest[support] = Math.max(largest[support], pick.bearing().outerDiameterMm());
        parts.set(number(pick.bearing()));
      }
    }
    return new Row(design, parts, design.massKg(), design.cost(), seat, largest);
  }

  private int number(Bearing bearing) {
    String name = bearing.maker() + " " + bearing.designation();
    if (!partNames.contains(name)) {
      stocked.set(partNames.size(), stock.contains(bearing.designation()));
      partNames.add(name);
    }
    return partNames.indexOf(name);
  }
}
