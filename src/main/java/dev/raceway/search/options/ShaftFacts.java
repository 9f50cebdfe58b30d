package dev.raceway.search.options;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.dimensions.InchSizes;
import dev.raceway.guidance.advice.LubricantOutlook;
import dev.raceway.guidance.facts.Shaft;
import dev.raceway.guidance.facts.Station;
import dev.raceway.guidance.practice.Loading;
import dev.raceway.guidance.practice.Practice;
import dev.raceway.mechanics.statics.LikelyBore;
import dev.raceway.mechanics.statics.ShaftLoads;
import dev.raceway.mechanics.statics.Trace;
import dev.raceway.scenario.Arrangement;
import dev.raceway.scenario.Motion;
import dev.raceway.scenario.Requirements;
import dev.raceway.scenario.ShaftScenario;
import dev.raceway.scenario.Support;
import java.util.ArrayList;
import java.util.List;

/** Describes a shaft to the rules. */
final class ShaftFacts {

  private ShaftFacts() {}

  /** The shaft and its stations. */
  static List<Object> of(ShaftLoads loads) {
    ShaftScenario scenario = loads.scenario();
    Trace thrust = loads.thrust();
    List<Object> facts = new ArrayList<>();
    double largestRadial = 0;
    double meanDiameter = 0;
    boolean closed = false;
    for (int index = 0; index < scenario.supports().size(); index++) {
      Support support = scenario.supports().get(index);
      Bearing named = support.bearing();
      double bore = LikelyBore.of(scenario, index);
      double radial = loads.radial(index).largest();
      facts.add(
          new Station(
              support.name(),
              bore,
              radial,
              radial / LikelyBore.ordinaryRatingN(bore),
              thrust.largest() == 0 ? 0 : thrust.largest() / radial,
              requireNonNullElse(support.limits().maxOuterDiameterMm(), Double.POSITIVE_INFINITY),
              requireNonNullElse(support.limits().maxWidthMm(), Double.POSITIVE_INFINITY)));
      largestRadial = Math.max(largestRadial, radial);
      meanDiameter = Math.max(meanDiameter, named == null ? 1.5 * bore : named.meanDiameterMm());
      closed |= named != null && named.closure().isGreasedForLife();
    }
    facts.add(new LubricantOutlook(scenario, facts.stream().map(Station.class::cast).toList()));
    facts.add(Practice.of(scenario));
    facts.add(Loading.of(loads));
    Arrangement stated = Schemes.stated(scenario);
    Motion motion = scenario.motion();
    facts.add(
        new Shaft(
            scenario.name(),
            scenario.profile().id(),
            stated == null ? "" : stated.id(),
            scenario.supports().size(),
            motion instanceof Motion.Linear
                ? "linear"
                : motion instanceof Motion.Oscillating ? "oscillating" : "turning",
            loads.topSpeedRpm(),
            motion instanceof Motion.Oscillating swing ? swing.amplitudeDeg() : 0,
            meanDiameter * loads.topSpeedRpm(),
            InchSizes.meant(requireNonNullElse(scenario.spanMm(), 0.0)),
            largestRadial,
            thrust.largest(),
            thrust.lowest() < 0 && thrust.highest() > 0,
            loads.isOverhung(),
            closed));
    return facts;
  }

  /** The scenario's requirements, with its life in hours. */
  static Requirements inHours(ShaftLoads loads) {
    ShaftScenario scenario = loads.scenario();
    Requirements.Life life = scenario.requirements().life();
    if (life == null || life.unit() == Requirements.LifeUnit.HOURS) {
      return scenario.requirements();
    }
    if (scenario.motion() instanceof Motion.Linear) {
      // Linear bearings are listed and not rated, so no life is held against them.
      return scenario
          .requirements()
          .withLife(new Requirements.Life(0, Requirements.LifeUnit.HOURS));
    }
    double turnsAnHour = 60 * loads.meanSpeedRpm();
    double turns = life.value();
    if (life.unit() == Requirements.LifeUnit.KM) {
      turns *= 1e6 / (Math.PI * requireNonNull(scenario.wheelDiameterMm()));
    } else if (life.unit() == Requirements.LifeUnit.CYCLES
        && scenario.motion() instanceof Motion.Oscillating swing) {
      turns *= swing.amplitudeDeg() / 90;
    }
    return scenario
        .requirements()
        .withLife(
            new Requirements.Life(
                turnsAnHour == 0 ? 0 : turns / turnsAnHour, Requirements.LifeUnit.HOURS));
  }
}
