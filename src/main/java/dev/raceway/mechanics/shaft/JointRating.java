package dev.raceway.mechanics.shaft;

import dev.raceway.bearing.Bearing;
import dev.raceway.mechanics.Service;
import dev.raceway.mechanics.beam.BearingSprings;
import dev.raceway.mechanics.beam.CondensedShaft;
import dev.raceway.mechanics.contact.BearingModel;
import dev.raceway.mechanics.contact.LoadDistribution;
import dev.raceway.mechanics.rating.Assignment;
import dev.raceway.mechanics.rating.Preload;
import dev.raceway.mechanics.rating.Rating;
import dev.raceway.mechanics.reference.SeatBearing;
import dev.raceway.mechanics.reference.ShaftOnBearings;
import dev.raceway.mechanics.statics.ElasticShaft;
import dev.raceway.mechanics.statics.ShaftLoads;
import dev.raceway.mechanics.statics.Trace;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.scenario.PreloadMethod;
import dev.raceway.scenario.Support;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rates a design anew with its shaft and bearings solved together. A bearing whose inside has no
 * model, or whose stiffness is stated, stays a spring that takes no moment.
 */
final class JointRating {

  /**
   * The share of a support's radial load that the search counts on. The bearings' moments move the
   * reactions: clamping the far end of a span leaves the near one 5/8 of a load at its middle.
   */
  static final double LEAST_SHARE = 0.5;

  /** Stands in for a rigid support, in N/mm. */
  private static final double RIGID = 1e10;

  private final ElasticShaft shaft;
  private final Seats seats;
  private final ShaftLoads loads;
  private final CondensedShaft condensed;

  JointRating(ElasticShaft shaft, Seats seats) {
    this.shaft = shaft;
    this.seats = seats;
    loads = seats.loads;
    condensed = shaft.condensed();
  }

  static boolean applies(ShaftLoads loads, Service service) {
    ElasticShaft shaft = loads.elastic();
    return service.byReferenceLife() && shaft != null && shaft.hasOnlyFixedLoads();
  }

  /**
   * The final ratings, from those by the catalogue's method.
   *
   * @param checks of the arrangement; a failing one is added if the shaft finds no equilibrium
   */
  List<List<Rating>> rate(Scheme scheme, List<List<Rating>> provisional, List<Check> checks) {
    Solution solution = new Solution(scheme, provisional.stream().map(all -> all.get(0)).toList());
    boolean held =
        checks.stream().allMatch(one -> one.id() != CheckId.AXIAL_LOCATION || one.holds());
    boolean solved = held && solution.solve();
    if (held && !solved) {
      checks.add(
          Check.verdict(
              CheckId.LIFE,
              false,
              "the shaft finds no equilibrium on these bearings; check the loads, and that thrust keeps each angular contact bearing closed"));
    }
    List<List<Rating>> ratings = new ArrayList<>(provisional.size());
    for (List<Rating> support : provisional) {
      List<Rating> own = new ArrayList<>(support.size());
      for (Rating rating : support) {
        Assignment job = rating.assignment();
        own.add(
            rating.under(
                solved && own.isEmpty()
                    ? solution.assignment(ratings.size())
                    : job.settled(job.radial(), job.thrust(), job.misalignmentDeg(), List.of())));
      }
      ratings.add(own);
    }
    return ratings;
  }

  /** One design through all load cases. */
  private final class Solution {
    private final Scheme scheme;
    private final List<Rating> ratings;
    private final List<SeatBearing> bearings = new ArrayList<>();
    private final ShaftOnBearings.@Nullable Adjustment adjustment;
    private final int cases = seats.thrust.cases();

    /** By support, then steady and peak, then load case. */
    private final double[][][] radialN;

    private final double[][][] thrustN;
    private final double[] slopeRad;
    private final List<List<LoadDistribution>> distributions = new ArrayList<>();

    Solution(Scheme scheme, List<Rating> ratings) {
      this.scheme = scheme;
      this.ratings = ratings;
      radialN = new double[ratings.size()][2][cases];
      thrustN = new double[ratings.size()][2][cases];
      slopeRad = new double[ratings.size()];
      for (int support = 0; support < ratings.size(); support++) {
        bearings.add(bearing(support));
        distributions.add(new ArrayList<>());
      }
      adjustment = adjustment();
    }

    boolean solve() {
      ShaftOnBearings whole =
          new ShaftOnBearings(
              condensed, bearings, adjustment, Math.toRadians(seats.service.misalignmentDeg()));
      for (int i = 0; i < cases; i++) {
        double shock = ratings.get(0).loadFactor(i);
        boolean varies = loads.scale(i, true) > loads.scale(i, false);
        if (!balance(whole, i, true, 1)) {
          return false;
        }
        keepForces(i, 1);
        if (varies && !balance(whole, i, false, 1)) {
          return false;
        }
        keepForces(i, 0);
        if (shock != 1 && !balance(whole, i, false, shock)) {
          return false;
        }
        for (int support = 0; support < bearings.size(); support++) {
          LoadDistribution inside =
              bearings
                  .get(support)
                  .distribution(job(support).placement().innerTurns(seats.service));
          if (inside != null) {
            distributions.get(support).add(inside);
          }
        }
      }
      return true;
    }

