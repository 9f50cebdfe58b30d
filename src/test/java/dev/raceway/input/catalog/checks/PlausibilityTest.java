package dev.raceway.input.catalog.checks;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingBuilder;
import dev.raceway.bearing.Figure;
import dev.raceway.input.catalog.CatalogFile;
import dev.raceway.input.catalog.Catalogs;
import dev.raceway.input.table.Encoding;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlausibilityTest {
  private static final String HEADER =
      "designation,type,bore_mm,outer_diameter_mm,width_mm,dynamic_rating_n,static_rating_n,"
          + "grease_speed_rpm,oil_speed_rpm,mass_kg,e,y,fatigue_limit_n\n";

  private static CatalogFile read(String rows) {
    return CatalogFile.own(
        "own.csv", (HEADER + rows).getBytes(StandardCharsets.UTF_8), Encoding.GUESSED);
  }

  @Test
  void soundRowsPass() {
    assertThat(
            read("6208,,40,80,18,29500,18000,8000,10000,0.368,,,800\n30208,,40,80,19.75,63000,74000,5000,6300,0.422,0.37,1.6,\n")
                .findings())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          6208,,40,80,18,29.5,18000,,,,,,                        | ERROR   | dynamic_rating_n  | kN
          6208,,40,80,18,29500,1835,,,,,,                        | WARNING | static_rating_n   | kgf
          6208,,40,80,18,295000,18000,,,,,,                      | ERROR   | dynamic_rating_n  | unit
          6208,,40,80,18,18000,29500,,,,,,                       | ERROR   | dynamic_rating_n  | swapped
          6208,,80,40,18,29500,18000,,,,,,                       | ERROR   | outer_diameter_mm | swapped
          6208,,1.575,3.15,0.709,29500,18000,,,,,,               | ERROR   | bore_mm           | 40 mm
          X1,deep_groove_ball,1.575,3.15,0.709,29500,18000,,,,,, | ERROR   | dynamic_rating_n  | unit
          X1,deep_groove_ball,0.04,0.08,0.018,,,,,,,,            | ERROR   | outer_diameter_mm | unit
          6208,,40,80,23,29500,18000,,,,,,                       | WARNING | width_mm          | 80 x 18
          6208,,40,80,18,29500,18000,10000,8000,,,,              | ERROR   | grease_speed_rpm  | swapped
          6208,,40,80,18,29500,18000,838,1047,,,,                | WARNING | oil_speed_rpm     | rad/s
          6208,,40,80,18,29500,18000,80000,,,,,                  | ERROR   | grease_speed_rpm  | unit
          6208,,40,80,18,29500,18000,,,368,,,                    | ERROR   | mass_kg           | grams
          6208,,40,80,18,29500,18000,,,0.81,,,                   | WARNING | mass_kg           | unit
          6208,,40,80,18,29500,18000,,,,,,3008                   | ERROR   | fatigue_limit_n   | column
          30208,,40,80,19.75,16,74000,,,,0.37,1.6,               | ERROR   | dynamic_rating_n  | outside
          30208,,40,80,19.75,16000,74000,,,,0.37,1.6,            | WARNING | dynamic_rating_n  | outside
          30208,,40,80,19.75,63000,74000,,,,0.37,0.9,            | ERROR   | y                 | about 1.6
          30208,,40,80,19.75,63000,74000,,,,,,                   | WARNING | e                 | missing
          30208,deep_groove_ball,40,80,18,29500,18000,,,,,,      | WARNING | type              | tapered
          6208,,40,80,18,-29500,18000,,,,,,                      | ERROR   | dynamic_rating_n  | negative
          6208,,40,80,,29500,18000,,,,,,                         | ERROR   | width_mm          | missing
          6208,,40,80,18,about 3e4,18000,,,,,,                   | ERROR   | dynamic_rating_n  | not a number
          6208,deep_grove_ball,40,80,18,29500,18000,,,,,,        | ERROR   | type              | did you mean
          """)
  void findsTheFault(String row, Finding.Severity severity, String field, String words) {
    CatalogFile file = read(row);
    assertThat(file.findings())
        .anyMatch(
            found ->
                found.severity() == severity
                    && found.fault().key().equals(field)
                    && found.fault().describe().contains(words));
    assertThat(file.entries().isEmpty()).isEqualTo(!file.errors().isEmpty());
  }

  @Test
  void findsAReversalAlongASeries() {
    assertThat(
            read("6208,,40,80,18,29500,18000,,,,,,\n6209,,45,85,19,21500,20500,,,,,,").warnings())
        .anyMatch(
            fault ->
                fault.line() == 3
                    && fault.problem().contains("below the 29500 of the smaller 6208"));
  }

  @Property(seed = "281", tries = 400)
  void noWrongUnitPassesSilently(
      @ForAll("rated") Bearing bearing, @ForAll("slips") Map.Entry<Figure, Double> slip) {
    Figure figure = slip.getKey();
    Bearing wrong =
        BearingBuilder.from(bearing)
            .figure(figure, requireNonNull(figure.of(bearing)) * slip.getValue())
            .build();
    CatalogFindings findings = new CatalogFindings("f");
    Plausibility.check(List.of(new CheckedRow(2, wrong, findings)), true);
    assertThat(findings.all()).isNotEmpty();
  }

  @Provide
  Arbitrary<Bearing> rated() {
    return Arbitraries.of(
        Catalogs.builtin().entries().stream()
            .filter(
                entry ->
                    Stream.of(
                            entry.dynamicRatingN(),
                            entry.staticRatingN(),
                            entry.massKg(),
                            entry.oilSpeedRpm())
                        .allMatch(Objects::nonNull))
            .toList());
  }

  @Provide
  Arbitrary<Map.Entry<Figure, Double>> slips() {
    List<Map.Entry<Figure, Double>> slips = new ArrayList<>();
    for (double factor : new double[] {1e-3, 1 / 9.81, 1 / 4.448, 4.448, 9.81, 1e3}) {
      slips.add(Map.entry(Figure.DYNAMIC_RATING_N, factor));
      slips.add(Map.entry(Figure.STATIC_RATING_N, factor));
    }
    slips.addAll(
        List.of(
            Map.entry(Figure.MASS_KG, 1e3),
            Map.entry(Figure.OIL_SPEED_RPM, Math.PI / 30),
            Map.entry(Figure.OUTER_DIAMETER_MM, 1 / 25.4)));
    return Arbitraries.of(slips);
  }
}
