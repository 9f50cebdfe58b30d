package dev.raceway.search.explain;

import dev.raceway.bearing.Numbers;
import dev.raceway.scenario.Requirements;
import dev.raceway.scenario.ShaftBody;
import dev.raceway.scenario.ShaftScenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What may be changed in an elastic shaft, or in the limits of its bending, when nothing fits. */
final class BendingChanges {

  private static final int MOST_SECTIONS = 2;

  private BendingChanges() {}

  static void tryAll(ShaftScenario scenario, ChangeSearch<ShaftScenario> changes) {
    Requirements needs = scenario.requirements();
    Double deflection = needs.maxDeflectionMm();
    Double margin = needs.criticalSpeedMargin();
    if (deflection != null) {
      changes.bisect(
          "requirements.max_deflection",
          ChangeSearch.roundNumbersBelow(100 * deflection, 99.9).stream().sorted().toList(),
          BendingChanges::inMm,
          value -> scenario.withRequirements(needs.withBendingLimits(value, margin)));
    }
    if (margin != null) {
      changes.bisect(
          "requirements.critical_speed_margin",
          // Nearer than 1.1 is running at the critical speed, which is no cure.
          ChangeSearch.roundNumbersBelow(margin, margin / 1.09),
          Numbers::plain,
          value -> scenario.withRequirements(needs.withBendingLimits(deflection, value)));
    }
    Double diameter = scenario.shaftDiameterMm();
    if (diameter != null) {
      changes.bisect(
          "shaft_diameter",
          thicker(diameter),
          BendingChanges::inMm,
          value -> scenario.withShaft(value, scenario.body()));
    }
    List<ShaftBody.Segment> sections = scenario.body().sections();
    IntStream.range(0, sections.size())
        .boxed()
        .sorted(Comparator.comparingDouble(index -> -softness(sections.get(index))))
        .limit(MOST_SECTIONS)
        .forEach(index -> thicken(scenario, index, changes));
  }

  private static void thicken(
      ShaftScenario scenario, int index, ChangeSearch<ShaftScenario> changes) {
    ShaftBody body = scenario.body();
    ShaftBody.Segment section = body.sections().get(index);
    changes.bisect(
        "shaft.sections." + (index + 1) + ".diameter",
        thicker(section.diameterMm()),
        BendingChanges::inMm,
        value -> {
          List<ShaftBody.Segment> sections = new ArrayList<>(body.sections());
          sections.set(index, new ShaftBody.Segment(section.lengthMm(), value, section.boreMm()));
          return scenario.withShaft(null, body.withSections(body.startsAtMm(), sections));
        });
  }

  private static double softness(ShaftBody.Segment section) {
    return Math.pow(section.lengthMm(), 3) / Math.pow(section.diameterMm(), 4);
  }

  /** Whole millimetres, up to twice the diameter. */
  private static List<Double> thicker(double diameterMm) {
    return IntStream.rangeClosed((int) diameterMm + 1, (int) (2 * diameterMm))
        .mapToObj(value -> (double) value)
        .toList();
  }

  private static String inMm(double value) {
    return Numbers.plain(value) + " mm";
  }
}
