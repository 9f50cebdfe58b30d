package dev.raceway.input;

import static dev.raceway.input.Inputs.READER;
import static dev.raceway.input.Inputs.SHAFT;
import static dev.raceway.input.Inputs.assertSameShaft;
import static dev.raceway.input.Inputs.faults;
import static dev.raceway.input.Inputs.shaft;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raceway.bearing.BearingType;
import dev.raceway.input.sheet.ShaftSheet;
import dev.raceway.scenario.DutyStep;
import dev.raceway.scenario.Fault;
import dev.raceway.scenario.Load;
import dev.raceway.scenario.Range;
import dev.raceway.scenario.ShaftScenario;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Spectra and shaft sheets. */
class TablesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "speed,bore,A.radial_load,B.radial_load,life\n960,40,3500,1700,20000",
        "Plant 4\n\nn [r/min];Bore (mm);Fr B [kN];Fr A [kN];life_h;notes\n960;40;1,7;3500 N;2e4;old",
        "speed\tbore\tradial_load_a\tradial_load_b\tlife\nrpm\tmm\tkN\tkN\th\n960\t40\t3.5\t1.7\t20000",
        ",speed,supports.A.bore,supports.A.radial_load,B.bore,radial_load,requirements.life,# tag\n0,960,40,3500,40,1700,20000,x"
      })
  void aRowIsTheSameShaftAsItsScenario(String sheet, @TempDir Path folder) throws IOException {
    assertSameShaft(
        shaft(rows(folder, sheet).get(0)), shaft(SHAFT + "requirements: {life: 20000}"));
  }

  @Test
  void numberedColumnsMakeLists(@TempDir Path folder) throws IOException {
    String sheet =
        "speed,bore,A.at,B.at,loads.2.kind,loads.2.at,loads.2.mass,types\n9,40,0,200,mass,50,8,insert ball; spherical roller";
    ShaftScenario read = shaft(rows(folder, sheet).get(0));
    assertThat(read.duty().get(0).loads()).containsExactly(new Load.Mass(50, 8));
    assertThat(read.supports().get(1).limits().types())
        .containsExactly(BearingType.INSERT_BALL, BearingType.SPHERICAL_ROLLER);
  }

  @Test
  void aBadRowNamesItsLineAndTheRestGoOn(@TempDir Path folder) throws IOException {
    List<ScenarioDocument> read =
        rows(
            folder, "name,speed,bore,Fr A,Fr B\nP1,fast,40,100,100\n,9,40,1,700,100\nP3,9,40,100,");
    assertThat(read).map(ScenarioDocument::name).containsExactly("P1", "plant row 3", "P3");
    assertThat(faults(read.get(0)))
        .singleElement()
        .asString()
        .contains("plant.csv:2: speed: 'fast'");
    assertThat(faults(read.get(1)))
        .singleElement()
        .asString()
        .contains("column 6, which has no heading");
    assertThat(shaft(read.get(2)).warnings())
        .singleElement()
        .asString()
        .contains("one support only");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          speed,bore,radial_laod/1,2,3          | did you mean radial_load?
          speed,bore,radial_load [mm]/1,2,3     | the unit does not suit this column
          speed,bore,radial_load tons/1,2,3     | unknown column
          speed,bore,Fr A,Fr B/9,40,,100        | supports.A: its cells are empty
          speed,bore,n/1,2,3                    | the column repeats 'speed'
          speed,bore,bore.min,Fr/1,40,30,50     | another cell of the row states this too
          speed;bore;Fr/9,5;40;35.500           | '35.500' is ambiguous
          960,40,3500                           | no header row
          speed,bore                            | no shaft
          """)
  void saysWhatIsWrongWithASheet(String sheet, String message, @TempDir Path folder)
      throws IOException {
    assertThat(faults(rows(folder, sheet.replace('/', '\n')).get(0)))
        .singleElement()
        .asString()
        .contains(message);
  }

  @Test
  void tooManyRowsAreRefusedBeforeTheFirst(@TempDir Path folder) throws IOException {
    assertThat(faults(rows(folder, "speed,bore\n" + "1,2\n".repeat(200_001)).get(0)))
        .singleElement()
        .asString()
        .contains("more than 200000 rows");
  }

  @Test
  void aWorkbookKeepsADesignationThatItStoresAsANumber(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("plant.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("Shafts");
      List<String> headings = List.of("speed", "radial_load [kN]", "bearing");
      List<Double> cells = List.of(960.0, 2.95, 6208.0);
      for (int i = 0; i < cells.size(); i++) {
        sheet.value(0, i, headings.get(i));
        sheet.value(1, i, cells.get(i));
      }
    }
    try (Stream<ScenarioDocument> rows = ShaftSheet.read(READER, file)) {
      assertSameShaft(
          shaft(rows.toList().get(0)),
          shaft("speed: 960\nsupports: {A: {radial_load: 2950, bearing: 6208}}"));
    }
  }

  @Test
  void aSpectrumIsTheSameAsItsSteps(@TempDir Path folder) throws IOException {
    ScenarioDocument read =
        withSpectrum(READER, folder, "duration [s],Fr A [kN],Fa\n" + "1,2.5,-40\n".repeat(10_000));
    assertThat(shaft(read).duty())
        .hasSize(10_000)
        .last()
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-12, Double.class)
        .isEqualTo(
            new DutyStep(
                "step 10000",
                1e-4,
                960,
                List.of(2500.0, 1700.0),
                List.of(),
                -40,
                List.of(),
                Range.of(1),
                null,
                null,
                1.0));
  }

  @Test
  void aTotalIsNoStep(@TempDir Path folder) throws IOException {
    String steps = "name,duration,speed\nup,1,100\ndown,3,200\nTotal,4,300\n";
    assertThat(shaft(withSpectrum(READER, folder, steps)).duty())
        .map(DutyStep::share)
        .containsExactly(0.25, 0.75);
    assertThat(
            faults(withSpectrum(READER, folder, steps.replace("Total,4", "Total,5") + "idle,1,0")))
        .singleElement()
        .asString()
        .contains("steps.csv:4: this looks like a row of totals");
  }

  @Test
  void otherCellsSettleWhatACommaMeans(@TempDir Path folder) throws IOException {
    String steps = "duration;Fr A [N]\n1;41,250\n";
    assertThat(faults(withSpectrum(READER, folder, steps)))
        .singleElement()
        .asString()
        .contains("ambiguous");
    assertThat(shaft(withSpectrum(READER, folder, steps + "1;2,5")).duty().get(0).radialLoadsN())
        .startsWith(41.25);
  }

  @Test
  void aFaultInASpectrumNamesThatFile(@TempDir Path folder) throws IOException {
    assertThat(faults(withSpectrum(READER, folder, "share,speed\n50,100\n50,NaN")))
        .singleElement()
        .asString()
        .contains("steps.csv:3: speed: 'NaN' is not a number");
    assertThat(withSpectrum(READER, folder, "share,speed\n" + "1,x\n".repeat(500)).faults())
        .hasSize(101)
        .last()
        .extracting(Fault::problem)
        .isEqualTo("401 more faults");
  }

  @Test
  void aSandboxedScenarioCanNameNoFile(@TempDir Path folder) throws IOException {
    ScenarioDocument read = withSpectrum(READER.sandboxed(), folder, "share,speed\n100,5");
    assertThat(faults(read)).singleElement().asString().contains("cannot name a file here");
    assertThat(faults(read.with("duty", folder.resolve("data/steps.csv").toString())))
        .isEqualTo(faults(read));
  }

  static ScenarioDocument withSpectrum(ScenarioReader reader, Path folder, String csv)
      throws IOException {
    Files.writeString(Files.createDirectories(folder.resolve("data")).resolve("steps.csv"), csv);
    return reader
        .read(Files.writeString(folder.resolve("shaft.yaml"), SHAFT + "duty: data\\steps.csv"))
        .get(0);
  }

  static List<ScenarioDocument> rows(Path folder, String csv) throws IOException {
    try (Stream<ScenarioDocument> rows =
        ShaftSheet.read(READER, Files.writeString(folder.resolve("plant.csv"), csv))) {
      return rows.toList();
    }
  }
}
