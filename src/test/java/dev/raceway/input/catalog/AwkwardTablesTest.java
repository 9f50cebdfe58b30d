package dev.raceway.input.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.input.catalog.mapping.ImportOptions;
import dev.raceway.input.table.Encoding;
import dev.raceway.scenario.Fault;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Catalogues that invite a misreading, on rows made up for the purpose. */
class AwkwardTablesTest {
  private static final String OWN =
      "designation,type,bore_mm,outer_diameter_mm,width_mm,dynamic_rating_n,static_rating_n";
  private static final String FIGURES = "50,90,20,36000,23000";

  private static CatalogFile own(String text) {
    return CatalogFile.own("own", text.getBytes(StandardCharsets.UTF_8), Encoding.GUESSED);
  }

  private static CatalogFile imported(String text) {
    CatalogFile file =
        CatalogFile.foreign("list", text.getBytes(StandardCharsets.UTF_8), ImportOptions.NONE);
    assertThat(file.errors()).isEmpty();
    return file;
  }

  @ParameterizedTest
  @CsvSource({"K-1, K-2", "6210, K-2", "K-1, 6310", "6210, 6310"})
  void anEmptyBoreRepeatsTheOneAbove(String first, String second) {
    CatalogFile file =
        own(
            "%s\n%s,deep_groove_ball,%s\n%s,deep_groove_ball,,110,27,62000,38000"
                .formatted(OWN, first, FIGURES, second));

    assertThat(file.entries()).map(Bearing::boreMm).containsExactly(50.0, 50.0);
    assertThat(file.warnings())
        .map(Fault::problem)
        .contains("empty on line 3, and taken from above");
  }

