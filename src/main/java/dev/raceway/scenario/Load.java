package dev.raceway.scenario;

import dev.raceway.bearing.Choice;
import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Something that loads the shaft at a position along x. Angles about the shaft run from +y toward
 * +z. A torque is a size, never negative; a stated power is already turned into torque.
 */
public sealed interface Load {
  double atMm();

  /** A force, acting at an offset from the axis. */
  record Force(double atMm, double xN, double yN, double zN, double offsetYMm, double offsetZMm)
      implements Load {}

  /** A pure couple, by the right-hand rule about each axis. */
  record Couple(double atMm, double aboutXNm, double aboutYNm, double aboutZNm) implements Load {}

  /**
   * A spur or helical gear.
   *
   * @param pressureAngleDeg in the normal plane
   * @param hand of this gear's helix; null on a spur gear
   * @param meshAngleDeg where the mate touches
   */
  @RecordBuilder
  record Gear(
      double atMm,
      double pitchDiameterMm,
      double torqueNm,
      Drive drive,
      double pressureAngleDeg,
      double helixAngleDeg,
      @Nullable Hand hand,
      double meshAngleDeg)
      implements Load {}

  /**
   * A straight or spiral bevel gear.
   *
   * @param pitchDiameterMm at the middle of the face
   * @param coneAngleDeg between the pitch cone and the axis
   * @param hand of this gear's spiral; null on a straight gear
   * @param apex the side on which the cone's tip lies
   */
  @RecordBuilder
  record BevelGear(
      double atMm,
      double pitchDiameterMm,
      double torqueNm,
      Drive drive,
      double pressureAngleDeg,
      double coneAngleDeg,
      double spiralAngleDeg,
      @Nullable Hand hand,
      Side apex,
      double meshAngleDeg)
      implements Load {}

  /**
   * A driving worm, or the wheel that it drives.
   *
   * @param friction the coefficient between the flanks
   */
  @RecordBuilder
  record WormGear(
      double atMm,
      double pitchDiameterMm,
      double torqueNm,
      boolean isWheel,
      double pressureAngleDeg,
      double leadAngleDeg,
      double friction,
      Hand hand,
      double meshAngleDeg)
      implements Load {}

  /**
   * A belt pulley or chain sprocket.
   *
   * @param factor the pull on the shaft over the tangential force
   * @param directionDeg of the pull
   * @param drive null when not stated; it matters only to the balance of torques
   */
  @RecordBuilder
  record Wrap(
      double atMm,
      double pitchDiameterMm,
      double torqueNm,
      double factor,
      double directionDeg,
      boolean isChain,
      @Nullable Drive drive)
      implements Load {}

  /**
   * A weight: along -y on a level shaft, along -x (toward the first support) on a vertical one.
   *
   * @param diameterMm of a disc, whose tilting counts in the critical speed; 0 for a point
   */
  record Mass(double atMm, double massKg, double diameterMm, double widthMm) implements Load {
    public Mass(double atMm, double massKg) {
      this(atMm, massKg, 0, 0);
    }
  }

  /** An eccentric mass, whose force turns with the shaft. */
  record Unbalance(double atMm, double massKg, double radiusMm) implements Load {}

  /** Whether power enters the shaft here (driven) or leaves it (driving). */
  enum Drive implements Choice {
    DRIVEN,
    DRIVING
  }

  /** The hand of a helix. */
  enum Hand implements Choice {
    LEFT,
    RIGHT
  }

  /** A direction along the shaft. */
  enum Side implements Choice {
    POSITIVE,
    NEGATIVE
  }
}
