package dev.raceway.search.slewing;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Hold;
import dev.raceway.bearing.Numbers;
import dev.raceway.guidance.Verdict;
import dev.raceway.mechanics.Note;
import dev.raceway.mechanics.life.Sizings;
import dev.raceway.mechanics.slewing.BoltLoad;
import dev.raceway.mechanics.slewing.Demands;
import dev.raceway.mechanics.slewing.LimitCurve;
import dev.raceway.mechanics.slewing.LoadedRing;
import dev.raceway.mechanics.slewing.RatedRing;
import dev.raceway.mechanics.slewing.RingGeometry;
import dev.raceway.mechanics.slewing.RingLife;
import dev.raceway.mechanics.slewing.RingLoad;
import dev.raceway.mechanics.slewing.RingWorkings;
import dev.raceway.result.Advice;
import dev.raceway.result.Analysis;
import dev.raceway.result.BearingResult;
import dev.raceway.result.CheckId;
import dev.raceway.result.Part;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.result.SlewingResult;
import dev.raceway.result.StepDamage;
import dev.raceway.result.SupportResult;
import dev.raceway.scenario.Arrangement;
import dev.raceway.scenario.CaseKind;
import dev.raceway.scenario.LifeBasis;
import dev.raceway.scenario.RingGear;
import dev.raceway.scenario.Role;
import dev.raceway.scenario.SlewingCase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes one ring's trial up as a recommendation. */
final class RingDesign {

  private final RingCase ringCase;
  private final RingTrial trial;
  private final LoadedRing loaded;
  private final RatedRing ring;
  private final Demands demands;

  RingDesign(RingCase ringCase, RingTrial trial) {
    this.ringCase = ringCase;
    this.trial = trial;
    this.loaded = trial.loaded;
    this.ring = loaded.ring();
    this.demands = ringCase.demands;
  }

  ShaftRecommendation recommendation(int rank, Advice advice, List<String> variants) {
    BearingResult bearing = bearing(advice);
    List<SlewingCase> cases = ringCase.scenario.cases();
    SupportResult support =
        new SupportResult(
            RingCase.SUPPORT,
            Role.LOCATING,
            Hold.BOTH_WAYS,
            null,
            null,
            cases.stream().mapToDouble(SlewingCase::radialLoadN).max().orElseThrow(),
            cases.stream().mapToDouble(loads -> Math.abs(loads.axialLoadN())).max().orElseThrow(),
            List.of(bearing));
    List<Note> notes = trial.notes;
    return new ShaftRecommendation(
        rank,
        trial.isFeasible(),
        Arrangement.SINGLE,
        ring.massKg(),
        trial.cost,
        ringCase.costBasis(ring),
        ring.geometry().sizeCm3(),
        bearing.lifeH(),
        trial.checker.loadMargin(),
        bearing.frictionTorqueNm(),
        bearing.powerLossW(),
        trial.score(),
        reasons(),
        notes.stream().map(this::sentence).toList(),
        trial.checks.stream().filter(check -> check.id() == CheckId.RULES).toList(),
        List.of(support),
        variants,
        List.of(
            new Part(
                advice.orderDesignation(),
                ring.bearing().maker(),
                "bearing",
                1,
                List.of(RingCase.SUPPORT))),
        null,
        Stream.concat(
                ringCase.rules.cautions().stream(),
                notes.stream().filter(Note::isCaution).map(this::sentence))
            .toList());
  }

  private BearingResult bearing(Advice advice) {
    SlewingCase governing =
        ringCase.scenario.cases().get(loaded.atRest().indexOf(loaded.worstAtRest()));
    Double basic = finite(loaded.revolutions());
    Double life = basic == null ? null : basic * demands.a1();
    double torque = loaded.frictionTorqueNm();
    return new BearingResult(
        ring.bearing(),
        1,
        governing.radialLoadN(),
        Math.abs(governing.axialLoadN()),
        loaded.equivalentLoadN(),
        demands.hours(basic),
        null,
        demands.a1(),
        null,
        null,
        null,
        demands.hours(life),
        null,
        null,
        null,
        finite(loaded.staticSafety()),
        trial.checker.allowedSpeedRpm(),
        null,
        torque,
        torque * requireNonNullElse(demands.speedRpm(), 0.0) * Math.PI / 30,
        null,
        slewing(life),
        trial.checks.stream().filter(check -> check.id() != CheckId.RULES).toList(),
        advice,
        damage(),
        RingWorkings.of(loaded, demands.a1(), demands.speedRpm()),
        Sizings.of(
            ring.bearing(),
            Sizings.exponent(ring.structure().isBall()),
            trial.checks,
            demands.a1(),
            LifeBasis.BASIC),
        Analysis.NONE);
  }

