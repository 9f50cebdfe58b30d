package dev.raceway.report.cad;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raceway.Scenarios;
import dev.raceway.bearing.Bearing;
import dev.raceway.input.catalog.Catalogs;
import dev.raceway.report.reading.Designs;
import dev.raceway.scenario.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Reads the file back by its group codes. */
class CadDrawingTest {
  private static final String STEPPED =
      """
      name: "主轴 %%c"
      speed: 100
      supports: {A: {at: 20, bearing: 6208}, B: {at: 280, bearing: 6306}}
      shaft:
        sections: [{length: 29, diameter: 40}, {length: 241.5, diameter: 50, bore: 10}, {length: 30, diameter: 30}]
      loads: [{kind: force, at: 100, y: 3 kN}]
      """;

  private static List<Map<Integer, String>> records(String dxf) {
    List<String> lines = dxf.lines().toList();
    List<Map<Integer, String>> records = new ArrayList<>();
    for (int i = 0; i < lines.size(); i += 2) {
      int code = Integer.parseInt(lines.get(i));
      if (code == 0) {
        records.add(new HashMap<>());
      }
      records.get(records.size() - 1).put(code, lines.get(i + 1));
    }
    return records;
  }

  private static List<String> values(String dxf, String type, String layer, int first, int second) {
    return records(dxf).stream()
        .filter(entity -> type.equals(entity.get(0)) && layer.equals(entity.get(8)))
        .map(entity -> entity.get(first) + " " + entity.get(second))
        .toList();
  }

  private static String drawn(String yaml) {
    Scenario scenario = Scenarios.RACEWAY.parse(yaml);
    return CadDrawing.dxf(scenario, Designs.first(Scenarios.RACEWAY.explain(scenario)));
  }

  // ISO 15: a 6208 is 40 × 80 × 18, and a 6306 is 30 × 72 × 19.
  @Test
  void bearingsAndStepsLieWhereTheScenarioPutsThem() {
    String dxf = drawn(STEPPED);

    assertThat(values(dxf, "VERTEX", "BEARINGS", 10, 20))
        .hasSize(16)
        .containsSequence("11 20", "29 20", "29 40", "11 40")
        .containsSequence("270.5 -15", "289.5 -15", "289.5 -36", "270.5 -36");
    assertThat(values(dxf, "VERTEX", "SHAFT", 10, 20))
        .contains("0 -20", "29 25", "270.5 5", "300.5 15");
    assertThat(values(dxf, "CIRCLE", "BEARINGS_SCHEMATIC", 10, 20))
        .containsExactlyInAnyOrder("20 30", "20 -30", "280 25.5", "280 -25.5");
  }

  @Test
  void isAsciiAndDeclaresItsLayers() {
    String dxf = drawn(STEPPED);
    List<Map<Integer, String>> records = records(dxf);
    List<String> layers =
        records.stream().filter(r -> "LAYER".equals(r.get(0))).map(r -> r.get(2)).toList();

    assertThat(dxf).isASCII().endsWith("0\nENDSEC\n0\nEOF\n").contains("\\U+4E3B\\U+8F74");
    assertThat(dxf).doesNotContain("%%");
    assertThat(records).filteredOn(r -> r.containsKey(8)).allMatch(r -> layers.contains(r.get(8)));
  }

  @Test
  void saysWhatIsNotKnown() {
    String dxf =
        drawn(
            "{speed: 100, supports: {A: {bore: 20, radial_load: 900 kN}, B: {bore: 20, radial_load: 1}}}");

    assertThat(dxf).contains("NOTHING FITS", "NOT TO SCALE");
    assertThat(values(dxf, "VERTEX", "SHAFT", 10, 20)).isEmpty();
    assertThat(values(dxf, "VERTEX", "SHAFT_SCHEMATIC", 10, 20)).isNotEmpty();
  }

  @Test
  void theInsideOfEveryKindOfBearingStaysWithinItsWidthAndDiameter() {
    Map<String, Bearing> kinds = new HashMap<>();
    Catalogs.builtin().entries().stream()
        .filter(bearing -> bearing.type().isForShafts() && bearing.ringBoreMm() == null)
        .forEach(b -> kinds.put(b.type() + b.design() + b.set() + b.closure(), b));

    for (Bearing bearing : kinds.values()) {
      Dxf dxf = new Dxf();
      SectionOutline.draw(dxf, bearing, new Dxf.Point(0, 0), 1);
      assertThat(values(dxf.toString(), "LINE", "BEARINGS_SCHEMATIC", 10, 20))
          .as(bearing.designation())
          .isNotEmpty()
          .map(point -> point.split(" ", 2))
          .allMatch(xy -> Math.abs(Double.parseDouble(xy[0])) < bearing.widthMm() / 2 + 0.01)
          .allMatch(
              xy -> Math.abs(Double.parseDouble(xy[1])) < bearing.outerDiameterMm() / 2 + 0.01);
    }
  }
}
