package dev.raceway.search.solver;

import static org.optaplanner.core.api.score.stream.ConstraintCollectors.countDistinct;
import static org.optaplanner.core.api.score.stream.ConstraintCollectors.toList;
import static org.optaplanner.core.api.score.stream.Joiners.filtering;

import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.search.solver.Decision.PlannedDesign;
import dev.raceway.search.solver.Decision.PlannedSupport;
import dev.raceway.search.solver.Decision.PlannedType;
import dev.raceway.search.solver.DesignPlan.RankedDesign;
import dev.raceway.search.solver.DesignPlan.ShownTypes;
import dev.raceway.search.solver.DesignPlan.SoundOnly;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import org.optaplanner.core.api.score.buildin.bendablelong.BendableLongScore;
import org.optaplanner.core.api.score.stream.Constraint;
import org.optaplanner.core.api.score.stream.ConstraintFactory;
import org.optaplanner.core.api.score.stream.ConstraintProvider;
import org.optaplanner.core.api.score.stream.uni.UniConstraintStream;

/**
 * Hard: the checks, and what may not be ranked. Soft, in this order: the objective, unless it is
 * the balanced score; the balanced score; the order of the value ranges. No decision lessens a
 * penalty, as branch and bound needs.
 */
public class DesignConstraints implements ConstraintProvider {

  static final int SOFT_LEVELS = 3;

  private static final BendableLongScore HARD = BendableLongScore.ofHard(1, SOFT_LEVELS, 0, 1);
  private static final BendableLongScore OBJECTIVE = BendableLongScore.ofSoft(1, SOFT_LEVELS, 0, 1);
  private static final BendableLongScore POINTS = BendableLongScore.ofSoft(1, SOFT_LEVELS, 1, 1);
  private static final BendableLongScore ORDER = BendableLongScore.ofSoft(1, SOFT_LEVELS, 2, 1);

  private static final Set<CheckId> NAMED =
      EnumSet.of(CheckId.LIFE, CheckId.STATIC_SAFETY, CheckId.SPEED);

  /** For the solver. */
  public DesignConstraints() {}

  @Override
  public Constraint[] defineConstraints(ConstraintFactory factory) {
    UniConstraintStream<Check> failures =
        factory.forEach(PlannedDesign.class).flattenLast(planned -> planned.design().failures());
    return new Constraint[] {
      check(failures, "life", id -> id == CheckId.LIFE),
      check(failures, "static safety", id -> id == CheckId.STATIC_SAFETY),
      check(failures, "limiting speed", id -> id == CheckId.SPEED),
      // Whatever has no constraint of its own counts here, so a new check cannot be forgotten.
      check(failures, "other checks", id -> !NAMED.contains(id)),
      soundness(factory),
      pairing(factory),
      alreadyRanked(factory),
      variety(factory),
      objective(factory),
      points(factory),
      partNumbers(factory),
      order(factory)
    };
  }

  private static Constraint check(
      UniConstraintStream<Check> failures, String name, Predicate<CheckId> checks) {
    return failures
        .filter(failure -> checks.test(failure.id()))
        .penalizeLong(HARD, Penalties::of)
        .asConstraint(name);
  }

  private static Constraint soundness(ConstraintFactory factory) {
    return factory
        .forEach(PlannedDesign.class)
        .ifExists(
            SoundOnly.class,
            filtering(
                (planned, asked) -> planned.design().isFeasible() && !planned.design().isSound()))
        .penalizeLong(HARD, planned -> Penalties.UNSOUND)
        .asConstraint("soundness");
  }

  private static Constraint pairing(ConstraintFactory factory) {
    return factory
        .forEach(PlannedType.class)
        .filter(type -> type.family().first().pairedType() != null)
        .groupBy(countDistinct((PlannedType type) -> type.family().first().pairedType()))
        .filter(types -> types > 1)
        .penalizeLong(HARD, types -> Penalties.FORBIDDEN)
        .asConstraint("pairing");
  }

  private static Constraint alreadyRanked(ConstraintFactory factory) {
    return factory
        .forEach(PlannedSupport.class)
        .groupBy(toList((PlannedSupport support) -> support.option().foldKey()))
        .ifExists(RankedDesign.class, filtering((keys, ranked) -> ranked.isRepeatedBy(keys)))
        .penalizeLong(HARD, keys -> Penalties.FORBIDDEN)
        .asConstraint("already ranked");
  }

  private static Constraint variety(ConstraintFactory factory) {
    return factory
        .forEach(PlannedType.class)
        .groupBy(toList((PlannedType type) -> type.family().first().family()))
        .ifExists(ShownTypes.class, filtering((types, shown) -> shown.isRepeatedBy(types)))
        .penalizeLong(HARD, types -> Penalties.FORBIDDEN)
        .asConstraint("variety");
  }

  private static Constraint objective(ConstraintFactory factory) {
    return factory
        .forEach(Decision.class)
        .impactLong(OBJECTIVE, decision -> -decision.added().figure())
        .asConstraint("objective");
  }

  // A preference is negative points, which the arrangement takes in advance.
  private static Constraint points(ConstraintFactory factory) {
    return factory
        .forEach(Decision.class)
        .impactLong(POINTS, decision -> -decision.added().points())
        .asConstraint("points");
  }

  private static Constraint partNumbers(ConstraintFactory factory) {
    return factory
        .forEach(Decision.class)
        .groupBy(toList())
        .penalizeLong(POINTS, SharedParts::leastPoints)
        .asConstraint("part numbers");
  }

  // Of equal designs the first wins, whichever the solver meets first.
  private static Constraint order(ConstraintFactory factory) {
    return factory
        .forEach(Decision.class)
        .penalizeLong(ORDER, Decision::place)
        .asConstraint("order");
  }
}
