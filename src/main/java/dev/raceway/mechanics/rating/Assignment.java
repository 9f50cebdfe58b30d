package dev.raceway.mechanics.rating;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Construction;
import dev.raceway.bearing.SetKind;
import dev.raceway.bearing.lookup.MatchedSets;
import dev.raceway.mechanics.Service;
import dev.raceway.mechanics.contact.LoadDistribution;
import dev.raceway.mechanics.reference.ContactDuty;
import dev.raceway.mechanics.seat.Surroundings;
import dev.raceway.mechanics.statics.Trace;
import dev.raceway.scenario.Ring;
import dev.raceway.scenario.Support;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is asked of one bearing or set.
 *
 * @param thrust from outside the bearing; positive in the direction of the larger thrust
 * @param preload inside the set, or shared with the bearing at the other support
 * @param bound whether the loads are only lower bounds, so that the rating is the best possible
 */
@RecordBuilder
public record Assignment(
    Bearing bearing,
    Support.Limits limits,
    Trace radial,
    Trace thrust,
    double misalignmentDeg,
    double staticSafety,
    Stance stance,
    @Nullable Preload preload,
    boolean bound,
    Placement placement) {

  /**
   * Where the bearing sits, and what only its inside feels.
   *
   * @param loadTurns whether most of the radial load turns with the rotating ring
   * @param provisional whether the bearing is still to be solved together with its shaft
   * @param solved for each load case, once it has been; otherwise empty
   */
  public record Placement(
      Surroundings around, boolean loadTurns, boolean provisional, List<LoadDistribution> solved) {

    /** Whether it is the inner ring that turns against the load. */
    public boolean innerTurns(Service service) {
      return (service.rotatingRing() == Ring.INNER) != loadTurns;
    }
  }

  /** The same bearing under its final loads and tilt. */
  public Assignment settled(Trace fr, Trace fa, double tiltDeg, List<LoadDistribution> solved) {
    return AssignmentBuilder.builder(this)
        .radial(fr)
        .thrust(fa)
        .misalignmentDeg(tiltDeg)
        .bound(false)
        .placement(new Placement(placement.around(), placement.loadTurns(), false, solved))
        .build();
  }

  /** The working clearance as stated, or else a usual one. */
  public double clearanceUm() {
    Double stated = placement.around().workingClearanceUm();
    return stated == null ? ContactDuty.usualClearanceUm(bearing) : stated;
  }

  /** The preload between the rows of a set, or 0. */
  public double setPreloadN() {
    return preload != null && Construction.isOpposedSet(bearing) ? preload.forceN() : 0;
  }

  /** How the bearing stands to the shaft's thrust. */
  public enum Stance {
    /** It takes none. */
    FREE,
    /** It holds the shaft, and the scenario's only support says nothing of what opposes it. */
    ALONE,
    /** It holds the shaft, and no other bearing presses it together. */
    HOLDING,
    /** It holds the shaft against a bearing at the other support, whose push is in its thrust. */
    OPPOSED
  }

  /** The thrust on the rows that tire first, with a set's own preload. */
  double rowThrust(double outside) {
    return onWorseRows(outside, MatchedSets.rowExponent(bearing.type()));
  }

  /** The same for the rows that dent first. */
  double rowThrustAtRest(double outside) {
    return onWorseRows(outside, 1);
  }

  // The lone row of an FFB set holds the whole preload, so under little thrust it is the worse off.
  private double onWorseRows(double outside, double rowExponent) {
    if (preload == null || !Construction.isOpposedSet(bearing)) {
      return outside;
    }
    double pressed = preload.pressedN(outside);
    if (bearing.set() != SetKind.FFB || outside < 0 || bound) {
      return pressed;
    }
    double relieved = pressed - outside;
    return relieved * Math.pow(2, rowExponent) > pressed ? -relieved : pressed;
  }
}
