package dev.raceway.guidance.facts;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Choice;

/**
 * A type as a designer names it: a matched set or a bearing of several rows is a kind of its own.
 */
public enum BearingKind implements Choice {
  DEEP_GROOVE,
  INSERT,
  SELF_ALIGNING,
  ANGULAR,
  ANGULAR_SET,
  ANGULAR_DOUBLE_ROW,
  FOUR_POINT,
  CYLINDRICAL,
  CYLINDRICAL_MULTI_ROW,
  NEEDLE,
  TAPERED,
  TAPERED_SET,
  TAPERED_MULTI_ROW,
  SPHERICAL,
  THRUST_BALL,
  ANGULAR_THRUST,
  ROLLER_THRUST,
  SPHERICAL_THRUST,
  OTHER;

  public static BearingKind of(Bearing bearing) {
    return of(bearing.type(), bearing.count(), bearing.rows());
  }

  static BearingKind of(BearingType type, int count, int rowCount) {
    boolean set = count > 1;
    boolean rows = rowCount > 1;
    return switch (type) {
      case DEEP_GROOVE_BALL -> DEEP_GROOVE;
      case INSERT_BALL -> INSERT;
      case SELF_ALIGNING_BALL -> SELF_ALIGNING;
      case ANGULAR_CONTACT_BALL -> rows ? ANGULAR_DOUBLE_ROW : set ? ANGULAR_SET : ANGULAR;
      case FOUR_POINT_CONTACT_BALL -> FOUR_POINT;
      case CYLINDRICAL_ROLLER -> rows ? CYLINDRICAL_MULTI_ROW : CYLINDRICAL;
      case NEEDLE_ROLLER -> NEEDLE;
      case TAPERED_ROLLER -> rows ? TAPERED_MULTI_ROW : set ? TAPERED_SET : TAPERED;
      case SPHERICAL_ROLLER, TOROIDAL_ROLLER -> SPHERICAL;
      case THRUST_BALL -> THRUST_BALL;
      case ANGULAR_CONTACT_THRUST_BALL -> ANGULAR_THRUST;
      case CYLINDRICAL_ROLLER_THRUST, NEEDLE_ROLLER_THRUST, TAPERED_ROLLER_THRUST -> ROLLER_THRUST;
      case SPHERICAL_ROLLER_THRUST -> SPHERICAL_THRUST;
      case CROSSED_ROLLER, SLEWING_RING, SPHERICAL_PLAIN, ROD_END, LINEAR_BALL, LINEAR_ROLLER ->
          OTHER;
    };
  }
}
