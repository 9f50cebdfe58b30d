package dev.raceway.report;

import static dev.raceway.Scenarios.check;
import static dev.raceway.Scenarios.checkOf;
import static dev.raceway.Scenarios.designations;
import static dev.raceway.Scenarios.first;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raceway.report.options.Format;
import dev.raceway.report.options.UnitSystem;
import dev.raceway.report.reading.Designs;
import dev.raceway.result.CheckId;
import dev.raceway.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhatIsShownTest {

  @Test
  void aSummaryListsTheCautionsThatItCounts() {
    Result result = check("{speed: 900 rpm, supports: {A: {bearing: 6301, radial_load: 500 N}}}");
    assertThat(new SummaryTable(Format.MARKDOWN, UnitSystem.METRIC).row("a.yaml", result))
        .contains("with 1 caution. Caution: 6301 at A: its figures are doubtful");
  }

  /** F L² / (16 E I) = 2000 × 400² / (16 × 210000 × 260576) rad = 1.3 arcmin at 48 mm. */
  @Test
  void aGuessedSlopeStandsBesideTheMisalignment() {
    Result result =
        check(
            """
            {speed: 500 rpm, supports: {A: {bearing: 6208, at: 0}, B: {bearing: 6208, at: 400}},
             loads: [{kind: force, at: 200, y: 2 kN}]}""");
    assertThat(checkOf(first(result).bearings().get(0), CheckId.MISALIGNMENT).note())
        .contains("1.3 arcmin", "48 mm");
  }

  @ParameterizedTest
  @CsvSource({
    "22210 E, 22210 E, 22210 TN1/W33",
    "6208-2RS1/C3, 6208-2RS1/C3, 6208-2LS",
    "6208-2LS, 6208-2RS, 6208-2LS"
  })
  void aReaderSeesTheNameAndAProgramTheEntry(String typed, String shown, String entry) {
    Result result =
        check("{speed: 500 rpm, supports: {A: {bearing: " + typed + ", radial_load: 2 kN}}}");
    assertThat(Designs.describe(first(result))).isEqualTo(shown);
    assertThat(new SummaryTable(Format.MARKDOWN, UnitSystem.METRIC).row("a.yaml", result))
        .contains("| " + shown + " |");
    assertThat(new SummaryTable(Format.CSV, UnitSystem.METRIC).row("a.yaml", result))
        .contains("," + entry + ",");
    assertThat(designations(first(result))).containsExactly(entry);
  }
}
