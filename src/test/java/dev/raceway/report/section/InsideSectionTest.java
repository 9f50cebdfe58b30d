package dev.raceway.report.section;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raceway.mechanics.Checked;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.options.Format;
import dev.raceway.report.options.UnitSystem;
import dev.raceway.report.page.Document;
import dev.raceway.result.ShaftRecommendation;
import org.junit.jupiter.api.Test;

class InsideSectionTest {
  private final Document page = new Document("", new DisplayUnits(UnitSystem.METRIC));
  private final ShaftRecommendation design =
      Checked.design(
          "speed: 1797, supports: {A: {bearing: 6205, radial_load: 450}, B: {bearing: 22208, radial_load: 2000}}");

  @Test
  void marksAnEstimatedGeometryAndSaysWhyABearingHasNoFigures() {
    InsideSection.figures(page, design);
    assertThat(page.render(Format.MARKDOWN, false))
        .contains("≈9 × 7.9", "≈1797 rpm, 9 elements", "At B: there is no method");
  }

  @Test
  void drawsTheElementLoadsAndTheLifeAgainstClearance() {
    InsideSection.pictures(page, design);
    assertThat(page.render(Format.HTML, false))
        .contains("The loads on the rolling elements", "Working clearance (µm)", "A: 6205")
        .doesNotContain("NaN", "B: 22208");
  }

  /** Case Western Reserve prints 3.585 for a slightly wider pitch, and FAG prints 14400 rpm. */
  @Test
  void anEntryShowsItsOrdersAndTheCountThatTheyAssume() {
    InsideSection.entry(page, design.bearings().get(0).bearing());
    assertThat(page.render(Format.MARKDOWN, false))
        .contains("For 9 elements", "estimated", "3.57", "ISO 15312: 144");
  }
}
