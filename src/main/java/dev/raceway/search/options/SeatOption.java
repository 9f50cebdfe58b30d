package dev.raceway.search.options;

import static java.util.Objects.requireNonNull;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Hold;
import dev.raceway.mechanics.rating.Rating;
import dev.raceway.mechanics.rating.RunningEstimates;
import dev.raceway.mechanics.shaft.Mount;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.search.solver.Option;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one support could hold in one arrangement: a bearing or set, perhaps with a thrust bearing.
 * It is what mechanics rates and what the solver chooses.
 */
public final class SeatOption implements Option, Mount {

  private final JudgedLayout layout;
  private final int support;
  private final List<Offer> bearings;
  private @Nullable CheckId dropped;
  private @Nullable List<Rating> ratings = List.of();
  private Supplier<List<Rating>> rater = List::of;
  private @Nullable Check lateFailure;
  private double latePoints;

  /** Null under the balanced objective. */
  private @Nullable Double bound;

  private double balancedBound;
  private long risk;
  private boolean unsound;

  SeatOption(JudgedLayout layout, int support, List<Offer> bearings) {
    this.layout = layout;
    this.support = support;
    this.bearings = bearings;
  }

  /** Rates it alone, and returns the first check that it fails. */
  @Nullable Check screen(Supplier<List<Rating>> atBest) {
    rater = atBest;
    List<Rating> rated = atBest.get();
    Check failure = Check.earlier(rated.get(0).failure(), rated.get(rated.size() - 1).failure());
    dropped = failure == null ? null : failure.id();
    ratings = rated;
    return failure;
  }

  /** Frees their memory; they are worked out again when asked for. */
  void forgetRatings() {
    ratings = null;
  }

  /** Takes down a check that it fails before it is rated. */
  void drop(CheckId failed) {
    dropped = failed;
  }

  void bounded(@Nullable Double share, double points, long miss) {
    bound = share;
    balancedBound = points;
    risk = miss;
  }

  /** Takes down that it skids or runs dry whatever the other supports hold. */
  public void markUnsound() {
    unsound = true;
  }

  @Override
  public boolean mayBeSound() {
    return !unsound;
  }

  /** Takes down what finishing finds of it whatever the other supports hold. */
  public void finishedAlone(@Nullable Check failure, double points) {
    dropped = dropped == null && failure != null ? failure.id() : dropped;
    lateFailure = failure;
    latePoints = points;
  }

  public @Nullable Check lateFailure() {
    return lateFailure;
  }

  double latePoints() {
    return latePoints;
  }

  public JudgedLayout layout() {
    return layout;
  }

  @Override
  public int support() {
    return support;
  }

  /** The radial bearing, then the thrust bearing if there is one. */
  public List<Offer> bearings() {
    return bearings;
  }

  @Override
  public Bearing radial() {
    return bearings.get(0).bearing();
  }

  @Override
  public @Nullable Bearing thrust() {
    return bearings.size() == 1 ? null : last().bearing();
  }

  /** The thrust bearing if there is one, and otherwise the only bearing. */
  public Offer last() {
    return bearings.get(bearings.size() - 1);
  }

  @Override
  public double staticSafety(Bearing bearing) {
    return (bearings.size() == 1 || bearing.equals(radial()) ? bearings.get(0) : last())
        .staticSafety();
  }

  /** The first check that it fails whatever the other supports hold; or null. */
  public @Nullable CheckId dropped() {
    return dropped;
  }

  /** The best that its bearings can do; empty when it dropped out before being rated. */
  public List<Rating> ratings() {
    return ratings == null ? rater.get() : ratings;
  }

  /** The checks that it fails by itself. */
  public List<Check> failures() {
    return Stream.concat(
            ratings().stream().flatMap(rating -> rating.checks().stream()),
            Stream.ofNullable(lateFailure))
        .filter(check -> !check.holds())
        .toList();
  }

  public double cost() {
    return sum(Offer::cost);
  }

  public double massKg() {
    return sum(one -> requireNonNull(one.bearing().massKg()));
  }

  public double sizeCm3() {
    return sum(one -> RunningEstimates.envelopeCm3(one.bearing()));
  }

  boolean isExcluded() {
    return layout.verdicts().excluded()
        || bearings.get(0).verdicts().excluded()
        || last().verdicts().excluded();
  }

  @Override
  public double bound() {
    return bound == null ? balancedBound() : bound;
  }

  @Override
  public double balancedBound() {
    return balancedBound + latePoints;
  }

  @Override
  public double arrangementPoints() {
    return layout.points();
  }

  @Override
  public long risk() {
    return risk;
  }

  @Override
  public @Nullable BearingType pairedType() {
    return layout.oneType() && layout.scheme().duty(support) == Hold.ONE_WAY
        ? radial().type()
        : null;
  }

  @Override
  public String name() {
    return join(one -> one.bearing().designation(), " + ");
  }

  /** The name for a reader. */
  public String shownAs() {
    return join(one -> one.bearing().shownAs(), " + ");
  }

  @Override
  public String part() {
    return join(Offer::part, "+");
  }

  @Override
  public String foldKey() {
    return join(Offer::foldKey, "+");
  }

  @Override
  public String family() {
    return join(one -> one.bearing().type().label(), " with ");
  }

  private double sum(ToDoubleFunction<Offer> figure) {
    double first = figure.applyAsDouble(bearings.get(0));
    return bearings.size() == 1 ? first : first + figure.applyAsDouble(last());
  }

  private String join(Function<Offer, String> word, String between) {
    String first = word.apply(bearings.get(0));
    return bearings.size() == 1 ? first : first + between + word.apply(last());
  }
}
