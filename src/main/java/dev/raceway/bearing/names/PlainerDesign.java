package dev.raceway.bearing.names;

import static java.util.Objects.requireNonNull;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingBuilder;
import dev.raceway.bearing.Catalog;
import dev.raceway.bearing.Figure;
import dev.raceway.bearing.Numbers;
import dev.raceway.bearing.dimensions.InnerDimension;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A bearing that the catalogue lists only in a stronger internal design than its name shows. It
 * keeps that entry's size and ribs, but not its ratings. Internal.
 *
 * @param how where the ratings come from, as the end of a sentence
 */
public record PlainerDesign(Bearing bearing, String how) {
  private static final List<Figure> RATINGS =
      List.of(Figure.DYNAMIC_RATING_N, Figure.STATIC_RATING_N);

  /** The sizes listed in both designs from which a ratio is taken. */
  private static final int NEIGHBOURS = 3;

  /** Where no size is listed in both designs: near the low end of the built-in 0.48 to 0.83. */
  private static final double OTHERWISE = 0.55;

  private record Pair(Bearing plain, Bearing stronger) {
    double ratio(Figure rating) {
      return requireNonNull(rating.of(plain)) / requireNonNull(rating.of(stronger));
    }
  }

  public static PlainerDesign of(String name, Decoded wanted, Bearing stronger, Catalog catalog) {
    BearingBuilder plain =
        BearingBuilder.from(stronger)
            .designation(name)
            .variantOf(null)
            .figure(Figure.FATIGUE_LIMIT_N, null)
            .figure(Figure.PRICE, null)
            .withoutDetail("under_roller_diameter_mm")
            .withoutDetail("over_roller_diameter_mm");
    Stream.of(InnerDimension.values()).forEach(inner -> plain.withoutDetail(inner.id()));
    Bearing sibling = plainSibling(stronger, wanted.strength(), catalog).orElse(null);
    if (sibling != null) {
      RATINGS.forEach(rating -> plain.figure(rating, rating.of(sibling)));
      plain.alsoFrom(sibling.source() + " (ratings of " + sibling.designation() + ")");
      return new PlainerDesign(
          plain.build(), "those of " + sibling.designation() + ", which has the same rollers");
    }
    List<Pair> pairs = neighbours(stronger, wanted.strength(), catalog);
    for (Figure rating : RATINGS) {
      Double listed = rating.of(stronger);
      if (listed != null) {
        plain.estimate(rating, 10 * Math.floor(listed * share(pairs, rating) / 10));
      }
    }
    return new PlainerDesign(
        plain.build(),
        Numbers.fill(
            "estimated, with {} % of its C",
            Math.round(100 * share(pairs, Figure.DYNAMIC_RATING_N))));
  }

  private static double share(List<Pair> pairs, Figure rating) {
    return Math.min(
        1, pairs.stream().mapToDouble(pair -> pair.ratio(rating)).min().orElse(OTHERWISE));
  }

  /** The nearest sizes that are listed in both designs, those of the same series first. */
  private static List<Pair> neighbours(Bearing stronger, int strength, Catalog catalog) {
    int above = strength(stronger);
    return catalog.entries().stream()
        .filter(entry -> isRatedLike(entry, stronger))
        .sorted(
            Comparator.comparing(
                    (Bearing entry) -> !Objects.equals(entry.series(), stronger.series()))
                .thenComparingDouble(
                    entry -> Math.abs(Math.log(entry.boreMm() / stronger.boreMm()))))
        .filter(
            entry ->
                Objects.equals(entry.design(), stronger.design())
                    && entry.seat() == stronger.seat())
        .filter(entry -> strength(entry) == above)
        .flatMap(
            entry ->
                plainSibling(entry, strength, catalog)
                    .map(plain -> new Pair(plain, entry))
                    .stream())
        .limit(NEIGHBOURS)
        .toList();
  }

  /** An entry of the same type and size, whatever its ribs, of no more than the given strength. */
  private static Optional<Bearing> plainSibling(Bearing stronger, int strength, Catalog catalog) {
    return catalog.withBore(stronger.boreMm(), stronger.boreMm()).stream()
        .filter(entry -> isRatedLike(entry, stronger))
        .filter(entry -> entry.outerDiameterMm() == stronger.outerDiameterMm())
        .filter(entry -> entry.series() != null && entry.series().equals(stronger.series()))
        .filter(entry -> strength(entry) <= strength)
        .min(Comparator.comparing(entry -> requireNonNull(entry.dynamicRatingN())))
        .filter(entry -> isWeaker(entry, stronger));
  }

  // Some makers leave the code of their reinforced design out.
  private static boolean isWeaker(Bearing entry, Bearing stronger) {
    Double rating = stronger.dynamicRatingN();
    return rating != null && requireNonNull(entry.dynamicRatingN()) < rating;
  }

  private static boolean isRatedLike(Bearing entry, Bearing other) {
    return entry.type() == other.type()
        && entry.rows() == other.rows()
        && entry.set() == other.set()
        && entry.runsOn() == other.runsOn()
        && entry.dynamicRatingN() != null
        && entry.staticRatingN() != null;
  }

  private static int strength(Bearing entry) {
    return Decoder.decode(entry.designation()).strength();
  }
}
