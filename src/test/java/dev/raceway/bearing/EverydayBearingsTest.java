package dev.raceway.bearing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raceway.bearing.lookup.Lookup;
import dev.raceway.bearing.names.Decoder;
import dev.raceway.input.catalog.Catalogs;
import dev.raceway.input.catalog.Lookups;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EverydayBearingsTest {
  private final Catalog catalog = Catalogs.builtin();
  private final Lookup lookup = Lookups.of(catalog);

  private Bearing named(String name) {
    return lookup.find(name).orElseThrow().bearing();
  }

  // Sizes and ratings as the makers' catalogues in docs/catalog-sources.md print them.
  @ParameterizedTest
  @CsvSource({
    "LM11949/LM11910, 19.05, 45.237, 29400",
    "LM 11949/10, 19.05, 45.237, 29400",
    "4T-LM48548/48510, 34.925, 65.088, 48000",
    "TIMKEN L44643, 25.4, 50.292, 28800",
    "25580/20, 44.45, 82.931, 76000",
    "LM67010, 31.75, 59.131, 35800",
    "UCP205-16, 25.4, 52, 14000",
    "UCFU 207-20, 31.75, 72, 25700",
    "UC 306, 30, 72, 26700",
    "R14, 22.225, 47.625, 9000",
    "R8-2RS, 12.7, 28.575, 5111",
    "62205-2RS1, 25, 52, 14000",
    "5205-2RS, 25, 52, 21400",
    "23276 CAK/W33, 380, 680, 5200000",
    "241/600, 600, 980, 11600000",
    "AXK 1528, 15, 28, 11200",
    "81206, 30, 52, 50000"
  })
  void findsWhatPeopleType(String name, double bore, double outer, double rating) {
    assertThat(named(name))
        .extracting(Bearing::boreMm, Bearing::outerDiameterMm, Bearing::dynamicRatingN)
        .containsExactly(bore, outer, rating);
  }

  @Test
  void aRingOfSeveralSetsNamesTheOthers() {
    assertThat(lookup.find("L44610").orElseThrow().note())
        .contains("L44649/L44610", "L44643/L44610");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UC 205-40", "UC 205-13", "LM11949/LM67010", "L44643/L44613"})
  void offersNothingForABoreOrAPairThatIsNotListed(String name) {
    assertThat(lookup.find(name)).isEmpty();
  }

  @Test
  void decodesAnInchBoreAndAToroidalBearing() {
    assertThat(Decoder.decode("UCF210-31").boreMm()).isEqualTo(49.2125);
    assertThat(Decoder.decode("C 3040 K").type()).isEqualTo(BearingType.TOROIDAL_ROLLER);
  }

  @Test
  void anInchInsertHasTheRatingsOfItsSize() {
    List<Bearing> inch =
        catalog.entries().stream()
            .filter(entry -> entry.designation().matches("U[A-Z]+ \\d+-\\d+"))
            .toList();
    assertThat(inch).hasSizeGreaterThan(300);
    for (Bearing entry : inch) {
      String size = entry.designation().replaceAll("\\D+(\\d+)-.*", "$1");
      assertThat(entry.dynamicRatingN()).isEqualTo(named("UC " + size).dynamicRatingN());
    }
  }

  @Test
  void marksWhatNoMakerPrinted() {
    assertThat(named("2205-2RS").estimated()).contains("dynamic_rating_n", "grease_speed_rpm");
    assertThat(named("6320-2RS").estimated()).containsExactly("grease_speed_rpm");
    assertThat(named("6318-2Z").estimated()).isEmpty();
  }
}
