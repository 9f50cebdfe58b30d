package dev.raceway.search.options;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Catalog;
import dev.raceway.bearing.Hold;
import dev.raceway.guidance.facts.Job;
import dev.raceway.guidance.ranking.Pairing.Build;
import dev.raceway.mechanics.shaft.Scheme;
import dev.raceway.scenario.Support;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Puts one support's bearings together into what each arrangement could use there. */
final class Options {

  private final ShaftCase shaft;
  private final int support;
  private final boolean named;
  private final List<List<Offer>> holding = new ArrayList<>();
  private final List<List<Offer>> floating = new ArrayList<>();
  private final List<List<Offer>> split = new ArrayList<>();

  Options(ShaftCase shaft, int support) {
    this.shaft = shaft;
    this.support = support;
    Support seat = shaft.scenario.supports().get(support);
    named = seat.bearing() != null;
    boolean free = !named && seat.thrustBearing() == null;
    List<Offer> all = shaft.bearings.get(support);
    List<Offer> partners = all.stream().filter(one -> one.job() == Job.THRUST).toList();
    for (Offer one : all) {
      if (one.job() == Job.COMBINED) {
        holding.add(List.of(one));
      } else if (one.job() == Job.RADIAL) {
        if (!Candidates.mustSplit(seat)) {
          floating.add(List.of(one));
        }
        for (Offer partner : partners) {
          if (!free || goTogether(one, partner)) {
            split.add(List.of(one, partner));
          }
        }
      }
    }
  }

  /** Everything that is offered for this support's duty in the arrangement. */
  List<SeatOption> under(JudgedLayout layout) {
    Scheme scheme = layout.scheme();
    if (scheme.duty(support) == Hold.NONE) {
      return options(layout, floating.isEmpty() && named ? split : floating);
    }
    if (named) {
      return options(layout, holding.isEmpty() ? split : holding);
    }
    Set<Build> withheld = shaft.pairings.withheld(scheme.arrangement());
    List<SeatOption> options = options(layout, holding);
    boolean unloaded = !holding.isEmpty() && !shaft.rater.isPushed(scheme, support);
    if (!scheme.arrangement().isOpposed()
        && !(unloaded && withheld.contains(Build.UNLOADED_THRUST_PARTNER))) {
      options.addAll(options(layout, split));
    }
    for (Build build : withheld) {
      options.removeIf(option -> is(option, build));
    }
    return options;
  }

  private List<SeatOption> options(JudgedLayout layout, List<List<Offer>> offered) {
    List<SeatOption> options = new ArrayList<>(offered.size());
    offered.forEach(bearings -> options.add(new SeatOption(layout, support, bearings)));
    return options;
  }

  private static boolean is(SeatOption option, Build build) {
    Bearing last = option.last().bearing();
    boolean alone = option.bearings().size() == 1;
    return switch (build) {
      case MATCHED_SET -> alone && last.count() > 1;
      case THRUST_BEARING_ALONE -> alone && last.type().isThrust();
      case ONE_WAY_RADIAL_BEARING ->
          alone && last.hold() == Hold.ONE_WAY && !last.type().isThrust();
      case TWO_WAY_THRUST_PARTNER -> !alone && last.hold() != Hold.ONE_WAY;
      case UNLOADED_THRUST_PARTNER -> false; // Depends on the seat, not on the option.
    };
  }

  private boolean goTogether(Offer radial, Offer thrust) {
    return !radial.verdicts().excluded()
        && !thrust.verdicts().excluded()
        && Math.abs(radial.bearing().boreMm() - thrust.bearing().boreMm())
            <= Catalog.BORE_TOLERANCE_MM
        && shaft.pairings.goTogether(radial.bearing(), thrust.bearing());
  }
}
