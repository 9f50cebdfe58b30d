package dev.raceway.bearing.lookup;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingBuilder;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Figure;
import dev.raceway.bearing.SetKind;
import dev.raceway.bearing.names.Decoder;
import dev.raceway.bearing.traits.Trait;

/** Makes a matched set of a single-row bearing, with the figures of the whole set. Internal. */
public final class MatchedSets {

  /** The detail that holds the speed factor already applied to a derived set. */
  public static final String SPEED_FACTOR = "set_speed_factor";

  /** NACHI precision catalogue, table 7.1: two to four rows, from extra light to heavy preload. */
  private static final double[][] SPEED_FACTORS = {
    {0.83, 0.78, 0.63, 0.54}, {0.73, 0.68, 0.54, 0.39}, {0.78, 0.73, 0.59, 0.44}
  };

  private static final int LIGHT = 1;

  private MatchedSets() {}

  /**
   * The set. Its speeds are those at light preload, but for screw support bearings, whose printed
   * speeds already are a preloaded set's.
   */
  public static Bearing of(Bearing single, SetKind kind) {
    int count = kind.count();
    boolean thrust = single.type().isThrust();
    // A thrust set is rated by the rows that take thrust one way.
    int rated = thrust ? kind.rowsWithThrust() : count;
    double speed = thrust ? 1 : speedFactor(count, LIGHT);
    BearingBuilder set =
        BearingBuilder.from(single)
            .designation(single.designation() + "/" + kind.id())
            .set(kind)
            .variantOf(single.designation())
            .detail(SPEED_FACTOR, speed);
    String named = single.traits().namedAs();
    if (named != null && Decoder.decode(named).set() == null) {
      set.trait(Trait.NAMED_AS, named + "/" + kind.id());
    }
    scale(set, single, Figure.DYNAMIC_RATING_N, Math.pow(rated, rowExponent(single.type())));
    scale(set, single, Figure.STATIC_RATING_N, rated);
    scale(set, single, Figure.FATIGUE_LIMIT_N, rated);
    scale(set, single, Figure.WIDTH_MM, count);
    scale(set, single, Figure.MASS_KG, count);
    scale(set, single, Figure.PRICE, count);
    scale(set, single, Figure.GREASE_SPEED_RPM, speed);
    scale(set, single, Figure.OIL_SPEED_RPM, speed);
    Double axialLimit = single.details().get("axial_limit_n");
    if (axialLimit != null) {
      set.detail("axial_limit_n", axialLimit * kind.rowsWithThrust());
    }
    Double centre = single.loadCentreMm();
    boolean tandem = kind == SetKind.DT;
    set.figure(
        Figure.LOAD_CENTRE_MM, tandem && centre != null ? centre + single.widthMm() / 2 : null);
    if (!tandem) {
      takeDoubleRowFactors(set, single);
    }
    return set.build();
  }

  /** The factor on a single bearing's speed; preload counts from 0, extra light, to 3, heavy. */
  public static double speedFactor(int rows, int preload) {
    return SPEED_FACTORS[rows - 2][preload];
  }

  /** The dynamic rating grows with this power of the rows (ISO 281). */
  public static double rowExponent(BearingType type) {
    return type.isBall() ? 0.7 : 7.0 / 9;
  }

  // ISO 281 and 76: 0.4 and 0.22 cot α for one row become 0.45, 0.67 and 0.44 cot α for two.
  private static void takeDoubleRowFactors(BearingBuilder set, Bearing single) {
    Double y = single.y();
    if (single.type() == BearingType.TAPERED_ROLLER && y != null) {
      set.figure(Figure.Y1, y * 0.45 / 0.4).figure(Figure.Y, y * 0.67 / 0.4);
    } else {
      set.figure(Figure.Y, null);
    }
    scale(set, single, Figure.Y0, 2);
  }

  private static void scale(BearingBuilder set, Bearing single, Figure figure, double factor) {
    Double value = figure.of(single);
    set.figure(figure, value == null ? null : value * factor);
  }
}
