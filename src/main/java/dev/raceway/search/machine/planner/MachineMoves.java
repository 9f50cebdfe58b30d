package dev.raceway.search.machine.planner;

import static dev.raceway.search.solver.Reassignment.RandomMoves.early;

import dev.raceway.search.machine.proof.MasterColumn.DesignColumn;
import dev.raceway.search.solver.Reassignment;
import java.util.Arrays;
import java.util.Random;

/**
 * The solver's moves. Under a cap, a shaft alone can seldom change its bearings, so most moves
 * change a part number on every shaft that has it.
 */
public final class MachineMoves implements Reassignment.RandomMoves<MachinePlan> {

  private static final Reassignment.Variable<MachinePlan, PlannedShaft, DesignColumn> PICK =
      new Reassignment.Variable<>(
          PlannedShaft.VARIABLE, MachinePlan::shafts, PlannedShaft::pick, PlannedShaft::take);

  @Override
  public Reassignment<MachinePlan, ?, ?> draw(MachinePlan plan, Random random) {
    Neighbours neighbours = plan.neighbours();
    DesignColumn[] now = plan.picks();
    int shaft = random.nextInt(now.length);
    DesignColumn design = early(neighbours.pool.get(shaft), random);
    int out = anyPart(now[shaft], random);
    int in = anyPart(design, random);
    int other = random.nextInt(now.length);
    DesignColumn[] next =
        switch (random.nextInt(8)) {
          case 0, 1 -> neighbours.pushing(now, shaft, design);
          case 2 ->
              Neighbours.changing(
                  Neighbours.changing(now, shaft, design),
                  other,
                  early(neighbours.pool.get(other), random));
          case 3 ->
              random.nextBoolean()
                  ? neighbours.replacing(now, out, Neighbours.NONE)
                  : neighbours.replacing(now, Neighbours.NONE, in);
          // A place under the cap goes to another group of shafts.
          case 4 -> neighbours.replacing(now, anyPart(now[other], random), in);
          // Two part numbers merge into a third.
          case 5 ->
              neighbours.replacing(
                  neighbours.replacing(now, out, in), anyPart(now[other], random), Neighbours.NONE);
          default -> neighbours.replacing(now, out, in);
        };
    // What the move saves of a limit, other shafts can spend; what it overdraws, they make up.
    for (int settled = random.nextInt(4); settled > 0; settled--) {
      next = neighbours.settling(next, random.nextInt(now.length));
    }
    return new Reassignment<>(PICK, Arrays.asList(next), false);
  }

  private static int anyPart(DesignColumn design, Random random) {
    return design.parts[random.nextInt(design.parts.length)];
  }
}
