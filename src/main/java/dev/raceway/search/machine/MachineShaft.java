package dev.raceway.search.machine;

import dev.raceway.bearing.BearingType;
import dev.raceway.guidance.ranking.Weight.Counted;
import dev.raceway.mechanics.rating.SystemLife;
import dev.raceway.result.FunnelStage;
import dev.raceway.scenario.Objective;
import dev.raceway.search.explain.Funnel;
import dev.raceway.search.finish.ShaftSearch;
import dev.raceway.search.loop.Contender;
import dev.raceway.search.loop.Selection;
import dev.raceway.search.machine.model.SeatFigures;
import dev.raceway.search.machine.model.ShaftDesign;
import dev.raceway.search.machine.model.ShaftOptions;
import dev.raceway.search.options.Design;
import dev.raceway.search.options.DesignSpace;
import dev.raceway.search.options.JudgedLayout;
import dev.raceway.search.options.SeatOption;
import dev.raceway.search.solver.DesignSearch.Goal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One shaft of a machine. It translates between its designs and the machine search's view. */
final class MachineShaft {

  /** How many of its best designs a shaft on three or more supports offers the machine. */
  private static final int SHORTLISTED = 15;

  final ShaftSearch search;
  final DesignSpace space;
  final List<FunnelStage> funnel;

  /** The design that it names, or would take by itself; null when none passes. */
  final @Nullable Design best;

  private final MachineCase machine;

  /** By the id of their seat options. */
  private final List<SeatOption> options = new ArrayList<>();

  private final IdentityHashMap<SeatOption, SeatFigures> seats = new IdentityHashMap<>();

  /** Where it is to be chosen and has a design, it keeps only what the machine's search needs. */
  MachineShaft(ShaftSearch search, MachineCase machine, boolean checks) {
    this.search = search;
    this.machine = machine;
    space = search.space;
    best =
        checks
            ? search.finishing.finished(space.named())
            : Selection.best(search.search(Goal.RANKING)).orElse(null);
    funnel = new Funnel(search).stages(best != null && best.isFeasible());
    if (!checks && best != null) {
      space.keepSurvivors();
    }
  }

  String name() {
    return space.shaft.scenario.name();
  }

  /** Whether it may be part of the machine that is sought now. */
  boolean admits(Design design) {
    return !keepsSound() || design.isSound();
  }

  /** A shaft that has no sound design by itself has none in the machine either. */
  boolean canBeSound() {
    return best != null && best.isSound();
  }

  private boolean keepsSound() {
    return machine.soundOnly && canBeSound();
  }

  private List<SeatOption> survivors(JudgedLayout layout, int support) {
    return space.survivors(layout, support).stream()
        .filter(option -> !keepsSound() || option.mayBeSound())
        .toList();
  }

  /** On one or two supports, every design that the shaft's own selection would consider. */
  ShaftOptions offered() {
    // Finishing may have raised their bounds.
    seats.clear();
    if (space.shaft.supports() > 2) {
      return ShaftOptions.shortlist(
          Stream.concat(search.rank(SHORTLISTED).designs().stream(), withOnePart())
              .filter(this::admits)
              .map(this::summary)
              .toList());
    }
    List<ShaftOptions.Pairing> pairings = new ArrayList<>();
    for (JudgedLayout layout : space.shaft.layouts) {
      boolean balanced = space.shaft.objective() == Objective.BALANCED;
      double extra = balanced ? layout.points() : 0;
      if (space.shaft.supports() == 1) {
        pairings.add(new ShaftOptions.Pairing(seats(survivors(layout, 0)), List.of(), extra));
        continue;
      }
      Collection<List<SeatOption>> seconds = byType(layout, 1);
      Map<List<SeatOption>, List<SeatOption>> firstsByPartners = new LinkedHashMap<>();
      for (List<SeatOption> first : byType(layout, 0)) {
        List<SeatOption> partners =
            seconds.stream()
                .filter(type -> DesignSpace.arePaired(List.of(first.get(0), type.get(0))))
                .flatMap(List::stream)
                .toList();
        if (!partners.isEmpty()) {
          firstsByPartners.computeIfAbsent(partners, key -> new ArrayList<>()).addAll(first);
        }
      }
      double mixed = extra + (balanced ? space.shaft.weights.of(Counted.SECOND_PART) : 0);
      firstsByPartners.forEach(
          (second, first) ->
              pairings.add(new ShaftOptions.Pairing(seats(first), seats(second), mixed)));
    }
    return new ShaftOptions(
        pairings,
        chosen ->
            Optional.of(design(chosen))
                .filter(design -> design.isFeasible() && admits(design))
                .map(design -> summary(design, chosen)));
  }

  /** The best design that has such an option. */
  @Nullable Design bestWith(Predicate<SeatOption> wanted) {
    return IntStream.range(0, space.shaft.supports())
        .mapToObj(support -> search.bestWith(support, wanted))
        .flatMap(Optional::stream)
        .min(Contender.ORDER)
        .orElse(null);
  }

  ShaftDesign summary(Design design) {
    return summary(design, seats(design.options()));
  }

  Design design(List<SeatFigures> chosen) {
    List<SeatOption> own = new ArrayList<>(chosen.size());
    chosen.forEach(seat -> own.add(option(seat)));
    return space.design(own);
  }

  SeatOption option(SeatFigures seat) {
    return options.get(seat.id());
  }

  /** The designs that pass with one part at every support, as a cap or a through bore may need. */
  private Stream<Design> withOnePart() {
    List<Design> designs = new ArrayList<>();
    for (JudgedLayout layout : space.shaft.layouts) {
      Map<String, List<SeatOption>> byPart = new LinkedHashMap<>();
      for (int support = 0; support < space.shaft.supports(); support++) {
        space
            .survivors(layout, support)
            .forEach(one -> byPart.computeIfAbsent(one.part(), part -> new ArrayList<>()).add(one));
      }
      byPart.values().stream()
          .filter(seats -> seats.size() == space.shaft.supports())
          .map(space::design)
          .filter(Design::isFeasible)
          .forEach(designs::add);
    }
    return designs.stream();
  }

  private static ShaftDesign summary(Design design, List<SeatFigures> chosen) {
    return new ShaftDesign(
        chosen, design.figure(), design.balanced(), SystemLife.of(design.assessment().ratings()));
  }

  private Collection<List<SeatOption>> byType(JudgedLayout layout, int support) {
    Map<BearingType, List<SeatOption>> types = new EnumMap<>(BearingType.class);
    for (SeatOption option : survivors(layout, support)) {
      types.computeIfAbsent(option.radial().type(), type -> new ArrayList<>()).add(option);
    }
    return types.values();
  }

  private List<SeatFigures> seats(List<SeatOption> survivors) {
    return survivors.stream().map(this::seat).toList();
  }

  private SeatFigures seat(SeatOption option) {
    return seats.computeIfAbsent(
        option,
        key -> {
          options.add(option);
          return new SeatFigures(
              options.size() - 1,
              option.bearings().stream()
                  .map(one -> machine.partOf(one, space.shaft.weights))
                  .toList(),
              option.bound(),
              option.massKg(),
              option.cost(),
              SystemLife.of(option.ratings()));
        });
  }
}
