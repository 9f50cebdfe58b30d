package dev.raceway.search.options;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Catalog;
import dev.raceway.bearing.Construction;
import dev.raceway.bearing.SetKind;
import dev.raceway.guidance.practice.CostEstimate;
import dev.raceway.mechanics.rating.RunningEstimates;
import dev.raceway.mechanics.slewing.RatedRing;
import dev.raceway.mechanics.slewing.RingGeometry;
import dev.raceway.result.CostBasis;
import dev.raceway.scenario.Precision;
import dev.raceway.scenario.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The catalogue as the search sees it: rated shaft bearings with their sets and costs. */
public final class RatedCatalog {

  private final Catalog catalog;
  private final Map<Double, List<Offer>> byBore = new ConcurrentHashMap<>();
  private final List<Double> bores;
  private final int usable;
  private volatile @Nullable List<Double> commonBores;

  /** Rated at the first use, so that a scenario for a shaft never pays for it. */
  private volatile @Nullable List<RatedRing> rings;

  /** The middle price of a bearing whose relative cost is 1; null when nothing has a price. */
  private final @Nullable Double priceScale;

  public RatedCatalog(Catalog catalog) {
    this.catalog = catalog;
    bores = catalog.bores();
    int count = 0;
    List<Double> scales = new ArrayList<>();
    for (Bearing entry : catalog.entries()) {
      if (isUsable(entry)) {
        count++;
        if (entry.price() != null) {
          scales.add(
              entry.price()
                  / CostEstimate.relative(RunningEstimates.completed(entry), Precision.NORMAL));
        }
      }
    }
    usable = count;
    Collections.sort(scales);
    priceScale = scales.isEmpty() ? null : scales.get(scales.size() / 2);
  }

  public Catalog whole() {
    return catalog;
  }

  public List<RatedRing> rings() {
    List<RatedRing> rated = rings;
    if (rated == null) {
      rated = catalog.entries().stream().filter(RingGeometry::isRing).map(RatedRing::of).toList();
      rings = rated;
    }
    return rated;
  }

  /** The number of entries that are for shafts and have their ratings. */
  public int usable() {
    return usable;
  }

  /** Every usable entry of these bores, and every set that can be made of them. */
  List<Offer> withBore(Range range) {
    List<Offer> offers = new ArrayList<>();
    for (double bore : bores) {
      if (bore >= range.min() - Catalog.BORE_TOLERANCE_MM
          && bore <= range.max() + Catalog.BORE_TOLERANCE_MM) {
        offers.addAll(byBore.computeIfAbsent(bore, this::offersAt));
      }
    }
    return offers;
  }

  /** The bores that the catalogue serves well, leaving out those of a few odd series. */
  public List<Double> commonBores() {
    List<Double> known = commonBores;
    if (known == null) {
      known = findCommonBores();
      commonBores = known;
    }
    return known;
  }

  private List<Double> findCommonBores() {
    Map<Double, Set<BearingType>> types = new TreeMap<>();
    for (Bearing entry : catalog.entries()) {
      if (isUsable(entry)) {
        types
            .computeIfAbsent(entry.boreMm(), bore -> EnumSet.noneOf(BearingType.class))
            .add(entry.type());
      }
    }
    int most = types.values().stream().mapToInt(Set::size).max().orElse(0);
    return types.entrySet().stream()
        .filter(
            bore ->
                bore.getKey() < 10
                    ? bore.getKey() % 0.5 == 0
                    : 2 * bore.getValue().size() >= Math.min(most, 10))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The named bearing; as a set, the catalogue's own row where it has one. */
  Offer named(Bearing bearing, @Nullable SetKind set) {
    Bearing printed = set == null ? null : printedSet(bearing, set);
    boolean listed = catalog.named(bearing.designation()).contains(bearing);
    return Offer.of(printed != null && listed ? printed : bearing, set);
  }

  double cost(Offer offer, Precision precision) {
    Double price = offer.bearing().price();
    if (price != null) {
      return price;
    }
    return unitCost()
        * (precision == Precision.NORMAL
            ? offer.cost()
            : CostEstimate.relative(offer.bearing(), precision));
  }

  /** What a 6208 costs, in the unit of {@link #cost}. */
  double unitCost() {
    return requireNonNullElse(priceScale, 1.0);
  }

  public CostBasis costBasis(List<Bearing> bearings) {
    if (bearings.stream().allMatch(bearing -> bearing.price() != null)) {
      return CostBasis.PRICE;
    }
    return priceScale == null ? CostBasis.RELATIVE_ESTIMATE : CostBasis.SCALED_ESTIMATE;
  }

  public static boolean isUsable(Bearing entry) {
    return entry.type().isForShafts()
        && entry.dynamicRatingN() != null
        && (entry.staticRatingN() != null || entry.details().containsKey("axial_limit_n"));
  }

  private List<Offer> offersAt(double bore) {
    List<Offer> offers = new ArrayList<>();
    for (Bearing entry : catalog.withBore(bore, bore)) {
      if (entry.boreMm() == bore && isUsable(entry)) {
        offers.add(Offer.of(entry, null));
        for (SetKind set : SetKind.values()) {
          // Only precision bearings are ground to be matched in threes and fours.
          if (Construction.canBeMatched(entry)
              && (set.count() == 2 || Construction.isPrecisionSeries(entry))
              && printedSet(entry, set) == null) {
            offers.add(Offer.of(entry, set));
          }
        }
      }
    }
    return List.copyOf(offers);
  }

  private @Nullable Bearing printedSet(Bearing single, SetKind set) {
    return catalog.named(single.maker(), single.designation() + "/" + set.id()).orElse(null);
  }
}
