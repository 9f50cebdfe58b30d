package dev.raceway.search.options;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Construction;
import dev.raceway.bearing.Hold;
import dev.raceway.bearing.SetKind;
import dev.raceway.guidance.facts.Candidate;
import dev.raceway.guidance.facts.Job;
import dev.raceway.guidance.ranking.Pairings;
import dev.raceway.mechanics.shaft.Scheme;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Origin;
import dev.raceway.scenario.ShaftScenario;
import dev.raceway.scenario.Support;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The bearings that fit one support's seat and stated limits, each with the jobs it could do. */
public final class Candidates {

  private final Support support;
  private final Pairings pairings;

  /** The entries of its bore, before the other limits. */
  final List<Offer> pool = new ArrayList<>();

  /** What the rules see of each of the offers. */
  final List<Candidate> facts = new ArrayList<>();

  final List<Offer> offers = new ArrayList<>();

  Candidates(ShaftCase shaft, int index, List<Scheme> schemes, boolean splitSuggested) {
    ShaftScenario scenario = shaft.scenario;
    RatedCatalog catalog = shaft.catalog;
    pairings = shaft.pairings;
    support = scenario.supports().get(index);
    boolean mayHold = schemes.stream().anyMatch(scheme -> scheme.duty(index) != Hold.NONE);
    boolean mayFloat = schemes.stream().anyMatch(scheme -> scheme.duty(index) == Hold.NONE);
    boolean single = scenario.supports().size() == 1;
    Bearing named = support.bearing();
    boolean maySplit = mustSplit(support) || (splitSuggested && mayHold && named == null);
    if (named != null) {
      refuseUnfit(named, scenario.origin());
      Offer offer = catalog.named(named, support.set());
      pool.add(offer);
      addIf(mayHold && !mustSplit(support), offer, Job.COMBINED, true);
      addIf(mayFloat || maySplit, offer, Job.RADIAL, true);
    }
    Bearing namedThrust = support.thrustBearing();
    if (namedThrust != null) {
      Offer offer = catalog.named(namedThrust, null);
      pool.add(offer);
      addIf(true, offer, Job.THRUST, true);
    }
    if (named != null && (namedThrust != null || !maySplit)) {
      return;
    }
    for (Offer offer : catalog.withBore(support.boreMm())) {
      Bearing bearing = offer.bearing();
      pool.add(offer);
      if (named == null && isWithinLimits(support, bearing)) {
        boolean radial = Construction.takesRadialLoad(bearing);
        boolean holds = single || (radial && bearing.hold() != Hold.NONE);
        boolean picked = support.set() != null || !support.limits().designs().isEmpty();
        addIf(mayHold && holds && !mustSplit(support), offer, Job.COMBINED, picked);
        addIf(
            (mayFloat || maySplit) && radial && !bearing.type().isThrust(),
            offer,
            Job.RADIAL,
            picked);
      }
      addIf(maySplit && namedThrust == null && isThrustPartner(bearing), offer, Job.THRUST, false);
    }
  }

  /** Whether the scenario demands a separate thrust bearing here. */
  public static boolean mustSplit(Support support) {
    return support.thrustBearing() != null || !support.limits().thrustTypes().isEmpty();
  }

  /** Whether the scenario's types, makers, designs, series and set allow this bearing. */
  public static boolean isWithinLimits(Support support, Bearing bearing) {
    Support.Limits limits = support.limits();
    return (limits.types().isEmpty() || limits.types().contains(bearing.type()))
        && allows(limits.makers(), bearing.maker())
        && allows(limits.designs(), requireNonNullElse(bearing.design(), ""))
        && allows(limits.series(), requireNonNullElse(bearing.series(), ""))
        && (support.set() == null || support.set() == bearing.set());
  }

  private boolean isThrustPartner(Bearing bearing) {
    Support.Limits limits = support.limits();
    Set<BearingType> types = limits.thrustTypes().isEmpty() ? limits.types() : limits.thrustTypes();
    boolean takesThrustAlone =
        pairings.takesThrustAlone(bearing)
            || (limits.thrustTypes().contains(bearing.type()) && bearing.hold() == Hold.BOTH_WAYS);
    return takesThrustAlone
        && (types.isEmpty() || types.contains(bearing.type()))
        && allows(limits.makers(), bearing.maker());
  }

  private void addIf(boolean wanted, Offer offer, Job job, boolean named) {
    if (!wanted) {
      return;
    }
    Bearing bearing = offer.bearing();
    Support.Limits limits = support.limits();
    boolean asked =
        named
            || limits.types().contains(bearing.type())
            || limits.thrustTypes().contains(bearing.type())
            || (!limits.makers().isEmpty() && Construction.isPrecisionSeries(bearing));
    offers.add(offer);
    facts.add(
        new Candidate(
            support.name(),
            job,
            bearing.designation(),
            bearing.maker(),
            bearing.type(),
            requireNonNullElse(bearing.design(), ""),
            bearing.closure(),
            bearing.count(),
            bearing.type().isBall(),
            named,
            asked,
            bearing));
  }

  private void refuseUnfit(Bearing named, Origin origin) {
    String key = "supports." + support.name();
    if (!named.type().isForShafts()) {
      throw new BadInputException(
          origin.fault(
              key + ".bearing",
              named.designation()
                  + " is a "
                  + named.type().label()
                  + " bearing, which is not rated on a shaft",
              "name a rolling bearing for shafts; slewing rings go under slewing"));
    }
    SetKind set = support.set();
    if (set != null && named.set() != set && !Construction.canBeMatched(named)) {
      throw new BadInputException(
          origin.fault(
              key + ".set",
              named.designation() + " cannot be matched into a " + set.id() + " set",
              "name a single angular contact or tapered roller bearing, or leave the set out"));
    }
  }

  private static boolean allows(Set<String> allowed, String value) {
    return allowed.isEmpty() || allowed.stream().anyMatch(value::equalsIgnoreCase);
  }
}
