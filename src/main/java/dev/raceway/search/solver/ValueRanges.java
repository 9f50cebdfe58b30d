package dev.raceway.search.solver;

import static java.util.Objects.requireNonNull;

import dev.raceway.guidance.ranking.Weight.Counted;
import dev.raceway.scenario.Objective;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * What the decisions can take, as a tree: an arrangement holds each support's families, and a
 * family its options. Each node knows the least that a design below it is charged.
 */
final class ValueRanges {

  private static final double STEPS_PER_UNIT = 1e9;
  private static final double STEPS_PER_POINT = 1e7;

  /** The shares of twelve supports still add up within a long. */
  private static final double MOST_STEPS = 1e17;

  /** The share of a life of 5·10^10 h. A loose bound must not make the unit smaller. */
  private static final double LEAST_UNIT = 1e-12;

  /** The objective's figure and the balanced score in whole steps, whose sums are exact. */
  record Charge(long figure, long points) {

    Charge plus(Charge other) {
      return new Charge(figure + other.figure, points + other.points);
    }

    Charge minus(Charge other) {
      return new Charge(figure - other.figure, points - other.points);
    }

    Charge min(Charge other) {
      return new Charge(Math.min(figure, other.figure), Math.min(points, other.points));
    }
  }

  /** One type of bearing at one support; lowest bound first. */
  static final class Family {
    final List<Option> options = new ArrayList<>();
    Charge least;

    Family(Charge first) {
      least = first;
    }

    Option first() {
      return options.get(0);
    }
  }

  /** All that one support could hold in one arrangement. */
  final class SupportRange {
    /** Lowest bound first. */
    final List<Option> options;

    final List<Family> families;
    final Map<String, Family> byName = new LinkedHashMap<>();
    final Charge least;
    private final Map<String, Option> byPart = new HashMap<>();

    SupportRange(List<? extends Option> offered) {
      options = new ArrayList<>(offered);
      options.sort(Comparator.comparingDouble(Option::bound).thenComparing(Option::name));
      for (Option option : options) {
        Charge charge = charge(option);
        Family family = byName.computeIfAbsent(option.family(), name -> new Family(charge));
        family.options.add(option);
        family.least = family.least.min(charge);
      }
      families = List.copyOf(byName.values());
      least = families.stream().map(family -> family.least).reduce(Charge::min).orElseThrow();
    }

    Family familyOf(Option option) {
      return requireNonNull(byName.get(option.family()));
    }

    Map<String, Option> byPart() {
      if (byPart.isEmpty()) {
        options.forEach(
            option ->
                byPart.merge(
                    option.part(),
                    option,
                    (one, other) -> other.balancedBound() < one.balancedBound() ? other : one));
      }
      return byPart;
    }
  }

  /** One way of holding the shaft. */
  final class ArrangementRange {
    final List<SupportRange> supports;
    final Charge least;
    final SharedParts sharedParts;

    ArrangementRange(List<? extends List<? extends Option>> offered) {
      supports = offered.stream().map(SupportRange::new).toList();
      least =
          supports.stream()
              .map(support -> support.least)
              .reduce(
                  new Charge(0, points(offered.get(0).get(0).arrangementPoints())), Charge::plus);
      sharedParts =
          new SharedParts(
              supports,
              points(space.weights().of(Counted.SECOND_PART)),
              points(space.weights().of(Counted.SECOND_TYPE)));
    }
  }

  final List<ArrangementRange> arrangements;
  final boolean soundOnly;
  final Function<List<Option>, RatedDesign> rating;
  private final SearchSpace<?> space;

  /** The power of ten nearest to the least figure, so that decimal masses and prices stay whole. */
  private final double unit;

  ValueRanges(SearchSpace<?> space, Function<List<Option>, RatedDesign> rating, boolean soundOnly) {
    this.soundOnly = soundOnly;
    this.space = space;
    this.rating = rating;
    var open =
        space.ranges().stream()
            .map(
                supports ->
                    supports.stream()
                        .map(
                            options ->
                                options.stream()
                                    .<Option>map(Option.class::cast)
                                    .filter(option -> !soundOnly || option.mayBeSound())
                                    .toList())
                        .toList())
            .filter(supports -> supports.stream().noneMatch(List::isEmpty))
            .toList();
    double least =
        space.objective() == Objective.BALANCED
            ? 1
            : open.stream()
                .mapToDouble(
                    supports -> supports.stream().mapToDouble(ValueRanges::leastBound).sum())
                .filter(sum -> sum > 0)
                .min()
                .orElse(1);
    unit = StrictMath.pow(10, Math.rint(StrictMath.log10(Math.max(LEAST_UNIT, least))));
    arrangements = open.stream().map(ArrangementRange::new).toList();
  }

  int supports() {
    return arrangements.isEmpty() ? 0 : arrangements.get(0).supports.size();
  }

  ArrangementRange arrangementOf(Option option) {
    return arrangements.stream()
        .filter(one -> one.supports.get(option.support()).options.contains(option))
        .findFirst()
        .orElseThrow();
  }

  Charge charge(Option option) {
    return new Charge(figure(option.bound()), points(option.balancedBound()));
  }

  Charge charge(RatedDesign design) {
    return new Charge(
        figure(RatedDesign.share(space.objective(), design.figure())), points(design.balanced()));
  }

  /** The least that these options are charged, as the objective ranks them. */
  long leastCharge(List<Option> options) {
    Charge sum =
        options.stream()
            .map(this::charge)
            .reduce(new Charge(0, points(options.get(0).arrangementPoints())), Charge::plus);
    return ranking(sum);
  }

  long ranking(Charge charge) {
    return space.objective() == Objective.BALANCED ? charge.points : charge.figure;
  }

  static long points(double points) {
    return steps(points * STEPS_PER_POINT);
  }

  private long figure(double share) {
    return space.objective() == Objective.BALANCED ? 0 : steps(share / unit * STEPS_PER_UNIT);
  }

  /** What is not known counts as the most. */
  private static long steps(double value) {
    return Math.round(value < MOST_STEPS ? value : MOST_STEPS);
  }

  private static double leastBound(List<? extends Option> options) {
    return options.stream().mapToDouble(Option::bound).filter(bound -> bound > 0).min().orElse(0);
  }
}
