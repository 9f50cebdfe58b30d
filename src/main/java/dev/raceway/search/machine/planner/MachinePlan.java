package dev.raceway.search.machine.planner;

import static java.util.Objects.requireNonNull;

import dev.raceway.search.machine.model.MachineLimit;
import dev.raceway.search.machine.proof.MasterColumn.DesignColumn;
import dev.raceway.search.machine.proof.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty;
import org.optaplanner.core.api.domain.solution.PlanningScore;
import org.optaplanner.core.api.domain.solution.PlanningSolution;
import org.optaplanner.core.api.domain.solution.ProblemFactCollectionProperty;
import org.optaplanner.core.api.domain.solution.ProblemFactProperty;
import org.optaplanner.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;

/** The planning problem: a design for every shaft. */
@PlanningSolution
public final class MachinePlan {

  @PlanningEntityCollectionProperty private List<PlannedShaft> shafts = List.of();

  @ProblemFactCollectionProperty List<MachineLimit> couplings = List.of();

  @ProblemFactProperty @Nullable Scale scale;

  @PlanningScore @Nullable HardMediumSoftLongScore score;

  private @Nullable Neighbours neighbours;

  /** For the solver's cloning. */
  public MachinePlan() {}

  MachinePlan(Problem problem, Neighbours neighbours, DesignColumn[] start) {
    this.neighbours = neighbours;
    couplings = problem.machine.couplings();
    scale = new Scale(problem);
    shafts = new ArrayList<>();
    for (DesignColumn pick : start) {
      shafts.add(new PlannedShaft(shafts.size(), neighbours.pool.get(shafts.size()), pick));
    }
  }

  List<PlannedShaft> shafts() {
    return shafts;
  }

  Neighbours neighbours() {
    return requireNonNull(neighbours);
  }

  DesignColumn[] picks() {
    DesignColumn[] picks = new DesignColumn[shafts.size()];
    Arrays.setAll(picks, shaft -> shafts.get(shaft).pick());
    return picks;
  }
}
