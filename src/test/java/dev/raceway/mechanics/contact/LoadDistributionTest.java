package dev.raceway.mechanics.contact;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.raceway.bearing.BearingType;
import dev.raceway.mechanics.life.LifeFactors;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sources of the published figures are in docs/validation.md. */
class LoadDistributionTest {
  private static final InnerGeometry BALLS = InnerGeometry.ofBalls(9, 12, 60, 0);
  private static final InnerGeometry ROLLERS = InnerGeometry.ofRollers(16, 11, 70.5, 10.6);

  @Test
  void hertzContactOfABall() {
    assertThat(new BallRow(BALLS, 207_000).spring).isCloseTo(336_367, withinPercentage(0.01));
    assertThat(PointContact.inner(BALLS, 207_000).pressureMpa()).isCloseTo(194.64, within(0.01));
    assertThat(PointContact.outer(BALLS, 207_000).pressureMpa()).isCloseTo(176.24, within(0.01));
  }

  /** The ring is free to tilt; the moment is about the radial load's own axis. */
  @ParameterizedTest
  @CsvSource({
    "1000, 0, 0, 0, 15.1101, 0, 0, 13163.019",
    "0, 1000, 0, 0, 0, 133.5381, 0, 2222.7318",
    "1000, 0, 0, 10, 21.223, 0, 0, 10795.7948",
    "0, 1000, 0, 10, 0, 149.1717, 0, 3115.8781",
    "1000, 1000, 0, 10, 19.5923, 146.4603, 2.6872, 1630.5367",
    "0, 0, 1000, 0, 0, 0, 3.6957, 785144.7521",
    "1000, 1000, 1000, 10, 19.7144, 146.3084, 2.7239, 1627.7479"
  })
  void meetsTheMastaCases(
      double fr,
      double fa,
      double momentNmm,
      double clearanceUm,
      double radialUm,
      double axialUm,
      double tiltMrad,
      double life) {
    MountedRows rows =
        mounted(new BallRow(InnerGeometry.ofBalls(7, 11.5, 43.5, 0), 210_000), clearanceUm, 23_400);
    double[] u = free(rows, fa, fr, 0, momentNmm, 0);
    assertThat(1000 * u[0]).isCloseTo(axialUm, within(0.01));
    assertThat(1000 * Math.hypot(u[3], u[4])).isCloseTo(tiltMrad, within(0.001));
    assertThat(rows.at(u, true).life()).isCloseTo(life, withinPercentage(0.05));
    if (fr > 0) {
      assertThat(1000 * Math.hypot(u[1], u[2])).isCloseTo(radialUm, within(0.002));
    }
  }

  @Test
  void meetsHamrockAndHarrisOnTheBallBearing209() {
    InnerGeometry row = new InnerGeometry(9, 12.7, 65, 0, 0.52, 0.52, 0, false, 0);
    LoadDistribution hamrock = lone(mounted(new BallRow(row, 200_000), 15, 1), 8900, 0, 0);
    assertThat(hamrock.maxElementLoadN()).isCloseTo(4513, withinPercentage(0.3));
    assertThat(hamrock.radialUm() - 7.5).isCloseTo(54.38, withinPercentage(0.3));
    LoadDistribution harris = lone(mounted(new BallRow(row, 207_000), 15, 1), 8900, 0, 0);
    assertThat(harris.maxElementLoadN()).isCloseTo(4536, withinPercentage(0.3));
    assertThat(harris.radialUm()).isCloseTo(60.41, withinPercentage(0.3));
    LoadDistribution tight = lone(mounted(new BallRow(row, 200_000), 0, 1), 8900, 0, 0);
    assertThat(9 * tight.maxElementLoadN() / 8900).isCloseTo(4.384, withinPercentage(0.05));
  }

