package dev.raceway.search.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raceway.Scenarios;
import dev.raceway.bearing.Catalog;
import dev.raceway.guidance.RuleBook;
import dev.raceway.input.catalog.Catalogs;
import dev.raceway.result.CheckId;
import dev.raceway.scenario.ShaftScenario;
import dev.raceway.search.finish.ShaftSearch;
import dev.raceway.search.loop.Selection;
import dev.raceway.search.options.Design;
import dev.raceway.search.options.RatedCatalog;
import dev.raceway.search.shaft.Enumeration;
import dev.raceway.search.shaft.RandomShafts;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.optaplanner.core.api.score.stream.Constraint;
import org.optaplanner.core.api.score.stream.ConstraintFactory;

/** With the screening switched off, the solver's constraints alone keep failing designs out. */
class DesignSolverTest {

  @Property(seed = "16281", shrinking = ShrinkingMode.OFF)
  void findsTheSameDesignsWithoutScreening(@ForAll long seed) {
    Random random = new Random(seed);
    String yaml = RandomShafts.yaml(random);
    Catalog part =
        new Catalog(
            Catalogs.builtin().withBore(20, 85).stream()
                .filter(entry -> random.nextInt(8) == 0)
                .toList());
    try (ShaftSearch search = open(yaml, part)) {

      List<Design> alone = Selection.rank(unscreened(DesignSolver.STANDARD, search), 5).designs();
      assertThat(Enumeration.figures(alone))
          .as(yaml)
          .isEqualTo(Enumeration.figures(search.rank(5).designs()));
      assertThat(alone).allMatch(Design::isFeasible);
    }
  }

  /** In each duty, the lightest bearings fail one check and pass the others. */
  static Stream<Object[]> duties() {
    return Stream.of(
        new Object[] {WithoutLife.class, CheckId.LIFE, 1500, 3000, "life: 20000, static_safety: 1"},
        new Object[] {
          WithoutStaticSafety.class, CheckId.STATIC_SAFETY, 20, 3000, "life: 100, static_safety: 5"
        },
        new Object[] {WithoutSpeed.class, CheckId.SPEED, 9000, 100, "life: 100, static_safety: 1"});
  }

  @ParameterizedTest
  @MethodSource("duties")
  void withoutAConstraintItPicksABearingThatFailsThatCheck(
      Class<? extends DesignConstraints> constraints,
      CheckId check,
      int rpm,
      int load,
      String needs) {
    String yaml =
        """
        speed: %d
        supports:
          A: {bore: 40, radial_load: %d, types: [deep_groove_ball]}
          B: {bore: 40, radial_load: %2$d, types: [deep_groove_ball]}
        conditions: {lubrication: grease}
        requirements: {%s}
        objective: %s
        """
            .formatted(rpm, load, needs, check == CheckId.SPEED ? "life" : "mass");
    try (ShaftSearch search = open(yaml, Catalogs.builtin())) {

      assertThat(Selection.best(unscreened(DesignSolver.STANDARD, search)).orElseThrow().failures())
          .isEmpty();
      assertThat(
              Selection.best(unscreened(new DesignSolver(constraints), search))
                  .orElseThrow()
                  .failures())
          .isNotEmpty()
          .allMatch(failure -> failure.id() == check);
    }
  }

  private static DesignSearch<Design> unscreened(DesignSolver solver, ShaftSearch search) {
    return new DesignSearch<>(
        solver, search.over(search.space::options), DesignSearch.Goal.RANKING);
  }

  private static ShaftSearch open(String yaml, Catalog catalog) {
    return ShaftSearch.open(
        (ShaftScenario) Scenarios.RACEWAY.parse(yaml),
        new RatedCatalog(catalog),
        RuleBook.builtin(),
        List.of());
  }

  public abstract static class Without extends DesignConstraints {
    private final String name;

    Without(String name) {
      this.name = name;
    }

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
      return Arrays.stream(super.defineConstraints(factory))
          .filter(one -> !one.getConstraintName().equals(name))
          .toArray(Constraint[]::new);
    }
  }

  public static final class WithoutLife extends Without {
    public WithoutLife() {
      super("life");
    }
  }

  public static final class WithoutStaticSafety extends Without {
    public WithoutStaticSafety() {
      super("static safety");
    }
  }

  public static final class WithoutSpeed extends Without {
    public WithoutSpeed() {
      super("limiting speed");
    }
  }
}
