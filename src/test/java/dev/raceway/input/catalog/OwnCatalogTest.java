package dev.raceway.input.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.names.Decoder;
import dev.raceway.input.catalog.fields.Fields;
import dev.raceway.input.table.Encoding;
import dev.raceway.scenario.Fault;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OwnCatalogTest {
  private static final String HEADER =
      "designation,maker,bore_mm,outer_diameter_mm,width_mm,dynamic_rating_n,static_rating_n,price\n";
  private static final String ROW = "6208,ACME,40,80,18,32500,19000,7.5\n";

  private static CatalogFile read(String text) {
    return CatalogFile.own("own.csv", text.getBytes(StandardCharsets.UTF_8), Encoding.GUESSED);
  }

  @Test
  void ownEntriesComeFirstAndChangeTheFingerprint(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("own.csv"), HEADER + ROW + "6209,GB,45,85,19,30000,20000,\n");
    Catalogs.Loaded both = Catalogs.load(true, List.of(file));
    assertThat(both.catalog().named("6208"))
        .extracting(Bearing::maker)
        .containsExactly("ACME", "GB");
    assertThat(both.catalog().named("6209"))
        .extracting(Bearing::dynamicRatingN)
        .containsExactly(30_000.0);
    assertThat(both.warnings()).singleElement().asString().contains("GB 6209", "replaced");
    Catalogs.Loaded alone = Catalogs.load(false, List.of(file));
    assertThat(alone.catalog().entries())
        .extracting(Bearing::source)
        .containsExactly("own.csv, line 2", "own.csv, line 3");
    assertThat(
            List.of(
                both.fingerprint(),
                alone.fingerprint(),
                Catalogs.load(true, List.of()).fingerprint()))
        .doesNotHaveDuplicates();
  }

  @Test
  void reportsTheErrorsOfAllFilesAtOnce(@TempDir Path folder) throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.csv"), HEADER + ROW.replace("32500", "32.5"));
    assertThatThrownBy(() -> Catalogs.load(true, List.of(bad, folder.resolve("gone.csv"))))
        .hasMessageContainingAll("bad.csv:2: dynamic_rating_n", "gone.csv: no such file");
    assertThatThrownBy(() -> Catalogs.load(false, List.of())).hasMessageContaining("--catalog");
  }

  @ParameterizedTest
  @CsvSource({
    "NJ 2208 ECP, 40, 80, 23, design, NJ", "NJ 2208 ECP, 40, 80, 23, series, 22",
    "6208-2RS1/C3, 40, 80, 18, closure, sealed", "6208ZZ, 40, 80, 18, closure, shielded",
    "6208/2RS, 40, 80, 18, closure, sealed", "62/22, 22, 50, 14, series, 02",
    "7208 BECBP, 40, 80, 18, contact_angle_deg, 40.0", "7208 AC/DB, 40, 80, 36, set, DB",
    "3208 A, 40, 80, 30.2, rows, 2", "22208 EK, 40, 80, 23, seat, tapered",
    "6205DDUCM, 25, 52, 15, closure, sealed", "6205DDUCMAV2S, 25, 52, 15, closure, sealed",
    "6205-2RSL, 25, 52, 15, closure, sealed", "6905ZZ, 25, 42, 9, series, 19",
    "HR 30205 J, 25, 52, 16.25, series, 02", "4T-30206, 30, 62, 17.25, series, 02",
    "5205, 25, 52, 20.6, rows, 2", "6208.0, 40, 80, 18, series, 02",
    "NU 208 ECP, 40, 80, 18, cage, polyamide", "6208/P63, 40, 80, 18, clearance, C3",
    "RNU 208, 49.5, 80, 18, runs_on, shaft", "6208 JP5, 40, 80, 18, tolerance_class, P5",
    "HK 2016, 20, 26, 16, runs_on, shaft", "52208, 30, 68, 36, design, double_direction"
  })
  void fillsWhatFollowsFromTheDesignation(
      String name, String bore, String outer, String width, String field, String value) {
    Bearing entry =
        read(HEADER + String.join(",", name, "ACME", bore, outer, width, ",,")).entries().get(0);
    assertThat(Fields.of(entry).get(field)).hasToString(value);
    assertThat(entry.estimated()).contains(field, "type");
  }

  @ParameterizedTest
  @ValueSource(strings = {"313221", "33275/33462", "12", "ACME-6208"})
  void readsNothingIntoOtherNames(String name) {
    assertThat(Decoder.decode(name).listedBoreMm()).isNull();
    assertThat(Decoder.decode(name).implied()).doesNotContainKey("series");
  }

  @Test
  void takesUnitsInHeadersAndCellsButGuessesNone() {
    CatalogFile file =
        read(
            "Designation,Bore (in),outer_diameter,width_mm,dynamic_rating_kn,static_rating_n,colour\n6208,1.5748,80,18,29.5,18 kN,red\n");
    assertThat(file.entries())
        .singleElement()
        .extracting(Bearing::dynamicRatingN, Bearing::staticRatingN)
        .containsExactly(29_500.0, 18_000.0);
    assertThat(file.warnings())
        .singleElement()
        .extracting(Fault::problem)
        .isEqualTo("column 7 'colour' is not read");
    assertThatThrownBy(() -> read("designation,d,D,B\n6208,40,80,18\n"))
        .hasMessageContaining("catalog import");
  }

  @Test
  void dropsNoRowWithoutAWord() {
    CatalogFile file =
        read(
            HEADER
                + ROW
                + ROW
                + ROW.replace("32500", "30000")
                + "Prices in euros\n"
                + HEADER
                + "6209,ACME,45,85,19,33200,21600,8,5\n");
    assertThat(file.entries())
        .extracting(Bearing::designation)
        .containsExactly("6208", "6208 (line 4)");
    assertThat(file.warnings()).extracting(Fault::line).contains(3, 4, 5, 6);
    assertThat(file.errors()).extracting(Fault::line).containsExactly(7);
  }

  @Test
  void refusesAFileWithoutBearings() {
    assertThatThrownBy(() -> read("")).hasMessageContaining("empty");
    assertThatThrownBy(() -> read(HEADER)).hasMessageContaining("no bearing");
  }
}
