package dev.raceway.search.shaft;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raceway.Scenarios;
import dev.raceway.bearing.Catalog;
import dev.raceway.guidance.RuleBook;
import dev.raceway.input.catalog.Catalogs;
import dev.raceway.result.Result;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.scenario.Objective;
import dev.raceway.scenario.ShaftScenario;
import dev.raceway.search.finish.ShaftSearch;
import dev.raceway.search.loop.Ranking;
import dev.raceway.search.loop.Selection;
import dev.raceway.search.options.Design;
import dev.raceway.search.options.DesignSpace;
import dev.raceway.search.options.RatedCatalog;
import dev.raceway.search.options.SeatOption;
import dev.raceway.search.solver.DesignSearch;
import dev.raceway.search.solver.DesignSolver;
import dev.raceway.search.solver.RatedDesign;
import dev.raceway.search.solver.SearchSpace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/** On elastic shafts too, the screens, bounds and solver return what plain enumeration returns. */
class ManySupportsTest {

  @Property(tries = 20, seed = "16", shrinking = ShrinkingMode.OFF)
  @net.jqwik.api.statistics.StatisticsReport(onFailureOnly = true)
  void ranksAsPlainEnumerationDoes(@ForAll long seed) {
    Random random = new Random(seed);
    int supports = 2 + random.nextInt(3);
    String yaml = yaml(random, supports);
    int each = new int[] {14, 5, 3}[supports - 2];
    Catalog part =
        new Catalog(
            Catalogs.builtin().withBore(40, 50).stream()
                .filter(entry -> random.nextInt(8) == 0)
                .toList());
    try (ShaftSearch search =
        ShaftSearch.open(
            (ShaftScenario) Scenarios.RACEWAY.parse(yaml),
            new RatedCatalog(part),
            RuleBook.builtin(),
            List.of())) {
      DesignSpace space = search.space;
      // A few of the options that were rated, whether or not they passed the screen.
      DesignSpace.Offered few =
          (layout, support) ->
              space.options(layout, support).stream()
                  .filter(option -> !option.ratings().isEmpty())
                  .sorted(
                      Comparator.comparingInt(
                          option -> new Random(seed + option.name().hashCode()).nextInt()))
                  .limit(each)
                  .toList();
      List<Design> feasible = space.everyDesign(few).filter(Design::isFeasible).toList();
      Statistics.label("designs")
          .collect(feasible.isEmpty() ? "none" : "some")
          .coverage(coverage -> coverage.check("some").percentage(found -> found > 40));
      for (Design design : feasible) {
        assertThat(design.options()).as(yaml).allMatch(option -> option.dropped() == null);
        assertThat(space.ranges(space::screened).get(design.layout().order()))
            .as(yaml)
            .noneMatch(List::isEmpty);
        Objective objective = search.shaft.objective();
        double share = RatedDesign.share(objective, design.figure());
        double shares = design.options().stream().mapToDouble(SeatOption::bound).sum();
        assertThat(shares + (objective == Objective.BALANCED ? design.layout().points() : 0))
            .as(yaml)
            .isLessThanOrEqualTo(share + 1e-9 * Math.abs(share));
      }
      List<Design> expected = best(search, Enumeration.sorted(feasible), 3);
      SearchSpace<Design> screened =
          search.over(
              (layout, support) ->
                  few.apply(layout, support).stream()
                      .filter(option -> option.dropped() == null)
                      .toList());
      Ranking<Design> ranking =
          Selection.rank(
              new DesignSearch<>(DesignSolver.STANDARD, screened, DesignSearch.Goal.RANKING), 3);
      assertThat(ranking.allProved()).as(yaml).isTrue();
      assertThat(Enumeration.figures(ranking.designs()))
          .as(yaml)
          .isEqualTo(Enumeration.figures(expected));
    }
  }

  @Example
  void aSpaceThatIsTooLargeIsSearchedLocallyAndSaysSo() {
    String yaml = yaml(new Random(3), 9).replaceFirst("objective: \\w+", "objective: life");
    Result result = Scenarios.select(yaml);
    assertThat(result.proved()).isFalse();
    assertThat(result.warnings())
        .anyMatch(text -> text.contains("a better one than these may exist"));
    assertThat(Scenarios.designs(result)).isNotEmpty().allMatch(ShaftRecommendation::feasible);
  }

  /** On three or more supports, a design that holds every part of a better one is left out. */
  private static List<Design> best(ShaftSearch search, List<Design> feasible, int top) {
    List<Design> ranked = new ArrayList<>();
    for (int rank = 0; rank < top; rank++) {
      Enumeration.best(
              search,
              feasible,
              design ->
                  ranked.stream()
                      .noneMatch(
                          better ->
                              design.options().size() == 2
                                  ? better.foldKeys().equals(design.foldKeys())
                                  : design.foldKeys().containsAll(better.foldKeys())))
          .ifPresent(ranked::add);
    }
    return ranked;
  }

  /** A shaft from stiff to slender, whose loads and limits bring many bearings near to failing. */
  static String yaml(Random random, int supports) {
    int span = 120 + random.nextInt(400);
    int length = span * (supports - 1) + 160;
    StringJoiner seats = new StringJoiner(", ");
    StringJoiner loads = new StringJoiner(", ");
    for (int seat = 0; seat < supports; seat++) {
      seats.add(
          "%c: {bore: %d, at: %d%s}"
              .formatted(
                  'A' + seat,
                  random.nextInt(4) == 0 ? 50 : 40,
                  80 + span * seat,
                  pick(random, "", "", "", ", offset_y: 0.03", ", stiffness: 300")));
      loads.add(
          "{kind: force, at: %d, y: %d, z: %d}"
              .formatted(
                  random.nextInt(length),
                  random.nextInt(-3500, 1000),
                  random.nextInt(-1500, 1500)));
    }
    loads.add("{kind: mass, at: %d, mass: 30}".formatted(random.nextInt(length)));
    if (random.nextInt(4) == 0) {
      loads.add("{kind: unbalance, at: %d, mass: 30, radius: 1}".formatted(random.nextInt(length)));
    }
    return String.format(
        Locale.ROOT,
        "{speed: %d, shaft: {sections: [{length: %d, diameter: %d}], own_weight: %b}, supports: {%s}, loads: [%s], axial_load: %d, objective: %s, requirements: {life: 10000%s}%s}",
        300 + random.nextInt(2500),
        length,
        50 + random.nextInt(25),
        random.nextBoolean(),
        seats,
        loads,
        600 * random.nextInt(3),
        pick(random, "balanced", "balanced", "balanced", "mass", "cost", "life", "friction"),
        pick(random, "", "", ", max_deflection: 0.05", ", critical_speed_margin: 5"),
        pick(
            random,
            "",
            "",
            ", load_scale: {min: 0.3, max: 1}",
            ", duty: [{share: 70, load_scale: 0.5}, {share: 30, speed: 200}]"));
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
