package dev.raceway.search.machine.planner;

import static java.util.Objects.requireNonNull;

import dev.raceway.search.machine.model.PartNumber;
import dev.raceway.search.machine.model.ShaftDesign;
import dev.raceway.search.machine.proof.MasterColumn.DesignColumn;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.lookup.PlanningId;
import org.optaplanner.core.api.domain.valuerange.ValueRangeProvider;
import org.optaplanner.core.api.domain.variable.PlanningVariable;

/** One shaft, to which the solver gives a whole design. */
@PlanningEntity
public final class PlannedShaft {

  static final String VARIABLE = "pick";

  @PlanningId private int index;

  @ValueRangeProvider List<DesignColumn> pool = List.of();

  @PlanningVariable private @Nullable DesignColumn pick;

  /** For the solver's cloning. */
  public PlannedShaft() {}

  PlannedShaft(int index, List<DesignColumn> pool, DesignColumn pick) {
    this.index = index;
    this.pool = pool;
    this.pick = pick;
  }

  int index() {
    return index;
  }

  DesignColumn pick() {
    return requireNonNull(pick);
  }

  void take(DesignColumn design) {
    pick = design;
  }

  ShaftDesign design() {
    return pick().design;
  }

  /** Each of its part numbers, once for each support that takes it. */
  List<PartNumber> parts() {
    List<PartNumber> parts = new ArrayList<>(4);
    design().seats().forEach(seat -> parts.addAll(seat.parts()));
    return parts;
  }
}
