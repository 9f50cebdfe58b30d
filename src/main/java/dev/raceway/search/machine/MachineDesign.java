package dev.raceway.search.machine;

import dev.raceway.guidance.advice.Duty;
import dev.raceway.search.finish.Finishing;
import dev.raceway.search.loop.Contender;
import dev.raceway.search.machine.model.Machine;
import dev.raceway.search.machine.model.MachineLimit;
import dev.raceway.search.machine.model.ShaftDesign;
import dev.raceway.search.options.Design;
import dev.raceway.search.options.Offer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A design for each shaft of a machine. */
final class MachineDesign implements Contender {

  final List<Design> designs;

  /** What the couplings and the ranking see of the designs, as far as they are finished. */
  final List<ShaftDesign> figures = new ArrayList<>();

  private final MachineCase machine;
  private final List<MachineLimit> couplings;
  private double figure;
  private boolean finished;

  MachineDesign(MachineCase machine, List<Design> designs, List<MachineLimit> couplings) {
    this.couplings = couplings;
    this.machine = machine;
    this.designs = new ArrayList<>(designs);
    update();
  }

  /** Takes in what finishing has found since. */
  void update() {
    figures.clear();
    designs.forEach(design -> figures.add(machine.shafts.get(figures.size()).summary(design)));
    figure = Machine.score(machine.objective, figures);
  }

  /**
   * Finishes every shaft, and orders each bearing in the widest clearance that any of them needs.
   */
  void finish() {
    if (!finished) {
      finished = true;
      List<List<Duty>> duties = new ArrayList<>();
      for (Design design : designs) {
        Finishing finishing = machine.shafts.get(duties.size()).search.finishing;
        duties.add(finishing.duties(finishing.finished(design)));
      }
      SharedOrders orders = new SharedOrders(duties);
      for (int shaft = 0; shaft < designs.size(); shaft++) {
        Map<String, String> wider = orders.widerThan(duties.get(shaft));
        if (!wider.isEmpty()) {
          designs.set(
              shaft, machine.shafts.get(shaft).search.finishing.sharing(designs.get(shaft), wider));
        }
      }
      update();
    }
  }

  /** Equal for machines that need the same bearings, variants apart. */
  Set<String> foldKeys() {
    return picks().map(Offer::foldKey).collect(Collectors.toSet());
  }

  Stream<Offer> picks() {
    return designs.stream()
        .flatMap(design -> design.options().stream())
        .flatMap(option -> option.bearings().stream());
  }

  @Override
  public boolean isFeasible() {
    return designs.stream().allMatch(Design::isFeasible)
        && couplings.stream().allMatch(limit -> limit.holds(figures));
  }

  @Override
  public boolean isSound() {
    return IntStream.range(0, designs.size())
        .allMatch(shaft -> designs.get(shaft).isSound() || !machine.shafts.get(shaft).canBeSound());
  }

  @Override
  public double figure() {
    return figure;
  }

  @Override
  public double balanced() {
    return figures.stream().mapToDouble(ShaftDesign::tieBreak).sum()
        + ShaftDesign.partPointsOf(figures);
  }

  /** Its part numbers, in the order of the shafts. */
  @Override
  public String describe() {
    return picks()
        .map(pick -> pick.bearing().designation())
        .distinct()
        .collect(Collectors.joining(", "));
  }
}
