package dev.raceway.search.machine;

import dev.raceway.bearing.Numbers;
import dev.raceway.result.BearingResult;
import dev.raceway.result.CostBasis;
import dev.raceway.result.MachineRecommendation;
import dev.raceway.result.Part;
import dev.raceway.result.PartBuilder;
import dev.raceway.scenario.Objective;
import dev.raceway.search.finish.Presenter;
import dev.raceway.search.machine.model.Machine;
import dev.raceway.search.machine.model.MachineLimit;
import dev.raceway.search.machine.model.ShaftDesign;
import dev.raceway.search.options.Design;
import dev.raceway.search.options.Offer;
import dev.raceway.search.options.SeatOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a machine out as a recommendation, with advice for every shaft and one parts list. */
final class MachinePresenter {

  private final MachineCase machine;
  private final MachineDesign design;

  MachinePresenter(MachineCase machine, MachineDesign design) {
    this.machine = machine;
    this.design = design;
  }

  /**
   * The machine at this rank.
   *
   * @param own each shaft's own best design; null in a check
   * @param bound a score that no machine beats
   */
  MachineRecommendation present(
      int rank, @Nullable MachineDesign own, double bound, boolean optimal, boolean brief) {
    List<ShaftDesign> designs = design.figures;
    List<MachineRecommendation.Shaft> shafts = new ArrayList<>();
    for (MachineShaft shaft : machine.shafts) {
      shafts.add(
          new MachineRecommendation.Shaft(
              shaft.name(),
              new Presenter(shaft.search).present(design.designs.get(shafts.size()), rank, brief)));
    }
    double score = design.figure();
    CostBasis costBasis =
        machine
            .shafts
            .get(0)
            .space
            .shaft
            .catalog
            .costBasis(design.picks().map(Offer::bearing).toList());
    boolean bounded = Double.isFinite(bound);
    return new MachineRecommendation(
        rank,
        design.isFeasible(),
        ShaftDesign.partsOf(designs).size(),
        ShaftDesign.massOf(designs),
        ShaftDesign.costOf(designs),
        costBasis,
        lifeH(designs),
        score,
        optimal,
        bounded ? Math.min(score, bound) : null,
        bounded ? gapPercent(designs, score, bound) : null,
        own == null ? null : couplingCost(own.figures),
        machine.couplings.checks(designs, own == null ? null : own.figures),
        own == null ? List.of() : reasons(own),
        warnings(shafts, costBasis),
        shafts,
        parts(shafts));
  }

  private MachineRecommendation.CouplingCost couplingCost(List<ShaftDesign> alone) {
    return new MachineRecommendation.CouplingCost(
        Machine.score(machine.objective, alone),
        ShaftDesign.massOf(alone),
        ShaftDesign.costOf(alone),
        ShaftDesign.partsOf(alone).size(),
        lifeH(alone));
  }

  // Balanced points are logarithms with no natural zero; one of them is 1 % on one support.
  private double gapPercent(List<ShaftDesign> designs, double score, double bound) {
    double gap = Math.max(0, score - bound);
    if (gap <= 1e-9 * Math.abs(score)) {
      return 0;
    }
    return machine.objective == Objective.BALANCED
        ? gap / designs.stream().mapToInt(one -> one.seats().size()).sum()
        : 100 * gap / Math.max(Math.abs(bound), Double.MIN_NORMAL);
  }

  private List<String> reasons(MachineDesign alone) {
    List<ShaftDesign> designs = design.figures;
    List<String> reasons = new ArrayList<>();
    List<Design> chosen = design.designs;
    List<Design> own = alone.designs;
    Map<String, List<String>> byCause = new LinkedHashMap<>();
    for (int shaft = 0; shaft < designs.size(); shaft++) {
      if (!bearingsOf(chosen.get(shaft)).equals(bearingsOf(own.get(shaft)))) {
        byCause
            .computeIfAbsent(
                whyNotOwn(designs, shaft, alone.figures.get(shaft)), key -> new ArrayList<>())
            .add(machine.shafts.get(shaft).name() + " would take " + bearingsOf(own.get(shaft)));
      }
    }
    byCause.forEach(
        (cause, shafts) ->
            reasons.add(
                Numbers.fill(
                    "Alone, {}. Here {} would {}.",
                    String.join("; ", shafts),
                    shafts.size() == 1 ? "that" : "each of these",
                    cause)));
    if (reasons.isEmpty()) {
      reasons.add("Every shaft takes the bearings that it would take by itself.");
    }
    List<String> stocked =
        design
            .picks()
            .filter(machine::isInStock)
            .map(pick -> pick.bearing().designation())
            .distinct()
            .toList();
    if (!machine.scenario.stock().isEmpty()) {
      reasons.add("From stock: " + (stocked.isEmpty() ? "none" : String.join(", ", stocked)) + ".");
    }
    return reasons;
  }

