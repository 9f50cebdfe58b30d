package dev.raceway.search.options;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Hold;
import dev.raceway.bearing.Numbers;
import dev.raceway.guidance.Consultation;
import dev.raceway.guidance.Findings;
import dev.raceway.guidance.Settings;
import dev.raceway.guidance.Verdict;
import dev.raceway.guidance.Verdicts;
import dev.raceway.guidance.facts.Candidate;
import dev.raceway.guidance.facts.Layout;
import dev.raceway.guidance.ranking.Pairing;
import dev.raceway.guidance.ranking.Pairings;
import dev.raceway.guidance.ranking.Question;
import dev.raceway.guidance.ranking.Weight;
import dev.raceway.guidance.ranking.Weights;
import dev.raceway.mechanics.Service;
import dev.raceway.mechanics.fits.WorkingClearance;
import dev.raceway.mechanics.shaft.Scheme;
import dev.raceway.mechanics.shaft.ShaftRater;
import dev.raceway.mechanics.statics.ShaftLoads;
import dev.raceway.result.Assumption;
import dev.raceway.scenario.Arrangement;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Objective;
import dev.raceway.scenario.Role;
import dev.raceway.scenario.ShaftScenario;
import dev.raceway.scenario.Support;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One shaft as the rules have judged it: its defaults, the arrangements that are open to it, and
 * the bearings that come into question at each support.
 */
public final class ShaftCase {

  public final ShaftScenario scenario;
  public final RatedCatalog catalog;
  public final Consultation consultation;
  public final ShaftLoads loads;
  public final Settings settings;
  public final Service service;
  public final ShaftRater rater;
  public final Weights weights;
  final Pairings pairings;
  public final List<JudgedLayout> layouts = new ArrayList<>();

  /** For each support, the entries of its bore, before the scenario's other limits. */
  public final List<List<Offer>> pools = new ArrayList<>();

  /** For each support. */
  public final List<List<Offer>> bearings = new ArrayList<>();

  /** A machine may have something to tell the rules about its shafts. */
  public ShaftCase(
      ShaftScenario scenario,
      RatedCatalog catalog,
      Consultation consultation,
      List<Question> ofMachine) {
    this.scenario = scenario;
    this.catalog = catalog;
    this.consultation = consultation;
    loads = ShaftLoads.of(scenario);
    refuseTiltingMoment();
    settings = settle(loads, consultation, ofMachine);
    service = Services.of(settings);
    rater = new ShaftRater(loads, service);
    double growthMm =
        WorkingClearance.growthUm(
                requireNonNullElse(scenario.spanMm(), 0.0), Math.abs(service.shaftWarmerK()))
            / 1000;
    double misalignment =
        IntStream.range(0, supports()).mapToDouble(rater::misalignmentDeg).max().orElseThrow();
    List<Object> facts = new ArrayList<>(questions());
    facts.add(rater.temperatures());
    facts.add(new Findings.Judging(rater.hottestC(), misalignment, growthMm));
    consultation.tell(facts);
    weights = new Weights(consultation.facts(Weight.class));
    pairings = new Pairings(consultation.facts(Pairing.class));
    judge(Schemes.of(scenario, service.heldExternally()));
  }

  /** The first round of the rules, which fills in what the scenario leaves out. */
  public static Settings settle(
      ShaftLoads loads, Consultation consultation, List<Question> ofMachine) {
    List<Object> facts = new ArrayList<>(ShaftFacts.of(loads));
    facts.addAll(ofMachine);
    return consultation.settle(loads.scenario().conditions(), ShaftFacts.inHours(loads), facts);
  }

  /** Whether the scenario names the bearing of every support. */
  public static boolean isNamed(ShaftScenario scenario) {
    return scenario.supports().stream().allMatch(support -> support.bearing() != null);
  }

  public int supports() {
    return scenario.supports().size();
  }

  public String nameOf(int support) {
    return scenario.supports().get(support).name();
  }

  /** The scenario's objective, but that nothing can be ranked by the life of a standing shaft. */
  public Objective objective() {
    return scenario.objective() == Objective.LIFE && loads.meanSpeedRpm() == 0
        ? Objective.BALANCED
        : scenario.objective();
  }

  /** What a check takes for granted of the arrangement, where the scenario leaves it open. */
  public List<Assumption> assumptionsOf(JudgedLayout layout) {
    List<Assumption> assumptions = new ArrayList<>();
    if (!isNamed(scenario) || layouts.size() == 1) {
      return assumptions;
    }
    Scheme scheme = layout.scheme();
    String rule =
        layout.verdicts().of(Verdict.Kind.POINTS).stream()
            .min(Comparator.comparingDouble(Verdict::amount))
            .map(Verdict::rule)
            .orElse("");
    String because =
        "the rules favour it for the named bearings; state it if the shaft is built otherwise";
    if (Schemes.stated(scenario) == null) {
      assumptions.add(new Assumption("arrangement", scheme.arrangement().id(), because, rule));
    }
    if (scheme.locating() >= 0
        && scenario.supports().stream().allMatch(seat -> seat.role() == null)) {
      assumptions.add(
          new Assumption(
              "supports." + nameOf(scheme.locating()) + ".role",
              Role.LOCATING.id(),
              because,
              rule));
    }
    return assumptions;
  }

