package dev.raceway.search.machine.planner;

import dev.raceway.search.loop.Interruption;
import dev.raceway.search.machine.proof.MasterColumn.DesignColumn;
import dev.raceway.search.machine.proof.Problem;
import dev.raceway.search.solver.Reassignment;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.optaplanner.core.api.score.stream.ConstraintStreamImplType;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.config.solver.termination.TerminationConfig;

/** OptaPlanner's late acceptance search over all shafts. It counts scores, not time. */
public final class Planner {

  private static final int MOST_SHAFTS_COUNTED = 40;

  /** A move is accepted if it beats the machine of this share of the search ago. */
  private static final int SCORES_PER_LATE_STEP = 100;

  private record Setup(int scores, long seed) {}

  private static final Map<Setup, SolverFactory<MachinePlan>> FACTORIES = new ConcurrentHashMap<>();

  private Planner() {}

  /** The best machine that it comes by, which may still break a coupling. */
  public static DesignColumn[] improve(
      Problem problem, Neighbours neighbours, DesignColumn[] start, int scoresPerShaft, long seed) {
    MachinePlan solved =
        factory(scoresPerShaft * Math.min(start.length, MOST_SHAFTS_COUNTED), seed)
            .buildSolver()
            .solve(new MachinePlan(problem, neighbours, start));
    // An interrupted solver returns what it has so far, which would not repeat.
    Interruption.check();
    return solved.picks();
  }

  static SolverFactory<MachinePlan> factory(int scores, long seed) {
    return FACTORIES.computeIfAbsent(
        new Setup(scores, seed), setup -> SolverFactory.create(config(setup)));
  }

  private static SolverConfig config(Setup setup) {

    return new SolverConfig()
        .withSolutionClass(MachinePlan.class)
        .withEntityClasses(PlannedShaft.class)
        .withConstraintProviderClass(MachineConstraints.class)
        .withConstraintStreamImplType(ConstraintStreamImplType.BAVET)
        .withRandomSeed(setup.seed)
        .withPhases(
            Reassignment.lateAcceptance(
                MachineMoves.class,
                setup.scores / SCORES_PER_LATE_STEP,
                new TerminationConfig().withScoreCalculationCountLimit((long) setup.scores)));
  }
}
