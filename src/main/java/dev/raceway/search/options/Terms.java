package dev.raceway.search.options;

import static java.util.Objects.requireNonNull;

import dev.raceway.bearing.Words;
import dev.raceway.guidance.Verdict;
import dev.raceway.guidance.Verdicts;
import dev.raceway.guidance.ranking.Weights;
import dev.raceway.mechanics.Note;
import dev.raceway.result.Score;
import dev.raceway.scenario.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Adds up a balanced score. It keeps the terms with their reasons only where they are to be shown.
 */
public final class Terms {

  private final Weights weights;
  private final @Nullable List<Score.Term> shown;
  private double total;

  public Terms(Weights weights, boolean written) {
    this.weights = weights;
    shown = written ? new ArrayList<>() : null;
  }

  /** A figure of another objective, which has one term. */
  public static Score whole(Objective objective, String subject, double figure, String because) {
    double finite = Double.isFinite(figure) ? figure : 0;
    return new Score(finite, List.of(new Score.Term(objective.id(), subject, finite, because)));
  }

  public void add(String id, String subject, double points, Supplier<String> because) {
    total += points;
    if (shown != null && (points != 0 || id.equals("cost"))) {
      shown.add(new Score.Term(id, subject, points, because.get()));
    }
  }

  /** This share of the points that the rules gave. */
  public void addRules(Verdicts verdicts, String subject, double share) {
    total += share * verdicts.points();
    if (shown != null) {
      verdicts
          .of(Verdict.Kind.POINTS)
          .forEach(
              verdict ->
                  shown.add(
                      new Score.Term(
                          verdict.rule(), subject, share * verdict.amount(), verdict.because())));
    }
  }

  /** For the cautions among the notes on what is named. */
  public void addCautions(List<Note> notes, String subject, Supplier<String> what) {
    add(
        "cautions",
        subject,
        weights.ofNotes(notes),
        () -> {
          int grave =
              (int)
                  notes.stream()
                      .filter(note -> note.gravity().compareTo(Note.Gravity.GRAVE) >= 0)
                      .count();
          int others = (int) notes.stream().filter(Note::isCaution).count() - grave;
          return what.get()
              + " draws "
              + (grave == 0 ? "" : Words.count(grave, "grave caution"))
              + (grave > 0 && others > 0 ? " and " : "")
              + (others == 0 ? "" : Words.count(others, "caution"));
        });
  }

  public double total() {
    return total;
  }

  public Score score() {
    return new Score(total, List.copyOf(requireNonNull(shown)));
  }
}
