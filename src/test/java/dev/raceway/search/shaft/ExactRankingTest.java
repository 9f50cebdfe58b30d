package dev.raceway.search.shaft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.raceway.Scenarios;
import dev.raceway.bearing.Catalog;
import dev.raceway.guidance.RuleBook;
import dev.raceway.input.catalog.Catalogs;
import dev.raceway.result.BearingResult;
import dev.raceway.result.FunnelStage;
import dev.raceway.result.Result;
import dev.raceway.result.Score;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.result.SupportResult;
import dev.raceway.scenario.Scenario;
import dev.raceway.scenario.ShaftScenario;
import dev.raceway.scenario.Support;
import dev.raceway.search.finish.ShaftSearch;
import dev.raceway.search.options.Design;
import dev.raceway.search.options.RatedCatalog;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The screens, bounds and solver together return what plain enumeration returns. */
class ExactRankingTest {

  @Property(seed = "281", shrinking = net.jqwik.api.ShrinkingMode.OFF)
  @net.jqwik.api.statistics.StatisticsReport(onFailureOnly = true)
  void ranksAsPlainEnumerationDoes(@ForAll long seed) {
    Random random = new Random(seed);
    String yaml = RandomShafts.yaml(random);
    // A random part of the catalogue keeps enumeration quick and varies what is on offer.
    Catalog part =
        new Catalog(
            Catalogs.builtin().withBore(20, 85).stream()
                .filter(entry -> random.nextInt(5) == 0)
                .toList());
    int top = 1 + random.nextInt(8);
    try (ShaftSearch search =
        ShaftSearch.open(
            (ShaftScenario) Scenarios.RACEWAY.parse(yaml),
            new RatedCatalog(part),
            RuleBook.builtin(),
            List.of())) {

      List<Design> expected = Enumeration.rank(search, top);
      net.jqwik.api.statistics.Statistics.label("designs")
          .collect(expected.size() == top ? "full" : "short")
          .coverage(coverage -> coverage.check("full").percentage(share -> share > 40));
      List<Design> ranked = search.rank(top).designs();
      assertThat(Enumeration.figures(ranked)).as(yaml).isEqualTo(Enumeration.figures(expected));
      assertThat(ranked)
          .allMatch(Design::isFeasible)
          .extracting(Design::foldKeys)
          .doesNotHaveDuplicates();
    }
  }

  @Property(seed = "5", shrinking = net.jqwik.api.ShrinkingMode.OFF)
  void theOnlyRankIsTheFirstOfFive(@ForAll long seed) {
    String yaml = RandomShafts.yaml(new Random(seed));
    Scenario open = Scenarios.RACEWAY.parse(yaml);
    assertThat(Scenarios.RACEWAY.select(open, 1).recommendations())
        .as(yaml)
        .usingRecursiveFieldByFieldElementComparator()
        .isEqualTo(Scenarios.RACEWAY.select(open, 5).recommendations().stream().limit(1).toList());
  }

  @Property(tries = 25, seed = "76", shrinking = net.jqwik.api.ShrinkingMode.OFF)
  void everyRecommendationPassesWhenCheckedByName(@ForAll long seed) {
    ShaftScenario open =
        (ShaftScenario) Scenarios.RACEWAY.parse(RandomShafts.yaml(new Random(seed)));
    Result result = Scenarios.RACEWAY.select(open);
    for (ShaftRecommendation design : Scenarios.designs(result)) {
      Result checked = Scenarios.RACEWAY.check(naming(open, design));
      assertThat(checked.diagnosis()).as(Scenarios.designations(design).toString()).isNull();
      assertThat(design.score().terms().stream().mapToDouble(Score.Term::points).sum())
          .isCloseTo(design.score().total(), within(1e-6));
    }
    assertThat(result.audit().funnel().stream().map(FunnelStage::candidates).toList())
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  private static ShaftScenario naming(ShaftScenario open, ShaftRecommendation design) {
    List<Support> seats = new ArrayList<>();
    for (SupportResult support : design.supports()) {
      Support seat = open.supports().get(seats.size());
      List<BearingResult> bearings = support.bearings();
      seats.add(
          new Support(
              seat.name(),
              seat.boreMm(),
              seat.atMm(),
              null,
              design.supports().size() == 1 ? null : support.role(),
              seat.limits(),
              bearings.get(0).bearing(),
              null,
              bearings.size() == 1 ? null : bearings.get(1).bearing()));
    }
    return new ShaftScenario(
        open.name(),
        open.origin(),
        open.application(),
        seats,
        design.arrangement(),
        open.spanMm(),
        null,
        null,
        open.axialLoadReverses(),
        open.rotation(),
        open.motion(),
        open.duty(),
        open.requirements(),
        open.conditions(),
        open.objective(),
        List.of());
  }
}