  private SlewingResult slewing(@Nullable Double lifeRevolutions) {
    List<SlewingResult.LoadPoint> points = new ArrayList<>();
    List<SlewingResult.Point> atRest =
        curve(CaseKind.STATIC, ring.bearing().staticRatingN(), loaded.atRest(), points);
    List<SlewingResult.Point> turning =
        curve(CaseKind.WORKING, loaded.workingCapacityN(), loaded.turning(), points);
    BoltLoad bolts = loaded.bolts();
    return new SlewingResult(
        loaded.worstAtRest().k(),
        loaded.worstTurning().k(),
        loaded.worstAtRest().equivalentAxialN(),
        lifeRevolutions,
        bolts == null ? null : bolts.forceN(),
        ring.capacitiesEstimated(),
        atRest,
        turning,
        List.copyOf(points));
  }

  private List<SlewingResult.Point> curve(
      CaseKind kind,
      @Nullable Double capacityN,
      List<RingLoad> loads,
      List<SlewingResult.LoadPoint> points) {
    if (capacityN == null) {
      return List.of();
    }
    LimitCurve curve = new LimitCurve(ring, kind, capacityN);
    // A purely radial case puts nothing on the flat rows, so it has no place on their curve.
    loads.stream().filter(load -> load.equivalentN() > 0).map(curve::pointOf).forEach(points::add);
    return curve.points();
  }

  private List<StepDamage> damage() {
    List<StepDamage> steps = new ArrayList<>();
    List<SlewingCase> cases = ringCase.scenario.cases();
    double mean = loaded.equivalentLoadN();
    Iterator<RingLoad> turning = loaded.turning().iterator();
    for (int i = 0; i < cases.size() && mean > 0; i++) {
      Double share = cases.get(i).sharePercent();
      if (share != null) {
        double load = turning.next().equivalentN();
        double damage = share * Math.pow(load / mean, RingLife.exponent(ring.structure()));
        steps.add(
            new StepDamage(
                i + 1,
                cases.get(i).name(),
                share,
                requireNonNullElse(demands.speedRpm(), 0.0),
                load,
                damage));
      }
    }
    steps.sort(Comparator.comparingDouble(StepDamage::damagePercent).reversed());
    return List.copyOf(steps);
  }

  private List<String> reasons() {
    RingGeometry geometry = ring.geometry();
    List<String> reasons = new ArrayList<>();
    reasons.add(
        Numbers.fill(
            "{} ring on a pitch diameter of {} mm, {}",
            ring.structure(),
            geometry.pitchDiameterMm(),
            geometry.gear() == RingGear.NONE
                ? "without teeth"
                : "with " + geometry.gear().id() + " teeth"));
    if (ringCase.scenario.cases().size() > 1) {
      reasons.add(
          Numbers.fill(
              "\"{}\" is its hardest static case, and \"{}\" its hardest working case",
              loaded.worstAtRest().loads().name(),
              loaded.worstTurning().loads().name()));
    }
    trial.verdicts.of(Verdict.Kind.POINTS).stream()
        .filter(verdict -> verdict.amount() < 0)
        .forEach(verdict -> reasons.add(verdict.because()));
    return List.copyOf(reasons);
  }

  private String sentence(Note note) {
    return ring.bearing().designation() + ": " + note.text();
  }

  private static @Nullable Double finite(@Nullable Double value) {
    return value != null && Double.isFinite(value) ? value : null;
  }
}
