package dev.raceway.guidance.engine;

import dev.raceway.scenario.Fault;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of one DRL file, and the rules that stand in it. */
public record RuleFile(String path, String text, boolean house) {

  /** The source of a house rule that names none. */
  public static final String HOUSE_SOURCE = "house rule";

  /** Ends the id of a built-in rule that stands for one rule for each application. */
  public static final String EACH_APPLICATION = ".*";

  private static final Pattern RULE =
      Pattern.compile("(?ms)^[ \\t]*rule\\s+(?:\"([^\"]+)\"|(\\w+)).*?\\bend\\b[ \\t]*\\r?$");

  /** One rule as it is written. */
  public record WrittenRule(String id, String text, int start) {
    public String annotation(String name, String otherwise) {
      Matcher found = Pattern.compile("@" + name + "\\(\\s*\"(.*?)\"\\s*\\)").matcher(text);
      return found.find() ? found.group(1) : otherwise;
    }
  }

  /** The file's name without folder and ending, such as {@code types}. */
  public String subject() {
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    return name.replaceFirst("(?i)\\.drl$", "");
  }

  public List<WrittenRule> rules() {
    return RULE.matcher(text)
        .results()
        .map(rule -> new WrittenRule(id(rule), rule.group(), rule.start()))
        .toList();
  }

  /** The id that such a rule has for one application. */
  public static String idFor(String rule, String application) {
    return rule.replace("*", application.replace('_', '-'));
  }

  public Fault fault(int line, String problem, String fix) {
    return new Fault(path, Math.max(0, line), "", problem, fix);
  }

  /** The line on which a rule starts, or 0 when it is not in this file. */
  int lineOf(String id) {
    return rules().stream()
        .filter(rule -> rule.id().equals(id))
        .mapToInt(rule -> lineAt(text, rule.start()))
        .findFirst()
        .orElse(0);
  }

  /** The rule that holds this line, such as {@code rule "a"}; outside all rules, a function. */
  String ownerOf(int line) {
    for (WrittenRule rule : rules()) {
      if (lineAt(text, rule.start()) <= line
          && line <= lineAt(text, rule.start() + rule.text().length())) {
        return "rule \"" + rule.id() + "\"";
      }
    }
    return "a function";
  }

  static int lineAt(String text, int offset) {
    return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
  }

  private static String id(MatchResult rule) {
    return rule.group(1) == null ? rule.group(2) : rule.group(1);
  }
}
