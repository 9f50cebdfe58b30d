package dev.raceway.guidance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.raceway.Scenarios;
import dev.raceway.result.FiredRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the cases in {@code src/test/resources/rules}. Each gives two changes to its file's base
 * scenario: one under which the rule fires, and one under which it does not. A null removes a key.
 * A rule that fires in every scenario has no second change.
 */
class EveryRuleTest {

  private static final Map<JsonNode, List<FiredRule>> AUDITS = new HashMap<>();

  record Case(String rule, JsonNode fires, JsonNode idle) {}

  static List<Named<Case>> cases() throws IOException {
    List<Named<Case>> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/rules"))) {
      for (Path file : files.sorted().toList()) {
        JsonNode tree = new YAMLMapper().readTree(file.toFile());
        JsonNode base = tree.required("base");
        for (JsonNode each : tree.required("cases")) {
          String rule = each.required("rule").asText();
          cases.add(
              named(
                  rule,
                  new Case(
                      rule,
                      merge(base, each.required("fires")),
                      each.has("idle") ? merge(base, each.get("idle")) : null)));
        }
      }
    }
    return cases;
  }

  @Test
  void everyRuleHasACase() throws IOException {
    List<String> covered = cases().stream().map(Named::getName).toList();
    assertThat(RuleBook.builtin().ids()).isSubsetOf(covered);
  }

  @Test
  void everyRuleInTheFilesIsCompiledAndDescribed() {
    List<RuleInfo> rules = RuleBook.builtin().rules();
    assertThat(rules.stream().map(RuleInfo::id).sorted())
        .containsExactlyElementsOf(RuleBook.builtin().ids());
    assertThat(rules)
        .allSatisfy(
            rule -> {
              assertThat(rule.summary()).as(rule.id()).isNotBlank();
              assertThat(rule.source()).as(rule.id()).isNotBlank();
            });
  }

  @ParameterizedTest
  @MethodSource("cases")
  void firesWithItsReason(Case given) {
    assertThat(lines(given.rule(), given.fires()))
        .as("%s in %s", given.rule(), given.fires())
        .isNotEmpty()
        .allSatisfy(
            line -> assertThat(line.because()).isNotBlank().doesNotContain("{}", "null", "NaN"));
  }

  static Stream<Named<Case>> idleCases() throws IOException {
    return cases().stream().filter(each -> each.getPayload().idle() != null);
  }

  @ParameterizedTest
  @MethodSource("idleCases")
  void staysIdle(Case given) {
    assertThat(lines(given.rule(), given.idle()))
        .as("%s in %s", given.rule(), given.idle())
        .isEmpty();
  }

  private static List<FiredRule> lines(String rule, JsonNode scenario) {
    return AUDITS
        .computeIfAbsent(
            scenario,
            tree ->
                Scenarios.RACEWAY.explain(Scenarios.RACEWAY.parse(tree.toString())).audit().rules())
        .stream()
        .filter(line -> line.id().equals(rule))
        .toList();
  }

  private static JsonNode merge(JsonNode base, JsonNode change) {
    if (!base.isObject() || !change.isObject()) {
      return change;
    }
    ObjectNode merged = base.deepCopy();
    for (Map.Entry<String, JsonNode> field : change.properties()) {
      if (field.getValue().isNull()) {
        merged.remove(field.getKey());
      } else {
        merged.set(field.getKey(), merge(base.path(field.getKey()), field.getValue()));
      }
    }
    return merged;
  }
}
