package dev.raceway.bearing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.raceway.Scenarios;
import dev.raceway.bearing.lookup.Lookup;
import dev.raceway.bearing.lookup.MakerNumbers;
import dev.raceway.bearing.lookup.SoldSeries;
import dev.raceway.bearing.names.Decoder;
import dev.raceway.bearing.names.Equivalent;
import dev.raceway.input.catalog.Catalogs;
import dev.raceway.input.catalog.Lookups;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Names as boxes, nameplates and stores have them. What they mean is model-labelled. */
class StoreNamesTest {
  private static final Lookup LOOKUP = Lookups.of(Catalogs.builtin());

  private static Bearing find(String name) {
    return LOOKUP.find(name).orElseThrow(() -> new AssertionError(name)).bearing();
  }

  @ParameterizedTest
  @CsvSource({
    "6210-C-2Z, 6210-2Z,",
    "3206-BD-XL-TVH, 3206,",
    "22226YMW33C3, 22226 C/W33, C3",
    "23036BD1, 23036 CC/W33,", // as the handbook prints it
    "22216EXQW33, 22216 TN1/W33,",
    "6206DDUCMAV2S, 6206-2LS, CM",
    "6207LLUC3/2AS, 6207-2LS, C3",
    "6316/C4VL0241, 6316, C4",
    "NSK 6206V, 6206-RZ,",
    "KOYO NU210R, NU 210 E,",
    "FAG 7208-E, 7208 AC,",
    "Deep groove ball bearing 6308 C3 (FAG), 6308, C3",
    "6308-2Z-SKF, 6308-2Z,",
    "6204 sealed 20x47x14 mm, 6204-2LS,",
    "55BC03X30X, 6311, C3",
    "30BC02JPP3, 6206-2Z, C3",
    "GOST 7208, 30208,",
    "76-180206, 6206-2LS, C3",
    "203PP, 6203-2LS,",
    "20x47x14, 6204,",
    "20 x 47 x 14 2RS, 6204-2LS,",
    "4x8x3, MR 84 ZZ,",
    "thrust 20x35x10, 51104,"
  })
  void takesWhatItKnowsWithoutDoubt(String name, String entry, @Nullable String clearance) {
    Bearing bearing = find(name);
    assertThat(bearing.designation()).isEqualTo(entry);
    assertThat(bearing.traits().clearance()).isEqualTo(clearance);
    assertThat(bearing.traits().doubt()).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "6208 XYZ, 40, OPEN, XYZ",
    "6208DDUQQ7C3, 40, SEALED, QQ7",
    "6208QQ7ZZ, 40, SHIELDED, QQ7",
    "6208/HV, 40, OPEN, stainless",
    "SMR105ZZ, 5, SHIELDED, stainless",
    "HC6208, 40, OPEN, ceramic",
    "6232-Z, 160, ONE_SHIELD, not listed",
    "693Z, 3, ONE_SHIELD, not listed",
    "YAR 206-2F, 30, SEALED, insert",
    "ER-20, 31.75, SEALED, does not align"
  })
  void ratesTheRestWithADoubt(String name, double boreMm, Closure closure, String doubt) {
    Bearing bearing = find(name);
    assertThat(bearing.boreMm()).isEqualTo(boreMm);
    assertThat(bearing.closure()).isEqualTo(closure);
    assertThat(bearing.traits().doubt()).contains(doubt);
  }

  @Test
  void anUnknownSuffixDrawsACaution() {
    String yaml = "{speed: 900 rpm, supports: {A: {bearing: 6208 XYZ, radial_load: 2 kN}}}";
    assertThat(Scenarios.first(Scenarios.check(yaml)).warnings())
        .anyMatch(warning -> warning.contains("XYZ is not known"));
  }

  @Test
  void slowsASealThatIsNotListed() {
    // 300,000 mm/min over the mean of 55 and 140 mm is 3077 rpm; 60 % of the open one's is less.
    Bearing sealed = find("6411-2RS");
    assertThat(sealed.greaseSpeedRpm())
        .isCloseTo(0.6 * find("6411").greaseSpeedRpm(), within(10.0));
    assertThat(sealed.estimated()).contains("grease_speed_rpm");
  }

  @Test
  void lowersTheRatingsForASteeperAngle() {
    // cos 45° / cos 30° = 0.8165
    Bearing steep = find("3306-DA");
    assertThat(steep.contactAngleDeg()).isEqualTo(45);
    assertThat(steep.dynamicRatingN())
        .isCloseTo(0.8165 * find("3306").dynamicRatingN(), within(15.0));
    assertThat(find("NTN 7208").contactAngleDeg()).isEqualTo(30);
    assertThat(find("32310 B").e()).isCloseTo(0.546, within(0.001)); // 1.5 tan 20°
  }

  @ParameterizedTest
  @CsvSource({
    "60, DEEP_GROOVE_BALL, 10",
    "6200, DEEP_GROOVE_BALL, 02",
    "618, DEEP_GROOVE_BALL, 18",
    "73, ANGULAR_CONTACT_BALL, 03",
    "222, SPHERICAL_ROLLER, 22"
  })
  void readsASeriesAsSold(String written, BearingType type, String series) {
    assertThat(SoldSeries.of(written)).contains(new SoldSeries(type, series));
    assertThat(SoldSeries.of(series)).isEmpty();
  }

  @Test
  void writesTodaysNumbers() {
    assertThat(MakerNumbers.of("", Decoder.decode("6309-2RS/C3")))
        .extracting(Equivalent::number)
        .containsExactly(
            "6309-2RS1/C3", "6309-2RSR-C3", "6309DDUC3", "6309LLUC3", "6309-2RSC3", "6309-2RS-C3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "6204-2RS/C3",
        "61906-2Z",
        "6208-2RZ/P63",
        "6210 NR",
        "7208 B",
        "3206-2RS",
        "NU 208 E M/C3",
        "22216 EK/C3",
        "23130 CC/C4 W33",
        "30208",
        "32010",
        "51110",
        "2208 K"
      })
  void readsEachMakersNumberBackAsTheSameBearing(String name) {
    Bearing wanted = find(name);
    assertThat(MakerNumbers.of(name, Decoder.decode(name)))
        .hasSizeGreaterThan(4)
        .allSatisfy(
            row ->
                assertThat(find(row.maker() + " " + row.number()))
                    .as(row.number())
                    .usingRecursiveComparison()
                    .comparingOnlyFields(
                        "type", "boreMm", "outerDiameterMm", "closure", "seat", "traits.clearance")
                    .isEqualTo(wanted));
  }
}
