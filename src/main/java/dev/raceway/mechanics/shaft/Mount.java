package dev.raceway.mechanics.shaft;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Hold;
import org.jspecify.annotations.Nullable;

/** What one support holds: a bearing or set, and perhaps a thrust bearing beside it. */
public interface Mount {

  Bearing radial();

  @Nullable Bearing thrust();

  /** The static safety that is asked of one of the two. */
  double staticSafety(Bearing bearing);

  /** The directions in which the support can hold the shaft. */
  default Hold hold() {
    Hold own = radial().hold();
    Bearing beside = thrust();
    if (beside == null) {
      return own;
    }
    return own == Hold.NONE ? beside.hold() : Hold.BOTH_WAYS;
  }

  default double widthMm() {
    Bearing beside = thrust();
    return radial().widthMm() + (beside == null ? 0 : beside.widthMm());
  }
}