  /** Hernot holds the contact angle fixed and takes a softer spring, which makes 8 %. */
  @Test
  void meetsHarrisAndHernotOnTheAngularContactBearing218() {
    InnerGeometry row =
        new InnerGeometry(16, 22.23, 125.26, 0, 0.5232, 0.5232, Math.toRadians(40), false, 0);
    MountedRows rows = mounted(new BallRow(row, 207_000), 0, 1);
    double ballN = lone(rows, 0, 17_800, 0).maxElementLoadN();
    assertThat(Math.toDegrees(Math.asin(17_800 / (16 * ballN)))).isCloseTo(41.6, within(0.15));
    assertThat(lone(rows, 17_800, 17_800, 0).maxElementLoadN())
        .isCloseTo(6544, withinPercentage(9));
  }

  @Test
  void meetsHarrisOnTheRollerBearing209() {
    InnerGeometry row = InnerGeometry.ofRollers(14, 10, 65, 9.6);
    LoadDistribution found = lone(mounted(new RollerRow(row, 41, false), 41, 1), 4450, 0, 0);
    assertThat(found.maxElementLoadN()).isCloseTo(1926, withinPercentage(2));
    assertThat(found.radialUm()).isCloseTo(32.0, withinPercentage(2));
  }

  @Test
  void theProfileSoftensARollerAsInAxisForge() {
    InnerGeometry row = InnerGeometry.ofRollers(14, 11, 70, 12);
    LoadDistribution with = lone(mounted(new RollerRow(row, 30, true), 20, 1), 8000, 0, 0);
    LoadDistribution without = lone(mounted(new RollerRow(row, 30, false), 20, 1), 8000, 0, 0);
    assertThat(with.maxElementLoadN() / without.maxElementLoadN()).isCloseTo(1.022, within(0.001));
    assertThat(with.radialUm() / without.radialUm()).isCloseTo(1.189, within(0.001));
  }

  /** From a separate model, with κ = 1.5 and eC = 0.5. */
  @ParameterizedTest
  @CsvSource({
    "true, 0, 0, 0, 26.63, 1462, 2209, 169, 0, 939.7, 5038",
    "true, 20, 0, 0, 38.38, 1608, 2280, 167.5, 0, 829.6, 4156",
    "true, -10, 0, 0, 20.52, 1371, 2162, 168.6, 0, 1018, 5705",
    "true, 20, 1000, 0, 17.77, 1354, 2153, 160.6, 21.88, 969.5, 5289",
    "true, 20, 0, 0.003, 38.28, 1608, 2280, 167.4, 0.202, 829.3, 4153",
    "false, 0, 0, 0, 18.89, 2686, 1619, 735.2, 0, 1394, 2244",
    "false, 40, 0, 0, 42.42, 3380, 1781, 689.4, 0, 844.3, 1179",
    "false, 40, 0, 0.001, 42.31, 3381, 1814, 687.4, 5.432, 773.3, 1037",
    "false, 40, 0, 0.002, 41.92, 3359, 1892, 670, 10.66, 617.3, 752.1"
  })
  void meetsASeparateModel(
      boolean balls,
      double clearanceUm,
      double fa,
      double tiltRad,
      double radialUm,
      double elementN,
      double pressureMpa,
      double stiffness,
      double momentNm,
      double life,
      double modifiedLife) {
    LoadDistribution found =
        balls
            ? lone(mounted(new BallRow(BALLS, 207_000), clearanceUm, 29_500), 3000, fa, tiltRad)
            : lone(mounted(new RollerRow(ROLLERS, 41, true), clearanceUm, 61_200), 1e4, 0, tiltRad);
    BearingType type = balls ? BearingType.DEEP_GROOVE_BALL : BearingType.CYLINDRICAL_ROLLER;
    double limitN = balls ? 818 : 8440;
    assertThat(found.radialUm()).isCloseTo(radialUm, withinPercentage(0.1));
    assertThat(found.maxElementLoadN()).isCloseTo(elementN, withinPercentage(0.1));
    assertThat(found.worstRow().maxPressureMpa()).isCloseTo(pressureMpa, withinPercentage(0.1));
    assertThat(found.radialStiffnessNPerUm()).isCloseTo(stiffness, withinPercentage(0.1));
    assertThat(found.momentNm()).isCloseTo(momentNm, within(0.01));
    assertThat(found.life()).isCloseTo(life, withinPercentage(0.1));
    assertThat(found.modifiedLife(load -> LifeFactors.aIso(type, 1.5, 0.5 * limitN / load)))
        .isCloseTo(modifiedLife, withinPercentage(0.1));
  }

