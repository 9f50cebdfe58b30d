package dev.raceway.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.raceway.input.sheet.ShaftSheet;
import dev.raceway.input.table.Workbooks;
import dev.raceway.scenario.ShaftScenario;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sheets and texts that mean something else than their raw cells say. */
class MisreadTablesTest {
  @TempDir Path folder;

  private ScenarioDocument first(String name, byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve(name), bytes);
    try (Stream<ScenarioDocument> rows = ShaftSheet.read(Inputs.READER, file)) {
      return rows.findFirst().orElseThrow();
    }
  }

  private ScenarioDocument csv(String text) throws IOException {
    return first("sheet.csv", text.getBytes(StandardCharsets.UTF_8));
  }

  private ScenarioDocument workbook(Consumer<Worksheet> change) throws IOException {
    return first(
        "sheet.xlsx",
        Workbooks.of(
            book -> {
              Workbooks.row(book.newWorksheet("Cover"), 0, "Plant 7", "revision B");
              Worksheet sheet = book.newWorksheet("Shafts");
              Workbooks.row(sheet, 0, "speed", "bore", "A.radial_load", "B.radial_load", "life");
              Workbooks.row(sheet, 1, 700, 50, 2000, "", 500);
              change.accept(sheet);
            }));
  }

  private static double load(ScenarioDocument document, int support) {
    return Inputs.shaft(document).duty().get(0).radialLoadsN().get(support);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0\" lbf\" | 8896.4",
        "#,##0.0\\ \\k\\N | 2000000",
        "General\" kgf\" | 19613.3",
        "0.0,\" kN\" | 2000",
        "[Blue]#,##0_);[Red]\\(#,##0\\) | 2000",
        "0.00E+00 | 2000"
      })
  void readsANumberAsItsFormatShowsIt(String format, double newtons) throws IOException {
    assertThat(load(workbook(sheet -> sheet.style(1, 2).format(format).set()), 0))
        .isCloseTo(newtons, within(0.1));
  }

  @ParameterizedTest
  @CsvSource({"[h]:mm", "[hh]:mm:ss"})
  void readsElapsedTimeInHours(String format) throws IOException {
    ShaftScenario shaft = Inputs.shaft(workbook(sheet -> sheet.style(1, 4).format(format).set()));
    assertThat(shaft.requirements().life().value()).isEqualTo(12_000);
  }

  @ParameterizedTest
  @CsvSource({"d.m.", "mmm-yy", "yyyy-mm-dd hh:mm"})
  void refusesADateAsALoad(String format) throws IOException {
    assertThat(Inputs.faults(workbook(sheet -> sheet.style(1, 2).format(format).set())))
        .anyMatch(fault -> fault.contains("is a date"));
  }

  @Test
  void spreadsAMergedCellAndPassesOverACover() throws IOException {
    ScenarioDocument document = workbook(sheet -> sheet.range(1, 2, 1, 3).merge());
    assertThat(load(document, 1)).isEqualTo(2000);
    assertThat(document.scenario().warnings()).anyMatch(note -> note.contains("Shafts is read"));
  }

  @Test
  void aHiddenShaftRunsAndSaysSo() throws IOException {
    assertThat(workbook(sheet -> sheet.hideRow(1)).scenario().warnings())
        .anyMatch(note -> note.startsWith("row 2: hidden"));
  }

  @Test
  void aHiddenStepCountsAndIsNamed() throws IOException {
    Path steps = folder.resolve("steps.xlsx");
    Files.write(
        steps,
        Workbooks.of(
            book -> {
              Worksheet sheet = book.newWorksheet("Steps");
              Workbooks.row(sheet, 0, "duration", "load_scale");
              Workbooks.row(sheet, 1, 1, 4);
              Workbooks.row(sheet, 2, 3, 1);
              sheet.hideRow(1);
            }));
    ShaftScenario shaft = Inputs.shaft(Inputs.SHAFT + "duty: '" + steps + "'");
    assertThat(shaft.duty()).map(step -> step.share()).containsExactly(0.25, 0.75);
    assertThat(shaft.warnings()).singleElement().asString().startsWith("duty: row 2: hidden");
  }

  @Test
  void settlesThousandsByTheRestOfTheTable() throws IOException {
    assertThat(load(csv("speed,bore,radial_load\n72.5,50,\"4,250\""), 0)).isEqualTo(4250);
    assertThat(load(csv("speed;bore;radial_load [kN]\n72.5;50;4.250"), 0)).isEqualTo(4250);
    assertThat(load(csv("speed,bore,radial_load [kN]\n700,50,4.250"), 0)).isEqualTo(4250);
  }

  @ParameterizedTest
  @CsvSource({
    "Shaft dia (mm), bore",
    "Journal diameter, bore",
    "Thrust (kN), axial_load",
    "L10h, life"
  })
  void suggestsWhatAHeadingMeans(String heading, String key) throws IOException {
    assertThat(Inputs.faults(csv("name,speed," + heading + "\nx,700,4")))
        .anyMatch(fault -> fault.contains("did you mean " + key + "?"));
  }

  @ParameterizedTest
  @CsvSource({"windows-1251, Вентилятор", "windows-1252, Rührwerk", "GB18030, 风机"})
  void saysWhichEncodingItGuessed(String encoding, String name) throws IOException {
    String text = "name,speed,bore,radial_load\n" + name + ",700,50,2000";
    ScenarioDocument document = first("sheet.csv", text.getBytes(Charset.forName(encoding)));
    assertThat(document.name()).isEqualTo(name);
    assertThat(document.scenario().warnings()).anyMatch(note -> note.contains(encoding));
  }

  @ParameterizedTest
  @CsvSource({
    "'name: >\n  Mill\n  stage 2:1\n  #12 left\n', Mill stage 2:1 #12 left",
    "'name: |-\n  Mill\n  // spare\n', Mill // spare",
    "'name: \"Mill\n  #12 at 3:1\"\n', Mill #12 at 3:1",
    "'name: Mill\n  stage 2:1\n  # a comment\n', Mill stage 2:1"
  })
  void leavesATextOfSeveralLinesAsWritten(String yaml, String name) {
    assertThat(Inputs.shaft(yaml + Inputs.SHAFT).name()).isEqualTo(name);
  }

  @Test
  void namesTheSpectraThatAScenarioReads() {
    assertThat(Inputs.document("shafts: [{duty: a.csv}, {duty: b.xlsx}]").files())
        .containsExactly(Path.of("a.csv"), Path.of("b.xlsx"));
  }
}
