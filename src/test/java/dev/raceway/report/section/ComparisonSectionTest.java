package dev.raceway.report.section;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raceway.Scenarios;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.options.UnitSystem;
import dev.raceway.report.page.Document;
import dev.raceway.result.Recommendation;
import dev.raceway.result.Result;
import dev.raceway.scenario.Scenario;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ComparisonSectionTest {
  private static final String SHAFT =
      """
      speed: 1000
      supports: {A: {bearing: {type: deep_groove_ball, bore: 40, outer_diameter: 80, width: 18,
        dynamic_rating: %d kN, static_rating: 18 kN, grease_speed: 8000, mass: %s}, radial_load: 3 kN}}
      conditions: {load_factor: 1}
      requirements: {life: 10000 h}
      """;

  // (30 / 3)³ and (36 / 3)³ million revolutions at 1000 rpm are 16667 h and 28800 h.
  @Test
  void aLongerLifeAndALowerMassHaveTheFullerBars() {
    List<Recommendation> designs =
        Stream.of(SHAFT.formatted(30, "0.3"), SHAFT.formatted(36, "0.4"))
            .map(
                text ->
                    Scenarios.RACEWAY.check(Scenarios.RACEWAY.parse(text)).recommendations().get(0))
            .toList();
    Document page = new Document("", new DisplayUnits(UnitSystem.METRIC));

    ComparisonSection.write(page, designs);

    String html = page.fragment().toString();
    assertThat(row(html, "Life ≥ 10000 h")).containsExactly("16700 h: 57.9", "28800 h: 100");
    assertThat(row(html, "Mass")).containsExactly("0.3 kg: 100", "0.4 kg: 75");
  }

  @Test
  void theLifeStandsBesideWhatIsRequired() {
    Scenario scenario = Scenarios.RACEWAY.parse(SHAFT.formatted(36, "0.4"));
    Result result = Scenarios.RACEWAY.check(scenario);
    Document page = new Document("", new DisplayUnits(UnitSystem.METRIC));

    ComparisonSection.keyFigures(page, scenario, result, result.recommendations().get(0));

    assertThat(page.fragment().toString().replaceAll("(<[^>]*>|\\s)+", " "))
        .containsPattern(
            "Life 28800 h required 10000 h Static safety 6 required [\\d.]+ \\(assumed\\)");
  }

  /** Each figure of the row, with its bar in per cent. */
  private static List<String> row(String html, String label) {
    int from = html.indexOf(">" + label + "<");
    Matcher cells =
        Pattern.compile(">([^<>]+)<svg[^>]*aria-label=\"([\\d.]+) %")
            .matcher(html.substring(from, html.indexOf("</tr>", from)));
    return cells.results().map(cell -> cell.group(1) + ": " + cell.group(2)).toList();
  }
}
