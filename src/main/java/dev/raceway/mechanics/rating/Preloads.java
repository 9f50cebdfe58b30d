package dev.raceway.mechanics.rating;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Construction;
import dev.raceway.bearing.SetKind;
import dev.raceway.bearing.lookup.MatchedSets;
import dev.raceway.mechanics.Service;
import dev.raceway.mechanics.contact.BearingModel;
import dev.raceway.mechanics.statics.Trace;
import dev.raceway.scenario.PreloadClass;
import dev.raceway.scenario.PreloadMethod;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the force and stiffness of a preload from the makers' tables for pairs. */
public final class Preloads {

  /** Per cent of C for each class: the middle of NACHI's table 5.3, at 15° and at 25°. */
  private static double percentOfRating(PreloadClass level, boolean steep) {
    return switch (level) {
      case EXTRA_LIGHT -> steep ? 0.45 : 0.25;
      case LIGHT -> steep ? 0.9 : 0.55;
      case MEDIUM -> steep ? 3.2 : 1.1;
      case HEAVY -> steep ? 7 : 2.2;
    };
  }

  private Preloads() {}

  /** Whether the catalogue prints the stiffness of a pair of these bearings. */
  public static boolean printsStiffness(Bearing bearing) {
    return bearing.details().keySet().stream().anyMatch(name -> name.startsWith("pair_stiffness_"));
  }

  /** The preload inside a set, or null when it has none. Screw support sets always have theirs. */
  public static @Nullable Preload inSet(Bearing bearing, Service service, Trace thrust) {
    SetKind set = bearing.set();
    if (set == null || set == SetKind.DT) {
      return null;
    }
    Service.Preloading asked = service.preloading();
    if (asked == null) {
      if (!bearing.type().isThrust()) {
        return null;
      }
      asked = new Service.Preloading(PreloadClass.MEDIUM, 0, PreloadMethod.POSITION, false);
    }
    return choose(
        new Side(bearing, set.rowsWithThrust()),
        new Side(bearing, set.rowsAgainst()),
        asked,
        PreloadMethod.POSITION,
        service.axialStiffnessNPerUm(),
        thrust);
  }

  /**
   * The preload between the bearings of two supports, or null; positive thrust presses the first.
   */
  public static @Nullable Preload between(
      Bearing pressed, Bearing opposite, Service service, Trace thrust) {
    Service.Preloading asked = service.preloading();
    return asked == null
        ? null
        : choose(
            new Side(pressed, pressed.count()),
            new Side(opposite, opposite.count()),
            asked,
            asked.method(),
            service.axialStiffnessNPerUm(),
            thrust);
  }

  /**
   * Springs on a bearing or tandem set: of the stated force, or else strong enough to keep it
   * together.
   */
  public static Preload ofSprings(Bearing bearing, Service service, double inducedN) {
    Service.Preloading asked = service.preloading();
    Side side = new Side(bearing, bearing.count());
    double force = inducedN;
    boolean estimated = true;
    if (asked != null) {
      Preload own = at(side, side, asked.preloadClass(), asked.forceN(), PreloadMethod.SPRING);
      if (asked.preloadClass() == null || own.forceN() >= inducedN) {
        force = own.forceN();
        estimated = own.estimated();
      }
    }
    return new Preload(
        null,
        PreloadMethod.SPRING,
        force,
        null,
        null,
        side.rows,
        side.rows,
        bearing.type().isBall(),
        0,
        estimated);
  }

  /** The lightest preload that its maker offers for this bearing, or for its rows in tandem. */
  static double lightestN(Bearing bearing) {
    int rows = Construction.isOpposedSet(bearing) ? 1 : bearing.count();
    return rows * new Side(bearing, 1).pairForceN(PreloadClass.EXTRA_LIGHT);
  }

  /** The class from 0, extra light, to 3, heavy; a force counts as the lightest that covers it. */
  static int level(Bearing bearing, Preload preload) {
    Side side = new Side(bearing, 1);
    double pairN =
        preload.forceN()
            / Preload.overPair(preload.rowsWith(), preload.rowsAgainst(), preload.balls());
    int level = 0;
    for (PreloadClass covering : PreloadClass.values()) {
      boolean covers =
          side.nearestOffered(covering) == covering && pairN <= side.pairForceN(covering);
      if (covering == preload.preloadClass() || (preload.preloadClass() == null && covers)) {
        return level;
      }
      level++;
    }
    return level - 1;
  }

