package dev.raceway.search.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.raceway.Seeds;
import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Catalog;
import dev.raceway.guidance.RuleBook;
import dev.raceway.input.catalog.Catalogs;
import dev.raceway.result.Relaxation;
import dev.raceway.scenario.MachineScenario;
import dev.raceway.scenario.Objective;
import dev.raceway.search.machine.model.Machine;
import dev.raceway.search.machine.model.MachineLimit;
import dev.raceway.search.machine.model.MachineOutcome;
import dev.raceway.search.machine.model.ShaftDesign;
import dev.raceway.search.options.RatedCatalog;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The search of a machine, against plain enumeration and against itself with other seeds. */
class MachineSearchTest {

  private static final int MOST_COMBINATIONS = 150_000;

  @Test
  void findsTheOptimumOfSmallMachines() {
    int wanted = Seeds.count(12, 100);
    int solved = 0;
    int bound = 0;
    int impossible = 0;
    for (int seed = 0; solved < wanted; seed++) {
      Random random = new Random(seed);
      MachineScenario scenario = RandomMachines.scenario(random, 2 + random.nextInt(3), 40);
      try (MachineCase machine = open(scenario, smallShelf(random))) {
        Machine question = RandomMachines.question(random, machine);
        MachineEnumeration oracle = new MachineEnumeration(machine);
        if (question == null || oracle.combinations() > MOST_COMBINATIONS) {
          continue;
        }
        double best = oracle.best(question.couplings());
        MachineOutcome outcome = MachineSearch.rank(question, MachineSearch.SEED);
        assertThat(outcome.isFound()).as("seed %d", seed).isEqualTo(Double.isFinite(best));
        assertThat(outcome.proved()).as("seed %d", seed).isTrue();
        if (outcome.isFound()) {
          assertOptimal(machine, question, oracle, outcome, best, seed);
          solved++;
          bound += question.holds(question.alone()) ? 0 : 1;
        } else {
          assertMinimalConflict(machine, question, oracle, outcome, seed);
          impossible++;
        }
      }
    }
    assertThat(bound).as("machines whose couplings bind").isGreaterThanOrEqualTo(wanted / 2);
    assertThat(impossible).as("machines in conflict").isGreaterThanOrEqualTo(wanted / 10);
  }

  @Test
  void seedsAgreeOnTwelveShafts() {
    RatedCatalog catalog = new RatedCatalog(Catalogs.builtin());
    // The last of these is too hard to prove, so that the seed could matter.
    for (int seed : List.of(1007, 1001, 1003, 1000).subList(0, Seeds.count(1, 4))) {
      Random random = new Random(seed);
      try (MachineCase machine = open(RandomMachines.scenario(random, 12, 60), catalog)) {
        Machine question = RandomMachines.question(random, machine);
        List<MachineOutcome> outcomes =
            LongStream.range(0, Seeds.count(2, 5))
                .mapToObj(each -> MachineSearch.rank(question, each))
                .toList();
        assertThat(outcomes).as("seed %d", seed).allMatch(MachineOutcome::isFound);
        DoubleSummaryStatistics scores =
            outcomes.stream().mapToDouble(each -> question.score(each.best())).summaryStatistics();
        double size = Math.abs(scores.getMin());
        // Balanced points have no natural zero; a point is 1 % on one support.
        int supports = question.alone().stream().mapToInt(design -> design.seats().size()).sum();
        assertThat(scores.getMax() - scores.getMin())
            .as("seed %d", seed)
            .isLessThan(question.objective() == Objective.BALANCED ? 2.0 * supports : 0.01 * size);
        assertThat(outcomes)
            .allSatisfy(each -> assertThat(question.holds(each.best())).isTrue())
            .allSatisfy(
                each -> assertThat(each.lowerBound()).isLessThan(scores.getMin() + 1e-6 * size));
      }
    }
  }

  private static void assertOptimal(
      MachineCase machine,
      Machine question,
      MachineEnumeration oracle,
      MachineOutcome outcome,
      double best,
      int seed) {
    double tolerance = 1e-6 * Math.max(1, Math.abs(best));
    assertThat(question.score(outcome.best()))
        .as("seed %d", seed)
        .isCloseTo(best, within(tolerance));
    assertThat(outcome.lowerBound()).as("seed %d", seed).isLessThan(best + tolerance);
    double previous = best;
    for (List<ShaftDesign> ranked : outcome.machines().stream().limit(5).toList()) {
      double score = oracle.score(machine.designs(ranked), question.couplings());
      assertThat(score)
          .as("seed %d", seed)
          .isCloseTo(question.score(ranked), within(tolerance))
          .isGreaterThan(previous - tolerance);
      previous = score;
    }
  }

  private static void assertMinimalConflict(
      MachineCase machine,
      Machine question,
      MachineEnumeration oracle,
      MachineOutcome outcome,
      int seed) {
    Conflicts conflicts = new Conflicts(question, outcome);
    Conflicts.Conflict conflict = conflicts.first();
    assertThat(oracle.best(conflict.couplings())).as("seed %d", seed).isInfinite();
    for (MachineLimit member : conflict.couplings()) {
      assertThat(oracle.best(without(conflict.couplings(), member)))
          .as("seed %d without %s", seed, member)
          .isFinite();
    }
    // A way out names its key and its new limit; one of the limits of that kind must bear it out.
    for (Relaxation way : conflicts.changes(conflict, machine)) {
      assertThat(conflict.couplings())
          .as("seed %d with %s", seed, way)
          .filteredOn(stated -> machine.couplings.keyOf(stated).equals(way.key()))
          .anySatisfy(
              stated -> {
                List<MachineLimit> changed = without(question.couplings(), stated);
                if (Character.isDigit(way.value().charAt(0))) {
                  changed.add(stated.withLimit(Double.parseDouble(way.value().split(" ")[0])));
                }
                assertThat(oracle.best(changed)).isFinite();
              });
    }
  }

  private static List<MachineLimit> without(List<MachineLimit> couplings, MachineLimit dropped) {
    List<MachineLimit> rest = new ArrayList<>(couplings);
    rest.remove(dropped);
    return rest;
  }

  private static MachineCase open(MachineScenario scenario, RatedCatalog catalog) {
    return MachineCase.open(scenario, scenario.objective(), false, catalog, RuleBook.builtin());
  }

  /** A random part of the catalogue, so that every combination can be tried. */
  private static RatedCatalog smallShelf(Random random) {
    Catalog all = Catalogs.builtin();
    List<Bearing> kept =
        all.entries().stream()
            .filter(entry -> entry.boreMm() >= 25 && entry.boreMm() <= 40)
            .filter(entry -> random.nextInt(25) == 0)
            .toList();
    return new RatedCatalog(new Catalog(kept, all::accessories));
  }
}
