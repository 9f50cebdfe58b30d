package dev.raceway.search.slewing;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Figure;
import dev.raceway.bearing.Numbers;
import dev.raceway.guidance.Verdict;
import dev.raceway.guidance.Verdicts;
import dev.raceway.guidance.practice.CostEstimate;
import dev.raceway.guidance.slewing.SlewingFacts;
import dev.raceway.mechanics.Note;
import dev.raceway.mechanics.slewing.LoadedRing;
import dev.raceway.mechanics.slewing.RatedRing;
import dev.raceway.mechanics.slewing.RingChecks;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.result.CostBasis;
import dev.raceway.result.Score;
import dev.raceway.scenario.Objective;
import dev.raceway.scenario.SlewingScenario;
import dev.raceway.search.options.Terms;
import dev.raceway.search.solver.Option;
import dev.raceway.search.solver.RatedDesign;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One ring held against one scenario. It is the only option of its design. */
final class RingTrial implements RatedDesign, Option {

  final LoadedRing loaded;
  final SlewingFacts.RingOption option;
  final Verdicts verdicts;
  final RingChecks checker;
  final List<Check> checks;
  final List<Note> notes;
  final double cost;

  private final RingCase ringCase;
  private final List<Check> failures;
  private final double balanced;

  RingTrial(RingCase ringCase, LoadedRing loaded, SlewingFacts.RingOption option) {
    this.ringCase = ringCase;
    this.loaded = loaded;
    this.option = option;
    verdicts = ringCase.rules.verdictsOn(option.candidate());
    checker =
        new RingChecks(
            loaded, ringCase.scenario.limits(), ringCase.demands, verdicts.staticSafety());
    checks = Stream.concat(Stream.of(ruleCheck()), checker.all().stream()).toList();
    failures = checks.stream().filter(check -> !check.holds()).toList();
    notes = notes();
    cost = ringCase.cost(loaded.ring());
    balanced = terms(false).total();
  }

  Bearing bearing() {
    return loaded.ring().bearing();
  }

  boolean passes(CheckId id) {
    return failures.stream().noneMatch(check -> check.id() == id);
  }

  /** The check, if it is the only one that fails. */
  Stream<Check> soleFailure(CheckId id) {
    return failures.stream().filter(check -> failures.size() == 1 && check.id() == id);
  }

  @Override
  public List<Check> failures() {
    return failures;
  }

  @Override
  public List<RingTrial> options() {
    return List.of(this);
  }

  @Override
  public int support() {
    return 0;
  }

  @Override
  public Score score() {
    Objective objective = ringCase.objective();
    return objective == Objective.BALANCED
        ? terms(true).score()
        : Terms.whole(
            objective,
            RingCase.SUPPORT,
            figure(),
            objective == Objective.LIFE ? "the life in revolutions, negated" : "of the ring");
  }

  @Override
  public double figure() {
    return switch (ringCase.objective()) {
      case BALANCED -> balanced;
      case MASS -> loaded.ring().massKg();
      case COST -> cost;
      case SIZE -> loaded.ring().geometry().sizeCm3();
      case LIFE -> -requireNonNullElse(loaded.revolutions(), 0.0);
      case FRICTION -> loaded.frictionTorqueNm();
    };
  }

  @Override
  public double balanced() {
    return balanced;
  }

  @Override
  public double bound() {
    return RatedDesign.share(ringCase.objective(), figure());
  }

  @Override
  public double balancedBound() {
    return balanced;
  }

  @Override
  public String name() {
    return bearing().designation();
  }

  @Override
  public String part() {
    return name() + " " + bearing().maker();
  }

  @Override
  public String designations() {
    return name();
  }

  @Override
  public String describe() {
    return name();
  }

  @Override
  public String inWords(Objective ranking) {
    return ranking == Objective.LIFE
        ? Numbers.fill("a life of {} revolutions", -figure())
        : RatedDesign.super.inWords(ranking);
  }

  /** Rings with the same raceways differ only in their teeth. */
  @Override
  public String foldKey() {
    return bearing().maker() + " " + requireNonNullElse(bearing().variantOf(), name());
  }

  @Override
  public String family() {
    return option.structure();
  }

  private Terms terms(boolean written) {
    Terms terms = new Terms(ringCase.weights(), written);
    boolean relative = ringCase.costBasis(loaded.ring()) == CostBasis.RELATIVE_ESTIMATE;
    terms.add(
        "cost",
        RingCase.SUPPORT,
        CostEstimate.points(cost),
        () ->
            Numbers.fill(
                "{} costs about {}{}",
                name(),
                Numbers.significant(cost, 3),
                relative ? " times as much as a 6208" : ""));
    terms.addRules(verdicts, RingCase.SUPPORT, 1);
    terms.addCautions(notes, RingCase.SUPPORT, this::name);
    return terms;
  }

  private Check ruleCheck() {
    SlewingScenario.Limits limits = ringCase.scenario.limits();
    List<String> against = new ArrayList<>();
    if (!limits.structures().isEmpty()
        && !limits.structures().contains(loaded.ring().structure())) {
      against.add(family() + " is not among slewing.structures");
    }
    if (!limits.makers().isEmpty()
        && limits.makers().stream().noneMatch(bearing().maker()::equalsIgnoreCase)) {
      against.add(bearing().maker() + " is not among slewing.makers");
    }
    verdicts
        .of(Verdict.Kind.EXCLUSION)
        .forEach(verdict -> against.add(verdict.because() + " (" + verdict.rule() + ")"));
    return Check.verdict(
        CheckId.RULES,
        against.isEmpty(),
        against.isEmpty() ? "no rule excludes it" : String.join("; ", against));
  }

  private List<Note> notes() {
    RatedRing ring = loaded.ring();
    List<Note> notes = new ArrayList<>();
    if (ring.capacitiesEstimated()) {
      boolean both =
          ring.isEstimated(Figure.STATIC_RATING_N) && ring.isEstimated(Figure.DYNAMIC_RATING_N);
      String which =
          both
              ? "load ratings are estimates"
              : ring.isEstimated(Figure.STATIC_RATING_N)
                  ? "static rating is an estimate"
                  : "dynamic rating is an estimate";
      notes.add(Note.caution("its " + which + "; confirm with the maker"));
    } else if (!ring.structure().isSingleRow()) {
      notes.add(
          Note.caution(
              "its ratings are taken as those of the upper row; the other rows are estimated"));
    }
    if (ring.geometry().structureGuessed()) {
      notes.add(
          Note.caution(
              Numbers.fill(
                  "its design is not stated, so by its rows it is taken as a {} ring",
                  ring.structure())));
    }
    if (Stream.concat(loaded.atRest().stream(), loaded.turning().stream())
        .anyMatch(load -> load.isBeyondTable(ring))) {
      notes.add(
          Note.remark(
              "the moment is so large beside the thrust that table A.2 ends; K is continued in proportion to the moment"));
    }
    notes.addAll(verdicts.notes());
    return notes;
  }
}
