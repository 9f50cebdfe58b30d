package dev.raceway.search.explain;

import static java.util.Objects.requireNonNull;

import dev.raceway.guidance.Verdict;
import dev.raceway.guidance.Verdicts;
import dev.raceway.mechanics.shaft.Scheme;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.result.NearMiss;
import dev.raceway.search.finish.ShaftSearch;
import dev.raceway.search.options.Design;
import dev.raceway.search.options.Offer;
import dev.raceway.search.options.SeatOption;
import dev.raceway.search.options.ShaftCase;
import dev.raceway.search.solver.Penalties;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts into words why an option or a design does not pass. */
public final class Failures {

  public static final int NEAR_MISSES_SHOWN = 3;
  private static final int TRIED_AT_EACH_SUPPORT = 4;

  private Failures() {}

  /** Why an option dropped out. */
  static String of(ShaftCase shaft, SeatOption option) {
    Scheme scheme = option.layout().scheme();
    Check advised = option.lateFailure();
    if (advised != null) {
      return advised.describe();
    }
    if (option.dropped() == CheckId.RULES) {
      return verdicts(option)
          .map(Verdicts::exclusions)
          .filter(text -> !text.isEmpty())
          .findFirst()
          .orElseThrow();
    }
    if (option.dropped() == CheckId.AXIAL_LOCATION) {
      String whole = shaft.rater.fault(scheme);
      return whole == null ? "it " + shaft.rater.fault(scheme, option.support(), option) : whole;
    }
    Check check = requireNonNull(Check.firstFailure(option.failures()));
    boolean bound = shaft.rater.isCoupled(scheme, option.support(), option);
    return check.describe()
        + (bound && check.id().compareTo(CheckId.STATIC_SAFETY) >= 0
            ? ", even with the best " + (shaft.supports() > 2 ? "bearings elsewhere" : "partner")
            : "");
  }

  /** Every failure of a design, each with its place. */
  public static List<String> of(ShaftCase shaft, Design design) {
    List<String> failures = new ArrayList<>();
    if (design.layout().verdicts().excluded()) {
      failures.add(design.layout().verdicts().exclusions());
    }
    design.assessment().checks().stream()
        .filter(check -> !check.holds())
        .forEach(check -> failures.add(check.describe()));
    for (int support = 0; support < shaft.supports(); support++) {
      List<Offer> picks = design.options().get(support).bearings();
      for (int index = 0; index < picks.size(); index++) {
        Offer pick = picks.get(index);
        String place = pick.bearing().shownAs() + " at " + shaft.nameOf(support) + ": ";
        if (pick.verdicts().excluded()) {
          failures.add(place + pick.verdicts().exclusions());
        }
        design.assessment().supports().get(support).get(index).checks().stream()
            .filter(check -> !check.holds())
            .forEach(check -> failures.add(place + check.describe()));
      }
    }
    design.lateFailures().forEach(check -> failures.add(check.describe()));
    return failures;
  }

  /** The designs that fail by least, for when none passes. */
  public static List<NearMiss> nearMisses(ShaftSearch search) {
    return search
        .nearest(
            (layout, support) -> nearest(search.space.options(layout, support)), NEAR_MISSES_SHOWN)
        .stream()
        .map(design -> design.isFeasible() ? search.finishing.finished(design) : design)
        .filter(design -> !design.isFeasible())
        .map(design -> new NearMiss(design.describe(), of(search.shaft, design)))
        .toList();
  }

  private static List<SeatOption> nearest(List<SeatOption> options) {
    record Missed(SeatOption option, long miss) {}
    return options.stream()
        .filter(option -> !option.ratings().isEmpty())
        .map(option -> new Missed(option, Penalties.of(option.failures())))
        .sorted(
            Comparator.comparingLong(Missed::miss)
                .thenComparingDouble(one -> one.option.balancedBound()))
        .limit(TRIED_AT_EACH_SUPPORT)
        .map(Missed::option)
        .toList();
  }

  /** The id of the first rule that excludes an option or its arrangement. */
  static String firstRule(SeatOption option) {
    return verdicts(option)
        .flatMap(verdicts -> verdicts.of(Verdict.Kind.EXCLUSION).stream())
        .findFirst()
        .orElseThrow()
        .rule();
  }

  /** Of two options, the one that comes nearer to passing. */
  static SeatOption nearer(SeatOption one, SeatOption other) {
    if (one.dropped() == other.dropped()) {
      return shortfall(other) < shortfall(one) ? other : one;
    }
    return isFurther(other.dropped(), one.dropped()) ? other : one;
  }

  /** Whether one check comes later in the funnel; null stands for passing them all. */
  static boolean isFurther(@Nullable CheckId one, @Nullable CheckId other) {
    return other != null && (one == null || one.compareTo(other) > 0);
  }

  private static Stream<Verdicts> verdicts(SeatOption option) {
    return Stream.concat(
        option.bearings().stream().map(Offer::verdicts), Stream.of(option.layout().verdicts()));
  }

  private static double shortfall(SeatOption option) {
    Check check = Check.firstFailure(option.failures());
    return check == null ? Double.POSITIVE_INFINITY : Penalties.shortfall(check);
  }
}
