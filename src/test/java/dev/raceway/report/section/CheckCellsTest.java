package dev.raceway.report.section;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raceway.report.document.Cell;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.document.Tone;
import dev.raceway.report.options.UnitSystem;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CheckCellsTest {
  private final DisplayUnits units = new DisplayUnits(UnitSystem.METRIC);

  @Test
  void aNarrowFailureShowsTheDigitsThatFail() {
    Check check = Check.atLeast(CheckId.STATIC_SAFETY, 1.49996, 1.5, "");

    assertThat(CheckCells.value(check, false, units)).isEqualTo("1.49996");
    assertThat(CheckCells.limit(check, false, units)).isEqualTo("≥ 1.5");
    assertThat(RankingSection.factor(1.49996)).isEqualTo("1.49");
  }

  @Test
  void aBarGrowsTowardFailureForLimitsOfEitherSense() {
    assertThat(CheckCells.usage(Check.atLeast(CheckId.LIFE, 40000, 10000, "h"))).isEqualTo(0.25);
    assertThat(CheckCells.usage(Check.atMost(CheckId.SPEED, 6000, 4000, "rpm"))).isEqualTo(1.5);
  }

  @Test
  void aColdLimitIsAMinimum() {
    Check check = Check.atLeast(CheckId.TEMPERATURE, -50, -30, "°C");

    assertThat(CheckCells.limit(check, false, units)).isEqualTo("≥ -30 °C");
  }

  @Test
  void whatWasNotCheckedHasNoBarAndNoFigure() {
    Check check = Check.notChecked(CheckId.SPEED, "no limiting speed is known");

    assertThat(CheckCells.status(check)).isEqualTo(Cell.of("NOT CHECKED", Tone.DOUBT));
    assertThat(CheckCells.usage(check)).isNull();
    assertThat(CheckCells.flagged("2.00", Optional.of(check)).text()).isEqualTo("not checked");
  }
}
