package dev.raceway.web;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.lookup.Lookup;
import dev.raceway.input.ScenarioDocument;
import dev.raceway.report.writer.Json;
import dev.raceway.result.BearingResult;
import dev.raceway.result.MachineRecommendation;
import dev.raceway.result.Recommendation;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.result.SupportResult;
import dev.raceway.scenario.Arrangement;
import dev.raceway.scenario.MachineScenario;
import dev.raceway.scenario.Scenario;
import dev.raceway.scenario.ShaftScenario;
import dev.raceway.scenario.Support;
import java.util.ArrayList;
import java.util.List;

/** The changes to a scenario that the page makes with one click. */
final class Changes {
  private static final String LEFT_OUT = "left out";
  private static final String WITHOUT = "without ";

  /** A dotted key and its new value, as a {@link Relaxation} gives them. */
  record Change(String key, String value) {}

  private Changes() {}

  /** A machine's relaxation may drop a coupling instead of easing it. */
  static ScenarioDocument apply(ScenarioDocument document, Change change) {
    String key = change.key();
    if (change.value().equals(LEFT_OUT)) {
      return document.without(key.replaceFirst("\\.distance$", ""));
    }
    if (key.equals("machine.through_bored")
        && change.value().startsWith(WITHOUT)
        && document.scenario() instanceof MachineScenario machine) {
      List<String> rest = new ArrayList<>(machine.throughBored());
      rest.remove(change.value().substring(WITHOUT.length()));
      return rest.isEmpty() ? document.without(key) : document.with(key, Json.line(rest));
    }
    return document.with(key, change.value());
  }

  /** What turns the scenario into a check of one of its designs. */
  static List<Change> naming(Scenario scenario, Recommendation design, Lookup lookup) {
    List<Change> changes = new ArrayList<>();
    if (scenario instanceof MachineScenario machine) {
      List<MachineRecommendation.Shaft> shafts = ((MachineRecommendation) design).shafts();
      for (int at = 0; at < shafts.size(); at++) {
        String place = "shafts." + shafts.get(at).name() + ".";
        changes.addAll(naming(place, machine.shafts().get(at), shafts.get(at).design(), lookup));
      }
    } else if (scenario instanceof ShaftScenario shaft) {
      changes.addAll(naming("", shaft, (ShaftRecommendation) design, lookup));
    } else {
      BearingResult ring = ((ShaftRecommendation) design).bearings().get(0);
      changes.add(new Change("slewing.bearing", nameOf(ring, lookup)));
    }
    return changes;
  }

  private static List<Change> naming(
      String place, ShaftScenario shaft, ShaftRecommendation design, Lookup lookup) {
    List<Change> changes = new ArrayList<>();
    if (design.arrangement() != Arrangement.SINGLE) {
      changes.add(new Change(place + "arrangement", design.arrangement().id()));
    }
    for (int at = 0; at < design.supports().size(); at++) {
      Support stated = shaft.supports().get(at);
      SupportResult chosen = design.supports().get(at);
      String seat = place + "supports." + chosen.name() + ".";
      if (design.arrangement() == Arrangement.LOCATING_FLOATING || design.supports().size() > 2) {
        changes.add(new Change(seat + "role", chosen.role().id()));
      }
      if (stated.bearing() == null) {
        changes.add(new Change(seat + "bearing", nameOf(chosen.bearings().get(0), lookup)));
      }
      if (stated.thrustBearing() == null && chosen.bearings().size() > 1) {
        changes.add(new Change(seat + "thrust_bearing", nameOf(chosen.bearings().get(1), lookup)));
      }
    }
    return changes;
  }

  /** With the maker, where the designation alone would mean another maker's entry. */
  private static String nameOf(BearingResult result, Lookup lookup) {
    Bearing bearing = result.bearing();
    boolean plain =
        lookup
            .find(bearing.designation())
            .filter(match -> match.bearing().maker().equals(bearing.maker()))
            .isPresent();
    return plain ? bearing.designation() : bearing.maker() + " " + bearing.designation();
  }
}
