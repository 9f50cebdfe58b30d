package dev.raceway.input.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Closure;
import dev.raceway.bearing.traits.Cage;
import dev.raceway.input.catalog.mapping.ImportOptions;
import dev.raceway.input.table.Encoding;
import dev.raceway.scenario.Fault;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The habits of makers' tables, on rows made up for the purpose. */
class MakersTablesTest {
  private static final String BALL = "name,d,D,B,C,C0";
  private static final String ROW = "6210,50,90,20,36,23";

  private static CatalogFile read(String text) {
    return CatalogFile.foreign("table", text.getBytes(StandardCharsets.UTF_8), ImportOptions.NONE);
  }

  private static Bearing only(String text) {
    CatalogFile file = read(text);
    assertThat(file.errors()).isEmpty();
    return file.entries().get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "n_ref, n_limit",
    "nRef, N_LIM",
    "ref_speed_rpm, lim_speed_rpm",
    "Vref, Vmax",
    "nB, nG",
    "Bezugsdrehzahl, Grenzdrehzahl",
    "n ref (r/min), n max (r/min)"
  })
  void keepsTheLimitingSpeed(String reference, String limiting) {
    Bearing entry = only(BALL + "," + reference + "," + limiting + "\n" + ROW + ",15000,9500");
    assertThat(entry.oilSpeedRpm()).isEqualTo(9500);
    assertThat(entry.traits().doubt()).isNull();
  }

  @Test
  void readsSpeedsUnderTheirGroup() {
    String header =
        ",Dimensions,,,Load ratings,,Speed ratings,\nDesignation,d,D,B,C,C0,Reference,Limiting\n";
    assertThat(only(header + ROW + ",15000,9500").oilSpeedRpm()).isEqualTo(9500);
  }

  @Test
  void doubtsAReferenceSpeedAlone() {
    CatalogFile file = read(BALL + ",n_ref\n" + ROW + ",15000");
    assertThat(file.warnings()).map(Fault::key).contains("limiting_speed_rpm");
    assertThat(file.entries().get(0).traits().doubt()).contains("reference speed");
  }

  @Test
  void fillsNoBoreDownAgainstTheName() {
    CatalogFile file = read(BALL + "\n" + ROW + "\n6310,,110,27,62,38\nRNU 211 E,,100,21,84,95\n");
    assertThat(file.entries()).map(Bearing::boreMm).containsExactly(50.0, 50.0);
    assertThat(file.errors()).map(Fault::key).containsExactly("bore_mm");
  }

  @Test
  void turnsC90IntoCUnlessC1StandsBesideIt() {
    String header =
        "Part number,d (mm),D (mm),T (mm),C0 (N),e,Y,a (mm),C90 - Dynamic rating (90 million revolutions) (N)";
    String row = "\nX1/X2,40,80,20,72000,0.37,1.6,-2,17000";
    Bearing entry = only(header + row);
    assertThat(entry.type()).isEqualTo(BearingType.TAPERED_ROLLER);
    assertThat(entry.dynamicRatingN()).isCloseTo(17_000 * 3.857, withinPercentage(0.1));
    assertThat(entry.loadCentreMm()).isNull();
    assertThat(only(header + ",C1 (N)" + row + ",66000").dynamicRatingN()).isEqualTo(66_000);
  }

  @Test
  void takesTheColumnWhoseCellsAreDesignations() {
    Bearing entry =
        only("Designation,name,d,D,T,Cr,C0r,e,Y1\n3DB,HR 30210 J,50,90,21.75,76,91,0.42,1.4");
    assertThat(entry.designation()).isEqualTo("HR 30210 J");
    assertThat(entry.y()).isEqualTo(1.4);
    assertThat(entry.y1()).isNull();
    assertThat(only("Type,d,D,B,C,C0\n" + ROW).designation()).isEqualTo("6210");
  }

  @Test
  void saysOnceWhatIsWrongWithAColumn() {
    String rows = "\n" + ROW + ",plain\n6310,50,110,27,62,38,plain";
    CatalogFile file = read(BALL + ",type" + rows);
    assertThat(file.entries()).hasSize(2);
    assertThat(file.warnings()).hasSize(1);
    assertThatThrownBy(() -> read(BALL + ",seal" + rows)).hasMessageContaining("--map seal=ignore");
  }

  @ParameterizedTest
  @CsvSource({"'D,D', '50,90'", "'d,d', '50,90'", "'D,D', '90,50'"})
  void tellsDiametersApartThatShareAHeader(String headers, String cells) {
    assertThat(only("name," + headers + ",B,C,C0\n6210," + cells + ",20,36,23").boreMm())
        .isEqualTo(50);
  }

  @Test
  void readsADesignationBehindItsMaker() {
    assertThat(only(BALL + "\nSNR 6210 EE,50,90,20,36,23").closure()).isEqualTo(Closure.SEALED);
  }

  @Test
  void flagsAnEntryWhoseRatingDrewAWarning() {
    String file =
        "designation,bore_mm,outer_diameter_mm,width_mm,dynamic_rating_n,static_rating_n\n6210,50,90,20,70000,46000\n6310,50,110,27,62000,38000";
    assertThat(
            CatalogFile.own("own", file.getBytes(StandardCharsets.UTF_8), Encoding.GUESSED)
                .entries())
        .map(entry -> entry.traits().doubt() != null)
        .containsExactly(true, false);
  }

  @Test
  void readsAPrintedTableWithRatingsInTwoUnits() {
    String header =
        "Dimensions (mm),,,Load ratings (N),,{kgf},,Our range\nd,D,B,Cr,C0r,Cr,C0r,Open\n";
    Bearing entry = only(header + "50,90,20,35 000,23 200,3 600,2 370,6210");
    assertThat(entry.designation()).isEqualTo("6210");
    assertThat(entry.dynamicRatingN()).isEqualTo(35_000);
  }

  @ParameterizedTest
  @CsvSource({
    "Seal on both sides, SEALED",
    "Shield on one side, ONE_SHIELD",
    "Non-contact seal on both sides, NON_CONTACT_SEALED",
    "Without, OPEN",
    "2Z, SHIELDED"
  })
  void readsClosuresAndCagesInWords(String words, Closure closure) {
    Bearing entry = only(BALL + ",Sealing,Cage\n" + ROW + "," + words + ",Non-metallic");
    assertThat(entry.closure()).isEqualTo(closure);
    assertThat(entry.traits().cage()).isEqualTo(Cage.POLYAMIDE);
  }

  @Test
  void readsJson() {
    String item =
        "{\"model\": \"6210\", \"size\": {\"d\": 50, \"D\": 90, \"B\": 20}, \"Cr\": 36.5, \"C0r\": 23, \"mass\": null}";
    assertThat(only("[" + item + "]").dynamicRatingN()).isEqualTo(36_500);
    assertThat(read(item + "\n" + item.replace("6210", "6210-2Z")).entries()).hasSize(2);
    assertThatThrownBy(() -> read("[{\"model\": \"6210\", \"bore\": 50}]"))
        .hasMessageContaining("outer_diameter_mm");
    assertThatThrownBy(() -> read("[" + item)).hasMessageContaining("not valid JSON");
  }
}
