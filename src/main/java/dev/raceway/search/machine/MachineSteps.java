package dev.raceway.search.machine;

import dev.raceway.search.loop.Contender;
import dev.raceway.search.loop.Request;
import dev.raceway.search.loop.Search;
import dev.raceway.search.machine.model.Machine;
import dev.raceway.search.machine.model.MachineLimit;
import dev.raceway.search.machine.model.MachineOutcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The steps of the loop for a machine. Its search is dear, so one serves every rank that it can.
 */
final class MachineSteps implements Search<MachineDesign> {

  /** Shafts times the searches that follow a late finding on the first machine. */
  private static final int SHAFTS_SEARCHED_AGAIN = 80;

  private static final int MOST_SEARCHES = 5;

  private final MachineCase machine;
  private final Supplier<Machine> question;
  private final Function<Machine, MachineOutcome> search;

  /** Every machine that a search has found. */
  private final List<MachineDesign> found = new ArrayList<>();

  private MachineOutcome outcome = MachineOutcome.none(true);
  private int searches;
  private double searchedBest;
  private boolean fedBack = true;
  private boolean exact;

  /** The question is asked anew for each search, with what finishing has found. */
  MachineSteps(
      MachineCase machine, Supplier<Machine> question, Function<Machine, MachineOutcome> search) {
    this.machine = machine;
    this.question = question;
    this.search = search;
  }

  /** Where it is known that there is no machine. */
  void giveUp() {
    fedBack = false;
  }

  /** Of the last search. Finishing only adds, so its lower bound holds. */
  MachineOutcome outcome() {
    return outcome;
  }

  @Override
  public @Nullable MachineDesign solve(List<MachineDesign> ranked) {
    int most = Math.min(MOST_SEARCHES, 1 + SHAFTS_SEARCHED_AGAIN / machine.shafts.size());
    if (fedBack && ranked.isEmpty() && searches++ < most) {
      Machine asked = question.get();
      outcome = search.apply(asked);
      if (!outcome.isFound() && machine.soundOnly) {
        machine.soundOnly = false;
        asked = question.get();
        outcome = search.apply(asked);
      }
      List<MachineLimit> couplings = asked.couplings();
      searchedBest = outcome.isFound() ? asked.score(outcome.best()) : Double.POSITIVE_INFINITY;
      outcome
          .machines()
          .forEach(
              designs ->
                  found.add(new MachineDesign(machine, machine.designs(designs), couplings)));
    }
    if (fedBack) {
      found.forEach(MachineDesign::update);
      found.sort(Contender.ORDER);
      fedBack = false;
    }
    List<Set<String>> taken = ranked.stream().map(MachineDesign::foldKeys).toList();
    MachineDesign best =
        found.stream()
            .filter(one -> !taken.contains(one.foldKeys()) && one.isFeasible())
            .findFirst()
            .orElse(null);
    exact =
        ranked.isEmpty()
            && outcome.proved()
            && (best == null
                ? !outcome.isFound()
                : best.figure() <= searchedBest + 1e-9 * Math.abs(searchedBest));
    return best;
  }

  /** The machines after the first are only the best found near it. */
  @Override
  public boolean isExact() {
    return exact;
  }

  /** A caution that only decides ties is not worth another search. */
  @Override
  public boolean finish(MachineDesign design) {
    double before = design.figure();
    boolean passed = design.isFeasible();
    boolean sound = design.isSound();
    design.finish();
    boolean stands =
        design.isFeasible() == passed
            && design.isSound() == sound
            && design.figure() <= before + 1e-9 * Math.abs(before);
    fedBack |= !stands;
    return stands;
  }

  @Override
  public int mostSetbacks() {
    return Request.MOST_TOP;
  }
}
