package dev.raceway.search.finish;

import static java.util.Objects.requireNonNull;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Numbers;
import dev.raceway.guidance.table.Row;
import dev.raceway.guidance.table.Table;
import dev.raceway.mechanics.OpenFigure;
import dev.raceway.mechanics.rating.Rating;
import dev.raceway.result.BearingResult;
import dev.raceway.result.BearingResultBuilder;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.result.Confirm;
import dev.raceway.result.Score;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.result.ShaftRecommendationBuilder;
import dev.raceway.scenario.Objective;
import dev.raceway.search.loop.Contender;
import dev.raceway.search.loop.Search;
import dev.raceway.search.loop.Selection;
import dev.raceway.search.options.Design;
import dev.raceway.search.options.DesignSpace.Offered;
import dev.raceway.search.options.SeatOption;
import dev.raceway.search.solver.DesignSearch;
import dev.raceway.search.solver.DesignSolver;
import dev.raceway.search.solver.RatedDesign;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the designs that break no known limit, but rest on a figure that only the maker can give.
 * They go through the loop of the ranking, with those checks left aside.
 */
public final class Unproven {
  private static final int MOST_LISTED = 3;

  /** A load rating within today's counts only where nothing else is left. */
  private final boolean byRatings;

  private final ShaftSearch search;

  private Unproven(ShaftSearch search, boolean byRatings) {
    this.search = search;
    this.byRatings = byRatings;
  }

  /** Those that would rank above the first design that passes, if there is one; best first. */
  public static List<ShaftRecommendation> of(
      ShaftSearch search, @Nullable Design first, int top, boolean brief) {
    List<ShaftRecommendation> found = new Unproven(search, false).list(first, top, brief);
    return found.isEmpty() && first == null
        ? new Unproven(search, true).list(null, top, brief)
        : found;
  }

  /** What to ask about a design. */
  static List<Confirm> questions(ShaftSearch search, Design design) {
    return new Unproven(search, false).confirm(design);
  }

  private List<ShaftRecommendation> list(@Nullable Design first, int top, boolean brief) {
    Offered offered =
        (layout, support) ->
            search.space.options(layout, support).stream()
                .filter(option -> option.dropped() == null || isOpen(option))
                .toList();
    if (first != null
        && search.space.ranges(offered).stream().noneMatch(supports -> mayBeat(supports, first))) {
      return List.of();
    }
    Search<Tolerated> tolerant =
        new DesignSearch<>(
            DesignSolver.STANDARD,
            search.over(offered, Tolerated::new, Tolerated::design),
            DesignSearch.Goal.RANKING);
    List<ShaftRecommendation> listed = new ArrayList<>();
    for (Tolerated next :
        Selection.rankWhile(
            tolerant,
            Math.min(top, MOST_LISTED),
            one ->
                !one.design.isFeasible()
                    && (first == null || Contender.ORDER.compare(one, first) < 0))) {
      listed.add(shown(next.design, listed.size() + 1, brief));
    }
    return listed;
  }

  /** By the bounds, with an option that has dropped out at one support or more. */
  private boolean mayBeat(List<List<SeatOption>> supports, Design first) {
    Objective objective = search.shaft.objective();
    double least = 0;
    double extra = Double.POSITIVE_INFINITY;
    for (List<SeatOption> options : supports) {
      double best = options.stream().mapToDouble(SeatOption::bound).min().orElse(Double.NaN);
      least += best;
      extra =
          Math.min(
              extra,
              options.stream()
                      .filter(option -> option.dropped() != null)
                      .mapToDouble(SeatOption::bound)
                      .min()
                      .orElse(Double.POSITIVE_INFINITY)
                  - best);
    }
    return Double.isFinite(least + extra)
        && (!first.isSound()
            || least
                    + extra
                    + (objective == Objective.BALANCED
                        ? supports.get(0).get(0).arrangementPoints()
                        : 0)
                < RatedDesign.share(objective, first.figure()));
  }

