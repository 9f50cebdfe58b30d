package dev.raceway.input;

import static dev.raceway.input.Inputs.READER;
import static dev.raceway.input.Inputs.SHAFT;
import static dev.raceway.input.Inputs.assertSameShaft;
import static dev.raceway.input.Inputs.shaft;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raceway.input.editing.YamlWriter;
import dev.raceway.scenario.ApplicationProfile;
import dev.raceway.scenario.Fault;
import dev.raceway.scenario.Shock;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioDocumentTest {
  private static final String JSON =
      "{\"speed\":960,\"supports\":{\"A\":{\"bore\":40,\"radial_load\":3.5e3},\"B\":{\"bore\":\"40 mm\",\"radial_load\":1700}}}";

  static Stream<String> oneShaftTypedManyWays() {
    return Stream.of(
        JSON,
        JSON.replace("{", "{\n\t").replace("960", "\"960 r\\/min\""),
        SHAFT.replace("\n", "\r\n"),
        SHAFT.replace("\n", "\r"),
        SHAFT.replace(' ', '\u00a0'),
        SHAFT
            .replace(": ", "：")
            .replace(", ", "，")
            .replace("960", "９６０")
            .replace("1700 N", "1,7 kN"),
        SHAFT.replace(": ", ":\t"),
        SHAFT.toUpperCase(Locale.ROOT).replace('_', '-'),
        SHAFT.replace("1700 N", "1,7 kN").replace("3500 N", "3 500N"),
        "\ufeff%YAML 1.2\n---\nformat: 1\n" + SHAFT + "span:\n...\n",
        SHAFT.indent(4),
        "```yaml\n" + SHAFT + "```",
        "// a note\n" + JSON,
        "speed: 960\nsupports:\n  A: &seat {bore: 40, radial_load: 3500}\n  B: {Radial Load: 1700, <<: *seat}");
  }

  @ParameterizedTest
  @MethodSource("oneShaftTypedManyWays")
  void howItIsTypedDoesNotMatter(String text) {
    assertSameShaft(shaft(text), shaft(SHAFT));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "GB18030", "windows-1252"})
  void howItIsSavedDoesNotMatter(String charset, @TempDir Path folder) throws IOException {
    Path file = folder.resolve("saved.yaml");
    Files.writeString(file, SHAFT + "conditions: {temperature: 70 °C}", Charset.forName(charset));
    assertSameShaft(
        shaft(READER.read(file).get(0)), shaft(SHAFT + "conditions: {temperature: 70}"));
  }

  @Test
  void aBrokenDocumentDoesNotHideItsNeighbours() {
    List<ScenarioDocument> read =
        READER.parse(SHAFT + "---\nspeed: [1\n--- # next\n" + SHAFT + "---\n", "plant.yaml");
    assertThat(read)
        .map(ScenarioDocument::name)
        .containsExactly("plant #1", "plant #2", "plant #3");
    assertThat(read.get(1).faults()).map(Fault::line).containsExactly(6);
    assertThat(shaft(read.get(2)).origin().lines()).containsEntry("speed", 8);
  }

  @Test
  void jsonHoldsSeveralScenariosInAnArrayOrOneALine() {
    for (String text : List.of("[" + JSON + "," + JSON + "]", JSON + "\n" + JSON + "\n")) {
      assertThat(READER.parse(text, "plant.json"))
          .hasSize(2)
          .allMatch(read -> read.faults().isEmpty());
    }
  }

  @Test
  void aMissingFileIsADocumentWithAFault(@TempDir Path folder) {
    assertThat(READER.read(folder.resolve("gone.yaml")).get(0).faults())
        .map(Fault::problem)
        .containsExactly("no such file");
  }

  @Test
  void anOverrideChangesOneKeyOfACopy() {
    ScenarioDocument shared =
        Inputs.document("speed: 9\nsupports: {No. 1: &s {Bore: 40, radial_load: 100}, B: *s}");
    assertThat(bores(shared.with("supports.No. 1.bore", "25 mm"))).containsExactly(25.0, 40.0);
    assertThat(bores(shared.with("supports.*.bore", "{min: 20, max: 30}")))
        .containsExactly(20.0, 20.0);
    assertThat(bores(shared.without("supports.B").without("conditions.shock")))
        .containsExactly(40.0);
    assertThat(bores(shared)).containsExactly(40.0, 40.0);
    assertThat(shaft(shared.with("conditions.shock", "heavy")).conditions().shock())
        .isEqualTo(Shock.HEAVY);
  }

  private static List<Double> bores(ScenarioDocument document) {
    return shaft(document).supports().stream().map(support -> support.boreMm().min()).toList();
  }

  @Test
  void theTreeHasTheUsualSpellingsAndIsWrittenAsPeopleWould() {
    ScenarioDocument read =
        Inputs.document(
            "NAME: 'null'\nSupports: {A: {Radial-Load: 1,7 kN, bearing: 0330, role: Locating}}");
    assertThat(YamlWriter.write(read.tree()))
        .isEqualTo(
            "name: 'null'\nsupports:\n  A: {radial_load: '1,7 kN', bearing: '0330', role: locating}\n");
  }

  @ParameterizedTest
  @MethodSource("dev.raceway.scenario.ApplicationProfile#all")
  void aWrittenTreeReadsBackTheSame(ApplicationProfile application) {
    ScenarioDocument read = Inputs.document(Starters.of(application));
    assertSameShaft(shaft(YamlWriter.write(read.tree())), shaft(read));
  }
}
