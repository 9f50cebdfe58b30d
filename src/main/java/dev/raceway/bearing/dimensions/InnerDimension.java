package dev.raceway.bearing.dimensions;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Choice;
import org.jspecify.annotations.Nullable;

/** The inner geometry of one row, which an entry keeps among its details. Internal. */
public enum InnerDimension implements Choice {
  ELEMENTS,
  ELEMENT_DIAMETER_MM,
  PITCH_DIAMETER_MM,
  ROLLER_LENGTH_MM,
  /** The groove radius over the ball diameter, such as 0.52. */
  INNER_CONFORMITY,
  OUTER_CONFORMITY;

  private final String id = Choice.super.id();

  @Override
  public String id() {
    return id;
  }

  /** Null where the entry does not state it. */
  public @Nullable Double of(Bearing bearing) {
    return bearing.details().get(id);
  }
}
