package dev.raceway.search.explain;

import dev.raceway.mechanics.rating.Rating;
import dev.raceway.result.DesignPoint;
import dev.raceway.result.DesignPointBuilder;
import dev.raceway.search.loop.Contender;
import dev.raceway.search.options.Design;
import dev.raceway.search.options.DesignSpace;
import dev.raceway.search.options.SeatOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Designs that pass, for a plot of life against mass: the likeliest, and the front. */
public final class Landscape {

  private static final int MOST_TRIED = 3000;
  private static final int MOST_OFF_THE_FRONT = 200;
  private static final int LIKELIEST_AT_EACH_SUPPORT = 15;

  /** Designs times duty steps. */
  private static final int EFFORT = 1_000_000;

  private Landscape() {}

  /** Of a shaft. On many supports it shows only the designs that the solver came by. */
  public static List<DesignPoint> of(
      DesignSpace space, List<Design> ranked, Collection<Design> rated) {
    int most =
        space.shaft.supports() > 2
            ? 0
            : Math.min(MOST_TRIED, EFFORT / space.shaft.scenario.duty().size());
    Stream<Design> likeliest =
        space
            .everyDesign(
                (layout, support) ->
                    space.screened(layout, support).stream()
                        .sorted(Comparator.comparingDouble(SeatOption::bound))
                        .limit(LIKELIEST_AT_EACH_SUPPORT)
                        .toList())
            .limit(most);
    Map<List<String>, Design> byFold = new LinkedHashMap<>();
    Stream.concat(ranked.stream(), Stream.concat(rated.stream(), likeliest).sorted(Contender.ORDER))
        .filter(Landscape::isPlotted)
        .forEach(design -> byFold.putIfAbsent(design.foldKeys(), design));
    List<Design> kept = byFold.values().stream().limit(MOST_OFF_THE_FRONT).toList();
    Stream<Design> front =
        space
            .everyDesign((layout, support) -> frontOf(space.screened(layout, support)))
            .limit(most)
            .filter(Landscape::isPlotted);
    return withFront(
        Stream.concat(kept.stream(), front)
            .map(
                design ->
                    new DesignPoint(
                        design.designations(),
                        design.family(),
                        design.massKg(),
                        design.cost(),
                        design.assessment().systemLifeH(),
                        false))
            .toList(),
        kept.size());
  }

  /** Marks the front, lightest first. Of the points off it, only those among the first few stay. */
  public static List<DesignPoint> withFront(List<DesignPoint> all, int kept) {
    List<Integer> byMass =
        IntStream.range(0, all.size())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(index -> all.get(index).massKg())
                    .thenComparingDouble(index -> -all.get(index).systemLifeH()))
            .toList();
    List<DesignPoint> points = new ArrayList<>();
    double longest = -1;
    for (int index : byMass) {
      boolean pareto = all.get(index).systemLifeH() > longest;
      longest = Math.max(longest, all.get(index).systemLifeH());
      if (pareto || index < kept) {
        points.add(DesignPointBuilder.builder(all.get(index)).pareto(pareto).build());
      }
    }
    return points;
  }

  private static boolean isPlotted(Design design) {
    return design.isFeasible() && Double.isFinite(design.assessment().systemLifeH());
  }

  /** The options that no lighter one outlives. */
  private static List<SeatOption> frontOf(List<SeatOption> options) {
    List<SeatOption> front = new ArrayList<>();
    double longest = -1;
    for (SeatOption option :
        options.stream().sorted(Comparator.comparingDouble(SeatOption::massKg)).toList()) {
      double life = option.ratings().stream().mapToDouble(Rating::lifeH).min().orElseThrow();
      if (life > longest) {
        longest = life;
        front.add(option);
      }
    }
    return front;
  }
}
