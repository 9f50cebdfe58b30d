package dev.raceway.guidance;

import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Numbers;
import dev.raceway.guidance.engine.LoadedRule;
import dev.raceway.guidance.facts.Candidate;
import dev.raceway.guidance.facts.Judged;
import dev.raceway.guidance.facts.Layout;
import dev.raceway.result.FiredRule;
import dev.raceway.result.FiredRuleBuilder;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The fired rules in order. One rule's verdicts on many bearings at a support share a line. */
public final class AuditTrail {

  private static final int NAMES_SHOWN = 3;
  private static final int OBJECTIONS_SHOWN = 6;

  /** Written only on demand, since a summary prints none. */
  private final List<Supplier<FiredRule>> lines = new ArrayList<>();

  private final Map<String, Integer> objections = new HashMap<>();

  private final List<Ruling> rulings = new ArrayList<>();

  /** One rule's verdicts in a row, and how many lines came before them. */
  private record Ruling(
      LoadedRule rule, Verdict verdict, List<List<? extends Judged>> subjects, int place) {

    boolean isLike(Verdict other) {
      return verdict.rule().equals(other.rule())
          && verdict.kind() == other.kind()
          && verdict.amount() == other.amount();
    }
  }

  AuditTrail() {}

  void add(
      LoadedRule rule, String subject, String effect, String because, @Nullable Object... figures) {
    lines.add(() -> line(rule, subject, effect, Numbers.fill(because, figures)));
  }

  void addAll(AuditTrail other) {
    lines.addAll(other.lines);
  }

  /** Takes over the other's cautions and failures; of each rule, the first few. */
  void addObjections(AuditTrail other) {
    for (Supplier<FiredRule> supplier : other.lines) {
      FiredRule line = supplier.get();
      boolean objects = line.effect().equals("warns") || line.effect().startsWith("fails");
      if (objects && objections.merge(line.id(), 1, Integer::sum) <= OBJECTIONS_SHOWN) {
        lines.add(() -> line);
      }
    }
  }

  void add(LoadedRule rule, List<? extends Judged> judged, Verdict verdict) {
    Ruling last = rulings.isEmpty() ? null : rulings.get(rulings.size() - 1);
    if (last == null || !last.isLike(verdict)) {
      last = new Ruling(rule, verdict, new ArrayList<>(), lines.size());
      rulings.add(last);
    }
    last.subjects.add(judged);
  }

  /**
   * Writes the verdicts' lines, each in its place among the others, and lets go of their subjects.
   */
  void writeOut() {
    record Line(Ruling first, List<Judged> subjects) {}
    Map<List<Object>, Line> written = new LinkedHashMap<>();
    for (Ruling ruling : rulings) {
      Map<String, List<Judged>> bySupport = new HashMap<>();
      for (List<? extends Judged> some : ruling.subjects) {
        for (Judged one : some) {
          bySupport
              .computeIfAbsent(
                  one instanceof Candidate candidate ? candidate.support() : "",
                  support ->
                      written.computeIfAbsent(
                              List.of(ruling.rule, ruling.verdict.effect(), support),
                              key -> new Line(ruling, new ArrayList<>()))
                          .subjects)
              .add(one);
        }
      }
    }
    int added = 0;
    for (Line line : written.values()) {
      FiredRule text =
          line(
              line.first.rule,
              describe(line.subjects),
              line.first.verdict.effect(),
              line.first.verdict.because());
      lines.add(line.first.place + added++, () -> text);
    }
    rulings.clear();
  }

  /** The lines; where a rule says the same of several subjects, they are joined. */
  List<FiredRule> lines() {
    writeOut();
    Map<List<String>, FiredRule> joined = new LinkedHashMap<>();
    Set<FiredRule> seen = new HashSet<>();
    for (Supplier<FiredRule> supplier : lines) {
      FiredRule line = supplier.get();
      if (seen.add(line)) {
        joined.merge(List.of(line.id(), line.effect(), line.because()), line, AuditTrail::join);
      }
    }
    return List.copyOf(joined.values());
  }

  private static FiredRule join(FiredRule first, FiredRule second) {
    String one = first.subject();
    String other = second.subject();
    int colon = one.lastIndexOf(": ");
    // "A: 6208" and "B: 6208" read better as "A and B: 6208".
    String subject =
        colon > 0 && !one.contains("; ") && other.endsWith(one.substring(colon))
            ? one.substring(0, colon) + " and " + other
            : one + "; " + other;
    return FiredRuleBuilder.builder(first).subject(subject).build();
  }

  private static FiredRule line(LoadedRule rule, String subject, String effect, String because) {
    return new FiredRule(rule.id(), subject, effect, because, rule.source(), rule.house());
  }

  private static String describe(List<Judged> subjects) {
    Set<String> names = new HashSet<>(2 * subjects.size());
    Set<BearingType> types = EnumSet.noneOf(BearingType.class);
    for (Judged subject : subjects) {
      if (subject instanceof Candidate candidate) {
        names.add(candidate.designation());
        types.add(candidate.type());
      } else if (subject instanceof Layout layout) {
        names.add(
            describe(
                layout,
                subjects.stream()
                    .noneMatch(
                        other ->
                            other instanceof Layout plain
                                && !plain.sprung()
                                && plain.arrangement() == layout.arrangement())));
      }
    }
    if (!(subjects.get(0) instanceof Candidate first)) {
      return String.join("; ", new TreeSet<>(names));
    }
    if (names.size() <= NAMES_SHOWN) {
      return first.support() + ": " + String.join(", ", new TreeSet<>(names));
    }
    String kinds =
        types.size() > NAMES_SHOWN
            ? "of " + types.size() + " types"
            : types.stream().map(BearingType::label).collect(Collectors.joining(", ", "(", ")"));
    return first.support() + ": " + names.size() + " bearings " + kinds;
  }

  private static String describe(Layout layout, boolean onlySprung) {
    return layout.arrangement().label()
        + (layout.locating().isEmpty() ? "" : ", located at " + layout.locating())
        + (layout.sprung() && onlySprung ? ", sprung" : "");
  }
}