  /** What is doubtful about the scenario as a whole. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(scenario.warnings());
    double torque = loads.unbalancedTorqueNm();
    if (torque > 0) {
      warnings.add(
          Numbers.fill(
              "The torques do not balance: {} N·m is left over. That is right only if a coupling or motor takes it without a side force.",
              torque));
    }
    if (scenario.shaftDiameterMm() != null && (supports() == 1 || !loads.followsPositions())) {
      warnings.add(
          "The shaft's slope is not estimated: shaft_diameter needs loads and two or more supports. State it as conditions.misalignment.");
    }
    if (service.viscosityMm2s() != null && rater.hottestC() > service.temperatureC()) {
      warnings.add(
          Numbers.fill(
              "The stated viscosity is taken to hold at {} °C. Hotter steps thin it as a mineral oil, to {} mm²/s at {} °C.",
              service.temperatureC(),
              service.viscosityAt(rater.hottestC()),
              rater.hottestC()));
    }
    for (Support seat : scenario.supports()) {
      Bearing named = seat.bearing();
      if (named != null && !Candidates.isWithinLimits(seat.withoutBearings(), named)) {
        warnings.add(
            Numbers.fill(
                "{} is outside the types, makers, designs or series stated for {}. It is rated because it is named.",
                named.designation(),
                seat.name()));
      }
    }
    if (objective() != scenario.objective()) {
      warnings.add("The shaft stands still, so designs are ranked as balanced and not by life.");
    }
    warnings.addAll(consultation.warnings());
    return warnings;
  }

  private List<Question> questions() {
    List<Question> questions = new ArrayList<>();
    if (objective() == Objective.BALANCED) {
      questions.add(new Question.BalancedRanking());
    }
    List<Support> seats = scenario.supports();
    if (seats.stream().allMatch(seat -> seat.bearing() == null)
        && seats.stream().anyMatch(seat -> seat.limits().types().size() != 1)) {
      questions.add(new Question.TypesAreOpen());
    }
    return questions;
  }

  private void refuseTiltingMoment() {
    double moment = supports() == 1 ? loads.tiltingMomentNm() : 0;
    if (moment > 1e-6) {
      throw new BadInputException(
          scenario
              .origin()
              .fault(
                  "loads",
                  Numbers.fill(
                      "they tilt the only support with {} N·m, which it cannot take", moment),
                  "add a second support, or describe a slewing ring"));
    }
  }

  private void judge(List<Scheme> schemes) {
    boolean asked = Schemes.stated(scenario) != null || isNamed(scenario);
    List<Layout> offered = new ArrayList<>();
    for (Scheme scheme : schemes) {
      boolean sided = scheme.arrangement() == Arrangement.LOCATING_FLOATING;
      boolean paired = scheme.sprung() || scheme.duty(scheme.first()) == Hold.ONE_WAY;
      offered.add(
          new Layout(
              scheme.arrangement(),
              sided ? nameOf(scheme.locating()) : "",
              scheme.sprung(),
              asked,
              paired ? nameOf(scheme.first()) : "",
              paired ? nameOf(scheme.second()) : "",
              paired && supports() > 2
                  ? loads.positionMm(scheme.second()) - loads.positionMm(scheme.first())
                  : requireNonNullElse(scenario.spanMm(), 0.0)));
    }
    List<Candidate> facts = new ArrayList<>();
    List<Findings.SplitThrust> splits = consultation.facts(Findings.SplitThrust.class);
    List<Candidates> entries = new ArrayList<>();
    for (int index = 0; index < supports(); index++) {
      Support support = scenario.supports().get(index);
      boolean split = splits.stream().anyMatch(finding -> finding.support().equals(support.name()));
      Candidates candidates = new Candidates(this, index, schemes, split);
      pools.add(candidates.pool);
      entries.add(candidates);
      facts.addAll(candidates.facts);
    }
    consultation.judge(offered, facts);
    for (int index = 0; index < schemes.size(); index++) {
      Scheme scheme = schemes.get(index);
      Verdicts verdicts = consultation.verdictsOn(offered.get(index));
      layouts.add(
          new JudgedLayout(
              scheme,
              verdicts,
              index,
              verdicts.points() + weights.ofNotes(verdicts.notes()),
              pairings.needsOneType(scheme.arrangement())));
    }
    entries.forEach(support -> bearings.add(judged(support)));
  }

  private List<Offer> judged(Candidates candidates) {
    List<Offer> judged = new ArrayList<>(candidates.facts.size());
    double[] safeties = {
      Services.staticSafety(settings, BearingType.DEEP_GROOVE_BALL),
      Services.staticSafety(settings, BearingType.SPHERICAL_ROLLER)
    };
    for (Candidate fact : candidates.facts) {
      Offer offer = candidates.offers.get(judged.size());
      Verdicts verdicts = consultation.verdictsOn(fact);
      judged.add(
          OfferBuilder.builder(offer)
              .job(fact.job())
              .verdicts(verdicts)
              .cost(catalog.cost(offer, service.precision()))
              .staticSafety(Math.max(verdicts.staticSafety(), safeties[fact.ball() ? 0 : 1]))
              .build());
    }
    return judged;
  }
}
