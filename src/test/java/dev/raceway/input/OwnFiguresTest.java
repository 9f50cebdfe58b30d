package dev.raceway.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Closure;
import dev.raceway.bearing.dimensions.InnerDimension;
import dev.raceway.bearing.traits.Cage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A bearing that a scenario describes is held to the checks of a catalogue. */
class OwnFiguresTest {
  private static final String PAIR =
      "type: angular_contact_ball, bore: 50, outer_diameter: 90, width: 40, set: DB,"
          + " contact_angle: 40, dynamic_rating: 61 kN, static_rating: 58 kN, ";
  private static final String BALL =
      "type: deep_groove_ball, bore: 40, outer_diameter: 80, width: 18, ";
  private static final String RATED = BALL + "dynamic_rating: 30 kN, static_rating: 18 kN, ";

  private static Bearing read(String fields) {
    return Inputs.shaft(
            "speed: 1000\nsupports: {A: {radial_load: 2 kN, bearing: {" + fields + "}}}")
        .supports()
        .get(0)
        .bearing();
  }

  // ISO 281 and ISO 76 at 40 degrees: 0.57 and 0.26 for one row; 0.55, 0.93 and 0.52 for a pair.
  @ParameterizedTest
  @CsvSource({"'e: 1.14, y: 0.57'", "y: 0.57", "y0: 0.26"})
  void refusesTheFactorsOfOneRowOnAPair(String factors) {
    assertThatThrownBy(() -> read(PAIR + factors)).hasMessageContaining("single row");
    assertThat(read(PAIR + "e: 1.14, y1: 0.55, y: 0.93, y0: 0.52").traits().doubt()).isNull();
  }

  @Test
  void doubtsARatingThatLooksLikeC90() {
    String cone =
        "type: tapered_roller, bore: 40, outer_diameter: 80, width: 19.75, e: 0.37, y: 1.6";
    assertThat(read(cone + ", dynamic_rating: 16.3 kN, static_rating: 74 kN").traits().doubt())
        .contains("C90");
    assertThat(read(cone + ", dynamic_rating: 63 kN, static_rating: 74 kN").traits().doubt())
        .isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "'dynamic_rating: 18 kN, static_rating: 30 kN', swapped",
    "'dynamic_rating: 130 kN, static_rating: 80 kN', usual for this type",
    "'dynamic_rating: 30 kN, static_rating: 18 kN, grease_speed: 80000', grease_speed"
  })
  void doubtsFiguresOutOfTheOrdinary(String figures, String doubt) {
    assertThat(read(BALL + figures).traits().doubt()).contains(doubt);
  }

  @ParameterizedTest
  @CsvSource({
    "element_diameter: 25, section",
    "'elements: 20, element_diameter: 12, pitch_diameter: 60', pitch circle",
    "pitch_diameter: 30, between d and D",
    "rating_direction: axial, crossed roller"
  })
  void refusesAnInsideThatCannotBe(String fields, String problem) {
    assertThatThrownBy(() -> read(RATED + fields)).hasMessageContaining(problem);
  }

  @Test
  void readsTheDesignationButLetsTheMapOverruleIt() {
    Bearing bearing = read(RATED + "designation: 6208-2RS1 TN9/C3, clearance: c4, elements: 9");
    assertThat(bearing.closure()).isEqualTo(Closure.SEALED);
    assertThat(bearing.traits().cage()).isEqualTo(Cage.POLYAMIDE);
    assertThat(bearing.traits().clearance()).isEqualTo("C4");
    assertThat(InnerDimension.ELEMENTS.of(bearing)).isEqualTo(9);
  }
}