    Assignment assignment(int support) {
      Assignment job = job(support);
      return job.settled(
          new Trace(radialN[support][0], radialN[support][1]),
          isAdjusted(support) ? new Trace(thrustN[support][0], thrustN[support][1]) : job.thrust(),
          seats.service.misalignmentDeg() + Math.toDegrees(slopeRad[support]),
          distributions.get(support));
    }

    private boolean balance(ShaftOnBearings whole, int loadCase, boolean peak, double shock) {
      double scale = shock * loads.scale(loadCase, peak);
      double[] thrusts = new double[bearings.size()];
      for (int support = 0; support < thrusts.length; support++) {
        double own = shock * at(job(support).thrust(), loadCase, peak);
        thrusts[support] =
            side(support) == seats.mainSign ? seats.mainSign * own : side(support) * Math.abs(own);
      }
      if (adjustment != null) {
        double outside = shock * at(seats.thrust, loadCase, peak);
        double toward =
            seats.service.heldExternally()
                ? 0
                : scale * shaft.thrustTowardN(loadCase, scheme.first(), scheme.second());
        thrusts[scheme.first()] = (outside - toward) / 2;
        thrusts[scheme.second()] = (outside + toward) / 2;
      }
      List<double[]> planes = shaft.onSeats(loadCase, scale);
      return whole.solve(thrusts, planes.get(0), planes.get(1));
    }

    private void keepForces(int loadCase, int peak) {
      for (int support = 0; support < bearings.size(); support++) {
        SeatBearing bearing = bearings.get(support);
        radialN[support][peak][loadCase] = bearing.radialN();
        thrustN[support][peak][loadCase] = Math.abs(bearing.thrustN());
        slopeRad[support] = Math.max(slopeRad[support], bearing.slopeRad());
      }
    }

    private SeatBearing bearing(int support) {
      Assignment job = job(support);
      Support seat = loads.scenario().supports().get(support);
      double toCentre =
          scheme.opposes(support)
              ? -side(support) * ShaftRater.loadCentreOffsetMm(job.bearing())
              : 0;
      boolean atCentre = seat.loadCentreAtMm() != null;
      BearingModel model = modelOnShaft(support);
      if (model != null) {
        return SeatBearing.of(
            model.mounted(job.clearanceUm(), job.setPreloadN(), side(support)),
            atCentre ? -toCentre : 0,
            seat.seating());
      }
      Double stated = seat.seating().stiffnessNPerUm();
      double stiffness =
          stated != null
              ? Math.min(RIGID, 1000 * stated)
              : 1
                  / BearingSprings.of(job.bearing(), job.setPreloadN())
                      .compliance(job.radial().largest());
      return SeatBearing.ofSpring(stiffness, atCentre ? 0 : toCentre, seat.seating());
    }

    /** Null for a spring. An opposed pair has the model at both ends or at neither. */
    private @Nullable BearingModel modelOnShaft(int support) {
      return scheme.opposes(support) && ownModel(scheme.mateOf(support)) == null
          ? null
          : ownModel(support);
    }

    private @Nullable BearingModel ownModel(int support) {
      Bearing bearing = job(support).bearing();
      BearingModel model = BearingModel.of(bearing);
      boolean stated = loads.scenario().supports().get(support).seating().stiffnessNPerUm() != null;
      return model == null || stated || model.alignsItself() ? null : model;
    }

    /** Null unless a pair is clamped, so that its thrust follows from the deflections. */
    private ShaftOnBearings.@Nullable Adjustment adjustment() {
      Preload preload = job(scheme.first()).preload();
      if (!scheme.arrangement().isOpposed()
          || (preload != null && preload.method() == PreloadMethod.SPRING)) {
        return null;
      }
      double forceN = preload == null ? 0 : preload.forceN();
      double travel = forceN / condensed.axialStiffness(scheme.first(), scheme.second());
      for (int support : List.of(scheme.first(), scheme.second())) {
        BearingModel model = modelOnShaft(support);
        if (model == null || !model.isOneWay()) {
          return null;
        }
        Double clearanceUm = job(support).placement().around().workingClearanceUm();
        travel += model.rowTravelMm(forceN / model.rows());
        if (preload == null && clearanceUm != null) {
          travel -= clearanceUm / (2000 * Math.tan(model.geometry().angleRad()));
        }
      }
      return new ShaftOnBearings.Adjustment(
          scheme.first(), scheme.second(), side(scheme.first()) * travel);
    }

    private boolean isAdjusted(int support) {
      return adjustment != null && scheme.involves(support);
    }

    /** The sign of the thrust that this support is there for. */
    private int side(int support) {
      return scheme.takes(support, seats.mainSign) ? seats.mainSign : -seats.mainSign;
    }

    private Assignment job(int support) {
      return ratings.get(support).assignment();
    }
  }

  private static double at(Trace trace, int loadCase, boolean peak) {
    return peak ? trace.peak(loadCase) : trace.steady(loadCase);
  }
}
