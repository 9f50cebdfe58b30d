package dev.raceway.report.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.raceway.Scenarios;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.options.UnitSystem;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.scenario.ShaftScenario;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Reads the arrows back from the picture, as they point on the page. */
class ShaftDrawingTest {
  private static final String SHAFT =
      """
      speed: 1000
      arrangement: locating_floating
      supports: {A: {at: 0, bearing: 6308}, B: {at: 300, bearing: 6308}}
      """;
  private static final String SECTION = "/svg/g/g[@data-move]";
  private static final String END_VIEW = "/svg/g/g[@data-turn]";

  @ParameterizedTest
  @CsvSource({"0, up, down, Fy +2000 N", "180, down, up, Fy −2000 N"})
  void aBeltPullsTheWayThatItIsCalculated(int angle, String pull, String reaction, String label)
      throws Exception {
    Document svg =
        draw(
            SHAFT
                + "loads: [{kind: belt, at: 100, pitch_diameter: 200, torque: 100, belt_factor: 2,"
                + (" direction: " + angle + "}]"));

    assertThat(arrows(svg, SECTION + "[@data-load]")).containsExactly(pull);
    assertThat(arrows(svg, END_VIEW)).containsExactly(pull);
    assertThat(arrows(svg, SECTION + "[@data-support]")).containsExactly(reaction, reaction);
    assertThat(texts(svg)).contains(label);
  }

  // By the lever rule, a load 100 mm outside B on a span of 300 mm puts -1/3 on A and 4/3 on B.
  @Test
  void anOverhungLoadAlongZHasItsOwnPlaneAndOpposedReactions() throws Exception {
    Document svg = draw(SHAFT + "loads: [{kind: force, at: 400, z: 3 kN}]");

    assertThat(texts(svg)).contains("Fz +3000 N", "Rz +1000 N", "Rz −4000 N");
    assertThat(arrows(svg, END_VIEW)).containsExactly("right");
    assertThat(arrows(svg, "/svg/g/g[not(@data-value)]")).containsExactly("down", "up", "down");
  }

  // Ft = 2 × 200 / 0.1, Fr = Ft tan 20° / cos 15° and Fa = Ft tan 15°.
  @Test
  void aGearShowsItsThreeToothForces() throws Exception {
    Document svg =
        draw(
            SHAFT
                + "loads: [{kind: gear, at: 100, pitch_diameter: 100, torque: 200, role: driven,"
                + " helix_angle: 15, hand: right, mesh_angle: 0}]");

    assertThat(texts(svg)).contains("Ft 4000 N, Fr 1507 N", "Fx −1072 N, Fy −1507 N", "Fz +4000 N");
  }

  @Test
  void aTorqueIsCalledOne() throws Exception {
    Document svg =
        draw(SHAFT + "loads: [{kind: couple, at: 9, about_x: -101}, {kind: mass, at: 9, mass: 9}]");

    assertThat(texts(svg)).contains("1: Torque", "Mx −101 N·m");
  }

  @Test
  void aVerticalShaftStandsUprightAndItsWeightPointsDown() throws Exception {
    Document svg =
        draw(SHAFT + "conditions: {orientation: vertical}\nloads: [{kind: mass, at: 9, mass: 90}]");

    assertThat(arrows(svg, SECTION + "[@data-load]")).containsExactly("down");
    assertThat(heightOf(svg, "A: 6308")).isGreaterThan(heightOf(svg, "B: 6308") + 100);
  }

  @Test
  void aHooksLoadHangs() throws Exception {
    Document svg =
        draw(
            """
            application: crane_hook
            speed: 0
            supports: {hook: {bearing: 51312, radial_load: 0}}
            axial_load: 100 kN
            """);

    assertThat(arrows(svg, "/svg/g[g/@data-support]")).containsExactly("down");
  }

  @Test
  void seatsShowTheirDiametersAndFits() throws Exception {
    Document svg =
        draw(
            SHAFT
                + """
                loads: [{kind: force, at: 100, y: -3 kN}]
                shaft:
                  starts_at: -20
                  sections: [{length: 40, diameter: 40}, {length: 260, diameter: 52}, {length: 40, diameter: 40}]
                """);

    assertThat(texts(svg))
        .contains("Ø52")
        .anyMatch(text -> text.matches("Ø40 \\w\\d / Ø90 \\w\\d"));
  }

  @Test
  void theReactionsBalanceAnyLoads() {
    Random random = new Random(18);
    for (int run = 0; run < 50; run++) {
      int[] at = random.ints(2, -200, 500).toArray();
      int[] force = random.ints(2, -5000, 5000).toArray();
      String loads = "loads: [{kind: force, at: %d, y: %d}, {kind: force, at: %d, y: %d}]";
      ShaftScenario scenario =
          (ShaftScenario)
              Scenarios.RACEWAY.parse(SHAFT + loads.formatted(at[0], force[0], at[1], force[1]));

      List<Double> held = SupportForces.in(Plane.XY, ShaftLayout.of(scenario, null));

      assertThat(held.get(0) + held.get(1) + force[0] + force[1]).isCloseTo(0, within(1e-5));
      assertThat(300 * held.get(1) + at[0] * force[0] + at[1] * force[1])
          .isCloseTo(0, within(1e-3));
    }
  }

  private static Document draw(String text) throws Exception {
    ShaftScenario scenario = (ShaftScenario) Scenarios.RACEWAY.parse(text);
    ShaftLayout layout =
        ShaftLayout.of(
            scenario,
            (ShaftRecommendation) Scenarios.RACEWAY.check(scenario).recommendations().get(0));
    DisplayUnits units = new DisplayUnits(UnitSystem.METRIC);
    String svg =
        new ShaftDrawing(layout, units, ShaftDrawing.fittingScale(layout)).draw().toString();
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)));
  }

  private static List<Element> all(Document svg, String path) throws Exception {
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, svg, XPathConstants.NODESET);
    List<Element> elements = new ArrayList<>();
    for (int i = 0; i < nodes.getLength(); i++) {
      elements.add((Element) nodes.item(i));
    }
    return elements;
  }

  private static List<String> texts(Document svg) throws Exception {
    return all(svg, "//text").stream().map(Node::getTextContent).toList();
  }

  private static double heightOf(Document svg, String text) throws Exception {
    return Double.parseDouble(all(svg, "//text[.='" + text + "']").get(0).getAttribute("y"));
  }

  /** An arrow's head is a triangle that starts at its tip. */
  private static List<String> arrows(Document svg, String group) throws Exception {
    List<String> directions = new ArrayList<>();
    for (Element head : all(svg, group + "/polygon[not(@stroke)]")) {
      double[] p =
          Arrays.stream(head.getAttribute("points").split(" "))
              .mapToDouble(Double::parseDouble)
              .toArray();
      Point2D way = new Point2D.Double(p[0] - (p[2] + p[4]) / 2, p[1] - (p[3] + p[5]) / 2);
      for (Node up = head; up instanceof Element element; up = up.getParentNode()) {
        for (MatchResult turn :
            Pattern.compile("rotate\\((.*?)\\)")
                .matcher(element.getAttribute("transform"))
                .results()
                .toList()) {
          AffineTransform.getRotateInstance(Math.toRadians(Double.parseDouble(turn.group(1))))
              .transform(way, way);
        }
      }
      boolean level = Math.abs(way.getX()) > Math.abs(way.getY());
      directions.add(level ? (way.getX() > 0 ? "right" : "left") : way.getY() > 0 ? "down" : "up");
    }
    return directions;
  }
}