  private boolean isOpen(SeatOption option) {
    CheckId dropped = option.dropped();
    return (dropped == CheckId.SPEED
            || dropped == CheckId.GREASE_LIFE
            || (byRatings && dropped == CheckId.LIFE))
        && known(option.failures(), option.ratings()).isEmpty();
  }

  /** The failures that no maker can answer. */
  private List<Check> known(List<Check> failures, List<Rating> ratings) {
    List<Check> known = new ArrayList<>(failures);
    for (Rating rating : failures.isEmpty() ? List.<Rating>of() : ratings) {
      open(rating).forEach(figure -> known.remove(figure.check()));
    }
    return known;
  }

  private List<OpenFigure> open(Rating rating) {
    if (!byRatings) {
      return rating.openFigures();
    }
    List<OpenFigure> open = new ArrayList<>(rating.openFigures());
    Bearing bearing = rating.bearing();
    for (Check check : rating.checks()) {
      Double needed =
          check.id() == CheckId.LIFE && check.status() == Check.Status.FAILED
              ? rating.sizing().requiredDynamicRatingN()
              : null;
      for (Row row :
          needed == null
              ? List.<Row>of()
              : Table.find("current-ratings", 1, bearing.type(), bearing.maker())) {
        double listed = requireNonNull(bearing.dynamicRatingN());
        if (requireNonNull(needed) <= row.number("gain") * listed) {
          open.add(
              new OpenFigure(
                  check,
                  "dynamic rating",
                  100 * Math.ceil(needed / 100),
                  "N",
                  Numbers.fill(
                      "its listed {} N are an old rating, and current bearings of its type have about {} times as much",
                      listed,
                      row.number("gain"))));
        }
      }
    }
    return open;
  }

  private List<Confirm> confirm(Design design) {
    List<Confirm> confirm = new ArrayList<>();
    for (SeatOption option : design.options()) {
      for (Rating rating : design.assessment().supports().get(option.support())) {
        open(rating)
            .forEach(
                one ->
                    confirm.add(
                        new Confirm(
                            search.shaft.nameOf(option.support()),
                            rating.bearing().designation(),
                            one.figure(),
                            one.needed(),
                            one.unit(),
                            one.because())));
      }
    }
    return confirm;
  }

  private ShaftRecommendation shown(Design design, int rank, boolean brief) {
    ShaftRecommendation shown = new Presenter(search).present(design, rank, brief);
    return ShaftRecommendationBuilder.builder(shown)
        .confirm(confirm(design))
        .supports(
            shown.supports().stream()
                .map(
                    support ->
                        support.withBearings(
                            support.bearings().stream().map(Unproven::withoutFailures).toList()))
                .toList())
        .build();
  }

  /** Only a life that a current rating would reach can have failed. */
  private static BearingResult withoutFailures(BearingResult bearing) {
    return BearingResultBuilder.builder(bearing)
        .checks(
            bearing.checks().stream()
                .map(
                    check ->
                        check.status() == Check.Status.FAILED
                            ? check.unproven("it needs a current rating; ask the maker")
                            : check)
                .toList())
        .build();
  }

  /** A design as the solver sees it here. */
  private final class Tolerated implements RatedDesign {
    private final Design design;

    Tolerated(Design design) {
      this.design = design;
    }

    Design design() {
      return design;
    }

    @Override
    public List<Check> failures() {
      return known(design.failures(), design.assessment().ratings());
    }

    @Override
    public List<SeatOption> options() {
      return design.options();
    }

    @Override
    public boolean isSound() {
      return design.isSound();
    }

    @Override
    public double figure() {
      return design.figure();
    }

    @Override
    public double balanced() {
      return design.balanced();
    }

    @Override
    public Score score() {
      return design.score();
    }

    @Override
    public String designations() {
      return design.designations();
    }

    @Override
    public String describe() {
      return design.describe();
    }
  }
}
