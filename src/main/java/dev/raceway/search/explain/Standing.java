package dev.raceway.search.explain;

import static java.util.Objects.requireNonNull;

import dev.raceway.bearing.Numbers;
import dev.raceway.result.Score;
import dev.raceway.result.WhyNot;
import dev.raceway.scenario.Objective;
import dev.raceway.search.solver.RatedDesign;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Answers "why not" for a shaft or a ring: where a candidate ranks, or where it dropped out. */
public final class Standing {

  private static final double LEAST_POINTS_SHOWN = 0.5;

  private final Objective objective;
  private final List<? extends RatedDesign> ranked;

  public Standing(Objective objective, List<? extends RatedDesign> ranked) {
    this.objective = objective;
    this.ranked = ranked;
  }

  /**
   * For a candidate with a design that passes.
   *
   * @param where the supports at which it passes, if not at all
   * @param dropOuts why it does not at the others
   */
  public WhyNot passes(String name, String where, RatedDesign best, List<WhyNot.Finding> dropOuts) {
    List<WhyNot.Finding> findings = new ArrayList<>();
    if (!ranked.isEmpty()) {
      findings.addAll(differences(best, ranked.get(0)));
    }
    findings.addAll(dropOuts);
    String summary =
        Numbers.fill(
            "{} passes{}. Its best design is {}{}.", name, where, best.describe(), rankOf(best));
    return new WhyNot(name, true, summary, List.copyOf(findings));
  }

  /** For a candidate with none. The last finding is where it came furthest. */
  public static WhyNot fails(String name, List<WhyNot.Finding> findings) {
    WhyNot.Finding furthest = findings.get(findings.size() - 1);
    String summary =
        Numbers.fill(
            "{} is in no design that passes. At {}: {}.",
            name,
            furthest.subject(),
            furthest.detail());
    return new WhyNot(name, false, summary, List.copyOf(findings));
  }

  private String rankOf(RatedDesign best) {
    for (int rank = 1; rank <= ranked.size(); rank++) {
      RatedDesign listed = ranked.get(rank - 1);
      if (listed.foldKeys().equals(best.foldKeys())) {
        if (!listed.describe().equals(best.describe())) {
          return Numbers.fill(", a variant that is folded into rank {}: {}", rank, gap(best));
        }
        return rank == 1
            ? ", which ranks first"
            : Numbers.fill(", which ranks {}: {}", rank, gap(best));
      }
    }
    return ranked.isEmpty() ? "" : ", which ranks lower: " + gap(best);
  }

  private String gap(RatedDesign design) {
    if (!design.isSound() && ranked.get(0).isSound()) {
      return "a bearing of it skids or runs dry, which puts it below every sound design";
    }
    return Numbers.fill(
        "{} against the first's {}{}",
        design.inWords(objective),
        ranked.get(0).inWords(objective).replaceFirst("^a [a-z ]+ of | points$", ""),
        objective == Objective.BALANCED ? ", where lower is better" : "");
  }

  /** The terms in which the design differs from the winner, its losses first. */
  private List<WhyNot.Finding> differences(RatedDesign design, RatedDesign winner) {
    if (objective != Objective.BALANCED) {
      return design.describe().equals(winner.describe())
          ? List.of()
          : List.of(new WhyNot.Finding(design.designations(), objective.id(), gap(design)));
    }
    Map<String, Double> lost = new LinkedHashMap<>();
    Map<String, Map<String, String>> reasons = new HashMap<>();
    Set<String> onBothSides = new HashSet<>();
    for (RatedDesign side : List.of(design, winner)) {
      boolean own = lost.isEmpty();
      for (Score.Term term : side.score().terms()) {
        lost.merge(term.id(), own ? term.points() : -term.points(), Double::sum);
        String known =
            reasons
                .computeIfAbsent(term.id(), id -> new LinkedHashMap<>())
                .putIfAbsent(term.because(), (own ? "" : "in the first, ") + term.because());
        if (!own && term.because().equals(known)) {
          onBothSides.add(term.id());
        }
      }
    }
    return lost.entrySet().stream()
        .filter(term -> Math.abs(term.getValue()) >= LEAST_POINTS_SHOWN)
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .map(
            term ->
                new WhyNot.Finding(
                    design.designations(),
                    term.getKey(),
                    change(term.getValue())
                        + (onBothSides.contains(term.getKey())
                            ? "it counts in both designs, but not alike: "
                            : "")
                        + String.join("; ", requireNonNull(reasons.get(term.getKey())).values())))
        .toList();
  }

  private static String change(double lost) {
    long points = Math.round(Math.abs(lost));
    return Numbers.fill(
        "{} {} point{}: ", lost > 0 ? "loses" : "gains", points, points == 1 ? "" : "s");
  }
}
