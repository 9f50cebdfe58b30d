package dev.raceway.search.options;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Hold;
import dev.raceway.bearing.Numbers;
import dev.raceway.guidance.practice.CostEstimate;
import dev.raceway.guidance.ranking.Weight.Counted;
import dev.raceway.guidance.ranking.Weights;
import dev.raceway.mechanics.Note;
import dev.raceway.mechanics.rating.MinimumLoad;
import dev.raceway.mechanics.rating.Rating;
import dev.raceway.mechanics.shaft.Assessment;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.scenario.Objective;
import dev.raceway.search.solver.RatedDesign;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The figures that designs are ranked by, and their lower bounds. Lower is better. */
final class Scoring {

  /** Rounded X and Y let the equivalent load fall a little where more radial load crosses e. */
  private static final double STEP_AT_E = 1.05;

  private final ShaftCase shaft;
  private final Objective objective;
  private final Weights weights;

  Scoring(ShaftCase shaft) {
    this.shaft = shaft;
    objective = shaft.objective();
    weights = shaft.weights;
  }

  /**
   * Gives a screened option its least shares of the objective and of the balanced score.
   *
   * @param settled whether its ratings are those that it has in every design
   * @param atWorst its ratings under the largest loads of any design; empty when they are not known
   */
  void bound(SeatOption option, boolean settled, List<Rating> atWorst, long risk) {
    Terms terms = new Terms(weights, false);
    addBuild(terms, option);
    if (settled) {
      option.ratings().forEach(rating -> addRunning(terms, rating, "", List.of()));
    }
    if (settled
        ? option.ratings().stream().anyMatch(rating -> weights.demote(rating.notes()))
        : atWorst.stream().anyMatch(this::skidsUnderAnyLess)) {
      option.markUnsound();
    }
    double share =
        objective == Objective.LIFE
            ? sum(option.ratings(), rating -> RatedDesign.share(objective, -rating.lifeH()))
            : sumOf(List.of(option), option.ratings());
    option.bounded(
        objective == Objective.BALANCED ? null : Double.valueOf(Double.isNaN(share) ? 0 : share),
        terms.total() + (settled ? 0 : leastRunningPoints(option, atWorst)),
        risk);
  }

  /** Under any objective but the balanced one. */
  double figure(List<SeatOption> options, Assessment assessment) {
    return objective == Objective.LIFE
        ? -assessment.systemLifeH()
        : sumOf(options, assessment.ratings());
  }

  /** With the cautions that finishing has found so far. */
  Terms balanced(Design design, boolean written) {
    Terms terms = new Terms(weights, written);
    for (SeatOption option : design.options()) {
      addBuild(terms, option);
      List<Rating> ratings = design.assessment().supports().get(option.support());
      for (int index = 0; index < ratings.size(); index++) {
        addRunning(
            terms,
            ratings.get(index),
            shaft.nameOf(option.support()),
            design.lateNotes(option.support(), index));
      }
    }
    JudgedLayout layout = design.layout();
    terms.addRules(layout.verdicts(), layout.scheme().arrangement().label(), 1);
    terms.addCautions(design.notes(), "design", () -> "the arrangement");
    long parts = design.options().stream().map(SeatOption::part).distinct().count();
    long types = design.options().stream().map(SeatOption::family).distinct().count();
    terms.add(
        "two_part_numbers",
        "design",
        (parts - 1) * weights.of(Counted.SECOND_PART)
            + (types - 1) * weights.of(Counted.SECOND_TYPE),
        () -> types == 1 ? "the supports take different bearings" : "the supports differ in type");
    return terms;
  }

  private double sumOf(List<SeatOption> options, List<Rating> ratings) {
    return switch (objective) {
      case MASS -> sum(options, SeatOption::massKg);
      case COST -> sum(options, SeatOption::cost);
      case SIZE -> sum(options, SeatOption::sizeCm3);
      case FRICTION -> sum(ratings, Rating::frictionTorqueNm);
      case BALANCED, LIFE -> 0;
    };
  }

