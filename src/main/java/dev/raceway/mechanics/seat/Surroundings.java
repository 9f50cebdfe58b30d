package dev.raceway.mechanics.seat;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.mechanics.Service;
import dev.raceway.mechanics.fits.Zone;
import dev.raceway.scenario.ClosedBearings;
import dev.raceway.scenario.Conditions;
import dev.raceway.scenario.Mounting;
import dev.raceway.scenario.Ring;
import dev.raceway.scenario.Seating;
import dev.raceway.scenario.ShaftBody;
import dev.raceway.scenario.ShaftScenario;
import dev.raceway.scenario.Support;
import org.jspecify.annotations.Nullable;

/**
 * The shaft and the housing at one support, before any bearing is chosen.
 *
 * @param shaftBoreMm 0 where the shaft is solid
 * @param shoulder whether the scenario states that one backs the bearing
 * @param shaftFit null unless the machine's is stated
 * @param housingFit likewise
 * @param workingClearanceUm likewise
 */
public record Surroundings(
    double shaftBoreMm,
    boolean lightAlloy,
    boolean splitHousing,
    boolean shoulder,
    @Nullable Zone shaftFit,
    @Nullable Zone housingFit,
    @Nullable Double workingClearanceUm,
    ClosedBearings closedBearings) {

  public static Surroundings of(ShaftScenario scenario, Service service, int support) {
    Conditions stated = scenario.conditions();
    Seating seating = scenario.supports().get(support).seating();
    return new Surroundings(
        shaftBoreMm(scenario, scenario.supports().get(support)),
        service.lightAlloy(),
        stated.splitHousing(),
        stated.mounting() == Mounting.SHOULDER,
        zone(seating.shaftFit()),
        zone(seating.housingFit()),
        seating.workingClearanceUm(),
        stated.closedBearings());
  }

  public @Nullable Zone statedFit(Ring ring) {
    return ring == Ring.INNER ? shaftFit : housingFit;
  }

  /** Where two sections meet under the bearing, the wider bore counts. */
  private static double shaftBoreMm(ShaftScenario scenario, Support support) {
    Double at = support.atMm() == null ? support.loadCentreAtMm() : support.atMm();
    double bore = Double.NaN;
    double from = scenario.body().startsAtMm();
    for (ShaftBody.Segment section : scenario.body().sections()) {
      if (at != null
          && at >= from
          && at <= from + section.lengthMm()
          && !(bore > section.boreMm())) {
        bore = section.boreMm();
      }
      from += section.lengthMm();
    }
    return Double.isNaN(bore) ? requireNonNullElse(scenario.conditions().shaftBoreMm(), 0.0) : bore;
  }

  private static @Nullable Zone zone(@Nullable String name) {
    return name == null ? null : new Zone(name);
  }
}
