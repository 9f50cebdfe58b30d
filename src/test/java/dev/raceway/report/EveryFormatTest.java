package dev.raceway.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.raceway.bearing.Bearing;
import dev.raceway.report.document.RecordField;
import dev.raceway.report.document.Terminal;
import dev.raceway.report.options.Format;
import dev.raceway.report.options.UnitSystem;
import dev.raceway.report.writer.CsvTest;
import dev.raceway.result.Assumption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for any result. */
class EveryFormatTest {
  private static final String ALL = "dev.raceway.report.Samples#all";
  private static final ObjectMapper JSON = new ObjectMapper();

  @ParameterizedTest
  @MethodSource(ALL)
  void textFitsTheTerminal(Solved solved) {
    for (UnitSystem units : UnitSystem.values()) {
      assertThat(solved.as(Format.TEXT, units).lines())
          .allMatch(line -> Terminal.width(line) <= 100 && !line.endsWith(" "))
          .noneMatch(line -> line.matches(".*(\\bnull\\b|NaN|Infinity|\\p{Cntrl}).*"));
    }
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void usTextHoldsNoNewtons(Solved solved) {
    String text =
        solved.as(Format.TEXT, UnitSystem.US).replaceAll("(?s)Any one of these.*?\n\n", "");

    assertThat(text)
        .doesNotContainPattern("\\d (k?N|N·m|°C|kg)\\b")
        .doesNotContain("(mm)", "(N)", "(kg)");
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void jsonIsTheSameOnOneLineAndInAnyUnits(Solved solved) throws IOException {
    String line = solved.as(Format.JSONL, UnitSystem.US);

    assertThat(line.lines()).hasSize(1);
    assertThat(JSON.readTree(line)).isEqualTo(JSON.readTree(solved.as(Format.JSON)));
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void csvIsRectangularAndHoldsNoFormula(Solved solved) throws IOException {
    List<List<String>> rows = CsvTest.read(solved.as(Format.CSV));

    assertThat(rows).hasSizeGreaterThan(1);
    assertThat(rows)
        .allSatisfy(
            row ->
                assertThat(row)
                    .hasSameSizeAs(rows.get(0))
                    .noneMatch(cell -> cell.matches("[=+@].*")));
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void everyFormatForPeopleListsTheDefaults(Solved solved) {
    for (Format format : List.of(Format.TEXT, Format.MARKDOWN, Format.HTML, Format.CSV)) {
      String output = solved.as(format);
      for (Assumption assumed : solved.result().assumptions()) {
        assertThat(output).contains(assumed.key().replaceAll(".*\\.| .*", ""));
      }
    }
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void theManualNamesEveryJsonField(Solved solved) throws IOException {
    String manual = Files.readString(Path.of("docs/results.md"));
    Set<String> names = new TreeSet<>();
    collect(JSON.readTree(solved.as(Format.JSON)), names);
    RecordField.all(Bearing.class).forEach(field -> names.remove(field.name()));

    assertThat(names)
        .allSatisfy(name -> assertThat(manual).as(name).containsPattern("[`.]" + name + "[`.\\[]"));
  }

  @Test
  void theLocaleChangesNoByte() {
    Locale before = Locale.getDefault();
    List<String> expected = Stream.of(Format.values()).map(Samples.SELECTED::as).toList();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertThat(Stream.of(Format.values()).map(Samples.SELECTED::as)).isEqualTo(expected);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void jsonListsTheCatalogueFieldsInLine() throws IOException {
    JsonNode result = JSON.readTree(Samples.PASSED.as(Format.JSON));
    JsonNode bearing = result.at("/recommendations/0/supports/0/bearings/0");

    assertThat(bearing.get("dynamic_rating_n").asText()).isEqualTo("29500");
    assertThat(bearing.get("basic_life_h").asText()).isEqualTo("16666.67");
    assertThat(bearing.get("price").isNull()).isTrue();
    assertThat(bearing.has("bearing") || bearing.has("k0") || result.has("landscape")).isFalse();
  }

  @Test
  void csvInUsUnitsRenamesAndConvertsItsColumns() throws IOException {
    List<List<String>> rows = CsvTest.read(Samples.FAILED.as(Format.CSV, UnitSystem.US));

    assertThat(
            Stream.of("result", "failed", "bore_in", "radial_load_lbf", "life_h")
                .map(name -> rows.get(1).get(rows.get(0).indexOf(name))))
        .containsExactly("failed", "life", "1.574803", "663.1864", "16666.67");
  }

  private static void collect(JsonNode node, Set<String> names) {
    node.properties().forEach(field -> names.add(field.getKey()));
    for (JsonNode child : node) {
      boolean keyedByData = child == node.get("by_support") || child == node.get("details");
      if (!keyedByData) {
        collect(child, names);
      }
    }
  }
}
