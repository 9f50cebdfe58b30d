package dev.raceway.guidance;

import dev.raceway.mechanics.Note;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that the rules concluded about one bearing or arrangement, in firing order. */
public final class Verdicts {

  public static final Verdicts NONE = new Verdicts();

  private final List<Verdict> all = new ArrayList<>(4);
  private List<Note> notes = List.of();
  private double points;
  private double staticSafety;
  private boolean excluded;

  Verdicts() {}

  void add(Verdict verdict) {
    all.add(verdict);
    switch (verdict.kind()) {
      case EXCLUSION -> excluded = true;
      case POINTS -> points += verdict.amount();
      case STATIC_SAFETY -> staticSafety = Math.max(staticSafety, verdict.amount());
      case CAUTION, REMARK ->
          notes = Stream.concat(notes.stream(), Stream.of(verdict.note())).toList();
    }
  }

  public boolean excluded() {
    return excluded;
  }

  /** The sum under {@code balanced}; lower is better. */
  public double points() {
    return points;
  }

  /** The highest static safety that a rule demands, or 0. */
  public double staticSafety() {
    return staticSafety;
  }

  public List<Verdict> of(Verdict.Kind kind) {
    return all.stream().filter(verdict -> verdict.kind() == kind).toList();
  }

  /** The cautions and remarks. */
  public List<Note> notes() {
    return notes;
  }

  /** The reasons of the rules that exclude it, each with its id; empty when none does. */
  public String exclusions() {
    return of(Verdict.Kind.EXCLUSION).stream()
        .map(verdict -> verdict.because() + " (rule " + verdict.rule() + ")")
        .collect(Collectors.joining("; "));
  }
}
