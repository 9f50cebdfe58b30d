package dev.raceway.guidance.engine;

import static java.util.Objects.requireNonNull;

import dev.raceway.guidance.engine.DroolsInternals.ParsedFile;
import dev.raceway.scenario.Fault;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kie.api.KieBase;
import org.kie.api.definition.rule.Rule;

/** Compiles a company's own DRL files as one, so that each can use what another declares. */
final class HouseRules {

  /** Lifts every house rule above every built-in one, so that its defaults and switches win. */
  private static final int HEAD_START = 1_000_000;

  private final List<ParsedFile> parsed = new ArrayList<>();
  private final Map<String, RuleFile> filesByRule = new HashMap<>();
  private final List<Fault> faults = new ArrayList<>();

  /** What loads, but can have no effect. */
  final List<Fault> doubts = new ArrayList<>();

  HouseRules(List<RuleFile> files, Set<String> builtinIds) {
    Map<String, List<RuleFile>> definers = new HashMap<>();
    for (RuleFile file : files) {
      for (String function : DrlText.functions(file.text())) {
        definers.computeIfAbsent(function, first -> new ArrayList<>()).add(file);
      }
    }
    for (int index = 0; index < files.size(); index++) {
      RuleFile file = files.get(index);
      String text = DrlText.metered(withOwnFunctions(file, definers), index);
      ParsedFile.of(file, index, text, faults).ifPresent(parsed::add);
    }
    HouseFiles.refuse(faults);
    boolean focuses = files.stream().anyMatch(file -> file.text().contains("setFocus"));
    for (ParsedFile each : parsed) {
      check(each, builtinIds, focuses);
    }

    HouseFiles.refuse(faults);
  }

  /** Returns the rules that were added. */
  List<Rule> addTo(KieBase base) {
    List<Rule> rules = DroolsInternals.add(base, parsed, HEAD_START, faults);
    HouseFiles.refuse(faults);
    return rules;
  }

  RuleFile fileOf(String rule) {
    return requireNonNull(filesByRule.get(rule));
  }

  List<HousePattern> patterns() {
    return parsed.stream().flatMap(each -> each.patterns().stream()).toList();
  }

  /** Where several files define a function of one name, each keeps its own. */
  private String withOwnFunctions(RuleFile file, Map<String, List<RuleFile>> definers) {
    String text = file.text();
    for (Map.Entry<String, List<RuleFile>> function : definers.entrySet()) {
      List<RuleFile> owners = function.getValue();
      int own = owners.indexOf(file);
      if (own > 0) {
        text = DrlText.renamed(text, function.getKey(), "_" + own);
      } else if (own < 0 && owners.size() > 1 && DrlText.calls(text, function.getKey())) {
        faults.add(
            file.fault(
                0,
                "calls %s, which both %s and %s define"
                    .formatted(function.getKey(), owners.get(0).path(), owners.get(1).path()),
                "rename one of them"));
      }
    }
    return text;
  }

  private void check(ParsedFile each, Set<String> builtinIds, boolean focuses) {
    RuleFile file = each.file();
    if (each.isEmpty() || (parsed.size() == 1 && each.headings().isEmpty())) {
      doubts.add(file.fault(0, "holds no rule", "add one, or leave it out"));
    }
    for (DroolsInternals.RuleHead rule : each.headings()) {
      if (builtinIds.contains(rule.id()) || filesByRule.putIfAbsent(rule.id(), file) != null) {
        faults.add(
            file.fault(
                rule.line(),
                "another rule has the id " + rule.id(),
                "rename this one; guide.switchOff turns a built-in rule off"));
      }
      Map<String, String> attributes = rule.attributes();
      boolean focused = focuses || "true".equals(attributes.get("auto-focus"));
      for (String group : List.of("agenda-group", "ruleflow-group")) {
        if (!focused && !attributes.getOrDefault(group, "MAIN").equals("MAIN")) {
          doubts.add(
              file.fault(
                  rule.line(),
                  "rule \"" + rule.id() + "\" can never fire: nothing starts its " + group,
                  "remove the " + group + ", and order the rules by salience"));
        }
      }
      if (attributes.containsKey("timer") || attributes.containsKey("duration")) {
        doubts.add(
            file.fault(
                rule.line(),
                "rule \"" + rule.id() + "\" can never fire: nothing waits for its timer",
                "remove the timer"));
      }
    }
  }
}
