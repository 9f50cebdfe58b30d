package dev.raceway.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.raceway.cli.output.Exit;
import dev.raceway.input.table.Encoding;
import dev.raceway.input.table.TableReader;
import dev.raceway.input.table.TableRow;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The files that each release's manual allowed keep their meaning, and CSV columns their places.
 * {@code readings.txt} gives a command and cells of its last row, which are the file's own figures
 * or lives by ISO 281's formula. {@code columns.txt} gives a command and the start of its header.
 */
class StoredFilesTest {
  private static final Path FOLDER = Path.of("src/test/resources/format-1");

  @TempDir Path scratch;

  static List<String> readings() throws IOException {
    return Files.readAllLines(FOLDER.resolve("readings.txt"));
  }

  static List<String> columns() throws IOException {
    return Files.readAllLines(FOLDER.resolve("columns.txt"));
  }

  @ParameterizedTest
  @MethodSource("readings")
  void opensAndMeansTheSame(String line) throws IOException {
    List<String> parts = List.of(line.split(" \\| ", -1));

    List<TableRow> rows = csvOf(parts.get(0));

    for (String expected : parts.subList(1, parts.size())) {
      String[] pair = expected.split("=", 2);
      String cell = rows.get(rows.size() - 1).cell(rows.get(0).cells().indexOf(pair[0]));
      if (pair[1].matches("[\\d.]+") && !pair[0].equals("designation")) {
        assertThat(Double.valueOf(cell))
            .as(pair[0])
            .isCloseTo(Double.valueOf(pair[1]), withinPercentage(0.01));
      } else {
        assertThat(cell).as(pair[0]).isEqualTo(pair[1]);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("columns")
  void noColumnHasMoved(String line) throws IOException {
    String[] parts = line.split(" \\| ", 2);

    assertThat(csvOf(parts[0]).get(0).cells()).startsWith(parts[1].split(",", -1));
  }

  @Test
  void aStatedEncodingReachesEveryFile() throws IOException {
    Charset polish = Charset.forName("windows-1250");
    String rows = "designation,type,bore,outer_diameter,width,dynamic_rating,static_rating\n";
    Path catalog = scratch.resolve("store.csv");
    Files.writeString(catalog, rows + "Ł-50,deep_groove_ball,50,90,20,35000,23000", polish);
    Files.writeString(scratch.resolve("duty.csv"), "duration,Fr łoże\n1,900", polish);
    Path sheet = scratch.resolve("plant.csv");
    Files.writeString(sheet, "speed,łoże.bearing,duty\n750,Ł-50,duty.csv", polish);
    Path scenario = scratch.resolve("shaft.yaml");
    Files.writeString(
        scenario, "{speed: 750, supports: {łoże: {bearing: Ł-50}}, duty: duty.csv}", polish);

    for (String command :
        List.of(
            "check " + sheet + " --catalog " + catalog,
            "check " + scenario + " --catalog " + catalog,
            "catalog import " + catalog)) {
      assertThat(csvOf(command + " --encoding cp1250").get(1).cells()).contains("Ł-50");
    }
  }

  /** What the command prints as CSV, or writes to the file {@code OUT}. */
  private List<TableRow> csvOf(String command) throws IOException {
    Path out = scratch.resolve("out.csv");
    String format = command.startsWith("catalog import") ? "" : " --format csv";
    Run run =
        Run.of(
            Stream.of((command + format).split(" ", -1))
                .map(word -> word.equals("OUT") ? out.toString() : word.replace("@", FOLDER + "/"))
                .toArray(String[]::new));
    assertThat(run.status()).as(run.err()).isLessThan(Exit.BAD_INPUT);
    byte[] csv =
        Files.exists(out) ? Files.readAllBytes(out) : run.out().getBytes(StandardCharsets.UTF_8);
    try (TableReader table = TableReader.open("output", csv, null, Encoding.GUESSED)) {
      return table.rest();
    }
  }
}