  /** What does not hang on the loads. */
  private void addBuild(Terms terms, SeatOption option) {
    String seat = shaft.nameOf(option.support());
    double cost = option.cost() / shaft.catalog.unitCost();
    terms.add(
        "cost",
        seat,
        CostEstimate.points(cost),
        () ->
            Numbers.fill(
                "{} costs about {} times as much as a 6208",
                option.name(),
                Numbers.significant(cost, 3)));
    for (Offer one : option.bearings()) {
      // Both bearings of a split support earn preferences, so the support takes their mean.
      terms.addRules(one.verdicts(), seat, 1.0 / option.bearings().size());
      terms.addCautions(one.verdicts().notes(), seat, () -> "the build of " + option.name());
    }
    if (option.thrust() != null) {
      terms.add(
          "separate_thrust_bearing",
          seat,
          weights.of(Counted.SEPARATE_THRUST_BEARING),
          () -> "two bearings share one support");
    }
  }

  private void addRunning(Terms terms, Rating rating, String seat, List<Note> late) {
    Bearing bearing = rating.bearing();
    double speed = shareOfSpeed(rating);
    terms.add(
        "near_speed_limit",
        seat,
        weights.ofSpeed(speed),
        () ->
            Numbers.fill(
                "{} runs at {} % of its allowed speed",
                bearing.shownAs(), Math.round(100 * speed)));
    terms.add(
        "oversize",
        seat,
        weights.ofReserve(rating.reserve()),
        () ->
            Numbers.fill(
                "{} has {} times the rating that it needs",
                bearing.shownAs(),
                Numbers.significant(rating.reserve(), 2)));
    terms.add(
        "minimum_load",
        seat,
        skidPoints(rating),
        () -> bearing.shownAs() + " is loaded below its minimum");
    List<Note> notes = otherNotes(rating);
    terms.addCautions(
        late.isEmpty() ? notes : Stream.concat(notes.stream(), late.stream()).toList(),
        seat,
        bearing::shownAs);
  }

  /** More load can only add to the points for speed, and only take from those for size. */
  private double leastRunningPoints(SeatOption option, List<Rating> atWorst) {
    boolean holds = option.layout().scheme().duty(option.support()) != Hold.NONE;
    double points = 0;
    for (int index = 0; index < atWorst.size(); index++) {
      Rating worst = atWorst.get(index);
      Rating best = option.ratings().get(index);

      points +=
          weights.ofReserve(worst.reserve() / (holds ? STEP_AT_E : 1))
              + (lacksRadialLoad(worst) ? skidPoints(worst) : 0)
              + weights.ofNotes(otherNotes(best))
              + weights.ofSpeed(shareOfSpeed(best));
    }
    return points;
  }

  private boolean skidsUnderAnyLess(Rating worst) {
    Note skidding = worst.skidding();
    return skidding != null && lacksRadialLoad(worst) && weights.demote(List.of(skidding));
  }

  // The least thrust that a bearing needs can grow with its radial load.
  private static boolean lacksRadialLoad(Rating rating) {
    MinimumLoad minimum = rating.minimumLoad();
    return minimum != null && !minimum.axial();
  }

  // The caution of a missed minimum load has a weight of its own.
  private static List<Note> otherNotes(Rating rating) {
    Note skidding = rating.skidding();
    return skidding == null
        ? rating.notes()
        : rating.notes().stream().filter(note -> !note.equals(skidding)).toList();
  }

  private double skidPoints(Rating rating) {
    return rating.skidding() == null ? 0 : weights.of(Counted.BELOW_MINIMUM_LOAD);
  }

  private static double shareOfSpeed(Rating rating) {
    for (Check check : rating.checks()) {
      if (check.id() == CheckId.SPEED
          && check.value() != null
          && check.limit() != null
          && check.limit() > 0) {
        return check.value() / check.limit();
      }
    }
    return 0;
  }

  private static <T> double sum(List<T> items, ToDoubleFunction<T> figure) {
    double total = 0;
    for (T item : items) {
      total += figure.applyAsDouble(item);
    }
    return total;
  }
}
