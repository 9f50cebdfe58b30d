package dev.raceway.guidance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raceway.Raceway;
import dev.raceway.Scenarios;
import dev.raceway.bearing.BearingType;
import dev.raceway.guidance.engine.RuleFile;
import dev.raceway.result.Assumption;
import dev.raceway.result.FiredRule;
import dev.raceway.result.Result;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.scenario.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HouseRulesTest {

  private static final String HEAD =
      """
      package house;
      import dev.raceway.guidance.facts.*;
      global Guide guide;
      """;

  @TempDir Path folder;

  private static Result select(Path rules, String scenario) {
    Raceway raceway = Raceway.builder().rules(rules).build();
    return raceway.select(raceway.read(Path.of("scenarios", scenario + ".yaml")));
  }

  private Result selectWith(String rule) throws IOException {
    return select(Files.writeString(folder.resolve("ours.drl"), HEAD + rule), "bevel-reducer");
  }

  @Test
  void preferredStockWins() {
    Result result = select(Path.of("docs/house-rules/preferred-stock.drl"), "bevel-reducer");
    assertThat(Scenarios.designations(Scenarios.first(result))).containsExactly("30208", "30208");
    assertThat(result.audit().rules())
        .filteredOn(FiredRule::house)
        .extracting(FiredRule::id, FiredRule::source)
        .containsExactly(
            org.assertj.core.groups.Tuple.tuple("house.preferred-stock", "Stores list"));
  }

  @Test
  void aBannedTypeIsNeverRecommendedAndFailsACheck() {
    Path rules = Path.of("docs/house-rules/banned-type.drl");
    assertThat(Scenarios.designs(select(rules, "bevel-reducer")))
        .hasSize(5)
        .flatMap(ShaftRecommendation::bearings)
        .noneMatch(each -> each.bearing().type() == BearingType.TAPERED_ROLLER);
    Raceway raceway = Raceway.builder().rules(rules).build();
    assertThat(
            raceway.check(raceway.read(Path.of("scenarios/bevel-reducer-check.yaml"))).diagnosis())
        .contains("house.no-tapered-rollers");
  }

  @Test
  void aHigherSafetyOverridesThePresetAndAHouseDefaultOurs() {
    Result result = select(Path.of("docs/house-rules/higher-safety.drl"), "crane-hook");
    assertThat(Scenarios.designs(result))
        .isNotEmpty()
        .flatMap(ShaftRecommendation::bearings)
        .allMatch(each -> each.staticSafety() >= 4);
    assertThat(result.assumptions())
        .filteredOn(each -> each.key().equals("requirements.reliability"))
        .extracting(Assumption::value)
        .containsExactly("95 %");
  }

  @Test
  void aFolderLoadsAllItsFiles() {
    assertThat(RuleBook.builtin().withHouseRules(List.of(Path.of("docs/house-rules"))).rules())
        .filteredOn(RuleInfo::house)
        .hasSize(4);
  }

  @Test
  void aBuiltInRuleCanBeSwitchedOff() throws IOException {
    Result result =
        selectWith(
            """
        rule "off" when Shaft() then guide.switchOff("type.shock-rollers", "our drives run smoothly"); end
        """);
    assertThat(result.audit().rules())
        .extracting(FiredRule::id)
        .contains("off", "finding.shocks")
        .doesNotContain("type.shock-rollers");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "rule \"r\" when Candidate(colour == 1) then end|ours.drl:4|colour",
        "rule \"r\" when Shaft( then end|ours.drl:4|mismatched",
        "rule \"r\" when $s : Shaft() then update($s); end|ours.drl:4|rule \"r\" loops",
        "rule \"r\" when Shaft() then guide.switchOff(\"no.such\", \"x\"); end|ours.drl:4|no.such",
        "rule \"r\" when Shaft() then guide.assume(\"conditions.colour\", 1, \"x\"); end|ours.drl:4|unknown key",
        "rule \"r\" when Shaft() then guide.assume(\"conditions.shock\", \"wild\", \"x\"); end|ours.drl:4|none or light",
        "rule \"r\" when Candidate() then guide.assume(\"conditions.shock\", \"none\", \"x\"); end|ours.drl:4|settled",
        "rule \"r\" when Shaft() then throw new IllegalStateException(\"oops\"); end|ours.drl:4|oops",
        "rule \"default.life\" when Shaft() then end|ours.drl:4|another rule has the id",
        "rule \"r\" when Shaft() then guide.switchOff(\"default.reliability\", \"x\"); end|requirements.reliability|switched its default off",
        "rule \"r\" when Candidate(bearing.price().intValue() > 1) then end|ours.drl:4|condition that failed",
        "rule \"house.dear-ones\" when $c : Candidate() eval($c.bearing().price().intValue() > 1) then end|ours.drl:4|condition that failed",
        "rule \"r\" when Shaft() then while (true) {} end|ours.drl:4|rule \"r\" has a loop",
        "rule \"r\" when Shaft() then for (;;); end|ours.drl:4|rule \"r\" has a loop",
        "rule \"r\" when Shaft() then int n = 0; do n++; while (true); end|ours.drl:4|rule \"r\" has a loop",
        "rule \"r\" dialect \"mvel\" when Shaft() then while (true) { guide.warn(\"x\"); } end|ours.drl:4|too many conclusions",
        "function boolean f(int n) { while (n > 0) n = 1; return true; } rule \"r\" when Candidate(f(count)) then end|ours.drl:4|a function has a loop",
        "function int f(int n) { return f(n) + 1; } rule \"r\" when Shaft() then f(1); end|ours.drl|f calls itself",
        "rule \"r\" when Candidate() Candidate() Candidate() then end|ours.drl:4|too many combinations"
      })
  void aFaultyRuleIsBadInputThatSaysWhere(String rule, String place, String cause) {
    assertThatThrownBy(() -> selectWith(rule + "\n"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(place, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "rule \"r\" when Candidate(type == \"tapered_roller\") then end|BearingType.TAPERED_ROLLER",
        "rule \"r\" when Candidate(bearing.closure in (\"SEALED\", \"OPEN\")) then end|Closure.SEALED",
        "rule \"r\" when not Setting(key == \"conditions.shok\") then end|\"conditions.shock\"",
        "rule \"r\" when Setting(key == \"conditions.shock\", value == \"Heavy\") then end|\"heavy\"",
        "rule \"r\" when Setting(key == \"conditions.temperature\", value == \"60\") then end|number",
        "rule \"r\" when Shaft(application == \"pumps\") then end|\"pump\"",
        "rule \"r\" when dev.raceway.bearing.Bearing() then end|is no fact",
        "rule \"r\" agenda-group \"later\" when Shaft() then end|never fire",
        "rule \"r\" when Candidate() then guide.switchOff(\"finding.shocks\", \"x\"); end|after it has fired"
      })
  void aRuleThatCanHaveNoEffectLoadsWithAWarning(String rule, String cause) throws IOException {
    Result result = selectWith(rule + "\n");
    assertThat(result.feasible()).isTrue();
    assertThat(result.warnings())
        .anySatisfy(warning -> assertThat(warning).contains("\"r\"", cause));
  }

  @Test
  void aRuleThatWaitsForEverIsStoppedAndNamed() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("ours.drl"),
            HEAD
                + "rule \"r\" when String() then new java.util.concurrent.CountDownLatch(1).await(); end\n");
    RuleBook book = RuleBook.builtin().withHouseRules(List.of(file), Duration.ofSeconds(2));
    try (Consultation consultation = book.consult()) {
      assertThatThrownBy(() -> consultation.tell(List.of("a fact")))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll("ours.drl:4", "was stopped");
    }
  }

  @Test
  void theRuleThatLoopsIsBlamedAndNotOneThatItFeeds() {
    assertThatThrownBy(
            () ->
                selectWith(
                    """
                    rule "fed" salience 9 when Integer() $c : Candidate() then guide.prefer($c, 0, "x"); end
                    rule "seed" when Layout() not Integer() then insert(Integer.valueOf(1000)); end
                    rule "counts" when $n : Integer() then insert(Integer.valueOf($n + 1)); end
                    """))
        .hasMessageContaining("ours.drl:6: rule \"counts\" loops");
  }

  @Test
  void loopsThatEndAndLiveAlternativesAreLeftAlone() throws IOException {
    Result result =
        selectWith(
            """
            function int sum(int n) { int s = 0; do { s += n; if (--n == 0) return s; } while (true); }
            rule "r" when Shaft(application in ("gearbox", "blower")) then
              int odd = 0; // while (this is a comment)
              if (odd == 0) for (int i = 0; i < 5; i++) odd += i % 2; else odd = -1;
              guide.warn("for (text) {} {}", sum(4), odd);
            end
            """);
    assertThat(result.warnings()).contains("for (text) 10 2");
  }

  @Test
  void filesShareWhatTheyDeclareAndKeepTheirOwnFunctionsAndDialect() throws IOException {
    Files.writeString(
        folder.resolve("a.drl"),
        HEAD
            + """
            dialect "mvel"
            declare Seen n : int end
            function String name() { return "a"; }
            rule "a" when Tag($text : text) then guide.warn(name() + " reads " + $text + " " + twice(2)); end
            """);
    Files.writeString(
        folder.resolve("b.drl"),
        HEAD
            + """
            declare Seen n : int end
            function String name() { return "b"; }
            rule "b" when Shaft() then insert(new Tag(name())); end
            """);
    Files.writeString(
        folder.resolve("c.drl"),
        HEAD + "declare Tag text : String end\nfunction int twice(int n) { return 2 * n; }\n");
    assertThat(select(folder, "bevel-reducer").warnings()).contains("a reads b 4");

    Files.writeString(
        folder.resolve("d.drl"), HEAD + "\nrule \"d\" when Shaft(hue == 1) then end\n");
    assertThatThrownBy(() -> select(folder, "bevel-reducer")).hasMessageContaining("d.drl:5");
  }

  @Test
  void aCancelledConsultationEndsAsCancelledAndFreesItsSession() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("ours.drl"),
            HEAD
                + "rule \"r\" when String() then Thread.currentThread().interrupt(); for (;;) {} end\n");
    RuleBook book = RuleBook.builtin().withHouseRules(List.of(file));
    for (boolean beforehand : List.of(true, false)) {
      try (Consultation consultation = book.consult()) {
        assertThat(book.openSessions()).isOne();
        if (beforehand) {
          Thread.currentThread().interrupt();
        }
        assertThatThrownBy(() -> consultation.tell(List.of("a fact")))
            .isInstanceOf(CancellationException.class);
      } finally {
        assertThat(Thread.interrupted()).isTrue();
      }
      assertThat(book.openSessions()).isZero();
    }
  }

  @Test
  void noBuiltInRuleHasASalience() {
    assertThat(RuleBook.builtin().rules()).noneMatch(rule -> rule.text().contains("salience"));
  }

  @Test
  void aMissingFileIsBadInput() {
    assertThatThrownBy(() -> select(folder.resolve("gone.drl"), "bevel-reducer"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("gone.drl");
  }

  @Test
  void everyRuleInTheFilesWasPrecompiledAndHasASummaryAndASource() {
    List<RuleInfo> rules = RuleBook.builtin().rules();
    assertThat(rules)
        .extracting(RuleInfo::id)
        .containsExactlyInAnyOrderElementsOf(RuleBook.builtin().ids());
    assertThat(rules)
        .noneMatch(rule -> rule.summary().isEmpty() || rule.source().equals(RuleFile.HOUSE_SOURCE));
  }
}
