package dev.raceway.result;

import dev.raceway.bearing.Hold;
import dev.raceway.scenario.Role;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One support. Over a duty cycle its loads are the largest.
 *
 * @param holds the directions in which it holds the shaft in this arrangement
 * @param atMm where the bearing's middle lies, when the scenario gives positions
 * @param loadCentreAtMm where its reaction acts, likewise
 * @param bearings the radial bearing or set, then the thrust bearing if there is one
 * @param slopeDeg the turn of the shaft's cross-section, without the stated misalignment; null when
 *     the shaft's bending is not worked out
 * @param spring what the support is to an elastic shaft; null when it is not one
 */
@RecordBuilder
public record SupportResult(
    String name,
    Role role,
    Hold holds,
    @Nullable Double atMm,
    @Nullable Double loadCentreAtMm,
    double radialLoadN,
    double axialLoadN,
    List<BearingResult> bearings,
    @Nullable Double slopeDeg,
    @Nullable Spring spring) {

  /**
   * A support as a radial spring, under its largest load.
   *
   * @param stiffnessNPerUm the tangent stiffness; null when the support is rigid
   * @param estimated whether it is an estimate of the bearing's own, in a rigid housing
   * @param deflectionUm how far the support gives
   * @param turningLoadN the largest part of its load that turns with the shaft
   * @param offsetLoadN by how much its load can change if any one seat stands 0.05 mm out of line;
   *     null on two supports
   */
  public record Spring(
      @Nullable Double stiffnessNPerUm,
      boolean estimated,
      double deflectionUm,
      double turningLoadN,
      @Nullable Double offsetLoadN) {}

  /** A support of a shaft whose bending is not worked out. */
  public SupportResult(
      String name,
      Role role,
      Hold holds,
      @Nullable Double atMm,
      @Nullable Double loadCentreAtMm,
      double radialLoadN,
      double axialLoadN,
      List<BearingResult> bearings) {
    this(name, role, holds, atMm, loadCentreAtMm, radialLoadN, axialLoadN, bearings, null, null);
  }

  public SupportResult withBearings(List<BearingResult> value) {
    return SupportResultBuilder.builder(this).bearings(List.copyOf(value)).build();
  }
}
