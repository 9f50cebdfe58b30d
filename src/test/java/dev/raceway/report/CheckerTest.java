package dev.raceway.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.raceway.bearing.Numbers;
import dev.raceway.mechanics.workings.LoadLines;
import dev.raceway.mechanics.workings.SlopeByHand;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.options.Format;
import dev.raceway.report.options.UnitSystem;
import dev.raceway.report.page.Document;
import dev.raceway.report.reading.Designs;
import dev.raceway.report.section.SlopeSection;
import dev.raceway.result.Result;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.result.SupportResult;
import dev.raceway.result.Working;
import dev.raceway.scenario.Load;
import dev.raceway.scenario.ShaftBody;
import dev.raceway.scenario.ShaftScenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Follows the report's numbers as its checker would. */
class CheckerTest {
  /** Lines that are read from a table or summed over the duty, and say so in words. */
  private static final String IN_WORDS =
      "(Viscosity|Mean load|Thrust on the lone opposite row)(,.*)?";

  private static void assertFollows(List<Working> lines) {
    assertThat(lines).isNotEmpty();
    for (Working line : lines) {
      if (!line.quantity().matches(IN_WORDS) && !line.numbers().equals("its upper limit")) {
        assertThat(Calculator.of(line.numbers().replaceFirst(", (against|with) .*", "")))
            .as(line.toString())
            .isCloseTo(line.value(), within(0.005 * Math.abs(line.value()) + 1e-9));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ball-screw",
        "belt-driven-fan",
        "bevel-reducer",
        "electric-motor",
        "helical-gearbox",
        "hoist-drum",
        "milling-spindle",
        "vertical-pump",
        "wheel-hub",
        "worm-shaft"
      })
  void everyLineOfEveryRankedDesignGivesItsResult(String name) throws IOException {
    Result result = Solved.select(Files.readString(Path.of("scenarios", name + ".yaml"))).result();

    assertThat(result.recommendations()).isNotEmpty();
    result.recommendations().stream()
        .flatMap(design -> Designs.seats(design).stream())
        .forEach(seat -> assertFollows(seat.result().workings()));
  }

  @Test
  void theForcesOfEveryElementFollowFromItsPower() {
    Random random = new Random(18);
    for (int round = 0; round < 50; round++) {
      double torque = 10 + 900 * random.nextDouble();
      double size = 30 + 300 * random.nextDouble();
      double angle = 5 + random.nextInt(30);
      double mesh = random.nextInt(360);
      Load.Drive drive = Load.Drive.values()[random.nextInt(2)];
      Load.Hand hand = Load.Hand.values()[random.nextInt(2)];
      Load.Side apex = Load.Side.values()[random.nextInt(2)];
      Stream.of(
              new Load.Gear(0, size, torque, drive, 20, angle, hand, mesh),
              new Load.BevelGear(
                  0, size, torque, drive, 20, 10 + random.nextInt(70), angle, hand, apex, mesh),
              new Load.WormGear(0, size, torque, random.nextBoolean(), 20, angle, 0.05, hand, mesh),
              new Load.Wrap(0, size, torque, 2, mesh, false, drive),
              new Load.Mass(0, size),
              new Load.Unbalance(0, 3, size))
          .forEach(load -> assertFollows(LoadLines.of(load, 1450, true)));
    }
  }

  // S = Fr / (2 Y) with Y = 1.6: 1093.75 N at A and 531.25 N at B, toward which 325 N push.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "face_to_face | max(1094, 531.3 - 325) | max(531.3, 1094 + 325)",
        "back_to_back | max(1094, 531.3 + 325) | max(531.3, 1094 - 325)"
      })
  void theSharingOfThrustNamesBothBearingsAndTheShaft(String layout, String atA, String atB) {
    String html =
        Solved.check(
                """
                speed: 960
                axial_load: 325
                supports: {A: {bearing: 30208, radial_load: 3500}, B: {bearing: 30208, radial_load: 1700}}
                arrangement:\s"""
                    + layout)
            .as(Format.HTML);

    assertThat(html).containsSubsequence(atA, atB);
  }

  // F L² / (16 E I) = 4000 × 400² / (16 × 210000 × 125664) = 1.516 mrad.
  @Test
  void theSlopeByHandIsThatOfTheTextbook() {
    SlopeByHand beam =
        new SlopeByHand(
            ShaftBody.STEEL.withSections(0, List.of(new ShaftBody.Segment(400, 40, 0))),
            List.of(
                new SlopeByHand.Force(0, 2000, 0),
                new SlopeByHand.Force(200, -4000, 0),
                new SlopeByHand.Force(400, 2000, 0)),
            false);

    assertThat(beam.againstChord(0, 400).bending()).isCloseTo(-1.516e-3, within(1e-6));
    assertThat(beam.againstChord(400, 0).bending()).isCloseTo(1.516e-3, within(1e-6));
    assertThat(beam.againstChord(0, 400).shear()).isCloseTo(0, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ", C: {at: 520, bearing: 6308}"})
  void theReportsOwnWayReachesTheSlopesAndLoadsThatAreRated(String third) {
    Solved solved =
        Solved.check(
            """
            speed: 500
            supports: {A: {at: 20, bearing: 6308, role: locating}, B: {at: 300, bearing: 6310, offset_y: 0.02}%s}
            shaft:
              own_weight: true
              sections: [{length: 60, diameter: 40}, {length: 300, diameter: 50, bore: 20}, {length: 200, diameter: 40}]
            loads:
              - {kind: gear, at: 120, pitch_diameter: 150, power: 20 kW, role: driven, helix_angle: 20, hand: left, mesh_angle: 30}
              - {kind: belt, at: 440, pitch_diameter: 400, power: 20 kW, role: driving, direction: 200}
            """
                .formatted(third));
    ShaftRecommendation design = (ShaftRecommendation) solved.result().recommendations().get(0);
    Document page = new Document("", new DisplayUnits(UnitSystem.METRIC));
    SlopeSection.write(page, (ShaftScenario) solved.scenario(), design);
    List<String> rows = page.render(Format.MARKDOWN, false).lines().skip(2).toList();

    for (int i = 0; i < design.supports().size(); i++) {
      SupportResult seat = design.supports().get(i);
      double byHand = Double.parseDouble(rows.get(i).replaceFirst(".*\\| (\\S+) \\|$", "$1"));
      assertThat(byHand).isCloseTo(seat.slopeDeg(), within(0.01 * seat.slopeDeg()));
      assertThat(solved.as(Format.HTML))
          .contains(
              third.isEmpty()
                  ? "= " + Numbers.plain(seat.radialLoadN()) + " N"
                  : "Fr " + Numbers.significant(seat.radialLoadN(), 5));
    }
  }
}