  @ParameterizedTest
  @ValueSource(strings = {"6311,,,120,29,71000,44000", "HK 5520,,,63,20,30000,60000"})
  void anEmptyBoreStaysEmptyWhereTheDesignationStatesAnother(String row) {
    assertThat(own(OWN + "\nK-1,deep_groove_ball," + FIGURES + "\n" + row).errors())
        .map(Fault::line, Fault::key)
        .containsExactly(tuple(3, "bore_mm"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "elements | steel | elements",
        "Elements | 2 | elements",
        "roller length (pcs) | 7 | roller_length_mm",
        "inner_conformity | certified | inner_conformity",
        "rating_direction | axial | rating_direction",
        "c90_rating | on request | c90_rating_n",
        "cage,Cage | steel,brass | cage"
      })
  void aColumnWhoseNameBecameOursIsLeftOut(String header, String cell, String field) {
    CatalogFile file = own(OWN + "," + header + "\n6210,," + FIGURES + "," + cell);

    assertThat(file.errors()).isEmpty();
    assertThat(file.entries().get(0).details()).isEmpty();
    assertThat(file.warnings())
        .filteredOn(warning -> warning.problem().contains("whole column is left out"))
        .map(Fault::key)
        .containsExactly(field);
  }

  @Test
  void aSoundLaterColumnIsReadAndNoIsNoDoubt() {
    Bearing entry = own(OWN + ",elements,doubt\n6210,," + FIGURES + ",10,No").entries().get(0);

    assertThat(entry.details()).containsEntry("elements", 10.0);
    assertThat(entry.traits().doubt()).isNull();
  }

  @Test
  void aRatingOrSpeedTakesItsOnlyPlausibleReading() {
    CatalogFile file =
        own(
            (OWN + ",grease_speed_rpm,mass_kg\n6310,,50,110,27,62.000,38.000,6.700,1.050")
                .replace(',', ';'));

    assertThat(file.entries())
        .map(Bearing::dynamicRatingN, Bearing::greaseSpeedRpm, Bearing::massKg)
        .containsExactly(tuple(62_000.0, 6700.0, 1.05));
    assertThat(file.warnings())
        .map(Fault::problem)
        .anyMatch(each -> each.contains("read as 6700 rpm"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "d,D,B,E      | NU 210,50,90,20,81.5        | ",
        "d,D,B,E (mm) | NU 210,50,90,20,81.5        | ",
        "d,D,B,E      | NU 210,0.05,0.09,0.02,0.081 | ",
        "d,D,B,E,e    | 30210,50,90,21.75,75.1,0.42 | 0.42",
        "D,D,B,E      | 30210,50,90,21.75,0.42      | 0.42"
      })
  void theRacewayDiameterIsNotTheFactor(String header, String row, Double factor) {
    assertThat(imported("name," + header + "\n" + row).entries().get(0).e()).isEqualTo(factor);
  }

  @ParameterizedTest
  @CsvSource({
    "alpha, 0.6981, 40",
    "contact angle, 0.44, 25",
    "α (rad), 0.2618, 15",
    "alpha, 30, 30"
  })
  void readsAnAngleInRadians(String header, String cell, double degrees) {
    assertThat(imported("name,d,D,B," + header + "\n7210,50,90,20," + cell).entries())
        .map(Bearing::contactAngleDeg)
        .containsExactly(degrees);
  }

  @ParameterizedTest
  @CsvSource({
    "608/630 MB, 630, 780, 48, DEEP_GROOVE_BALL",
    "609/1000, 1000, 1320, 103, DEEP_GROOVE_BALL",
    "708/600 AMB, 600, 730, 42, ANGULAR_CONTACT_BALL",
    "719/560, 560, 750, 85, ANGULAR_CONTACT_BALL",
    "591/530, 530, 640, 67, THRUST_BALL",
    "639/632, 63.5, 136.5, 41.3, TAPERED_ROLLER",
    "3780/3720, 50.8, 93.3, 30.2, TAPERED_ROLLER"
  })
  void tellsALargeBoreFromAnInchCup(
      String name, double bore, double outer, double width, BearingType type) {
    assertThat(imported("name,d,D,B\n%s,%s,%s,%s".formatted(name, bore, outer, width)).entries())
        .map(Bearing::type, Bearing::boreMm)
        .containsExactly(tuple(type, bore));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "형번(Part No.),내경(ID_mm),외경(OD_mm),폭(W_mm)",
        "呼び番号 (Designation),軸径 (Bore) [mm],外輪 (D) [mm],幅 (Width) [mm]",
        "Обозначение (Model),Внутренний (d mm),Наружный (Outer diameter),Ширина (B)",
        "Model (형번),Bore (내경),OD (외경),Width (폭)",
        "Typ / Designation,Bohrung/Bore (mm),Außen / OD (mm),Breite / W (mm)",
        "형번 Model,내경 ID,외경 OD,폭 Width"
      })
  void readsTheEnglishOfAHeaderInTwoLanguages(String header) {
    assertThat(imported(header + "\n6210,50,90,20").entries())
        .map(Bearing::designation, Bearing::boreMm, Bearing::outerDiameterMm, Bearing::widthMm)
        .containsExactly(tuple("6210", 50.0, 90.0, 20.0));
  }

  @Test
  void keepsTheUnitInTheBrackets() {
    assertThat(imported("name,d,D,B,무게(Weight_lb)\n6210,50,90,20,1").entries())
        .map(Bearing::massKg)
        .containsExactly(0.45359237);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'page':1,'pages':1,'count':2,'rows':[{'name':'6210',@1},{'name':'6310',@2}]}",
        "{'data':{'items':[{'name':'6210',@1},{'name':'6310',@2}]},'meta':{'v':2}}",
        "{'6210':{@1},'6310':{@2}}",
        "{'6210':{'model':'6210',@1},'6310':{'model':'6310',@2}}",
        "{'version':3,'stock':{'6210':{'size':{@1}},'6310':{'size':{@2}}}}",
        "{'62':{'6210':{@1}},'63':{'6310':{@2}}}",
        "{'light':[{'name':'6210',@1}],'medium':[{'name':'6310',@2}],'by':[{'a':1,'b':2,'c':3,'f':4}]}",
        "[{'series':'62','rows':[{'name':'6210',@1}]},{'series':'63','rows':[{'name':'6310',@2}]}]",
        "[{'name':'6210',@1,'offers':[{'a':1,'b':2,'c':3,'f':4}]},{'name':'6310',@2}]",
        "{'name':'6210','size':{@1}}\n{'name':'6310','size':{@2}}"
      })
  void findsTheTableInJson(String json) {
    String text = json.replace("@1", "'d':50,'D':90,'B':20").replace("@2", "'d':50,'D':110,'B':27");

    assertThat(imported(text.replace('\'', '"')).entries())
        .map(Bearing::designation, Bearing::outerDiameterMm)
        .containsExactly(tuple("6210", 90.0), tuple("6310", 110.0));
  }
}