  /** What would come of giving one shaft its own best design, and leaving the others. */
  private String whyNotOwn(List<ShaftDesign> designs, int shaft, ShaftDesign own) {
    List<ShaftDesign> changed = new ArrayList<>(designs);
    changed.set(shaft, own);
    List<MachineLimit> broken =
        machine.couplings.all.stream().filter(coupling -> !coupling.holds(changed)).toList();
    if (!broken.isEmpty()) {
      return "break " + machine.couplings.describe(broken);
    }
    double loss =
        Machine.score(machine.objective, changed) - Machine.score(machine.objective, designs);
    if (loss < -1e-6) {
      return "also do, and score better";
    }
    return ShaftDesign.partPointsOf(changed) > ShaftDesign.partPointsOf(designs)
        ? "mean more part numbers to buy"
        : "score the same";
  }

  private static String bearingsOf(Design design) {
    return design.options().stream()
        .map(SeatOption::name)
        .distinct()
        .collect(Collectors.joining(" and "));
  }

  /**
   * A class, a heat treatment or a named suffix belongs to its seat, so one part number can become
   * several lines of an order.
   */
  private static List<String> executions(List<MachineRecommendation.Shaft> shafts) {
    Map<String, Set<String>> ordered = new LinkedHashMap<>();
    for (MachineRecommendation.Shaft shaft : shafts) {
      for (BearingResult result : shaft.design().bearings()) {
        if (result.advice() != null) {
          ordered
              .computeIfAbsent(result.bearing().designation(), key -> new LinkedHashSet<>())
              .add(result.advice().orderDesignation());
        }
      }
    }
    return ordered.entrySet().stream()
        .filter(part -> part.getValue().size() > 1)
        .map(
            part ->
                Numbers.fill(
                    "{} counts as one part number, but its seats call for {}, as their names, classes or conditions differ.",
                    part.getKey(),
                    String.join(" and ", part.getValue())))
        .toList();
  }

  private List<String> warnings(List<MachineRecommendation.Shaft> shafts, CostBasis costBasis) {
    List<String> warnings = new ArrayList<>(executions(shafts));
    if (machine.scenario.maxCost() != null && costBasis != CostBasis.PRICE) {
      warnings.add(
          costBasis == CostBasis.RELATIVE_ESTIMATE
              ? "The catalogue has no prices, so max_cost is held against estimates in which an open 6208 costs 1."
              : "Some bearings have no price, so max_cost is held against estimates.");
    }
    List<Design> chosen = design.designs;
    for (int shaft = 0; shaft < chosen.size(); shaft++) {
      if (machine.couplings.concernsBoresOf(shaft)
          && chosen.get(shaft).options().stream().anyMatch(one -> one.radial().housing() != null)) {
        warnings.add(
            machine.shafts.get(shaft).name()
                + ": walls and bores are checked for the bearing, and not for the unit's housing.");
      }
    }
    return warnings;
  }

  private static List<Part> parts(List<MachineRecommendation.Shaft> shafts) {
    List<Part> parts = new ArrayList<>();
    for (MachineRecommendation.Shaft shaft : shafts) {
      for (Part part : shaft.design().parts()) {
        List<String> places = part.usedAt().stream().map(at -> shaft.name() + " " + at).toList();
        parts.add(PartBuilder.builder(part).usedAt(places).build());
      }
    }
    return Part.merged(parts);
  }

  private static @Nullable Double lifeH(List<ShaftDesign> designs) {
    double life = ShaftDesign.lifeOf(designs);
    return Double.isFinite(life) ? life : null;
  }
}
