package dev.raceway.search.options;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Hold;
import dev.raceway.bearing.Words;
import dev.raceway.mechanics.Note;
import dev.raceway.mechanics.rating.Rating;
import dev.raceway.mechanics.shaft.Assessment;
import dev.raceway.mechanics.shaft.BendingSheet;
import dev.raceway.mechanics.shaft.Mount;
import dev.raceway.mechanics.shaft.Scheme;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.result.Score;
import dev.raceway.scenario.Objective;
import dev.raceway.search.solver.RatedDesign;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An arrangement with an option at each support: rated, and then finished in two steps. */
public final class Design implements RatedDesign {

  private static final Check EXCLUDED = Check.verdict(CheckId.RULES, false, "a rule excludes it");

  /**
   * What the advice and the inside of the bearings add.
   *
   * @param notes for each support, then for each of its bearings
   * @param sharedGroups by designation, the wider clearance that other shafts of a machine order
   */
  public record LateFindings(
      List<Check> failures, List<List<List<Note>>> notes, Map<String, String> sharedGroups) {}

  private final List<SeatOption> options;
  private final ShaftCase shaft;
  private final Scoring scoring;
  private final Assessment assessment;
  private final List<Check> failures = new ArrayList<>(0);
  private final double figure;
  private double points;
  private List<Note> bending;
  private @Nullable List<Note> doubts;
  private @Nullable LateFindings late;

  Design(List<SeatOption> options, ShaftCase shaft, Scoring scoring) {
    this.options = options;
    this.shaft = shaft;
    this.scoring = scoring;
    if (options.stream().anyMatch(SeatOption::isExcluded)) {
      failures.add(EXCLUDED);
    }
    assessment = shaft.rater.assess(scheme(), mounts());
    if (assessment.failure() != null) {
      Stream.concat(
              assessment.checks().stream(),
              assessment.ratings().stream().flatMap(rating -> rating.checks().stream()))
          .filter(check -> !check.holds())
          .forEach(failures::add);
    }
    // Of the designs that fail, only the few that are finished need them.
    bending = failures.isEmpty() ? bendingDoubts() : List.of();
    figure = scoring.figure(options, assessment);
    points = scoring.balanced(this, false).total();
  }

  /** The first step of finishing: the doubts about the directions that the scenario leaves open. */
  public void doubt(List<Note> found) {
    doubts = found;
    bending = failures.isEmpty() ? bending : bendingDoubts();
    points = scoring.balanced(this, false).total();
  }

  /** Null before that step. */
  public @Nullable List<Note> doubts() {
    return doubts;
  }

  /** The second step. */
  public void finish(LateFindings found) {
    late = found;
    points = scoring.balanced(this, false).total();
  }

  /** Null before that step. */
  public @Nullable LateFindings late() {
    return late;
  }

  /** The same bearings, to be finished otherwise. */
  public Design beforeAdvice() {
    Design copy = new Design(options, shaft, scoring);
    copy.doubt(requireNonNull(doubts));
    return copy;
  }

  /** On the arrangement and the shaft. */
  public List<Note> notes() {
    List<Note> notes = new ArrayList<>(layout().verdicts().notes());
    notes.addAll(assessment.notes());
    notes.addAll(requireNonNullElse(doubts, List.of()));
    notes.addAll(bending);
    return notes;
  }

  /** On one bearing of a support. */
  public List<Note> lateNotes(int support, int bearing) {
    return late == null ? List.of() : late.notes.get(support).get(bearing);
  }

  /** Until it is finished, those that its options have by themselves. */
  public List<Check> lateFailures() {
    return late == null
        ? options.stream().map(SeatOption::lateFailure).filter(Objects::nonNull).toList()
        : late.failures;
  }

  public JudgedLayout layout() {
    return options.get(0).layout();
  }

  public Scheme scheme() {
    return layout().scheme();
  }

  @Override
  public List<SeatOption> options() {
    return options;
  }

  public List<Mount> mounts() {
    return Collections.unmodifiableList(options);
  }

  public Assessment assessment() {
    return assessment;
  }

  public double massKg() {
    return options.stream().mapToDouble(SeatOption::massKg).sum();
  }

  public double cost() {
    return options.stream().mapToDouble(SeatOption::cost).sum();
  }

  public boolean fails(CheckId id) {
    return failures.stream().anyMatch(check -> check.id() == id);
  }

  @Override
  public List<Check> failures() {
    List<Check> more = lateFailures();
    return more.isEmpty() ? failures : Stream.concat(failures.stream(), more.stream()).toList();
  }

  @Override
  public boolean isSound() {
    for (SeatOption option : options) {
      List<Rating> ratings = assessment.supports().get(option.support());
      for (int index = 0; index < ratings.size(); index++) {
        if (!option.mayBeSound()
            || shaft.weights.demote(ratings.get(index).notes())
            || shaft.weights.demote(lateNotes(option.support(), index))) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public double figure() {
    return shaft.objective() == Objective.BALANCED ? balanced() : figure;
  }

  @Override
  public double balanced() {
    return late == null
        ? points + options.stream().mapToDouble(SeatOption::latePoints).sum()
        : points;
  }

  @Override
  public Score score() {
    Objective objective = shaft.objective();
    return objective == Objective.BALANCED
        ? scoring.balanced(this, true).score()
        : Terms.whole(
            objective,
            "design",
            figure,
            objective == Objective.LIFE ? "the system life, negated" : "the sum over all bearings");
  }

  /** Its types, whichever support each is at. */
  public String family() {
    return options.stream()
        .map(SeatOption::family)
        .distinct()
        .sorted()
        .collect(Collectors.joining(" and "));
  }

  @Override
  public String designations() {
    return listed(options.stream().map(SeatOption::name).toList());
  }

  @Override
  public String describe() {
    Scheme scheme = scheme();
    String layout = ", " + scheme.arrangement().label();
    if (options.size() > 2 && scheme.locating() >= 0) {
      layout = ", located at " + shaft.nameOf(scheme.locating());
    } else if (options.size() > 2 && scheme.duty(scheme.first()) == Hold.ONE_WAY) {
      layout += " at " + shaft.nameOf(scheme.first()) + " and " + shaft.nameOf(scheme.second());
    }
    return listed(options.stream().map(SeatOption::shownAs).toList())
        + (options.size() == 1 ? "" : layout);
  }

  private List<Note> bendingDoubts() {
    BendingSheet sheet = shaft.rater.bending(scheme(), mounts());
    return sheet == null ? List.of() : sheet.doubts();
  }

  private static String listed(List<String> names) {
    return names.size() > 2 && names.stream().distinct().count() == 1
        ? names.size() + " × " + names.get(0)
        : Words.listed(names);
  }
}
