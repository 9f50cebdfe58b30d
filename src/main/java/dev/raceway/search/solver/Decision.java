package dev.raceway.search.solver;

import static java.util.Objects.requireNonNull;

import dev.raceway.search.solver.ValueRanges.ArrangementRange;
import dev.raceway.search.solver.ValueRanges.Charge;
import dev.raceway.search.solver.ValueRanges.Family;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.valuerange.ValueRangeProvider;
import org.optaplanner.core.api.domain.variable.PlanningVariable;

/**
 * A planning entity. As a designer does, the solver decides the arrangement, then the type at each
 * support, then each support's bearing, and last has the design rated. Each decision narrows the
 * value range of the next, so that branch and bound can cut off a whole arrangement or pair of
 * types at once. The kinds share this class because the exhaustive search takes only one.
 */
@PlanningEntity
public abstract sealed class Decision {

  static final String VARIABLE = "value";

  @PlanningVariable(valueRangeProviderRefs = "range")
  @Nullable Object value;

  @Nullable ValueRanges ranges;

  /** The decisions before it. */
  List<Decision> earlier = List.of();

  int support;

  @ValueRangeProvider(id = "range")
  public List<Object> getRange() {
    boolean due = earlier.isEmpty() || earlier.get(earlier.size() - 1).value != null;
    return due ? List.copyOf(range()) : List.of();
  }

  abstract List<?> range();

  /** Where its value stands in its range; earlier decisions weigh more. */
  long place() {
    return (long) range().indexOf(value) << Math.max(0, 32 - 8 * earlier.size());
  }

  /** What it adds to the least charge of the decisions before it. */
  abstract Charge added();

  ValueRanges ranges() {
    return requireNonNull(ranges);
  }

  ArrangementRange arrangement() {
    return (ArrangementRange) requireNonNull(earlier.isEmpty() ? value : earlier.get(0).value);
  }

  /** How the supports share the axial location of the shaft. */
  public static final class PlannedArrangement extends Decision {
    @Override
    List<ArrangementRange> range() {
      return ranges().arrangements;
    }

    @Override
    Charge added() {
      return arrangement().least;
    }
  }

  /** The type of bearing at one support. */
  public static final class PlannedType extends Decision {
    @Override
    List<Family> range() {
      return arrangement().supports.get(support).families;
    }

    @Override
    Charge added() {
      return family().least.minus(arrangement().supports.get(support).least);
    }

    Family family() {
      return (Family) requireNonNull(value);
    }
  }

  /** The bearing at one support, from the catalogue options of its type that are left. */
  public static final class PlannedSupport extends Decision {
    private static final double MOST_PREFERENCE = 10_000;

    @Override
    List<Option> range() {
      return family().options;
    }

    @Override
    Charge added() {
      return ranges().charge(option()).minus(family().least);
    }

    /** Of two mirror images, the one with the plainer bearing at the first support comes first. */
    @Override
    long place() {
      long dearer =
          support == 0 ? Math.round(10 * (option().balancedBound() + MOST_PREFERENCE)) : 0;
      return (Math.max(0, dearer) << 40) + super.place();
    }

    Option option() {
      return (Option) requireNonNull(value);
    }

    private Family family() {
      return ((PlannedType) earlier.get(1 + support)).family();
    }
  }

  /**
   * The bearings rated together, since they share the loads. As a step of its own, it is taken only
   * for a combination whose bounds could still win.
   */
  public static final class PlannedDesign extends Decision {
    @Override
    List<RatedDesign> range() {
      List<Option> options = new ArrayList<>();
      for (Decision decision : earlier) {
        if (decision instanceof PlannedSupport decided) {
          options.add(decided.option());
        }
      }
      return List.of(ranges().rating.apply(options));
    }

    @Override
    Charge added() {
      Charge rest =
          ranges().charge(design()).minus(new Charge(0, SharedParts.leastPoints(earlier)));
      for (Decision decision : earlier) {
        rest = rest.minus(decision.added());
      }
      // Rounding must not part a design from its bound, or no tie would be cut off.
      return new Charge(
          Math.abs(rest.figure()) > earlier.size() ? rest.figure() : 0,
          Math.abs(rest.points()) > earlier.size() ? rest.points() : 0);
    }

    @Override
    long place() {
      return 0;
    }

    RatedDesign design() {
      return (RatedDesign) requireNonNull(value);
    }
  }
}
