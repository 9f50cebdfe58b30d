package dev.raceway.search.options;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.search.loop.Interruption;
import dev.raceway.search.solver.DesignSearch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The value ranges of a shaft's supports. Each option is screened and bounded alone, once in each
 * arrangement, without knowing what the other supports hold. Combinations are the solver's.
 */
public final class DesignSpace {

  /** The options for a support in an arrangement. */
  public interface Offered extends BiFunction<JudgedLayout, Integer, List<SeatOption>> {}

  public final ShaftCase shaft;

  private final Scoring scoring;
  private final Screening screening;

  /** For each layout, then for each support. */
  private final List<List<List<SeatOption>>> options = new ArrayList<>();

  /** The designs whose finishing must not be lost. */
  private final Map<List<SeatOption>, Design> kept = new HashMap<>();

  public DesignSpace(ShaftCase shaft) {
    this.shaft = shaft;
    scoring = new Scoring(shaft);
    List<Options> offered =
        IntStream.range(0, shaft.supports())
            .mapToObj(support -> new Options(shaft, support))
            .toList();
    for (JudgedLayout layout : shaft.layouts) {
      options.add(offered.stream().map(seat -> seat.under(layout)).toList());
    }
    screening = new Screening(shaft, scoring, options);
  }

  /** Every option for a support, whether or not it dropped out. */
  public List<SeatOption> options(JudgedLayout layout, int support) {
    return options.get(layout.order()).get(support);
  }

  /** The options that pass by themselves. */
  public List<SeatOption> survivors(JudgedLayout layout, int support) {
    List<SeatOption> left = new ArrayList<>(options(layout, support));
    left.removeIf(option -> option.dropped() != null);
    return left;
  }

  /** What the solver searches: those, unless the shaft itself fails in this arrangement. */
  public List<SeatOption> screened(JudgedLayout layout, int support) {
    return screening.beyondReach(layout) == null ? survivors(layout, support) : List.of();
  }

  /** The same, with only the wanted options at one support. */
  public Offered with(int at, Predicate<SeatOption> wanted) {
    return (layout, support) ->
        screened(layout, support).stream()
            .filter(option -> support != at || wanted.test(option))
            .toList();
  }

  /** For each layout, then for each support. */
  public List<List<List<SeatOption>>> ranges(Offered offered) {
    return shaft.layouts.stream()
        .map(
            layout ->
                IntStream.range(0, shaft.supports())
                    .mapToObj(support -> offered.apply(layout, support))
                    .toList())
        .toList();
  }

  /** A check of the shaft itself that rules out every layout that has bearings left; or null. */
  public @Nullable Check beyondReach() {
    List<JudgedLayout> open = shaft.layouts.stream().filter(screening::isOpen).toList();
    return open.isEmpty() || open.stream().anyMatch(layout -> screening.beyondReach(layout) == null)
        ? null
        : screening.beyondReach(open.get(0));
  }

  /** Frees the memory of what has dropped out. Nothing can be explained afterwards. */
  public void keepSurvivors() {
    for (JudgedLayout layout : shaft.layouts) {
      options.set(
          layout.order(),
          IntStream.range(0, shaft.supports())
              .mapToObj(support -> List.copyOf(survivors(layout, support)))
              .toList());
    }
    shaft.pools.clear();
    shaft.bearings.clear();
    shaft.rater.forgetRatings();
    if (shaft.supports() <= 2) {
      options.forEach(layout -> layout.forEach(seat -> seat.forEach(SeatOption::forgetRatings)));
    }
    shaft.consultation.forgetCandidates();
  }

  /** With all that is known of it. */
  public Design design(List<SeatOption> chosen) {
    Interruption.check();
    Design known = kept.get(chosen);
    return known == null ? new Design(chosen, shaft, scoring) : known;
  }

  /** Makes it the one that stands for its options from now on, unless another does already. */
  public Design keep(Design design) {
    return requireNonNullElse(kept.putIfAbsent(design.options(), design), design);
  }

  /** Every design that the rules let be put together, passing or not. Only for short ranges. */
  public Stream<Design> everyDesign(Offered offered) {
    return ranges(offered).stream()
        .flatMap(DesignSearch::combinations)
        .filter(DesignSpace::arePaired)
        .map(this::design);
  }

  /** Whether the rules let these options of one layout go together. */
  public static boolean arePaired(List<SeatOption> chosen) {
    return chosen.stream().map(SeatOption::pairedType).filter(Objects::nonNull).distinct().count()
        <= 1;
  }

  /**
   * The named bearings in the arrangement that the rules favour among those they can form. Passing
   * plays no part, so that a check never passes by picking an arrangement that nobody meant.
   */
  public Design named() {
    return everyDesign(this::options)
        .min(
            Comparator.<Design, Boolean>comparing(design -> design.fails(CheckId.AXIAL_LOCATION))
                .thenComparing(design -> design.fails(CheckId.RULES))
                .thenComparing(design -> design.scheme().sprung())
                .thenComparingDouble(design -> design.layout().verdicts().points())
                .thenComparingInt(design -> design.layout().order()))
        .orElseThrow();
  }
}
