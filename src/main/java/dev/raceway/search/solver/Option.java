package dev.raceway.search.solver;

import dev.raceway.bearing.BearingType;
import org.jspecify.annotations.Nullable;

/** What one support could hold in one arrangement: a value for the solver. */
public interface Option {

  int support();

  String name();

  /** Equal wherever one order number serves. */
  String part();

  /** Equal for the variants of one bearing, of which only the best is ranked. */
  String foldKey();

  /** Its type or types. */
  String family();

  /** The type that the bearing opposite must share; null when it may have any. */
  default @Nullable BearingType pairedType() {
    return null;
  }

  /** No design with this option has a lower {@link RatedDesign#share share} from this support. */
  double bound();

  /** The same for the balanced score. */
  double balancedBound();

  /** False when it skids or runs dry in every design. */
  default boolean mayBeSound() {
    return true;
  }

  /** What its arrangement adds to the balanced score. */
  default double arrangementPoints() {
    return 0;
  }

  /** By how much it can miss its checks in some design; 0 when it passes in all of them. */
  default long risk() {
    return 0;
  }
}
