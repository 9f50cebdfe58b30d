package dev.raceway.guidance;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.raceway.Scenarios;
import dev.raceway.guidance.facts.BearingKind;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.result.SupportResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds {@code select} against what machines are fitted with. A scenario's comment {@code kinds}
 * names the {@link BearingKind} at each support: {@code +} parts the supports, {@code /} the kinds
 * that would do at one, and {@code &} adds a separate thrust bearing. The labels are
 * model-labelled.
 */
class RealMachinesTest {

  private static final Path RESOURCES = Path.of("src/test/resources");

  /** The score that docs/validation.md reports. */
  @Test
  void choosesAsTheirBuildersDid() throws IOException {
    Map<String, Integer> places = new TreeMap<>();
    try (Stream<Path> files = Files.list(RESOURCES.resolve("machines"))) {
      for (Path file : files.toList()) {
        places.put(file.getFileName().toString(), placeOfTheUsualDesign(Files.readString(file)));
      }
    }
    assertThat(places.values().stream().filter(place -> place == 1))
        .as("first, of %s", places)
        .hasSizeGreaterThanOrEqualTo(16);
    assertThat(places.values().stream().filter(place -> place >= 1))
        .as("in the first five, of %s", places)
        .hasSizeGreaterThanOrEqualTo(20);
  }

  static Stream<Named<String>> typicalDuties() throws IOException {
    return Stream.of(Files.readString(RESOURCES.resolve("typical-duties.yaml")).split("\n---\n"))
        .map(yaml -> named(line(yaml, "name"), yaml));
  }

  @ParameterizedTest
  @MethodSource("typicalDuties")
  void theDutyAloneLeadsToTheUsualTypes(String yaml) {
    assertThat(placeOfTheUsualDesign(yaml)).isEqualTo(1);
  }

  /** From 1; 0 when it is not among the designs, of which there must be some. */
  private static int placeOfTheUsualDesign(String yaml) {
    List<ShaftRecommendation> designs = Scenarios.designs(Scenarios.select(yaml));
    assertThat(designs).as(line(yaml, "name")).isNotEmpty();
    return 1 + designs.stream().map(design -> isUsual(design, yaml)).toList().indexOf(true);
  }

  private static boolean isUsual(ShaftRecommendation design, String yaml) {
    String arrangement = line(yaml, "# arrangement");
    List<Boolean> agrees = new ArrayList<>();
    agrees.add(arrangement.isEmpty() || arrangement.equals(design.arrangement().id()));
    String[] seats = line(yaml, "# kinds").split(" \\+ ", -1);
    for (int seat = 0; seat < seats.length; seat++) {
      agrees.add(List.of(seats[seat].split("/")).contains(kinds(design.supports().get(seat))));
    }
    return !agrees.contains(false);
  }

  private static String kinds(SupportResult support) {
    return support.bearings().stream()
        .map(result -> BearingKind.of(result.bearing()).id())
        .collect(joining("&"));
  }

  private static String line(String yaml, String key) {
    Matcher found = Pattern.compile("(?m)^" + key + ": (.*?)\\s*$").matcher(yaml);
    return found.find() ? found.group(1) : "";
  }
}
