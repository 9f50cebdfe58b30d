package dev.raceway.report.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raceway.report.options.UnitSystem;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are worked from the exact factors of NIST SP 811. */
class DisplayUnitsTest {
  private final DisplayUnits us =
      new DisplayUnits(UnitSystem.US, List.of("6208 N", "The 40 mm shaft"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a load of 3500 N.         | a load of 786.8 lbf.
          40 mm, 70 °C and 0.4 kg   | 1.575 in, 158 °F and 0.8818 lb
          1.2 N·m                   | 0.8851 lbf·ft
          2 kN·m or 2 kN            | 1475 lbf·ft or 449.6 lbf
          from -20 to 110 °C        | from -4 to 230 °F
          a seat of 25.4-50.8 mm    | a seat of 1-2 in
          25.4 × 50.8 × 12.7 mm     | 1 × 2 × 0.5 in
          runs 10 K warmer          | runs 18 °F warmer
          100 N/µm at 32 mm²/s      | 0.571 lbf/µin at 32 cSt
          100 km, 7 g, 10 kW, 4 m/s | 62.14 mi, 0.2469 oz, 13.41 hp, 787.4 ft/min
          6208 N carries 3500 N     | 6208 N carries 786.8 lbf
          The 40 mm shaft: 40 mm    | The 40 mm shaft: 1.575 in
          """)
  void convertsQuantitiesInSentences(String metric, String converted) {
    assertThat(us.sentence(metric)).isEqualTo(converted);
    assertThat(us.sentence(converted)).isEqualTo(converted);
    assertThat(new DisplayUnits(UnitSystem.METRIC).sentence(metric)).isEqualTo(metric);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NN 3008 K",
        "2 NU 208",
        "57600 mm·rpm",
        "20 N/mm²",
        "960 rpm for 20000 h",
        "+2 to +18 µm",
        "3 gears",
        "7208 C"
      })
  void leavesAllElseAlone(String text) {
    assertThat(us.sentence(text)).isEqualTo(text);
  }

  @Test
  void columnsEndInTheUnitThatIsShown() {
    assertThat(
            Stream.of("bore_mm", "friction_torque_nm", "axial_stiffness_n_per_um", "life_h")
                .map(name -> FieldName.column(name, us)))
        .containsExactly(
            "bore_in", "friction_torque_lbf_ft", "axial_stiffness_lbf_per_uin", "life_h");
  }
}
