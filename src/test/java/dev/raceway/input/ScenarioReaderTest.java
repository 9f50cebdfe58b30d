package dev.raceway.input;

import static dev.raceway.input.Inputs.SHAFT;
import static dev.raceway.input.Inputs.shaft;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raceway.bearing.BearingBuilder;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Figure;
import dev.raceway.bearing.SetKind;
import dev.raceway.scenario.ApplicationProfile;
import dev.raceway.scenario.Arrangement;
import dev.raceway.scenario.AxialLocation;
import dev.raceway.scenario.Cleanliness;
import dev.raceway.scenario.Conditions;
import dev.raceway.scenario.DutyStep;
import dev.raceway.scenario.Environment;
import dev.raceway.scenario.HousingMaterial;
import dev.raceway.scenario.LifeBasis;
import dev.raceway.scenario.Lubrication;
import dev.raceway.scenario.MachineScenario;
import dev.raceway.scenario.Mounting;
import dev.raceway.scenario.Objective;
import dev.raceway.scenario.Orientation;
import dev.raceway.scenario.Precision;
import dev.raceway.scenario.PreloadClass;
import dev.raceway.scenario.PreloadMethod;
import dev.raceway.scenario.Range;
import dev.raceway.scenario.Requirements;
import dev.raceway.scenario.Ring;
import dev.raceway.scenario.Role;
import dev.raceway.scenario.ShaftScenario;
import dev.raceway.scenario.Shock;
import dev.raceway.scenario.Support;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ScenarioReaderTest {
  @Test
  void aSteadyLoadIsOneStepAndTheRestStaysUnstated() {
    ShaftScenario read = shaft(SHAFT + "axial_load: -325");
    assertThat(read.name()).isEqualTo("shaft");
    assertThat(read.duty())
        .containsExactly(
            new DutyStep(
                "steady",
                1,
                960,
                List.of(3500.0, 1700.0),
                List.of(),
                -325,
                List.of(),
                Range.of(1),
                null));
    assertThat(read.conditions()).isEqualTo(Conditions.NONE);
    assertThat(read.requirements()).isEqualTo(Requirements.NONE);
    assertThat(read.arrangement()).isNull();
    assertThat(read.warnings()).isEmpty();
    assertThat(read.origin().fault("supports.B.max_width", "", "").line()).isEqualTo(4);
  }

  @Test
  void readsEveryConditionAndRequirement() {
    ShaftScenario read =
        shaft(
            SHAFT
                + """
                conditions:
                  {shock: heavy, load_factor: 1.3, peak_load_factor: 2, temperature: 176 F,
                   shaft_temperature_rise: 36 F, misalignment: 6 arcmin, lubrication: oil_air,
                   oil_grade: VG 68, cleanliness: high, environment: wet, orientation: vertical,
                   rotating_ring: outer, mounting: plain_shaft, axial_location: external,
                   preload: 0.4 kN, preload_method: spring, hardened_raceways: true, shaft_bore: 20,
                   housing_material: light_alloy, split_housing: yes}
                requirements:
                  {life: 500 million revolutions, reliability: 99 %, life_basis: handbook, a2: 1.5,
                   a3: 0.8, static_safety: 3, precision: p5, separable: true, low_noise: true,
                   maintenance_free: false, low_torque: true, axial_stiffness: 200 N/µm}
                """);
    assertThat(read.conditions())
        .isEqualTo(
            new Conditions(
                Shock.HEAVY,
                1.3,
                2.0,
                80.0,
                20.0,
                0.1,
                Lubrication.OIL_AIR,
                68.0,
                null,
                Cleanliness.HIGH,
                null,
                Environment.WET,
                Orientation.VERTICAL,
                Ring.OUTER,
                Mounting.PLAIN_SHAFT,
                AxialLocation.EXTERNAL,
                null,
                400.0,
                PreloadMethod.SPRING,
                58.0,
                20.0,
                HousingMaterial.LIGHT_ALLOY,
                true));
    assertThat(read.requirements())
        .isEqualTo(
            new Requirements(
                new Requirements.Life(5e8, Requirements.LifeUnit.REVOLUTIONS),
                99.0,
                LifeBasis.HANDBOOK,
                1.5,
                0.8,
                3.0,
                Precision.P5,
                true,
                false,
                true,
                true,
                200.0));
  }

  @Test
  void cleanlinessAndPreloadTakeAWordOrAFigure() {
    Conditions read =
        shaft(SHAFT + "conditions: {cleanliness: 0.5, preload: extra light}").conditions();
    assertThat(read.contaminationFactor()).isEqualTo(0.5);
    assertThat(read.cleanliness()).isNull();
    assertThat(read.preloadClass()).isEqualTo(PreloadClass.EXTRA_LIGHT);
  }

  @Test
  void readsTheLimitsOfASupport() {
    Support read =
        shaft(
                """
                speed: 100
                supports:
                  top: {bore: {min: 30, max: 1.5 in}, radial_load: 0, role: locating, set: dt,
                        max_outer_diameter: 90, max_width: 50, types: Cylindrical Roller,
                        makers: [GB, NACHI], designs: [nu], thrust_types: [thrust_ball]}
                axial_load: 2 kN
                """)
            .supports()
            .get(0);
    Support.Limits limits =
        new Support.Limits(
            90.0,
            50.0,
            Set.of(BearingType.CYLINDRICAL_ROLLER),
            Set.of("GB", "NACHI"),
            Set.of("NU"),
            Set.of(BearingType.THRUST_BALL));
    assertThat(read)
        .isEqualTo(
            new Support(
                "top",
                new Range(30, 38.1),
                null,
                null,
                Role.LOCATING,
                limits,
                null,
                SetKind.DT,
                null));
  }

  @ParameterizedTest
  @CsvSource({"6208, 6208, 40", "619/3, 619/3, 3", "7207ac, 7207 AC, 35", "“6208”, 6208, 40"})
  void aNamedBearingGivesTheBore(String written, String designation, double bore) {
    Support read =
        shaft("speed: 100\nsupports: {A: {radial_load: 50, bearing: " + written + "}}")
            .supports()
            .get(0);
    assertThat(requireNonNull(read.bearing()).designation()).isEqualTo(designation);
    assertThat(read.boreMm()).isEqualTo(Range.of(bore));
  }

  @Test
  void aDescribedBearingKeepsItsTextAndLeavesTheUnknownNull() {
    Support read =
        shaft(
                """
                speed: 100
                supports:
                  A:
                    bore: 40
                    radial_load: 1 kN
                    bearing: {designation: 0330, type: cylindrical_roller, design: nj, series: 02,
                              outer_diameter: 80, width: 18, dynamic_rating: 51.5 kN, oil_speed: 9000}
                    thrust_bearing: 51108
                """)
            .supports()
            .get(0);
    assertThat(read.bearing())
        .isEqualTo(
            new BearingBuilder("0330", BearingType.CYLINDRICAL_ROLLER)
                .design("NJ")
                .series("02")
                .figure(Figure.BORE_MM, 40.0)
                .figure(Figure.OUTER_DIAMETER_MM, 80.0)
                .figure(Figure.WIDTH_MM, 18.0)
                .figure(Figure.DYNAMIC_RATING_N, 51500.0)
                .figure(Figure.OIL_SPEED_RPM, 9000.0)
                .build());
    assertThat(requireNonNull(read.thrustBearing()).type()).isEqualTo(BearingType.THRUST_BALL);
  }

  @Test
  void shaftsInheritKeyByKey() {
    MachineScenario machine =
        (MachineScenario)
            Inputs.document(
                    """
                    conditions: {shock: light, oil_grade: 220}
                    requirements: {life: 20000 h}
                    objective: mass
                    shafts:
                      input: &shaft
                        speed: 1450
                        supports: {left: {bore: 30, radial_load: 900}, right: {bore: 30, radial_load: 400}}
                      output:
                        <<: *shaft
                        speed: 300
                        conditions: {viscosity: 30 cSt}
                    machine:
                      max_distinct_bearings: 2
                      system_life: 12000 h
                      centre_distances: [{between: [Input, output], distance: 90, min_wall: 10}]
                      through_bored: true
                      max_mass: 3 kg
                      max_cost: 40
                      stock: [7206ac, NOSUCH]
                    """)
                .scenario();
    ShaftScenario output = machine.shafts().get(1);
    assertThat(output.name()).isEqualTo("output");
    assertThat(output.duty().get(0).speedRpm()).isEqualTo(300);
    assertThat(output.conditions().shock()).isEqualTo(Shock.LIGHT);
    assertThat(output.conditions().viscosityMm2s()).isEqualTo(30);
    assertThat(output.conditions().oilGrade()).isNull();
    assertThat(output.objective()).isEqualTo(Objective.MASS);
    assertThat(output.origin().fault("requirements.life", "", "").line()).isEqualTo(2);
    assertThat(machine.shafts().get(0).conditions().oilGrade()).isEqualTo(220);
    assertThat(machine)
        .extracting(
            "maxDistinctBearings", "systemLifeH", "throughBored", "maxMassKg", "maxCost", "stock")
        .containsExactly(2, 12000.0, List.of("input", "output"), 3.0, 40.0, List.of("7206 AC"));
    assertThat(machine.centreDistances())
        .containsExactly(new MachineScenario.CentreDistance("input", "output", 90, 10));
    assertThat(machine.warnings()).singleElement().asString().contains("NOSUCH");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          supports.A.radial_load  | 3.5      | 3.5 N is very little for a 40 mm shaft
          supports.A.radial_load  | 3500 kN  | far more than a 40 mm shaft can carry
          supports.A.bore         | 0.04     | unusual seat
          speed                   | 960000   | beyond any rolling bearing
          speed                   | 1.450    | is read as 1.45 rpm
          span                    | 0.3      | check the unit
          requirements.life       | 20       | unusually low
          requirements.a2         | 2        | no effect without life_basis
          conditions.misalignment | 10       | arcmin
          conditions.temperature  | 350      | unusually high
          load_scale              | 0        | no load at all
          axial_load              | ''       | left empty
          """)
  void warnsOfWhatIsLegalButImplausible(String key, String value, String warning) {
    assertThat(Inputs.document(SHAFT).with(key, value).scenario().warnings())
        .singleElement()
        .asString()
        .contains(warning);
  }

  @ParameterizedTest
  @MethodSource("dev.raceway.scenario.ApplicationProfile#all")
  void eachStarterReadsWithoutAWarning(ApplicationProfile application) {
    ShaftScenario read = shaft(Starters.of(application));
    assertThat(read.profile()).isEqualTo(application);
    assertThat(read.application()).isEqualTo(application.constant());
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void theBlankStarterReadsWithItsCommentedKeysSwitchedOn() {
    assertThat(shaft(Starters.blank()).arrangement()).isNull();
    ShaftScenario full = shaft(Starters.blank().replaceAll("(?m)^( *)# ([a-z_]+: )", "$1$2"));
    assertThat(full.arrangement()).isEqualTo(Arrangement.LOCATING_FLOATING);
  }
}
