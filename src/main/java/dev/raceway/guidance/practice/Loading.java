package dev.raceway.guidance.practice;

import dev.raceway.mechanics.statics.LikelyBore;
import dev.raceway.mechanics.statics.ShaftLoads;
import dev.raceway.scenario.DutyStep;
import dev.raceway.scenario.DutyStepBuilder;
import dev.raceway.scenario.Load;
import dev.raceway.scenario.Motion;
import dev.raceway.scenario.Orientation;
import dev.raceway.scenario.Rotation;
import dev.raceway.scenario.ShaftScenario;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a shaft's loads are, and what else the scenario tells of the machine around it. Internal.
 *
 * @param turningShare of the largest radial load, the part that turns with the shaft
 * @param placed whether the loads are given where they act, and not as reactions
 * @param hangs whether a vertical shaft is always pressed down, by twice its radial load or more
 * @param weightOnly whether every load is a weight
 * @param geared whether a gear or worm is among the loads
 * @param onWheel whether the scenario gives a wheel's diameter
 * @param boreMm of the largest seat
 * @param named whether the scenario names any bearing
 * @param reverses whether the shaft turns both ways
 * @param coldestC of all the temperatures that it states; infinite without one
 */
public record Loading(
    double turningShare,
    boolean placed,
    boolean hangs,
    boolean weightOnly,
    boolean geared,
    boolean onWheel,
    boolean splitHousing,
    double boreMm,
    boolean named,
    boolean reverses,
    double coldestC) {

  public static Loading of(ShaftLoads loads) {
    ShaftScenario scenario = loads.scenario();
    List<Load> all = scenario.duty().stream().flatMap(step -> step.loads().stream()).toList();
    boolean turning =
        all.stream().anyMatch(Load.Unbalance.class::isInstance)
            || scenario.duty().stream().anyMatch(step -> !step.rotatingLoadsN().isEmpty());
    return new Loading(
        turning ? turningShare(loads) : 0,
        !all.isEmpty(),
        scenario.conditions().orientation() == Orientation.VERTICAL
            && loads.thrust().highest() < -2 * largestRadialN(loads),
        !turning && !all.isEmpty() && all.stream().allMatch(Load.Mass.class::isInstance),
        all.stream().anyMatch(Loading::isGear),
        scenario.wheelDiameterMm() != null,
        scenario.conditions().splitHousing(),
        largestBoreMm(scenario),
        scenario.supports().stream().anyMatch(support -> support.bearing() != null),
        scenario.rotation() == Rotation.REVERSING
            || scenario.motion() instanceof Motion.Oscillating,
        Stream.concat(
                Stream.of(
                    scenario.conditions().temperatureC(),
                    scenario.conditions().ambientTemperatureC()),
                scenario.duty().stream().map(DutyStep::temperatureC))
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .min()
            .orElse(Double.POSITIVE_INFINITY));
  }

  static double largestBoreMm(ShaftScenario scenario) {
    return IntStream.range(0, scenario.supports().size())
        .mapToDouble(seat -> LikelyBore.of(scenario, seat))
        .max()
        .orElse(0);
  }

  public static boolean isGear(Load load) {
    return load instanceof Load.Gear
        || load instanceof Load.BevelGear
        || load instanceof Load.WormGear;
  }

  private static double turningShare(ShaftLoads loads) {
    ShaftScenario scenario = loads.scenario();
    List<DutyStep> still = scenario.duty().stream().map(Loading::withoutTurningLoads).toList();
    double whole = largestRadialN(loads);
    return whole == 0 ? 0 : 1 - largestRadialN(ShaftLoads.of(scenario.withDuty(still))) / whole;
  }

  private static double largestRadialN(ShaftLoads loads) {
    double largest = 0;
    for (int support = 0; support < loads.scenario().supports().size(); support++) {
      largest = Math.max(largest, loads.radial(support).largest());
    }
    return largest;
  }

  private static DutyStep withoutTurningLoads(DutyStep step) {
    return DutyStepBuilder.builder(step)
        .rotatingLoadsN(List.of())
        .loads(step.loads().stream().filter(load -> !(load instanceof Load.Unbalance)).toList())
        .build();
  }
}
