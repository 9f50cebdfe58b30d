package dev.raceway.guidance;

import dev.raceway.mechanics.Note;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that the rules concluded about one bearing or arrangement, in firing order. */
public final class Verdicts {

  public static final Verdicts NONE = new Verdicts(null);

  /** Those on its whole group, which come first. */
  private final @Nullable Verdicts ofGroup;

  private List<Verdict> own = List.of();
  private List<Note> notes = List.of();
  private double points;
  private double staticSafety;
  private boolean excluded;

  Verdicts(@Nullable Verdicts ofGroup) {
    this.ofGroup = ofGroup;
  }

  void add(Verdict verdict) {
    if (own.isEmpty()) {
      own = new ArrayList<>(3);
    }
    own.add(verdict);
    switch (verdict.kind()) {
      case EXCLUSION -> excluded = true;
      case POINTS -> points += verdict.amount();
      case STATIC_SAFETY -> staticSafety = Math.max(staticSafety, verdict.amount());
      case CAUTION, REMARK -> notes = joined(notes, List.of(verdict.note()));
    }
  }

  public boolean excluded() {
    return excluded || (ofGroup != null && ofGroup.excluded);
  }

  /** The sum under {@code balanced}; lower is better. */
  public double points() {
    return ofGroup == null ? points : ofGroup.points + points;
  }

  /** The highest static safety that a rule demands, or 0. */
  public double staticSafety() {
    return ofGroup == null ? staticSafety : Math.max(ofGroup.staticSafety, staticSafety);
  }

  public List<Verdict> of(Verdict.Kind kind) {
    return (ofGroup == null ? own : joined(ofGroup.own, own))
        .stream().filter(verdict -> verdict.kind() == kind).toList();
  }

  /** The cautions and remarks. */
  public List<Note> notes() {
    return ofGroup == null ? notes : joined(ofGroup.notes, notes);
  }

  /** The reasons of the rules that exclude it, each with its id; empty when none does. */
  public String exclusions() {
    return of(Verdict.Kind.EXCLUSION).stream()
        .map(verdict -> verdict.because() + " (rule " + verdict.rule() + ")")
        .collect(Collectors.joining("; "));
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
