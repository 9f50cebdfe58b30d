package dev.raceway.input.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.input.catalog.mapping.ImportOptions;
import dev.raceway.input.table.Encoding;
import dev.raceway.input.table.Workbooks;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportTest {
  private static CatalogFile read(String text, ImportOptions options) {
    return CatalogFile.foreign("f.csv", text.getBytes(StandardCharsets.UTF_8), options);
  }

  private static CatalogFile read(String text) {
    return read(text, ImportOptions.NONE);
  }

  private static void is6208(Bearing entry) {
    assertThat(entry.designation()).isEqualTo("6208");
    assertThat(entry.type()).isEqualTo(BearingType.DEEP_GROOVE_BALL);
    assertThat(List.of(entry.boreMm(), entry.outerDiameterMm(), entry.widthMm()))
        .containsExactly(40.0, 80.0, 18.0);
    assertThat(entry.dynamicRatingN()).isCloseTo(29_500, withinPercentage(0.1));
    assertThat(entry.staticRatingN()).isCloseTo(18_000, withinPercentage(0.1));
    assertThat(entry.greaseSpeedRpm()).isEqualTo(8000);
    assertThat(entry.oilSpeedRpm()).isEqualTo(10_000);
    assertThat(entry.massKg()).isEqualTo(0.368);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Bearing, d, D, B, Cr, C0r, Grease, Oil, Mass,\n6208, 40, 80, 18, 29.5, 18, 8000, 10000, 0.368,",
        "Part No.;Bore (mm);Outside diameter (mm);Width (mm);Dynamic load rating (kN);Static load rating (kN);"
            + "Limiting speed grease (r/min);Limiting speed oil (r/min);Weight (g)\n6208;40;80;18;29,5;18,0;8.000;10 000;368",
        "Stock list\nprinted in May\n\nModel,d,D,B,C,C0,Grease,Oil,m\n,mm,mm,mm,kgf,kgf,rpm,rpm,kg\n6208,40,80,18,3008,1835,8000,10000,0.368",
        "轴承型号,内径d(mm),外径D(mm),宽度B(mm),额定动载荷Cr(kN),额定静载荷C0r(kN),脂润滑转速,油润滑转速,重量(kg)\n6208,40,80,18,29.5,18,8000,10000,0.368",
        "轴承代号,基本尺寸/mm,,,基本额定载荷/kN,,极限转速/(r/min),,质量/kg\n,d,D,B,Cr,C0r,脂,油,W\n6208,40,80,18,29.5,18,8000,10000,0.368",
        "name,ID,OD,Width,C [lbf],Co [lbf],Grease speed,Oil speed,kg\n6208,40,80,18,\"6,632\",\"4,047\",\"8,000\",\"10,000\",0.368",
        "id,Designation,d mm,d in,D mm,B mm,Cr N,Cr kgf,Cor N,grease,oil,mass\n1,6208,40,1.5748,80,18,29500,3008,18000,8000,10000,0.368",
        "Bearing,d,D,B,C,C0,Oil,Grease,Mass\n6208,40,80,18,29500,18000,8000,10000,0.368",
        "Bearing,d,D,B,C,C0,Grease,Oil,Mass\n* 6208,0.04,0.08,0.018000000000000002,29500.0,18000.0,837.758040957278,1047.1975511965977,0.368"
      })
  void readsOneBearingHoweverItIsWritten(String text) {
    CatalogFile file = read(text);
    assertThat(file.errors()).isEmpty();
    assertThat(file.entries()).singleElement().satisfies(ImportTest::is6208);
  }

  @ParameterizedTest
  @ValueSource(strings = {"GB18030", "UTF-16", "UTF-16LE"})
  void readsOtherEncodings(String encoding) {
    String text =
        "型号\t内径\t外径\t宽度\t动载荷\t静载荷\t脂\t油\t重量\r\n6208\t40\t80\t18\t29.5\t18\t8000\t10000\t0.368\r\n";
    is6208(
        CatalogFile.foreign("f", text.getBytes(Charset.forName(encoding)), ImportOptions.NONE)
            .entries()
            .get(0));
  }

  @Test
  void readsAWorkbookWithMergedCellsAndSpacers() {
    byte[] workbook =
        Workbooks.of(
            book -> {
              Worksheet sheet = book.newWorksheet("Ball");
              Workbooks.row(sheet, 0, "Ball bearings");
              sheet.range(0, 0, 0, 9).merge();
              Workbooks.row(
                  sheet,
                  2,
                  "Dimensions (mm)",
                  "",
                  "",
                  "",
                  "Load ratings",
                  "",
                  "Limiting speeds",
                  "",
                  "Mass",
                  "Bearing number");
              Workbooks.row(sheet, 3, "d", "D", "B", "", "Cr", "C0r", "Grease", "Oil");
              sheet.range(2, 0, 2, 2).merge();
              sheet.range(2, 9, 3, 9).merge();
              Workbooks.row(sheet, 4, "", "", "", "", "kN", "kN", "min-1", "min-1", "kg");
              Workbooks.row(sheet, 5, 40, 80, 18, "", "29,5", 18, "8 000", 10_000, 0.368, 6208);
              Workbooks.row(sheet, 6, "", "", 18, "", "", 18, 5600, "–", 0.368, "6208-2RS");
              sheet.range(5, 1, 6, 1).merge();
              sheet.range(5, 4, 6, 4).merge();
              Workbooks.row(sheet, 7, "", 90, 23, "", 40.8, 24, 7000, 8500, 0.639, 6308);
            });
    CatalogFile file = CatalogFile.foreign("f.xlsx", workbook, ImportOptions.NONE);
    assertThat(file.findings())
        .map(finding -> finding.fault().problem())
        .containsExactly("empty on lines 7, 8, and taken from above");
    is6208(file.entries().get(0));
    assertThat(file.entries()).extracting(Bearing::boreMm).containsExactly(40.0, 40.0, 40.0);
    assertThat(file.entries().get(1))
        .extracting(Bearing::dynamicRatingN, Bearing::oilSpeedRpm)
        .containsExactly(29_500.0, null);
  }

  @Test
  void readsSiUnitsWithZeroForMissingAndHeadersThatDifferByCase() {
    CatalogFile file =
        read(
            """
            ,B,C,C0,D,Pu,Vmax,Vref,b,d,name
            0,0.018,60000.0,52000.0,0.08,0.0,1256.6370614359173,994.8376736367678,0.002,0.04,NJ_208_E
            1,0.1,2200000.0,4100000.0,0.72,0.0,0.0,0.0,0.0,0.5,NU_10_500_M
            """);
    assertThat(file.findings()).isEmpty();
    assertThat(file.entries().get(0))
        .extracting(
            Bearing::designation,
            Bearing::design,
            Bearing::widthMm,
            Bearing::fatigueLimitN,
            Bearing::oilSpeedRpm)
        .containsExactly("NJ 208 E", "NJ", 18.0, null, 9500.0);
    assertThat(file.entries().get(0).estimated()).contains("oil_speed_rpm", "grease_speed_rpm");
    assertThat(file.entries().get(1))
        .extracting(Bearing::designation, Bearing::oilSpeedRpm)
        .containsExactly("NU 10/500 M", null);
  }

  @Test
  void tellsTheCupWidthFromTheRating() {
    String header = "X:Designation,X:d,X:D,X:T,X:B,X:C,X:Cl,X:Cl0,X:e,X:Y\n";
    String row = "30208,40,80,19.75,18,16,63,74,0.37,1.6";
    assertThat(read(header + row).entries().get(0))
        .extracting(Bearing::widthMm, Bearing::dynamicRatingN)
        .containsExactly(19.75, 63_000.0);
    String unclear = header.replace("X:Cl,", "X:Load,") + row;
    assertThatThrownBy(() -> read(unclear))
        .hasMessageContainingAll("width of the cup", "--map X:C=");
    ImportOptions told =
        new ImportOptions(
            null,
            Map.of("X:C", "cup_width_mm", "#7", "dynamic_rating"),
            Map.of(),
            Map.of(),
            Encoding.GUESSED);
    Bearing entry = read(unclear, told).entries().get(0);
    assertThat(entry.dynamicRatingN()).isEqualTo(63_000);
    assertThat(entry.details()).containsEntry("cup_width_mm", 16.0);
  }

  @Test
  void namesARowWithoutDesignationAndFindsItsAngleFromTheLoadCentre() {
    ImportOptions angular =
        new ImportOptions(
            null, Map.of(), Map.of(), Map.of("type", "angular contact ball"), Encoding.GUESSED);
    // a = 9 + 60 tan(25°) / 2 = 23
    CatalogFile file = read("Designation,d,D,B,C,C0,a\n –,40,80,18,35.2,24.5,23\n", angular);
    assertThat(file.entries().get(0))
        .extracting(Bearing::designation, Bearing::contactAngleDeg)
        .containsExactly("40x80x18", 25.0);
    assertThat(file.warnings()).singleElement().extracting(Fault::key).isEqualTo("designation");
  }

  @Test
  void leavesOutAFatigueLimitThatIsTheRatingInKgf() {
    CatalogFile file =
        read("Bearing,d,D,B,C,C0,Pu\n6208,40,80,18,29.5,18,3010\n6308,40,90,23,40.8,24,4160\n");
    assertThat(file.entries()).hasSize(2).allMatch(entry -> entry.fatigueLimitN() == null);
    assertThat(file.warnings())
        .singleElement()
        .extracting(Fault::problem)
        .asString()
        .contains("C in kgf");
  }

  @Test
  void readsADealersListWithoutRatings() {
    CatalogFile file =
        read(
            "Item;Brand;Type;ID;OD;Width;Price (EUR)\nA-17;ACME;Deep groove ball bearing;40;80;18;7,50 €\n");
    assertThat(file.entries().get(0))
        .extracting(Bearing::maker, Bearing::price, Bearing::dynamicRatingN)
        .containsExactly("ACME", 7.5, null);
    assertThat(file.warnings())
        .singleElement()
        .extracting(Fault::mend)
        .asString()
        .contains("never recommended");
  }

  @Test
  void aLoneLimitingSpeedIsNotTrustedForGrease() {
    Bearing entry = read("Bearing,d,D,B,Limiting speed\n6208,40,80,18,10000\n").entries().get(0);
    assertThat(entry)
        .extracting(Bearing::greaseSpeedRpm, Bearing::oilSpeedRpm)
        .containsExactly(7000.0, 10_000.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Bearing,d,D,B,C,C0      | 6208,40,80,18,3008,1835                | --unit dynamic_rating_n=
          Bearing,d,D,B,C,C0      | 6208,40,80,18,6632,4047                | --unit dynamic_rating_n=
          Bearing,d,D,B,C (t),C0  | 6208,40,80,18,3,18                     | 't' in column 5
          Bearing,d,D,B,Cr,Cr     | 6208,40,80,18,29.5,18                  | could each hold it
          Bearing,d,D,B,Type,Note | R8,0.5,1.125,0.25,deep_groove_ball,new | --unit length=
          Bearing,d,D,X,C,C0      | 6208,40,80,18,29.5,18                  | --map COLUMN=width_mm
          """)
  void asksWhereItCannotKnow(String header, String row, String question) {
    assertThatThrownBy(() -> read(header + "\n" + row))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(question);
  }

  @Test
  void takesTheUnitsThatItIsTold() {
    String text = "Bearing,d,D,B,C,C0,Grease,Oil,Mass\n6208,40,80,18,3008,1835,8000,10000,0.368";
    is6208(
        read(
                text,
                new ImportOptions(
                    null, Map.of(), Map.of("force", "kgf"), Map.of(), Encoding.GUESSED))
            .entries()
            .get(0));
    assertThat(
            read(
                    text,
                    new ImportOptions(
                        null, Map.of(), Map.of("force", "kN"), Map.of(), Encoding.GUESSED))
                .entries())
        .isEmpty();
  }

  @Test
  void swappedColumnsAreErrors() {
    assertThat(read("Bearing,D,d,B,C,C0\n6208,40,80,18,29.5,18").errors())
        .anyMatch(fault -> fault.mend().contains("swapped"));
    assertThat(read("Bearing,d,D,B,C0,C\n6208,40,80,18,29.5,18").errors())
        .anyMatch(fault -> fault.mend().contains("swapped"));
  }
}
