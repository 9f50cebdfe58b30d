package dev.raceway.search.shaft;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raceway.Scenarios;
import dev.raceway.bearing.Catalog;
import dev.raceway.guidance.RuleBook;
import dev.raceway.input.catalog.Catalogs;
import dev.raceway.scenario.ShaftScenario;
import dev.raceway.search.finish.ShaftSearch;
import dev.raceway.search.options.Design;
import dev.raceway.search.options.RatedCatalog;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** The search's bounds hold where more load may lengthen a life, and bearings take moments. */
class ReferenceRankingTest {

  @Property(tries = 12, seed = "16281", shrinking = ShrinkingMode.OFF)
  void ranksAsPlainEnumerationDoes(@ForAll long seed) {
    Random random = new Random(seed);
    String yaml = yaml(random);
    Catalog part =
        new Catalog(
            Catalogs.builtin().withBore(40, 40).stream()
                .filter(entry -> random.nextInt(14) == 0)
                .toList());
    try (ShaftSearch search =
        ShaftSearch.open(
            (ShaftScenario) Scenarios.RACEWAY.parse(yaml),
            new RatedCatalog(part),
            RuleBook.builtin(),
            List.of())) {
      List<Design> expected = Enumeration.rank(search, 4);
      assertThat(Enumeration.figures(search.rank(4).designs()))
          .as(yaml)
          .isEqualTo(Enumeration.figures(expected));
    }
  }

  private static String yaml(Random random) {
    int load = 1000 + random.nextInt(7000);
    int span = 100 + random.nextInt(300);
    String supports =
        random.nextInt(3) == 0
            ? "supports: {A: {bore: 40, radial_load: %d}, B: {bore: 40, radial_load: %d}}"
                .formatted(load, load / 2)
            : "supports: {A: {bore: 40, at: 0}, B: {bore: 40, at: %d}}, shaft_diameter: 48, loads: [{kind: force, at: %d, y: %d}]"
                .formatted(span, random.nextInt(span + 60), load);
    return "{speed: 1450, %s, axial_load: %d, conditions: {%s}, requirements: {life: 10000, life_basis: reference}, objective: %s}"
        .formatted(
            supports,
            random.nextInt(3) * load / 5,
            new String[] {"", "cleanliness: normal", "preload: light", "ambient_temperature: 40"}
                [random.nextInt(4)],
            new String[] {"balanced", "mass", "life", "friction"}[random.nextInt(4)]);
  }
}
