package dev.raceway.report.section;

import dev.raceway.bearing.Words;
import dev.raceway.report.page.Document;
import dev.raceway.result.Audit;
import dev.raceway.result.FiredRule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rules that fired, each once with all that it did, and those that did not. */
public final class RuleSection {
  private RuleSection() {}

  public static void write(Document page, Audit audit) {
    if (!audit.rules().isEmpty()) {
      page.heading("Rules that fired, in order")
          .entries(grouped(audit.rules(), FiredRule::id).map(RuleSection::entry).toList());
    }
    if (!audit.idleRules().isEmpty()) {
      page.heading("Rules that did not fire").paragraph(String.join(", ", audit.idleRules()));
    }
  }

  private static List<String> entry(List<FiredRule> firings) {
    FiredRule rule = firings.get(0);
    List<String> lines = new ArrayList<>();
    lines.add(rule.id() + (rule.house() ? " (house rule)" : "") + " [" + rule.source() + "]");
    grouped(firings, FiredRule::because)
        .forEach(same -> lines.add(effects(same) + " " + Words.sentence(same.get(0).because())));
    return lines;
  }

  private static String effects(List<FiredRule> firings) {
    return grouped(firings, FiredRule::effect)
        .map(same -> Words.capital(same.get(0).effect()) + subjects(same) + ".")
        .collect(Collectors.joining(" "));
  }

  private static String subjects(List<FiredRule> firings) {
    List<String> subjects =
        firings.stream()
            .map(FiredRule::subject)
            .filter(text -> !text.isEmpty())
            .distinct()
            .toList();
    return subjects.isEmpty() ? "" : " → " + String.join("; ", subjects);
  }

  private static Stream<List<FiredRule>> grouped(
      List<FiredRule> rules, Function<FiredRule, String> by) {
    return rules.stream()
        .collect(Collectors.groupingBy(by, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream();
  }
}