  @Test
  void oneAngularContactRowWithoutThrustHasNoEquilibrium() {
    MountedRows rows = mounted(new BallRow(InnerGeometry.ofBalls(14, 12, 70, 40), 207_000), 0, 1);
    assertThat(new LoneBearing(rows).under(1000, 0, 0, true)).isNull();
    assertThat(new LoneBearing(rows).under(1000, -500, 0, true)).isNull();
  }

  @Test
  void randomLoadsBalanceAndNeverBeatTheBoundOnLife() {
    Random random = new Random(16281);
    List<ElementRow> kinds =
        List.of(
            new BallRow(BALLS, 207_000),
            new BallRow(InnerGeometry.ofBalls(14, 12, 70, 40), 207_000),
            new BallRow(InnerGeometry.ofBalls(19, 7, 54, 15), 207_000),
            new RollerRow(ROLLERS, 41, true));
    for (int i = 0; i < 400; i++) {
      ElementRow row = kinds.get(i % kinds.size());
      boolean angular = row.geometry.angleRad() > 0;
      double fr = Math.exp(10 * random.nextDouble());
      double fa = row instanceof BallRow ? fr * 3 * random.nextDouble() : 0;
      MountedRows rows = mounted(row, angular ? 0 : 100 * random.nextDouble() - 20, 30_000);
      double[] u = {0, 0, 0, 0, 0.003 * (2 * random.nextDouble() - 1)};
      Equilibrium solver = new Equilibrium(rows, new int[] {0, 1}, new double[] {1, 1, 1, 30, 30});
      assertThat(solver.solve(new double[] {fa, fr, 0, 0, 0}, u)).isTrue();
      assertThat(solver.force(1)).isCloseTo(fr, withinPercentage(0.001));
      double most = Math.pow(30_000 / (fr * row.leastLoadRatio()), fa > 0 ? 3 : 4);
      assertThat(rows.at(u, random.nextBoolean()).life()).isLessThanOrEqualTo(most);
    }
  }

  @Test
  void stiffnessIsTheSlopeOfTheLoad() {
    for (ElementRow row : List.of(new BallRow(BALLS, 207_000), new RollerRow(ROLLERS, 41, true))) {
      MountedRows rows = new MountedRows(row, List.of(new RowPlace(9, 1, 0.01, 0)), 1);
      double[] u = {0.08, 0.03, -0.01, 0.0005, 0.001};
      double[] load = new double[5];
      double[][] stiffness = new double[5][5];
      rows.respond(u, load, stiffness);
      for (int j = 0; j < 5; j++) {
        double step = j < 3 ? 1e-8 : 1e-10;
        double[] moved = u.clone();
        moved[j] += step;
        double[] more = new double[5];
        rows.respond(moved, more, new double[5][5]);
        for (int i = 0; i < 5; i++) {
          double scale = Math.sqrt(stiffness[i][i] * stiffness[j][j]);
          assertThat((more[i] - load[i]) / step).isCloseTo(stiffness[i][j], within(1e-4 * scale));
        }
      }
    }
  }

  private static MountedRows mounted(ElementRow row, double clearanceUm, double ratingN) {
    return new MountedRows(row, List.of(new RowPlace(0, 1, clearanceUm / 1000, 0)), ratingN);
  }

  private static LoadDistribution lone(MountedRows rows, double fr, double fa, double tiltRad) {
    return requireNonNull(new LoneBearing(rows).under(fr, fa, tiltRad, true));
  }

  private static double[] free(MountedRows rows, double... load) {
    double[] u = new double[5];
    double[] levers = {1, 1, 1, rows.pitchRadiusMm(), rows.pitchRadiusMm()};
    assertThat(new Equilibrium(rows, new int[] {0, 1, 2, 3, 4}, levers).solve(load, u)).isTrue();
    return u;
  }
}
