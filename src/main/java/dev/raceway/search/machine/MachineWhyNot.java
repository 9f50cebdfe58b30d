package dev.raceway.search.machine;

import dev.raceway.bearing.Numbers;
import dev.raceway.result.WhyNot;
import dev.raceway.search.explain.Query;
import dev.raceway.search.explain.ShaftWhyNot;
import dev.raceway.search.finish.ShaftSearch;
import dev.raceway.search.loop.Contender;
import dev.raceway.search.loop.Selection;
import dev.raceway.search.machine.model.Machine;
import dev.raceway.search.machine.model.MachineOutcome;
import dev.raceway.search.machine.model.ShaftDesign;
import dev.raceway.search.options.Design;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Says where a bearing or a type drops out on each shaft, or what it would cost the machine. */
final class MachineWhyNot {

  /** The whole machine is searched again for each shaft, so only the likeliest get their turn. */
  private static final int MOST_SEARCHES = 3;

  /** The best design of one shaft with the candidate, and by how much it trails the chosen one. */
  private record Chance(int shaft, ShaftDesign design, double loss) {}

  private final MachineCase machine;
  private final Query query;
  private final List<WhyNot.Finding> findings = new ArrayList<>();

  private MachineWhyNot(MachineCase machine, Query query) {
    this.machine = machine;
    this.query = query;
    machine.shafts.forEach(shaft -> findings.add(byItself(shaft)));
  }

  /** Leaves the couplings aside. */
  static WhyNot alone(MachineCase machine, Query query) {
    List<String> passing =
        machine.shafts.stream()
            .filter(shaft -> shaft.bestWith(query::isIn) != null)
            .map(MachineShaft::name)
            .toList();
    String summary =
        passing.isEmpty()
            ? " is in no design that passes, on any shaft."
            : " passes on "
                + String.join(", ", passing)
                + " when the machine's constraints are left aside.";
    return new MachineWhyNot(machine, query).answer(!passing.isEmpty(), summary);
  }

  /** Accounts for the query against the first machine. */
  static WhyNot of(MachineCase machine, Machine question, MachineDesign first, Query query) {
    List<Design> chosen = first.designs;
    List<String> users = new ArrayList<>();
    List<Chance> chances = new ArrayList<>();
    for (int index = 0; index < chosen.size(); index++) {
      MachineShaft shaft = machine.shafts.get(index);
      Design best = shaft.bestWith(query::isIn);
      if (query.isIn(chosen.get(index))) {
        users.add(shaft.name());
      } else if (best != null) {
        double loss = best.figure() - chosen.get(index).figure();
        chances.add(new Chance(index, shaft.summary(best), loss));
      }
    }
    if (!users.isEmpty()) {
      return new MachineWhyNot(machine, query)
          .answer(true, " is in the first machine, on " + String.join(", ", users) + ".");
    }
    chances.sort(Comparator.comparingDouble(Chance::loss));
    return chances.isEmpty()
        ? alone(machine, query)
        : new MachineWhyNot(machine, query).compare(question, first, chances);
  }

  private WhyNot compare(Machine question, MachineDesign first, List<Chance> chances) {
    MachineDesign best = null;
    int searched = 0;
    boolean proved = true;
    for (Chance chance : chances) {
      if (searched >= MOST_SEARCHES && best != null) {
        break;
      }
      searched++;
      MachineShaft shaft = machine.shafts.get(chance.shaft);
      Supplier<Machine> forced =
          () -> {
            Machine whole = machine.refreshed(question);
            return whole.narrowed(
                chance.shaft,
                whole
                    .shaftOptions()
                    .get(chance.shaft)
                    .having(seat -> query.isIn(shaft.option(seat))),
                chance.design);
          };
      MachineSteps steps =
          new MachineSteps(machine, forced, asked -> MachineSearch.best(asked, asked.alone()));
      MachineDesign found = Selection.best(steps).orElse(null);
      proved &= steps.isExact();
      findings.set(chance.shaft, inMachine(shaft.name(), found, forced, steps.outcome()));
      if (found != null && (best == null || Contender.ORDER.compare(found, best) < 0)) {
        best = found;
      }
    }
    if (best == null) {
      return answer(
          false,
          proved
              ? " passes on a shaft by itself, but the constraints allow no machine with it."
              : " passes on a shaft by itself, but the search found no machine with it.");
    }
    return answer(
        true,
        Numbers.fill(
            " passes. The best machine {}with it is {}: {} against the first's {}{}.",
            proved && searched == chances.size() ? "" : "found ",
            best.describe(),
            best.inWords(machine.objective),
            first.inWords(machine.objective),
            best.isSound() || !first.isSound() ? "" : ", but a bearing of it skids or runs dry"));
  }

  private WhyNot.Finding inMachine(
      String shaft,
      @Nullable MachineDesign found,
      Supplier<Machine> forced,
      MachineOutcome outcome) {
    if (found != null) {
      return new WhyNot.Finding(
          shaft,
          machine.objective.id(),
          Numbers.fill(
              "with it here, the machine takes {} and comes to {}",
              found.describe(),
              found.inWords(machine.objective)));
    }
    if (outcome.isFound()) {
      return new WhyNot.Finding(
          shaft, "advice", "every machine that was tried with it here fails a late check");
    }
    Conflicts.Conflict conflict = new Conflicts(forced.get(), outcome).first();
    String lead =
        conflict.proved() ? "with it here, no machine meets " : "no machine was found that meets ";
    return new WhyNot.Finding(
        shaft, "couplings", lead + machine.couplings.describe(conflict.couplings()));
  }

  private WhyNot.Finding byItself(MachineShaft shaft) {
    Design best = shaft.bestWith(query::isIn);
    if (best != null) {
      return new WhyNot.Finding(shaft.name(), "passes", "by itself, as " + best.describe());
    }
    // The last finding is where the candidate came furthest.
    List<WhyNot.Finding> dropOuts;
    try (ShaftSearch whole = shaft.search.changed(shaft.search.shaft.scenario)) {
      dropOuts = ShaftWhyNot.of(whole, List.of(), query).findings();
    }
    WhyNot.Finding last = dropOuts.get(dropOuts.size() - 1);
    return new WhyNot.Finding(shaft.name() + " " + last.subject(), last.id(), last.detail());
  }

  private WhyNot answer(boolean feasible, String summary) {
    return new WhyNot(query.name(), feasible, query.name() + summary, List.copyOf(findings));
  }
}
