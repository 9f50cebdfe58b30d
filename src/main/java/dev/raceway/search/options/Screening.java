package dev.raceway.search.options;

import dev.raceway.mechanics.rating.Rating;
import dev.raceway.mechanics.shaft.Mount;
import dev.raceway.mechanics.shaft.Scheme;
import dev.raceway.mechanics.shaft.ShaftRater;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.scenario.Requirements;
import dev.raceway.search.loop.Interruption;
import dev.raceway.search.solver.Penalties;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rates each option alone, drops those that fail whatever the other supports hold, and bounds the
 * rest. On an elastic shaft it does so in rounds: the fewer bearings are left, the less they can
 * move each other's loads.
 */
final class Screening {

  private static final int ELASTIC_ROUNDS = 3;

  /** In an opposed pair, whose worst case is not known: as much as a check missed by far. */
  private static final long UNKNOWN_RISK = 1_000_000;

  private final ShaftCase shaft;
  private final ShaftRater rater;
  private final Scoring scoring;

  /** For each layout, then for each support. */
  private final List<List<List<SeatOption>>> options;

  private final Map<Scheme, Check> beyondReach = new HashMap<>();

  Screening(ShaftCase shaft, Scoring scoring, List<List<List<SeatOption>>> options) {
    this.shaft = shaft;
    this.scoring = scoring;
    this.options = options;
    rater = shaft.rater;
    // Only an opposed pair moves its load centres, so all other layouts bend the shaft alike.
    List<JudgedLayout> alike = new ArrayList<>();
    for (JudgedLayout layout : shaft.layouts) {
      dropMisfits(layout);
      if (layout.scheme().arrangement().isOpposed()) {
        screen(List.of(layout));
      } else {
        alike.add(layout);
      }
    }
    screen(alike);
  }

  /** A check of the shaft that no design of this layout passes; or null. */
  @Nullable Check beyondReach(JudgedLayout layout) {
    return beyondReach.get(layout.scheme());
  }

  private void dropMisfits(JudgedLayout layout) {
    Scheme scheme = layout.scheme();
    boolean holdsShaft = rater.fault(scheme) == null;
    for (List<SeatOption> seat : options.get(layout.order())) {
      for (SeatOption option : seat) {
        if (option.isExcluded()) {
          option.drop(CheckId.RULES);
        } else if (!holdsShaft || rater.fault(scheme, option.support(), option) != null) {
          option.drop(CheckId.AXIAL_LOCATION);
        }
      }
    }
  }

  private void screen(List<JudgedLayout> layouts) {
    boolean elastic = shaft.loads.elastic() != null;
    // On two supports a further round moves no load, and only tightens the bounds of bending.
    Requirements needs = shaft.scenario.requirements();
    boolean gains =
        shaft.loads.isIndeterminate()
            || needs.maxDeflectionMm() != null
            || needs.criticalSpeedMargin() != null;
    List<JudgedLayout> open = layouts;
    for (int round = 0; round < (gains ? ELASTIC_ROUNDS : 1) && !open.isEmpty(); round++) {
      if (elastic) {
        narrow(open);
      }
      int dropped = open.stream().mapToInt(this::rate).sum();
      open = dropped == 0 ? List.of() : open.stream().filter(this::isOpen).toList();
    }
    for (JudgedLayout layout : layouts) {
      options.get(layout.order()).forEach(seat -> seat.forEach(this::bound));
    }
  }

  private void narrow(List<JudgedLayout> layouts) {
    List<List<Mount>> offered =
        IntStream.range(0, shaft.supports())
            .mapToObj(
                support ->
                    layouts.stream()
                        .flatMap(layout -> options.get(layout.order()).get(support).stream())
                        .filter(option -> option.dropped() == null)
                        .map(Mount.class::cast)
                        .toList())
            .toList();
    List<Scheme> schemes = layouts.stream().map(JudgedLayout::scheme).toList();
    Check failure = rater.narrow(schemes, offered);
    if (failure != null) {
      schemes.forEach(scheme -> beyondReach.put(scheme, failure));
    }
  }

  /** Whether every support has an option left. */
  boolean isOpen(JudgedLayout layout) {
    return options.get(layout.order()).stream()
        .allMatch(seat -> seat.stream().anyMatch(option -> option.dropped() == null));
  }

  /** How many options drop out. */
  private int rate(JudgedLayout layout) {
    Scheme scheme = layout.scheme();
    List<List<SeatOption>> seats = options.get(layout.order());
    int dropped = 0;
    for (int support = 0; support < seats.size(); support++) {
      double reach = reachMm(scheme, seats, support);
      for (SeatOption option : seats.get(support)) {
        Interruption.check();
        if (option.dropped() == null) {
          Check failure =
              option.screen(() -> rater.atBest(scheme, option.support(), option, reach));
          dropped += failure == null ? 0 : 1;
        }
      }
    }
    return dropped;
  }

  private void bound(SeatOption option) {
    if (option.ratings().isEmpty()) {
      return;
    }
    Scheme scheme = option.layout().scheme();
    boolean open = option.dropped() == null;
    boolean settled = open && !rater.isCoupled(scheme, option.support(), option);
    List<Rating> atWorst = open ? rater.atWorst(scheme, option.support(), option) : List.of();

    long risk = settled || !atWorst.isEmpty() ? 0 : UNKNOWN_RISK;
    for (Rating rating : atWorst) {
      risk += Penalties.of(rating.checks());
    }
    scoring.bound(option, settled, atWorst, risk);
  }

  /** How far the load centre of the other of two supports can lie from its given place. */
  private double reachMm(Scheme scheme, List<List<SeatOption>> seats, int own) {
    if (!scheme.opposes(own) || !shaft.loads.followsPositions()) {
      return 0;
    }
    int other = scheme.mateOf(own);
    double reach = 0;
    if (shaft.scenario.supports().get(other).loadCentreAtMm() == null) {
      for (SeatOption option : seats.get(other)) {
        reach = Math.max(reach, Math.abs(ShaftRater.centreShiftMm(scheme, other, option)));
      }
    }
    return reach;
  }
}
