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

  private final Map<Group, List<Judged>> groups = new HashMap<>();
  private final Map<String, Integer> objections = new HashMap<>();

  // Not a record: its generated hashCode is slow to start and this runs for every verdict.
  private static final class Group {
    private final Verdict first;
    private final String support;

    Group(Verdict first, String support) {
      this.first = first;
      this.support = support;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Group that
          && first.rule().equals(that.first.rule())
          && first.kind() == that.first.kind()
          && first.amount() == that.first.amount()
          && support.equals(that.support);
    }

    @Override
    public int hashCode() {
      return 31 * first.rule().hashCode() + support.hashCode();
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
    Group group = new Group(verdict, judged.get(0) instanceof Candidate c ? c.support() : "");
    List<Judged> known = groups.get(group);
    if (known != null) {
      known.addAll(judged);
      return;
    }
    List<Judged> subjects = new ArrayList<>(judged);
    groups.put(group, subjects);
    lines.add(() -> line(rule, describe(subjects), verdict.effect(), verdict.because()));
  }

  /** The lines; where a rule says the same of several subjects, they are joined. */
  List<FiredRule> lines() {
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
