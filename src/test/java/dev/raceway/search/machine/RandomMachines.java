package dev.raceway.search.machine;

import dev.raceway.Scenarios;
import dev.raceway.scenario.MachineScenario;
import dev.raceway.scenario.Objective;
import dev.raceway.search.machine.model.Machine;
import dev.raceway.search.machine.model.MachineLimit;
import dev.raceway.search.machine.model.ShaftDesign;
import dev.raceway.search.options.Design;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Seeded random machines, with couplings that are tight enough to matter. */
final class RandomMachines {

  private RandomMachines() {}

  /** Shafts whose bores overlap, so that they can share bearings. It states no coupling. */
  static MachineScenario scenario(Random random, int shafts, int largestBore) {
    StringBuilder yaml = new StringBuilder("requirements: {life: 8000}\n");
    yaml.append("application: " + pick(random, "gearbox", "gearbox", "pump", "hoist") + "\n");
    yaml.append(
        "objective: "
            + pick(
                random,
                "balanced",
                "balanced",
                "balanced",
                "mass",
                "mass",
                "cost",
                "size",
                "life",
                "friction")
            + "\nshafts:\n");
    for (int shaft = 0; shaft < shafts; shaft++) {
      int bore = 25 + 5 * random.nextInt((largestBore - 25) / 5 - 1);
      double load = bore * bore * (0.5 + 3 * random.nextDouble());
      boolean placed = random.nextInt(4) == 0;
      boolean single = !placed && random.nextInt(10) == 0;
      yaml.append("  s" + shaft + ":\n    speed: " + pick(random, "60", "300", "960", "1450"));
      yaml.append("\n    supports:\n");
      for (int support = 0; support < (single ? 1 : 2); support++) {
        String place =
            placed
                ? "at: " + 200 * support
                : "radial_load: " + Math.round(load * (0.3 + 0.7 * random.nextDouble()));
        yaml.append(
            "      w"
                + support
                + ": {bore: {min: "
                + bore
                + ", max: "
                + (bore + 10)
                + "}, "
                + place
                + "}\n");
      }
      if (placed) {
        yaml.append("    loads: [{kind: force, at: 70, y: " + Math.round(1.5 * load) + "}]\n");
      }
      double thrust = load * Double.parseDouble(pick(random, "0", "0.1", "0.2", "-0.4", "0.8"));
      yaml.append("    axial_load: " + Math.round(thrust) + "\n");
    }
    yaml.append(
        "machine: {stock: [" + pick(random, "", "6207, 30207", "6307, 32007, NU 207 E") + "]}\n");
    return (MachineScenario) Scenarios.RACEWAY.parse(yaml.toString());
  }

  /** Limits around what the shafts come to when each is chosen alone. */
  static List<MachineLimit> couplings(Random random, List<ShaftDesign> alone, Objective objective) {
    // The longest-lived bearings are the largest, so there is much to save.
    double room = objective == Objective.LIFE ? 0.6 : 1;
    List<MachineLimit> couplings = new ArrayList<>();
    if (random.nextInt(3) > 0) {
      int most = ShaftDesign.partsOf(alone).size();
      couplings.add(
          new MachineLimit.PartCap(
              Math.max(1, (int) Math.round(most * between(random, 0.3, 0.8)))));
    }
    if (random.nextBoolean()) {
      double factor = objective == Objective.LIFE ? 0.01 : between(random, 1, 3);
      couplings.add(new MachineLimit.LifeFloor(factor * ShaftDesign.lifeOf(alone)));
    }
    if (random.nextInt(3) == 0) {
      double mass = alone.stream().mapToDouble(ShaftDesign::massKg).sum();
      couplings.add(new MachineLimit.MassBudget(mass * room * between(random, 0.8, 1.6)));
    }
    if (random.nextInt(3) == 0) {
      double cost = alone.stream().mapToDouble(ShaftDesign::cost).sum();
      couplings.add(new MachineLimit.CostBudget(cost * room * between(random, 0.8, 1.6)));
    }
    boolean walled = random.nextBoolean();
    for (int shaft = 0; shaft < alone.size(); shaft++) {
      if (walled && shaft > 0) {
        int seats = Math.min(alone.get(shaft - 1).seats().size(), alone.get(shaft).seats().size());
        List<MachineLimit.Wall> walls =
            IntStream.range(0, seats).mapToObj(seat -> new MachineLimit.Wall(seat, seat)).toList();
        double needed = new MachineLimit.Spacing(shaft - 1, shaft, walls, 8, 1).value(alone);
        double distance = Math.round(needed * between(random, 0.92, 1.25));
        couplings.add(new MachineLimit.Spacing(shaft - 1, shaft, walls, 8, distance));
      }
      if (alone.get(shaft).seats().size() == 2 && random.nextInt(4) == 0) {
        couplings.add(new MachineLimit.ThroughBore(shaft));
      }
    }
    return couplings;
  }

  /** With random couplings; null when a shaft has no design. */
  static @Nullable Machine question(Random random, MachineCase machine) {
    List<ShaftDesign> alone = new ArrayList<>();
    for (MachineShaft shaft : machine.shafts) {
      Design best = shaft.best;
      if (best == null) {
        return null;
      }
      alone.add(shaft.summary(best));
    }
    return machine.question(alone).with(couplings(random, alone, machine.objective));
  }

  private static double between(Random random, double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  private static String pick(Random random, String... subproblem) {
    return subproblem[random.nextInt(subproblem.length)];
  }
}
