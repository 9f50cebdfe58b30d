package dev.raceway.input;

import static dev.raceway.input.Inputs.PLACED;
import static dev.raceway.input.Inputs.SHAFT;
import static dev.raceway.input.Inputs.shaft;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.raceway.bearing.Numbers;
import dev.raceway.scenario.DutyStep;
import dev.raceway.scenario.Load;
import dev.raceway.scenario.Load.Drive;
import dev.raceway.scenario.Load.Hand;
import dev.raceway.scenario.Motion;
import dev.raceway.scenario.Range;
import dev.raceway.scenario.Requirements;
import dev.raceway.scenario.ShaftScenario;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DutyAndLoadsTest {
  private static final String GEAR =
      "loads: [{kind: gear, at: 70, pitch_diameter: 150, power: 10 kW, role: driven}]\n";

  @Test
  void readsEveryKindOfLoad() {
    ShaftScenario read =
        shaft(
            PLACED
                + """
                loads:
                  - {kind: force, at: 1, x: 2, y: 3, z: 4, offset_y: 5, offset_z: 6}
                  - {kind: couple, at: 1, about_x: 2, about_y: 3, about_z: 4}
                  - {kind: gear, at: 1, pitch_diameter: 2, torque: 3, role: driving, helix_angle: 4,
                     hand: left, mesh_angle: 5}
                  - {kind: Bevel Gear, at: 1, pitch_diameter: 2, torque: 3, role: driven, apex: negative,
                     pressure_angle: 25, cone_angle: 4, spiral_angle: 35, hand: right, mesh_angle: 5}
                  - {kind: worm_wheel, at: 1, pitch_diameter: 2, torque: 3, pressure_angle: 15,
                     lead_angle: 4, friction: 0.03, hand: left}
                  - {kind: belt, at: 1, pitch_diameter: 2, torque: 3, belt_factor: 4, direction: 5}
                  - {kind: chain, at: 1, pitch_diameter: 2, torque: 3, chain_factor: 1.2, direction: 5,
                     role: driven}
                  - {kind: mass, at: 1, mass: 2}
                  - {kind: unbalance, at: 1, mass: 20 g, radius: 3}
                """);
    assertThat(read.duty().get(0).loads())
        .containsExactly(
            new Load.Force(1, 2, 3, 4, 5, 6),
            new Load.Couple(1, 2, 3, 4),
            new Load.Gear(1, 2, 3, Drive.DRIVING, 20, 4, Hand.LEFT, 5),
            new Load.BevelGear(1, 2, 3, Drive.DRIVEN, 25, 4, 35, Hand.RIGHT, Load.Side.NEGATIVE, 5),
            new Load.WormGear(1, 2, 3, true, 15, 4, 0.03, Hand.LEFT, 0),
            new Load.Wrap(1, 2, 3, 4, 5, false, null),
            new Load.Wrap(1, 2, 3, 1.2, 5, true, Drive.DRIVEN),
            new Load.Mass(1, 2),
            new Load.Unbalance(1, 0.02, 3));
    assertThat(read.duty().get(0).radialLoadsN()).isEmpty();
    assertThat(read.spanMm()).isEqualTo(200);
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void tellsOfEachDefault() {
    ShaftScenario read =
        shaft(
            PLACED
                + """
                loads:
                  - {kind: belt, at: 1, pitch_diameter: 2, torque: 3, belt_type: flat}
                  - {kind: worm, at: 1, pitch_diameter: 2, torque: 3, lead_angle: 8, hand: right}
                """);
    assertThat(read.duty().get(0).loads().get(0))
        .isEqualTo(new Load.Wrap(1, 2, 3, 4, 0, false, null));
    assertThat(read.warnings())
        .map(warning -> warning.substring(0, warning.indexOf(':')))
        .containsExactly(
            "loads.1.belt_factor",
            "loads.1.direction",
            "loads.2.pressure_angle",
            "loads.2.friction");
  }

  // T = 9549.3 P / n.
  @Test
  void aPowerHoldsAtEachSpeedAndAStandstillKeepsTheShaftsTorque() {
    ShaftScenario read =
        shaft(
            PLACED + GEAR + "duty: [{share: 50}, {share: 30, speed: 500}, {share: 20, speed: 0}]");
    assertThat(
            read.duty().stream()
                .mapToDouble(step -> ((Load.Gear) step.loads().get(0)).torqueNm())
                .toArray())
        .containsExactly(new double[] {95.493, 190.986, 95.493}, within(0.001));
    assertThat(String.join("\n", read.warnings())).contains("torque rises", "at a standstill");
  }

  @Test
  void stepsInheritWhatTheyDoNotState() {
    ShaftScenario read =
        shaft(
            SHAFT
                + """
                axial_load: 100
                duty:
                  - {duration: 45 min}
                  - {duration: 0.25, name: peak, speed: 0, radial_loads: {b: 9 kN}, axial_load: -50,
                     rotating_loads: {A: 200}, load_scale: {min: 0.5, max: 2}, temperature: 90}
                """);
    assertThat(read.duty())
        .containsExactly(
            new DutyStep(
                "step 1",
                0.75,
                960,
                List.of(3500.0, 1700.0),
                List.of(),
                100,
                List.of(),
                Range.of(1),
                null,
                null,
                2700.0),
            new DutyStep(
                "peak",
                0.25,
                0,
                List.of(3500.0, 9000.0),
                List.of(200.0, 0.0),
                -50,
                List.of(),
                new Range(0.5, 2),
                90.0,
                null,
                900.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"33.3 %", "33.33", "0.333"})
  void roundedSharesAndFractionsAreScaledToOne(String third) {
    String step = "  - {share: " + third + "}\n";
    assertThat(shaft(SHAFT + "duty:\n" + step.repeat(3)).duty())
        .hasSize(3)
        .allSatisfy(read -> assertThat(read.share()).isCloseTo(1 / 3.0, within(1e-12)));
  }

  // 72 km/h is 1200 m a minute, and the wheel rolls 0.6 π m a turn.
  @Test
  void aWheelTurnsTravelIntoRevolutions() {
    ShaftScenario read =
        shaft(
            SHAFT.replace("960 rpm", "72 km/h")
                + "wheel_diameter: 600\nrequirements: {life: 1e5 miles}");
    assertThat(read.duty().get(0).speedRpm()).isCloseTo(636.62, within(0.01));
    assertThat(read.requirements().life())
        .isEqualTo(new Requirements.Life(160934.4, Requirements.LifeUnit.KM));
  }

  @Test
  void swingingAndSlidingNeedNoSpeed() {
    String seats = SHAFT.replace("speed: 960 rpm\n", "");
    ShaftScenario swings = shaft(seats + "oscillation: {amplitude: 15, frequency: 0.5 Hz}");
    assertThat(swings.motion()).isEqualTo(new Motion.Oscillating(15));
    assertThat(swings.duty().get(0).speedRpm()).isEqualTo(30);
    ShaftScenario slides = shaft(seats + "motion: linear\nrequirements: {life: 500 km}");
    assertThat(slides.motion()).isEqualTo(new Motion.Linear());
    assertThat(slides.duty().get(0).speedRpm()).isZero();
  }

  @Property(seed = "42", tries = 40)
  void metricAndUsAgree(
      @ForAll("sizes") int lbf, @ForAll("sizes") int inches, @ForAll("sizes") int hp) {
    String template =
        """
        speed: 900
        supports: {A: {bore: 40, at: 0}, B: {bore: 40, at: {}}}
        loads:
          - {kind: force, at: 10, y: {}}
          - {kind: gear, at: 20, pitch_diameter: 100, role: driven, power: {}}
        conditions: {temperature: {}}
        """;
    Inputs.assertSameShaft(
        shaft(Numbers.fill(template, inches + " in", lbf + " lbf", hp + " hp", "212 °F")),
        shaft(
            Numbers.fill(
                template,
                inches * 25.4 + " mm",
                lbf * 4.4482216152605 + " N",
                hp * 745.69987158227 + " W",
                "100 °C")));
  }

  @Provide
  Arbitrary<Integer> sizes() {
    return Arbitraries.integers().between(1, 400);
  }
}
