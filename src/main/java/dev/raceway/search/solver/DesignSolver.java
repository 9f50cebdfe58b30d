package dev.raceway.search.solver;

import dev.raceway.search.loop.Interruption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongPredicate;
import org.optaplanner.core.api.score.stream.ConstraintProvider;
import org.optaplanner.core.api.score.stream.ConstraintStreamImplType;
import org.optaplanner.core.api.solver.Solver;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.exhaustivesearch.ExhaustiveSearchPhaseConfig;
import org.optaplanner.core.config.exhaustivesearch.ExhaustiveSearchType;
import org.optaplanner.core.config.exhaustivesearch.NodeExplorationType;
import org.optaplanner.core.config.heuristic.selector.entity.EntitySorterManner;
import org.optaplanner.core.config.heuristic.selector.value.ValueSorterManner;
import org.optaplanner.core.config.phase.PhaseConfig;
import org.optaplanner.core.config.score.director.ScoreDirectorFactoryConfig;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.config.solver.termination.TerminationConfig;
import org.optaplanner.core.impl.phase.event.PhaseLifecycleListenerAdapter;
import org.optaplanner.core.impl.phase.scope.AbstractStepScope;
import org.optaplanner.core.impl.solver.DefaultSolver;

/** OptaPlanner's two ways of solving a {@link DesignPlan}. Safe to share among threads. */
public final class DesignSolver {

  public static final DesignSolver STANDARD = new DesignSolver(DesignConstraints.class);

  private static final int LATE_ACCEPTANCE_SIZE = 8;

  /** A plan as it was solved; {@code exact} when the search ran to its end. */
  record Solved(DesignPlan plan, boolean exact, long scores) {}

  private record LocalLimit(long scores, boolean anyWillDo) {}

  private final Class<? extends ConstraintProvider> constraints;
  private final SolverFactory<DesignPlan> exhaustive;
  private final Map<LocalLimit, SolverFactory<DesignPlan>> local = new ConcurrentHashMap<>();

  DesignSolver(Class<? extends ConstraintProvider> constraints) {
    this.constraints = constraints;
    exhaustive =
        factory(
            new ExhaustiveSearchPhaseConfig()
                .withExhaustiveSearchType(ExhaustiveSearchType.BRANCH_AND_BOUND)
                .withNodeExplorationType(NodeExplorationType.OPTIMISTIC_BOUND_FIRST)
                .withEntitySorterManner(EntitySorterManner.NONE)
                .withValueSorterManner(ValueSorterManner.NONE));
  }

  /** Builds a solver, so that another thread can do so while the catalogue loads. */
  public static void prepare() {
    STANDARD.exhaustive.buildSolver();
  }

  /** Stops once the count of its scores meets the test; never on time, so that answers repeat. */
  Solved branchAndBound(DesignPlan start, LongPredicate spent) {
    DefaultSolver<DesignPlan> solver = (DefaultSolver<DesignPlan>) exhaustive.buildSolver();
    solver.addPhaseLifecycleListener(
        new PhaseLifecycleListenerAdapter<>() {
          @Override
          public void stepEnded(AbstractStepScope<DesignPlan> step) {
            if (spent.test(solver.getSolverScope().getScoreCalculationCount())) {
              solver.terminateEarly();
            }
          }
        });
    DesignPlan plan = solve(solver, start);
    return new Solved(
        plan, !solver.isTerminateEarly(), solver.getSolverScope().getScoreCalculationCount());
  }

  /** From a plan in which everything is decided. */
  DesignPlan lateAcceptance(DesignPlan start, long scores, boolean anyWillDo) {
    SolverFactory<DesignPlan> factory =
        local.computeIfAbsent(
            new LocalLimit(scores, anyWillDo),
            limit -> {
              TerminationConfig end =
                  new TerminationConfig().withScoreCalculationCountLimit(scores);
              return factory(
                  Reassignment.lateAcceptance(
                      DesignMoves.class,
                      LATE_ACCEPTANCE_SIZE,
                      anyWillDo ? end.withBestScoreFeasible(true) : end));
            });
    return solve(factory.buildSolver(), start);
  }

  private static DesignPlan solve(Solver<DesignPlan> solver, DesignPlan start) {
    DesignPlan plan = solver.solve(start);
    // An interrupted solver returns what it has so far.
    Interruption.check();
    return plan;
  }

  private SolverFactory<DesignPlan> factory(PhaseConfig<?> phase) {
    return SolverFactory.create(
        new SolverConfig()
            .withSolutionClass(DesignPlan.class)
            .withEntityClasses(Decision.class)
            .withScoreDirectorFactory(
                new ScoreDirectorFactoryConfig()
                    .withConstraintProviderClass(constraints)
                    .withConstraintStreamImplType(ConstraintStreamImplType.BAVET)
                    .withInitializingScoreTrend("ONLY_DOWN"))
            .withPhases(phase));
  }
}
