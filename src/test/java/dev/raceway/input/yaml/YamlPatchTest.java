package dev.raceway.input.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raceway.input.ScenarioDocument;
import dev.raceway.input.ScenarioReader;
import dev.raceway.input.Starters;
import dev.raceway.input.catalog.Catalogs;
import dev.raceway.input.catalog.Lookups;
import dev.raceway.input.editing.YamlPatch;
import dev.raceway.scenario.ApplicationProfile;
import dev.raceway.scenario.ShaftScenario;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class YamlPatchTest {
  private static final ScenarioReader READER =
      new ScenarioReader(Lookups.of(Catalogs.load(true, List.of()).catalog()));
  private static final String TEXT =
      """
      # Drawing 4711 😀
      speed: 960 rpm   # measured
      supports:
        A:             # drive end
          bore: 40 mm
          at: 0
        B: {bore: 40 mm,   at: 200}
      loads:
        - {kind: force, at: 50, y: 1 kN}  # belt
        - kind: mass
          at: 90
          mass: 12
      # The end.
      """;

  static Stream<Arguments> changes() {
    return Stream.of(
        Arguments.of("speed", "1450", "960 rpm ", "1450 "),
        Arguments.of("supports.B.at", "1,5 m", "at: 200}", "at: '1,5 m'}"),
        Arguments.of(
            "supports.A.bore",
            "{min: 30, max: 40}",
            "    bore: 40 mm",
            "    bore: {min: 30, max: 40}"),
        Arguments.of("supports.A.role", "locating", "at: 0\n", "at: 0\n    role: locating\n"),
        Arguments.of("supports.B.role", "floating", ",   at: 200}", ", at: 200, role: floating}"),
        Arguments.of("conditions.shock", "heavy", "12\n", "12\nconditions: {shock: heavy}\n"),
        Arguments.of("name", "a: b # c", "12\n", "12\nname: 'a: b # c'\n"),
        Arguments.of("supports.A.at", null, "    at: 0\n", ""),
        Arguments.of("loads.2", null, "  - kind: mass\n    at: 90\n    mass: 12\n", ""),
        Arguments.of("loads.1", null, "  - {kind: force, at: 50, y: 1 kN}  # belt\n", ""));
  }

  @ParameterizedTest
  @MethodSource("changes")
  void changesNothingButTheValue(String key, String value, String was, String is) {
    ScenarioDocument before = read(TEXT);
    ScenarioDocument after = value == null ? before.without(key) : before.with(key, value);

    assertThat(YamlPatch.apply(TEXT, before.tree(), after.tree())).isEqualTo(TEXT.replace(was, is));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A:  |drive:  ",
        "speed:|name: Fan\\nspeed:",
        "# The end.|  - {kind: mass}\\n# The end."
      })
  void followsARenamingAndAnInsertion(String was, String is) {
    String wanted = TEXT.replace(was, is.replace("\\n", "\n").replaceFirst("^-", "  -"));

    assertThat(YamlPatch.apply(TEXT, read(TEXT).tree(), read(wanted).tree())).isEqualTo(wanted);
  }

  @Test
  void aChangeToAnAnchorDoesNotReachItsAlias() {
    String text = "supports:\n  A: &seat {bore: 40}\n  B: *seat\n";
    ScenarioDocument before = read(text);

    String patched =
        YamlPatch.apply(text, before.tree(), before.with("supports.A.bore", "45").tree());

    assertThat(patched).isEqualTo("supports:\n  A: {bore: 45}\n  B: {bore: 40}\n");
  }

  @Test
  void anyKeyOfAnyStarterCanChangeOrGoWithoutCostingItsHeading() {
    for (ApplicationProfile application : ApplicationProfile.all()) {
      String text = Starters.of(application);
      ScenarioDocument before = read(text);
      for (String key : ((ShaftScenario) before.scenario()).origin().lines().keySet()) {
        for (ScenarioDocument after :
            key.isEmpty()
                ? List.<ScenarioDocument>of()
                : List.of(before.with(key, "7"), before.without(key))) {
          String patched = YamlPatch.apply(text, before.tree(), after.tree());

          assertThat(read(patched).tree()).as(patched).hasToString(after.tree().toString());
          assertThat(patched).as(key).startsWith("# A scenario for Raceway.");
        }
      }
    }
  }

  private static ScenarioDocument read(String text) {
    return READER.parse(text, "test.yaml").get(0);
  }
}
