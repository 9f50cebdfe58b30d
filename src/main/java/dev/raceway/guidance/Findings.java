package dev.raceway.guidance;

/**
 * What rules derive once from the scenario's numbers, for other rules to use, so that no threshold
 * stands in two rules. Internal: house rules should not match on these.
 */
public final class Findings {

  private Findings() {}

  /** The defaults are settled, and bearings and arrangements are being judged. */
  public record Judging(double hottestC, double misalignmentDeg, double growthMm) {}

  /** The radial load is heavy for the bore. */
  public record HeavyLoad(String support, double loadN, double ratio) {}

  /** The radial load is light for the bore. */
  public record LightLoad(String support, double loadN, double ratio) {}

  /** There is no thrust. */
  public record PureRadialLoad(String support, double loadN) {}

  /** There is a little thrust beside the radial load. */
  public record SlightThrust(String support, double ratio) {}

  /** Thrust and radial load are of a size. */
  public record CombinedLoad(String support, double ratio) {}

  /** The thrust exceeds the radial load. */
  public record ThrustDominates(String support, double ratio) {}

  /** There is next to no radial load. */
  public record PureThrust(String support, double thrustN) {}

  /** Most of the radial load turns with the shaft. */
  public record TurningLoad(double percent) {}

  /** The load comes with shocks. */
  public record Shocks(String level) {}

  /** The shaft is fast for its size. */
  public record HighSpeed(double speedFactor) {}

  /** The shaft stands or creeps, so that fatigue plays no part. */
  public record Creeping(double speedRpm) {}

  /** The seats are out of line by more than a rigid bearing takes. */
  public record Misaligned(double angleDeg) {}

  /** The supports stand in housings of their own, which are hard to align. */
  public record SeparateHousings(String why) {}

  /** The seats are bored in one stiff case, whose oil the bearings share with gears. */
  public record GearCase(String why) {}

  /** The shaft is the axle of a wheel. */
  public record Wheel() {}

  /** The supports stand too close together for a housing each. */
  public record CloseSupports() {}

  /** The bearings stand in one hub. */
  public record Hub() {}

  /** The seats are bored in line, in one stiff frame. */
  public record SeatsInLine() {}

  /** The shaft is too short to bend much. */
  public record StiffShaft() {}

  /** The load is heavy throughout, pounds, or comes with rough surroundings. */
  public record SevereLoad() {}

  /** The bearings stand close together in a hub or box, and act as one support. */
  public record OneSeat(String why) {}

  /** A load acts outside the supports. */
  public record Overhung(String why) {}

  /** The shaft is loaded so heavily that it bends, and nothing says that its housing is stiff. */
  public record ShaftBends(String why) {}

  /** A fast unbalance in one stiff housing, as in a vibration motor. */
  public record FastUnbalance(double speedRpm) {}

  /** A heavy load in little radial room, as on the neck of a roll. */
  public record RollNeck(String support) {}

  /** The shaft holds a tool or a workpiece, and must run without play. */
  public record Spindle() {}

  /**
   * The shaft grows by more than the end play of an adjusted pair.
   *
   * @param playMm that end play
   */
  public record ShaftGrows(double growthMm, double spanMm, double playMm) {

    /** Over the whole span, whatever its length. */
    public ShaftGrows(double growthMm) {
      this(growthMm, 0, 0);
    }

    /** The growth between two supports that stand this far apart. */
    public double over(double lengthMm) {
      return spanMm == 0 ? growthMm : growthMm * lengthMm / spanMm;
    }
  }

  /** The span is short enough for both ends to hold the shaft. */
  public record ShortShaft(double spanMm) {}

  /** The housing leaves little room around the shaft. */
  public record TightDiameter(String support, double outerDiameterMm, double boreMm) {}

  /** The housing leaves little room along the shaft. */
  public record TightWidth(String support, double widthMm, double boreMm) {}

  /** The tolerance class is P5 or finer. */
  public record HighPrecision(String precision) {}

  /** Dirt or water can reach the bearings. */
  public record Dirty(String environment) {}

  /** A separate thrust bearing is worth trying at this support. */
  public record SplitThrust(String support) {}

  /**
   * Parts other than rolling bearings for shafts suit the motion.
   *
   * @param linear whether they are linear bearings, and not plain bearings and rod ends
   */
  public record OtherPartsSuit(boolean linear, String why) {}
}
