package dev.raceway.search.finish;

import static java.util.Objects.requireNonNull;

import dev.raceway.guidance.advice.Adviser;
import dev.raceway.guidance.advice.Duty;
import dev.raceway.mechanics.Note;
import dev.raceway.mechanics.directions.WorstDirections;
import dev.raceway.result.Check;
import dev.raceway.search.finish.Finish.Fitted;
import dev.raceway.search.loop.Search;
import dev.raceway.search.options.Design;
import dev.raceway.search.options.DesignSpace;
import dev.raceway.search.options.SeatOption;
import dev.raceway.search.options.ShaftCase;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Makes the checks that are too dear for every candidate, and feeds back what they find: to the
 * design, and to each option of which it is true whatever the other supports hold.
 */
public final class Finishing {

  /** Advice takes much memory. A design that is shown was usually finished last. */
  private static final int FINISHES_KEPT = 8;

  private final DesignSpace space;
  private final ShaftCase shaft;
  private final Adviser adviser;
  private final WorstDirections directions;
  private final Set<SeatOption> finishedAlone = new HashSet<>();
  private final Map<Design, Finish> finishes = new LinkedHashMap<>();
  private boolean anyFailed;

  Finishing(DesignSpace space) {
    this.space = space;
    shaft = space.shaft;
    adviser =
        new Adviser(shaft.consultation, shaft.settings, shaft.scenario, shaft.catalog.whole());
    directions = new WorstDirections(shaft.scenario, shaft.rater);
  }

  /** See {@link Search#finish}. */
  public boolean finish(Design design) {
    if (design.doubts() == null) {
      space.keep(design);
      List<Note> doubts = doubts(design);
      design.doubt(doubts);
      if (shaft.weights.ofNotes(doubts) > 0) {
        return false;
      }
    }
    if (design.late() != null) {
      return true;
    }
    double before = design.balanced();
    boolean sound = design.isSound();
    Finish finish = advise(design, Map.of());
    boolean fails = !design.lateFailures().isEmpty();
    if (!fails && design.isSound() == sound && design.balanced() <= before + 1e-9) {
      return true;
    }
    anyFailed |= fails;
    shaft.consultation.recordObjections(finish.audit);
    design
        .options()
        .forEach(option -> feedBack(design, option, finish.bearings.get(option.support())));
    return false;
  }

  /** Makes all its late checks. */
  public Design finished(Design design) {
    return finish(design) ? design : finished(design);
  }

  /** A finished design, with the wider clearance groups that other shafts of its machine order. */
  public Design sharing(Design design, Map<String, String> groups) {
    Design shared = design.beforeAdvice();
    advise(shared, groups);
    return shared;
  }

  /** The bearings of a finished design, as they are to be ordered. */
  public List<Duty> duties(Design design) {
    return of(design).bearings.stream().flatMap(List::stream).map(Fitted::duty).toList();
  }

  /** A variant of a design that passed its late checks is put to them only where others failed. */
  boolean passes(Design variant) {
    return variant.isFeasible() && (!anyFailed || finished(variant).isFeasible());
  }

  Finish of(Design design) {
    Finish known = finishes.get(design);
    return known == null ? advise(design, requireNonNull(design.late()).sharedGroups()) : known;
  }

  /** About the directions that the scenario leaves open. */
  public List<Note> doubts(Design design) {
    return design.isFeasible()
        ? directions.notes(design.scheme(), design.mounts(), design.assessment())
        : List.of();
  }

  private Finish advise(Design design, Map<String, String> sharedGroups) {
    Finish finish = new Finish(shaft, adviser, design, sharedGroups, null);
    design.finish(
        new Design.LateFindings(
            finish.bearings.stream()
                .flatMap(List::stream)
                .flatMap(one -> one.failures().stream())
                .toList(),
            finish.bearings.stream().map(own -> own.stream().map(Fitted::notes).toList()).toList(),
            sharedGroups));
    if (finishes.size() == FINISHES_KEPT) {
      finishes.remove(finishes.keySet().iterator().next());
    }
    finishes.put(design, finish);
    return finish;
  }

  /** Without this, a caution on one bearing would have to be found again with each partner. */
  private void feedBack(Design design, SeatOption option, List<Fitted> found) {
    boolean any = found.stream().anyMatch(one -> !one.failures().isEmpty() || points(one) > 0);
    if (!any || shaft.supports() == 1 || !finishedAlone.add(option) || option.ratings().isEmpty()) {
      return;
    }
    List<Fitted> alone =
        new Finish(shaft, adviser, design, Map.of(), option).bearings.get(option.support());
    Check failure = null;
    double points = 0;
    for (int index = 0; index < found.size(); index++) {
      List<Fitted> cases =
          Stream.concat(Stream.of(found.get(index)), alone.get(index).atExtremes()).toList();
      points += cases.stream().mapToDouble(this::points).min().orElseThrow();
      if (cases.stream().allMatch(one -> shaft.weights.demote(one.notes()))) {
        option.markUnsound();
      }
      if (cases.stream().noneMatch(one -> one.failures().isEmpty())) {
        failure = found.get(index).failures().get(0);
      }
    }
    option.finishedAlone(failure, points);
  }

  private double points(Fitted bearing) {
    return shaft.weights.ofNotes(bearing.notes());
  }
}
