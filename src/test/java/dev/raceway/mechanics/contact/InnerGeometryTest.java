package dev.raceway.mechanics.contact;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingBuilder;
import dev.raceway.bearing.Figure;
import dev.raceway.bearing.SetKind;
import dev.raceway.bearing.lookup.MatchedSets;
import dev.raceway.mechanics.Checked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InnerGeometryTest {

  /** As GMN prints them. */
  @ParameterizedTest
  @CsvSource({
    "6000, 7, 4.762",
    "6203, 8, 6.747",
    "6205, 9, 7.938",
    "6006, 11, 7.144",
    "6208, 9, 11.906"
  })
  void findsTheBallsOfRealBearings(String name, int balls, double diameterMm) {
    InnerGeometry found = geometry(entry(name));
    assertThat(found.elements()).isEqualTo(balls);
    assertThat(found.diameterMm()).isCloseTo(diameterMm, withinPercentage(1));
    assertThat(found.estimated()).isTrue();
  }

  /** The N and NU entries' raceways give 11 mm. */
  @Test
  void findsTheRollersOfARealBearing() {
    assertThat(geometry(entry("NU 210 E")).diameterMm()).isCloseTo(11, withinPercentage(5));
  }

  @Test
  void anInsertAndASetHaveTheBallsOfTheBearingThatTheyAreMadeFrom() {
    assertThat(geometry(entry("UC 208")).elements()).isEqualTo(9);
    InnerGeometry single = geometry(entry("7210 B"));
    InnerGeometry set = geometry(MatchedSets.of(entry("7210 B"), SetKind.FFB));
    assertThat(set.elements()).isEqualTo(single.elements());
    assertThat(set.diameterMm()).isCloseTo(single.diameterMm(), within(1e-9));
  }

  @Test
  void keepsWhatIsStated() {
    Bearing seven = BearingBuilder.from(entry("6204")).detail("elements", 7).build();
    assertThat(geometry(seven).elements()).isEqualTo(7);
    assertThat(geometry(seven).estimated()).isTrue();
  }

  @Test
  void givesNothingForRatingsThatFitNoGeometryOrForOtherTypes() {
    Bearing odd = BearingBuilder.from(entry("6208")).figure(Figure.STATIC_RATING_N, 5e4).build();
    assertThat(BearingModel.of(odd)).isNull();
    assertThat(BearingModel.whyNone(odd)).contains("fit no usual inner geometry");
    assertThat(BearingModel.geometryOf(entry("30208"))).isNull();
  }

  @ParameterizedTest
  @CsvSource({"0.02, 35.8, 60.8", "0.1, 55.5, 84.2", "0.2, 59.9, 88.7", "0.3, 56.0, 83.8"})
  void meetsTheTablesOfFc(double gamma, double balls, double rollers) {
    assertThat(IsoRatings.ballFc(gamma)).isCloseTo(balls, withinPercentage(0.2));
    assertThat(IsoRatings.rollerFc(gamma)).isCloseTo(rollers, withinPercentage(0.2));
  }

  /** Case Western Reserve's bearings, in inches; it prints twice the spin frequency. */
  @ParameterizedTest
  @CsvSource({
    "6205, 9, 0.3126, 1.537, 5.4152, 3.5848, 0.39828, 4.7135",
    "6203, 8, 0.2656, 1.122, 4.9469, 3.053, 0.3817, 3.9874"
  })
  void meetsPublishedDefectFrequencies(
      String name,
      int balls,
      double diameter,
      double pitch,
      double inner,
      double outer,
      double cage,
      double element) {
    InnerGeometry real = InnerGeometry.ofBalls(balls, diameter, pitch, 0);
    assertThat(real.innerPassOrder()).isCloseTo(inner, withinPercentage(0.03));
    assertThat(real.outerPassOrder()).isCloseTo(outer, withinPercentage(0.03));
    assertThat(real.cageOrder(false)).isCloseTo(cage, withinPercentage(0.03));
    assertThat(2 * real.spinOrder()).isCloseTo(element, withinPercentage(0.03));
    assertThat(geometry(entry(name)).innerPassOrder()).isCloseTo(inner, withinPercentage(0.5));
  }

  @Test
  void meetsTheFrequenciesOfTheImsRollerBearingAt2000Rpm() {
    InnerGeometry row = InnerGeometry.ofBalls(16, 0.331, 2.815, 15.17);
    assertThat(row.outerPassOrder() * 2000 / 60).isCloseTo(236.4, within(0.05));
    assertThat(row.innerPassOrder() * 2000 / 60).isCloseTo(296.9, within(0.05));
  }

  /** As SNR prints them. */
  @ParameterizedTest
  @CsvSource({"6204, 3.052", "6206, 3.568", "6305, 2.574", "6306, 3.054"})
  void anEstimateMeetsAMakersOuterRingFrequency(String name, double order) {
    assertThat(geometry(entry(name)).outerPassOrder()).isCloseTo(order, withinPercentage(0.3));
  }

  private static Bearing entry(String name) {
    return Checked.alone('"' + name + '"', 1000, 0, "speed: 100").bearing();
  }

  private static InnerGeometry geometry(Bearing bearing) {
    return requireNonNull(BearingModel.geometryOf(bearing));
  }
}
