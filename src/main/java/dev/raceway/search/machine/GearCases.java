package dev.raceway.search.machine;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Numbers;
import dev.raceway.bearing.Words;
import dev.raceway.guidance.Consultation;
import dev.raceway.guidance.RuleBook;
import dev.raceway.guidance.Settings;
import dev.raceway.guidance.practice.Loading;
import dev.raceway.guidance.practice.SettingKey;
import dev.raceway.guidance.ranking.Question;
import dev.raceway.mechanics.statics.ShaftLoads;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Load;
import dev.raceway.scenario.Lubrication;
import dev.raceway.scenario.MachineScenario;
import dev.raceway.scenario.ShaftScenario;
import dev.raceway.search.options.ShaftCase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Which shafts of a machine run in one case: those that centre distances join, or without any, all
 * of them if all are gear shafts. They share one oil, and some end inside it.
 */
final class GearCases {
  final List<String> warnings = new ArrayList<>();

  private final MachineScenario machine;
  private final RuleBook book;
  private final Map<String, List<Question>> facts = new HashMap<>();

  /** What one shaft states, or would be given by itself. */
  private record Oil(
      String shaft, Lubrication method, boolean methodStated, double grade, boolean gradeStated) {}

  GearCases(MachineScenario machine, RuleBook book) {
    this.machine = machine;
    this.book = book;
    for (List<ShaftScenario> shafts : cases()) {
      shareOil(shafts);
      shafts.forEach(this::findInside);
    }
  }

  /** What the rules are told of this shaft's case. */
  List<Question> factsOf(ShaftScenario shaft) {
    return facts.getOrDefault(shaft.name(), List.of());
  }

  private List<List<ShaftScenario>> cases() {
    if (machine.centreDistances().isEmpty()) {
      boolean geared =
          machine.shafts().stream().allMatch(shaft -> shaft.profile().traits().contains("geared"));
      return geared && machine.shafts().size() > 1 ? List.of(machine.shafts()) : List.of();
    }
    List<Set<String>> joined = new ArrayList<>();
    for (MachineScenario.CentreDistance pair : machine.centreDistances()) {
      Set<String> names = new HashSet<>(List.of(pair.first(), pair.second()));
      joined.stream()
          .filter(known -> known.contains(pair.first()) || known.contains(pair.second()))
          .forEach(names::addAll);
      joined.removeIf(names::containsAll);
      joined.add(names);
    }
    return joined.stream()
        .map(
            names ->
                machine.shafts().stream().filter(shaft -> names.contains(shaft.name())).toList())
        .toList();
  }

  /** A stated oil comes first; otherwise the most elaborate supply, and the thickest grade. */
  private void shareOil(List<ShaftScenario> shafts) {
    Optional<Oil> supply =
        oils(shafts, List.of()).stream()
            .max(Comparator.comparing(Oil::methodStated).thenComparing(Oil::method));
    if (supply.isEmpty()) {
      return;
    }
    String method = supply.get().method.id();
    List<Oil> oils = oils(shafts, List.of(new Question.SharedOil(method, 0, supply.get().shaft)));
    if (oils.isEmpty()) {
      return;
    }
    Oil graded =
        Collections.max(
            oils, Comparator.comparing(Oil::gradeStated).thenComparingDouble(Oil::grade));
    String from = Words.listed(Stream.of(supply.get().shaft, graded.shaft).distinct().toList());
    shafts.forEach(shaft -> add(shaft, new Question.SharedOil(method, graded.grade, from)));
    if (oils.stream().anyMatch(oil -> oil.gradeStated && oil.grade != graded.grade)) {
      warnings.add(
          Numbers.fill(
              "{} are taken to run in one case, but state different oils; each is rated with its own.",
              Words.listed(oils.stream().filter(Oil::gradeStated).map(Oil::shaft).toList())));
    }
  }

  /** Of the shafts that run in oil. One with bad input is refused when it is judged. */
  private List<Oil> oils(List<ShaftScenario> shafts, List<Question> told) {
    List<Oil> oils = new ArrayList<>();
    for (ShaftScenario shaft : shafts) {
      try (Consultation rules = book.consult()) {
        Settings settings = ShaftCase.settle(ShaftLoads.of(shaft), rules, told);
        oils.add(
            new Oil(
                shaft.name(),
                settings.choice(SettingKey.LUBRICATION, Lubrication.class),
                settings.isStated(SettingKey.LUBRICATION),
                requireNonNullElse(settings.numberIfAny(SettingKey.OIL_GRADE), 0.0),
                settings.isStated(SettingKey.OIL_GRADE)));
      } catch (BadInputException refusedLater) {
        return List.of();
      }
    }
    oils.removeIf(oil -> !oil.method.isOil());
    return oils;
  }

  private void findInside(ShaftScenario shaft) {
    List<Load> loads =
        shaft.duty().get(0).loads().stream().filter(load -> !(load instanceof Load.Mass)).toList();
    long neighbours =
        machine.centreDistances().stream()
            .filter(pair -> pair.first().equals(shaft.name()) || pair.second().equals(shaft.name()))
            .count();
    if (loads.size() > 1
        && loads.stream().allMatch(Loading::isGear)
        && ShaftLoads.of(shaft).unbalancedTorqueNm() == 0) {
      add(shaft, new Question.InsideCase("its gears pass on all the torque that they take"));
    } else if (loads.isEmpty() && neighbours > 1) {
      add(shaft, new Question.InsideCase("it lies between other shafts of its case"));
    }
  }

  private void add(ShaftScenario shaft, Question fact) {
    facts.computeIfAbsent(shaft.name(), name -> new ArrayList<>()).add(fact);
  }
}
