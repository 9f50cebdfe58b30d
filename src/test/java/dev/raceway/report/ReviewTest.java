package dev.raceway.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raceway.Scenarios;
import dev.raceway.bearing.Bearing;
import dev.raceway.input.catalog.Catalogs;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.document.Markup;
import dev.raceway.report.drawing.BearingSection;
import dev.raceway.report.drawing.ShaftLayout;
import dev.raceway.report.drawing.Svg;
import dev.raceway.report.options.Format;
import dev.raceway.report.options.UnitSystem;
import dev.raceway.report.page.Document;
import dev.raceway.report.reading.Designs;
import dev.raceway.report.section.SourceSection;
import dev.raceway.result.Advice;
import dev.raceway.result.Recommendation;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.result.Working;
import dev.raceway.scenario.Scenario;
import dev.raceway.scenario.ShaftScenario;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ReviewTest {
  /** The page is written so that an XML parser, which forgives nothing, can read it. */
  private static org.w3c.dom.Document parse(String html) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(html)));
  }

  private static List<String> texts(String html, String tag) throws Exception {
    NodeList nodes = parse(html).getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("dev.raceway.report.Samples#all")
  void isOneWellFormedFileToSign(Solved solved) throws Exception {
    String html = solved.as(Format.HTML);

    assertThat(texts(html, "h1")).containsExactly(solved.result().scenario());
    assertThat(texts(html, "h2"))
        .contains("Inputs", "Sources")
        .noneMatch(h -> h.startsWith("Rules that") || h.contains("side by side"));
    assertThat(texts(html, "p")).contains("Raceway p-1, rules r-2, catalogue c-3.");
    assertThat(texts(html, "section").get(0))
        .contains("Revision", "Checked by", "Confirm the figures");
    assertThat(html)
        .doesNotContain("<script", "<i>", "src=", "href=", "url(", "NaN", "=\"-0\"")
        .doesNotContainPattern("(width|height| r)=\"-");
  }

  // By the lever rule, 3 kN at a third of the span leaves 2 kN and 1 kN; in z, 1.5 kN and 0.75 kN.
  @Test
  void theReactionsCanBeFollowedFromTheForces() throws Exception {
    Scenario scenario =
        Scenarios.RACEWAY.parse(
            """
    speed: 100
    arrangement: locating_floating
    supports: {A: {bore: 40, at: 0, bearing: 6208}, B: {bore: 40, at: 300, bearing: 6208}}
    loads: [{kind: force, at: 100, y: 3 kN, z: -2.25 kN}]
    """);
    String html =
        ReportPiece.CALCULATION.html(
            scenario,
            Scenarios.RACEWAY.check(scenario),
            1,
            Samples.SELECTED.options(UnitSystem.METRIC));

    assertThat(texts(html, "td"))
        .containsSequence("1 Force", "100", "0", "3000", "-2250", "300000", "-225000")
        .containsSequence(
            "√((300 × 3000 - 300000)² + (300 × (-2250) - (-225000))²) / |300 - 0| = 2500 N",
            "√((0 × 3000 - 300000)² + (0 × (-2250) - (-225000))²) / |0 - 300| = 1250 N");
  }

  @ParameterizedTest
  @EnumSource(ReportPiece.class)
  void aPieceStandsInAnotherPage(ReportPiece piece) throws Exception {
    for (Solved solved : List.of(Samples.SELECTED, Samples.EXPLAINED, Samples.NOTHING_FITS)) {
      String html =
          piece.html(solved.scenario(), solved.result(), 1, solved.options(UnitSystem.METRIC));

      assertThat(texts(html, "h1")).isEmpty();
      assertThat(html).startsWith("<article class=\"report\">").doesNotContain("style=");
    }
  }

  @Test
  void theFirstPageIsTheDecisionOnThePickedDesign() throws Exception {
    Solved solved =
        Solved.select(
            Samples.GEAR_SHAFT + "project: {name: Mill 2, author: Design office, revision: 03}");
    String html =
        Reports.render(
            solved.scenario(),
            solved.result(),
            Format.HTML,
            solved.options(UnitSystem.METRIC).choosing(3, true));
    Recommendation third = solved.result().recommendations().get(2);
    Advice advice = Designs.seats(third).get(0).result().advice();

    assertThat(texts(html, "section").get(0))
        .containsSubsequence(
            "Gear shaft",
            "Mill 2",
            "Design office",
            "03",
            "Design 3: " + Designs.describe(third),
            "Bearings to order",
            advice.orderDesignation(),
            advice.shaftFit(),
            advice.housingFit(),
            "≥ 20000 h",
            "damaged scans",
            "Prepared by",
            "Design office");
    assertThat(texts(html, "title")).startsWith("Gear shaft, revision 03");
    assertThat(texts(html, "h2"))
        .containsSubsequence(
            "Sources",
            "The designs side by side",
            "Score of design 3 (lower is better)",
            "Rules that fired, in order");
  }

  @Test
  void aFailureOfOneAmongManyBearingsIsOnTheFirstPage() throws Exception {
    String seats =
        IntStream.range(0, 6)
            .mapToObj(
                i -> "S%d: {bearing: 6208, radial_load: %d}".formatted(i, i == 4 ? 5900 : 1000))
            .collect(Collectors.joining(", "));
    Solved solved =
        Solved.check("{speed: 1000, requirements: {life: 10000 h}, supports: {" + seats + "}}");

    // (29500 / 5900)³ × 10⁶ / (60 × 1000) = 2083 h.
    assertThat(texts(solved.as(Format.HTML), "td"))
        .containsSequence("Life", "S4: 6208", "2080 h", "≥ 10000 h", "FAILED");
  }

  @Test
  void inputsAreWhatWasStatedAndDefaultsStandApart() throws Exception {
    String html =
        Solved.select(Samples.GEAR_SHAFT.replace("torque: 200", "power: 15 kW")).as(Format.HTML);

    assertThat(texts(html, "section"))
        .filteredOn(section -> section.strip().startsWith("General"))
        .singleElement()
        .asString()
        .contains(
            "speed 720 rpm", "gear, at 50 mm, pitch diameter 100 mm, power 15 kW, role driven")
        .doesNotContain("torque", "pressure", "rotation", "objective", "offset", "modulus");
    assertThat(html)
        .contains("Left at their defaults: loads.1.pressure_angle 20°", "9549 × 15 / 720");
  }

  @Test
  void everySourceOfTheCatalogueIsCitedInFull() {
    Set<String> sources = new TreeSet<>();
    Catalogs.builtin().entries().forEach(bearing -> sources.add(bearing.source().split(",", 2)[0]));

    for (String source : sources) {
      Document page = new Document("", new DisplayUnits(UnitSystem.METRIC));
      SourceSection.write(page, source, Samples.NOTHING_FITS.result(), null, false);
      assertThat(page.render(Format.MARKDOWN, false))
          .as(source)
          .contains("- " + source.substring(0, 3));
    }
  }

  @Test
  void theDrawingGivesForcesReactionsAndDistances() throws Exception {
    // Ft = 2 × 200 / 0.1 = 4000 N and Fr = Ft tan 20°; A takes 3/4 of 4000 / cos 20° = 4257 N.
    Solved solved = Solved.check(Samples.GEAR_SHAFT.replace("bore: 40", "bearing: 6308"));

    assertThat(texts(solved.as(Format.HTML), "text"))
        .contains(
            "1: Spur gear Ø100 mm",
            "Ft 4000 N, Fr 1456 N",
            "A: 6308",
            "Fr 3193 N",
            "Fr 1064 N",
            "50 mm",
            "150 mm");
  }

  @ParameterizedTest
  @CsvSource({"back_to_back,-1,1", "face_to_face,1,-1"})
  void anOpposedPairFacesAsItIsArranged(String arrangement, int first, int second) {
    Solved solved =
        Solved.check(
            Samples.GEAR_SHAFT.replace("bore: 40", "bearing: 30208")
                + "arrangement: "
                + arrangement);
    ShaftRecommendation design = (ShaftRecommendation) solved.result().recommendations().get(0);

    assertThat(ShaftLayout.of((ShaftScenario) solved.scenario(), design).mounted())
        .extracting(ShaftLayout.Mounted::facing)
        .containsExactly(first, second);
  }

  @Test
  void aShaftWithoutASpanDoesNotClaimToBeToScale() {
    assertThat(Samples.ODD_NAMES.as(Format.HTML))
        .contains("the scenario gives no span")
        .doesNotContain("To scale;");
  }

  @Test
  void formulasStayMetricUnderUsUnits() throws Exception {
    List<Working> workings =
        Designs.seats(Samples.PASSED.result().recommendations().get(0)).get(0).result().workings();

    assertThat(String.join("\n", texts(Samples.PASSED.as(Format.HTML, UnitSystem.US), "td")))
        .contains(workings.stream().map(Working::numbers).toList())
        .contains("2950 N (663.2 lbf)");
  }

  @Test
  void everyCatalogueEntryCanBeDrawn() {
    Map<String, Bearing> kinds = new HashMap<>();
    Catalogs.builtin().entries().stream()
        .filter(bearing -> bearing.type().isForShafts())
        .forEach(
            b ->
                kinds.put(
                    b.type() + b.design() + b.series() + b.set() + b.seat() + b.closure(), b));

    for (Bearing bearing : kinds.values()) {
      Markup svg = Svg.canvas(200, "");
      new BearingSection(bearing, 190 / bearing.outerDiameterMm()).whole(svg, 400, 100, 1);
      assertThat(svg.toString())
          .as(bearing.designation())
          .contains("#fdfdfb")
          .doesNotContainPattern("[ \"-]\\d{4}| r=\"[-0]\"");
    }
  }
}
