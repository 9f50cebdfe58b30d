package dev.raceway.mechanics.rating;

import dev.raceway.bearing.Bearing;
import dev.raceway.mechanics.Service;
import dev.raceway.mechanics.contact.BearingModel;
import dev.raceway.mechanics.contact.LoadDistribution;
import dev.raceway.mechanics.life.LifeFactors;
import dev.raceway.mechanics.reference.ContactDuty;
import dev.raceway.mechanics.reference.ReferenceLife;
import dev.raceway.scenario.LifeBasis;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands a bearing's duty to the model of its contacts. */
final class Contacts {

  /**
   * The reference life that is held against the requirement.
   *
   * @param balanced whether every load has an equilibrium
   * @param note which life it is
   */
  record Life(double hours, boolean balanced, String note) {}

  private Contacts() {}

  /** Null where there is no model, or the loads are not known. */
  static @Nullable ContactDuty duty(Assignment job, Cycle cycle, Peaks peaks, Fatigue fatigue) {
    Bearing bearing = job.bearing();
    BearingModel model = BearingModel.of(bearing);
    if (model == null || Double.isNaN(job.radial().largest() + job.thrust().largest())) {
      return null;
    }
    Service service = cycle.service;
    List<LoadDistribution> solved = job.placement().solved();
    double limitN =
        LifeFactors.contamination(service, bearing.meanDiameterMm())
            * Ratings.fatigueLimitN(bearing, service)
            / model.rows();
    List<ContactDuty.Step> steps = new ArrayList<>(cycle.steps);
    for (int step = 0; step < cycle.steps; step++) {
      List<ContactDuty.Force> senses = new ArrayList<>(cycle.senses);
      for (int i = step * cycle.senses; i < (step + 1) * cycle.senses; i++) {
        senses.add(
            new ContactDuty.Force(
                cycle.loadFactor[step] * job.radial().steady(i),
                cycle.loadFactor[step] * job.thrust().steady(i),
                solved.isEmpty() ? null : solved.get(i)));
      }
      double film = Fatigue.viscosityRatio(bearing, cycle, step);
      steps.add(
          new ContactDuty.Step(
              60 * cycle.share[step] * cycle.speedRpm[step],
              cycle.temperatureFactor[step] * Ratings.hardnessFactor(bearing, service),
              load -> LifeFactors.aIso(bearing.type(), film, limitN / load),
              senses));
    }
    return new ContactDuty(
        bearing,
        model,
        steps,
        new ContactDuty.Force(
            service.peakLoadFactor() * job.radial().peak(peaks.staticCase),
            service.peakLoadFactor() * job.thrust().peak(peaks.staticCase),
            null),
        cycle.topSpeedRpm,
        model.alignsItself() ? 0 : Math.toRadians(job.misalignmentDeg()),
        job.setPreloadN(),
        job.placement().innerTurns(service),
        job.placement().around().workingClearanceUm(),
        new ContactDuty.Demand(
            service.a1(),
            cycle.fatigues() ? service.requiredLifeH() : 0,
            service.a1() * fatigue.basicLifeH,
            service.byReferenceLife(),
            service.lifeBasis() == LifeBasis.MODIFIED));
  }

  /** Null where there is no model. Under loads that are not final, a bound. */
  static @Nullable Life life(Assignment job, Cycle cycle, Peaks peaks, Fatigue fatigue) {
    ContactDuty duty = duty(job, cycle, peaks, fatigue);
    if (duty == null) {
      return null;
    }
    boolean modified = duty.demand().modified();
    String name = modified ? "L10mr" : "L10r";
    if (job.bound() || job.placement().provisional()) {
      return new Life(
          cycle.service.a1() * ReferenceLife.boundH(duty, modified), true, name + " at most");
    }
    ContactDuty back = duty.tiltedBack();
    ReferenceLife life = ReferenceLife.of(duty, job.clearanceUm(), modified);
    ReferenceLife other = back == null ? life : ReferenceLife.of(back, job.clearanceUm(), modified);
    if (life == null || other == null) {
      return new Life(Double.NaN, false, name);
    }
    double hours =
        modified
            ? Math.min(life.modifiedH(), other.modifiedH())
            : Math.min(life.basicH(), other.basicH());
    return new Life(
        cycle.service.a1() * hours,
        true,
        back == null ? name : name + ", in the worse sense of tilt");
  }
}
