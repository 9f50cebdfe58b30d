package dev.raceway.search.explain;

import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Hold;
import dev.raceway.guidance.facts.ShortOfLife;
import dev.raceway.mechanics.rating.Rating;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.result.NeededRating;
import dev.raceway.result.Sizing;
import dev.raceway.scenario.Role;
import dev.raceway.search.finish.ShaftSearch;
import dev.raceway.search.options.Design;
import dev.raceway.search.options.DesignSpace;
import dev.raceway.search.options.JudgedLayout;
import dev.raceway.search.options.SeatOption;
import dev.raceway.search.options.ShaftCase;
import dev.raceway.search.solver.Penalties;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * When nothing fits: the ratings that each suitable type would need at each support. They come from
 * whole designs, so they include what the other bearings add to the load.
 */
public final class NeededRatings {

  /** The checks that a stronger or smaller bearing of the same type could pass. */
  private static final Set<CheckId> OF_SIZE =
      EnumSet.of(
          CheckId.OUTER_DIAMETER,
          CheckId.WIDTH,
          CheckId.STATIC_SAFETY,
          CheckId.LIFE,
          CheckId.SPEED,
          CheckId.GREASE_LIFE);

  private final ShaftSearch search;
  private final DesignSpace space;

  /** For a layout and a support, the nearest option of each family. */
  private final Map<List<Integer>, List<SeatOption>> nearest = new HashMap<>();

  private record Found(NeededRating needed, Rating rating, double points) {}

  private final List<Found> found = new ArrayList<>();

  public NeededRatings(ShaftSearch search) {
    this.search = search;
    space = search.space;
    for (int support = 0; support < space.shaft.supports(); support++) {
      List<Found> here = new ArrayList<>();
      for (String family : families(support)) {
        add(support, family, here);
      }
      here.sort(Comparator.comparingDouble(Found::points));
      Set<BearingType> listed = EnumSet.noneOf(BearingType.class);
      here.stream().filter(one -> listed.add(one.needed.type())).forEach(found::add);
    }
  }

  public List<NeededRating> list() {
    return found.stream().map(Found::needed).toList();
  }

  /** Of the listed bearings that the figures come from, those that fail on life alone. */
  public List<ShortOfLife> shortOfLife() {
    return found.stream().flatMap(one -> shortOfLife(one.needed.support(), one.rating)).toList();
  }

  /** The same of one design's bearings. */
  public static List<ShortOfLife> shortOfLife(ShaftCase shaft, Design design) {
    List<ShortOfLife> all = new ArrayList<>();
    for (int support = 0; support < shaft.supports(); support++) {
      for (Rating rating : design.assessment().supports().get(support)) {
        shortOfLife(shaft.nameOf(support), rating).forEach(all::add);
      }
    }
    return all;
  }

  private static Stream<ShortOfLife> shortOfLife(String support, Rating rating) {
    if (rating.failure() == null
        || rating.checks().stream()
            .anyMatch(check -> !check.holds() && check.id() != CheckId.LIFE)) {
      return Stream.empty();
    }
    Double listed = rating.bearing().dynamicRatingN();
    Double needed = rating.sizing().requiredDynamicRatingN();
    return listed == null || needed == null
        ? Stream.empty()
        : Stream.of(new ShortOfLife(support, rating.bearing(), listed, needed));
  }

  private List<String> families(int support) {
    return space.shaft.layouts.stream()
        .flatMap(layout -> nearest(layout, support).stream())
        .map(SeatOption::family)
        .distinct()
        .toList();
  }

  private void add(int at, String family, List<Found> here) {
    // On three or more supports the others' nearest options stand for all their mixtures.
    boolean many = space.shaft.supports() > 2;
    List<Design> designs =
        search.nearest(
            (layout, support) ->
                nearest(layout, support).stream()
                    .filter(option -> support != at || option.family().equals(family))
                    .sorted(Comparator.comparingLong(option -> many ? miss(option) : 0))
                    .limit(many ? 1 : Long.MAX_VALUE)
                    .toList(),
            1);
    for (Design design : designs) {
      SeatOption option = design.options().get(at);
      boolean floats = design.layout().scheme().duty(at) == Hold.NONE || option.hold() == Hold.NONE;
      for (Rating rating : design.assessment().supports().get(at)) {
        Sizing sizing = design.assessment().sizing(rating);
        Double atRest = sizing.requiredStaticRatingN();
        if (atRest != null && suits(rating)) {
          NeededRating needed =
              new NeededRating(
                  space.shaft.nameOf(at),
                  rating.bearing().type(),
                  floats ? Role.FLOATING : Role.LOCATING,
                  sizing.requiredDynamicRatingN(),
                  atRest,
                  rating.bearing().designation());
          // A type that comes nearer to passing is likelier to be had in a size that does.
          here.add(new Found(needed, rating, miss(option) + option.balancedBound() / 1e4));
        }
      }
    }
  }

  private List<SeatOption> nearest(JudgedLayout layout, int support) {
    Comparator<SeatOption> nearer =
        Comparator.<SeatOption>comparingInt(option -> option.radial().count())
            .thenComparingLong(NeededRatings::miss)
            .thenComparingDouble(SeatOption::balancedBound);
    return nearest.computeIfAbsent(
        List.of(layout.order(), support),
        key ->
            List.copyOf(
                space.options(layout, support).stream()
                    .filter(option -> !option.ratings().isEmpty())
                    .filter(option -> option.ratings().stream().allMatch(NeededRatings::suits))
                    .collect(
                        Collectors.toMap(
                            SeatOption::family,
                            option -> option,
                            BinaryOperator.minBy(nearer),
                            LinkedHashMap::new))
                    .values()));
  }

  private static long miss(SeatOption option) {
    return Penalties.of(option.failures());
  }

  // A limit on thrust that grows with the bearing's size does not speak against its type.
  private static boolean suits(Rating rating) {
    for (Check check : rating.checks()) {
      boolean growsWithSize =
          check.id() == CheckId.AXIAL_CAPACITY
              && check.unit().equals("N")
              && rating.bearing().hold() != Hold.NONE;
      if (!check.holds() && !OF_SIZE.contains(check.id()) && !growsWithSize) {
        return false;
      }
    }
    return true;
  }
}
