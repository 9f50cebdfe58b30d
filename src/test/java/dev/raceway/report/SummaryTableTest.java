package dev.raceway.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raceway.report.options.Format;
import dev.raceway.report.options.UnitSystem;
import dev.raceway.report.section.PartsList;
import dev.raceway.report.writer.CsvTest;
import dev.raceway.result.Part;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class SummaryTableTest {
  @Test
  void textLinesUpWithoutSeeingAllRows() {
    SummaryTable table = new SummaryTable(Format.TEXT, UnitSystem.METRIC);
    String line = table.row("a.yaml", Samples.PASSED.result());

    assertThat(line.split(" +")).startsWith("Idler", "passed", "6208", "16667", "6.10");
    assertThat(line.indexOf("6208")).isEqualTo(table.head().indexOf("Bearings"));
    assertThat(line.lines()).singleElement().matches(text -> text.length() <= 100);
  }

  @Test
  void saysWhyARowDidNotPass() {
    SummaryTable table = new SummaryTable(Format.MARKDOWN, UnitSystem.METRIC);

    assertThat(table.row("a.yaml", Samples.FAILED.result())).contains("| FAILED |", "life at A");
    assertThat(table.row("b.yaml", Samples.UNPROVEN.result())).contains("| NOT PROVEN |", "| ? |");
  }

  @Test
  void csvHasOneFullRowForEachOutcome() throws IOException {
    SummaryTable table = new SummaryTable(Format.CSV, UnitSystem.US);
    List<List<String>> rows =
        CsvTest.read(
            table.head()
                + table.row("a.yaml", Samples.PASSED.result())
                + table.row("b.yaml", Samples.NOTHING_FITS.result())
                + table.error("c.yaml", "two\nlines")
                + table.foot());

    assertThat(rows)
        .extracting(row -> row.get(2))
        .containsExactly("result", "passed", "nothing_fits", "error");
    assertThat(rows).allSatisfy(row -> assertThat(row).hasSameSizeAs(rows.get(0)));
    assertThat(rows.get(0)).contains("mass_lb");
  }

  @Test
  void aPartsListAddsUpLikeParts() {
    List<Part> parts =
        List.of(
            new Part("6208", "GB", "bearing", 2, List.of("fan A")),
            new Part("6208", "GB", "bearing", 1, List.of("pump B")));

    assertThat(PartsList.render(parts, Format.CSV))
        .isEqualTo(
            "designation,maker,kind,quantity,used_at\n6208,GB,bearing,3,\"fan A; pump B\"\n");
  }
}