  private static Preload choose(
      Side with,
      Side against,
      Service.Preloading asked,
      PreloadMethod method,
      @Nullable Double needed,
      Trace thrust) {
    Preload preload =
        at(with, against, asked.preloadClass(), asked.forceN(), method).facing(thrust);
    for (PreloadClass heavier : PreloadClass.values()) {
      PreloadClass taken = preload.preloadClass();
      Double stiffness = preload.leastStiffnessNPerUm();
      boolean tooSoft = needed != null && stiffness != null && stiffness < needed;
      if (asked.mayRise() && tooSoft && taken != null && heavier.compareTo(taken) > 0) {
        preload = at(with, against, heavier, 0, method).facing(thrust);
      }
    }
    return preload;
  }

  private static Preload at(
      Side with, Side against, @Nullable PreloadClass asked, double statedN, PreloadMethod method) {
    boolean balls = with.bearing.type().isBall();
    PreloadClass offered = null;
    double force = statedN;
    boolean estimated = false;
    if (asked != null) {
      // Of two unlike bearings, the weaker sets the force.
      Side weaker = with.pairForceN(asked) <= against.pairForceN(asked) ? with : against;
      offered = weaker.nearestOffered(asked);
      estimated = weaker.printedForceN(offered) == null;
      force = weaker.pairForceN(asked) * Preload.overPair(with.rows, against.rows, balls);
    }
    // A spring adds no stiffness of its own side.
    double stiffness =
        with.stiffness(force) + (method == PreloadMethod.SPRING ? 0 : against.stiffness(force));
    Double known = Double.isNaN(stiffness) ? null : stiffness;
    return new Preload(
        offered, method, force, known, known, with.rows, against.rows, balls, 0, estimated);
  }

  /** The rows of one bearing that face one way. */
  private record Side(Bearing bearing, int rows) {

    @Nullable Double printedForceN(PreloadClass level) {
      Map<String, Double> details = bearing.details();
      if (details.isEmpty()) {
        return null;
      }
      Double nachi = details.get("pair_preload_" + level.id() + "_n");
      return nachi == null ? details.get(level.id() + "_preload_n") : nachi;
    }

    PreloadClass nearestOffered(PreloadClass asked) {
      PreloadClass nearest = null;
      for (PreloadClass level : PreloadClass.values()) {
        if (printedForceN(level) != null
            && (nearest == null || steps(level, asked) < steps(nearest, asked))) {
          nearest = level;
        }
      }
      return requireNonNullElse(nearest, asked);
    }

    double pairForceN(PreloadClass asked) {
      Double printed = printedForceN(nearestOffered(asked));
      if (printed != null) {
        return printed;
      }
      double singleRating =
          requireNonNullElse(bearing.dynamicRatingN(), 0.0)
              / Math.pow(bearing.count(), MatchedSets.rowExponent(bearing.type()));
      boolean steep =
          requireNonNullElse(bearing.contactAngleDeg(), 0.0) >= BallFactors.SHALLOW_BELOW_DEG;
      return singleRating * percentOfRating(asked, steep) / 100;
    }

    /**
     * Log-log between the printed classes, by Hertz's cube root beyond them. Without any, from the
     * inner geometry; NaN without that.
     */
    double stiffness(double sideN) {
      double rowN = sideN / rows;
      double lastForce = Double.NaN;
      double lastStiffness = Double.NaN;
      double exponent = 1.0 / 3;
      for (PreloadClass level : PreloadClass.values()) {
        Double force = printedForceN(level);
        Double pair =
            force == null
                ? null
                : bearing.details().get("pair_stiffness_" + level.id() + "_n_per_um");
        if (force != null && pair != null) {
          if (rowN <= force && rowN > lastForce) {
            exponent = Math.log(pair / lastStiffness) / Math.log(force / lastForce);
          }
          lastForce = force;
          lastStiffness = pair;
          if (rowN <= force) {
            break;
          }
        }
      }
      if (Double.isNaN(lastStiffness)) {
        BearingModel model = BearingModel.of(bearing);
        return model == null || !model.isAngular()
            ? Double.NaN
            : rows * model.rowAxialStiffnessNPerUm(rowN);
      }
      return rows * lastStiffness / 2 * Math.pow(rowN / lastForce, exponent);
    }

    private static int steps(PreloadClass one, PreloadClass other) {
      return Math.abs(one.compareTo(other));
    }
  }
}
