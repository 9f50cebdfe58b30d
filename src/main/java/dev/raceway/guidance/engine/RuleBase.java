package dev.raceway.guidance.engine;

import static java.util.Objects.requireNonNull;

import dev.raceway.scenario.ApplicationProfile;
import dev.raceway.scenario.Fault;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.definition.rule.Rule;

/** The compiled rules, built-in and house. Immutable, and safe to share among threads. */
public final class RuleBase {

  private final KieBase base = DroolsInternals.load(BuiltinRules.models());
  private final Map<String, LoadedRule> rules = new HashMap<>();
  private final List<RuleFile> houseFiles;
  private final List<HousePattern> housePatterns = new ArrayList<>();

  private final List<Fault> doubts = new ArrayList<>();
  private final Duration patience;

  /** What stopped a house rule that never came back; it would hang every further session too. */
  volatile @Nullable RuntimeException hung;

  private RuleBase(List<RuleFile> houseFiles, Duration patience) {
    this.houseFiles = houseFiles;
    this.patience = patience;
    base.getKiePackages().forEach(file -> file.getRules().forEach(rule -> register(rule, null)));
    if (!houseFiles.isEmpty()) {
      HouseRules house = new HouseRules(houseFiles, rules.keySet());
      house.addTo(base).forEach(rule -> register(rule, house.fileOf(rule.getName())));
      housePatterns.addAll(house.patterns());
      doubts.addAll(house.doubts);
    }
  }

  public static RuleBase builtin() {
    return new RuleBase(List.of(), Duration.ZERO);
  }

  /**
   * These rules with the DRL files, or the folders of them, added, and how long a round of them may
   * take.
   */
  public RuleBase with(List<Path> paths, Duration patience) {
    return new RuleBase(
        Stream.concat(houseFiles.stream(), HouseFiles.read(paths).stream()).toList(), patience);
  }

  /** Starts a session; the caller closes it. */
  public RuleSession open() {
    return new RuleSession(this, base.newKieSession());
  }

  /** How many sessions are not closed yet, and so still hold their facts. */
  public int openSessions() {
    return base.getKieSessions().size();
  }

  /** The built-in files, then the house files. */
  public Stream<RuleFile> files() {
    return Stream.concat(BuiltinRules.files().stream(), houseFiles.stream());
  }

  /** The ids of all rules, sorted. */
  public List<String> ids() {
    return rules.keySet().stream().sorted().toList();
  }

  public List<HousePattern> housePatterns() {
    return List.copyOf(housePatterns);
  }

  List<RuleFile> houseFiles() {
    return houseFiles;
  }

  List<LoadedRule> houseRules() {
    return rules.values().stream().filter(LoadedRule::house).toList();
  }

  @Nullable LoadedRule rule(String id) {
    return rules.get(id);
  }

  /** The rule of a match. One that stands for the rows of a table takes its id from the row. */
  LoadedRule loaded(Rule rule, List<Object> matched) {
    LoadedRule own = rules.get(rule.getName());
    return requireNonNull(
        own != null
            ? own
            : rules.get(RuleFile.idFor(rule.getName(), ((RuleRow) matched.get(0)).rowId())));
  }

  /** What house files hold that can have no effect. */
  public List<Fault> doubts() {
    return List.copyOf(doubts);
  }

  Duration patience() {
    return patience;
  }

  private void register(Rule rule, @Nullable RuleFile houseFile) {
    String source = annotation(rule, "source", RuleFile.HOUSE_SOURCE);
    if (houseFile == null && rule.getName().endsWith(RuleFile.EACH_APPLICATION)) {
      for (ApplicationProfile application : ApplicationProfile.all()) {
        String id = RuleFile.idFor(rule.getName(), application.id());
        rules.put(id, new LoadedRule(id, source, null));
      }
    } else {
      rules.put(rule.getName(), new LoadedRule(rule.getName(), source, houseFile));
    }
  }

  private static String annotation(Rule rule, String name, String otherwise) {
    // Only one of Drools' two compilers strips the quotes from metadata.
    String text = String.valueOf(rule.getMetaData().getOrDefault(name, otherwise));
    return text.startsWith("\"") ? text.substring(1, text.length() - 1) : text;
  }
}
