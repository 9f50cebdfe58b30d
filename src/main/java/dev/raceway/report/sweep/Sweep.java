package dev.raceway.report.sweep;

import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.reading.Designs;
import dev.raceway.report.reading.Estimates;
import dev.raceway.report.reading.Outcome;
import dev.raceway.report.reading.Placed;
import dev.raceway.result.BearingResult;
import dev.raceway.result.Recommendation;
import dev.raceway.result.Result;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A scenario worked out at each value of one input, or each pair of values of two.
 *
 * @param points with the last input changing fastest
 * @param changes wherever two neighbouring points have different answers
 */
public record Sweep(
    int format, String scenario, List<Input> inputs, List<Point> points, List<Change> changes) {

  /**
   * One input that is varied.
   *
   * @param values as they would be written in the scenario
   */
  public record Input(String key, List<String> values) {}

  /**
   * The first design at one point.
   *
   * @param values by key
   * @param result passed, failed, not_proven or nothing_fits
   * @param lifeH the least of its bearings
   * @param staticSafety likewise
   * @param estimated the names of the figures that rest on an estimate
   */
  public record Point(
      Map<String, String> values,
      boolean feasible,
      String result,
      @Nullable String design,
      @Nullable Double lifeH,
      @Nullable Double staticSafety,
      @Nullable Double massKg,
      @Nullable Double cost,
      List<String> estimated,
      @Nullable String diagnosis,
      List<String> warnings,
      List<String> cautions) {

    public static Point of(Map<String, String> values, Result result) {
      Recommendation design = Designs.first(result);
      List<BearingResult> bearings =
          design == null ? List.of() : Designs.seats(design).stream().map(Placed::result).toList();
      return new Point(
          values,
          result.feasible(),
          Outcome.of(result).id(),
          design == null ? null : Designs.describe(design),
          least(bearings.stream().map(BearingResult::lifeH)),
          least(bearings.stream().map(BearingResult::staticSafety)),
          design == null ? null : design.massKg(),
          design == null ? null : design.cost(),
          design == null ? List.of() : estimatesOf(design, bearings),
          result.diagnosis(),
          Designs.warnings(result, design),
          result.cautions());
    }

    /** The design with what is wrong with it: what a change is a change of. */
    String answer() {
      String outcome = result.replace('_', ' ');
      if (design == null) {
        return outcome;
      }
      if (!result.equals(Outcome.PASSED.id())) {
        return design + " (" + outcome + ")";
      }
      return cautions.isEmpty() ? design : design + " (with cautions)";
    }

    private static @Nullable Double least(Stream<@Nullable Double> figures) {
      return figures.filter(Objects::nonNull).min(Double::compare).orElse(null);
    }

    private static List<String> estimatesOf(Recommendation design, List<BearingResult> bearings) {
      Map<String, Boolean> rests = new LinkedHashMap<>();
      rests.put("life_h", bearings.stream().anyMatch(Estimates::life));
      rests.put("static_safety", bearings.stream().anyMatch(Estimates::staticSafety));
      rests.put("mass_kg", Estimates.mass(design));
      rests.put("cost", Estimates.cost(design));
      rests.values().removeIf(estimated -> !estimated);
      return List.copyOf(rests.keySet());
    }
  }

  /**
   * A step along one input over which the answer changes.
   *
   * @param at the value of the other input, if there is one
   */
  public record Change(
      String key, String from, String to, Map<String, String> at, String before, String after) {}

  public static Sweep of(String scenario, List<Input> inputs, List<Point> points) {
    List<Change> changes = new ArrayList<>();
    int stride = points.size();
    for (Input input : inputs) {
      int count = input.values().size();
      stride /= count;
      for (int index = 0; index < points.size(); index++) {
        int position = index / stride % count;
        if (position + 1 < count) {
          Point before = points.get(index);
          Point after = points.get(index + stride);
          if (!before.answer().equals(after.answer())) {
            Map<String, String> others = new LinkedHashMap<>(before.values());
            others.remove(input.key());
            String from = input.values().get(position);
            String to = input.values().get(position + 1);
            changes.add(new Change(input.key(), from, to, others, before.answer(), after.answer()));
          }
        }
      }
    }
    return new Sweep(Result.FORMAT, scenario, inputs, points, changes);
  }

  /** A short name for each answer, in order of appearance: A to Z, then A2 and so on. */
  Map<String, String> letters() {
    Map<String, String> letters = new LinkedHashMap<>();
    int designs = 0;
    for (Point point : points) {
      if (point.design() == null) {
        letters.putIfAbsent(point.answer(), DisplayUnits.NONE);
      } else if (!letters.containsKey(point.answer())) {
        String round = designs < 26 ? "" : String.valueOf(designs / 26 + 1);
        letters.put(point.answer(), (char) ('A' + designs++ % 26) + round);
      }
    }
    return letters;
  }
}
