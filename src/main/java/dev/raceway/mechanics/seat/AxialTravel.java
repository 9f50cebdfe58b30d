package dev.raceway.mechanics.seat;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Hold;
import dev.raceway.bearing.RunsOn;

/** How far the rings of a bearing that floats inside may slide from their middle position. */
public final class AxialTravel {
  private AxialTravel() {}

  /**
   * Raceway's own shares of the width, on the low side of makers' figures as recalled. NaN for a
   * bearing that has no such limit, or whose raceway is the shaft or the housing.
   */
  public static double limitMm(Bearing bearing) {
    if (bearing.runsOn() != RunsOn.OWN_RINGS || bearing.hold() == Hold.BOTH_WAYS) {
      return Double.NaN;
    }
    return bearing.widthMm()
        * switch (bearing.type()) {
          case CYLINDRICAL_ROLLER -> 0.05;
          case NEEDLE_ROLLER -> 0.04;
          case TOROIDAL_ROLLER -> 0.1;
          default -> Double.NaN;
        };
  }
}
