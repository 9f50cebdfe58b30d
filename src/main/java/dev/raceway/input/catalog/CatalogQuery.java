package dev.raceway.input.catalog;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Catalog;
import dev.raceway.bearing.Closure;
import dev.raceway.bearing.Designations;
import dev.raceway.bearing.Figure;
import dev.raceway.bearing.words.Keyword;
import dev.raceway.input.units.Dimension;
import dev.raceway.input.units.Quantities;
import dev.raceway.input.units.QuantityException;
import dev.raceway.input.units.UnitSpelling;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Narrows the catalogue. An entry without the figure asked about is left out. */
public final class CatalogQuery {
  public static final List<String> FILTERS =
      List.of(
          "start",
          "type",
          "maker",
          "closure",
          "bore",
          "max_outer_diameter",
          "max_width",
          "min_dynamic_rating",
          "min_static_rating");

  private final Map<String, String> filters;
  private final List<Fault> faults = new ArrayList<>();

  private CatalogQuery(Map<String, String> filters) {
    this.filters = filters;
  }

  /**
   * The entries that meet all the filters, smallest first.
   *
   * @param filters values as a user writes them, under the names in {@link #FILTERS}
   * @throws BadInputException with a filter's name as the key of each fault
   */
  public static List<Bearing> list(Catalog catalog, Map<String, String> filters) {
    List<Bearing> all = new ArrayList<>(catalog.entries());
    all.sort(
        Comparator.comparingDouble(Bearing::boreMm)
            .thenComparingDouble(Bearing::outerDiameterMm)
            .thenComparingDouble(Bearing::widthMm));
    all.addAll(catalog.flatGuides());
    return new CatalogQuery(filters).apply(all);
  }

  private List<Bearing> apply(List<Bearing> entries) {
    String key = Designations.key(filters.getOrDefault("start", ""));
    List<Predicate<Bearing>> tests =
        List.of(
            entry -> Designations.key(entry.designation()).startsWith(key),
            oneOf("type", ids(BearingType.values()), entry -> entry.type().id()),
            oneOf(
                "maker", entries.stream().map(Bearing::maker).distinct().toList(), Bearing::maker),
            oneOf("closure", ids(Closure.values()), entry -> entry.closure().id()),
            bore(),
            atMost("max_outer_diameter", Figure.OUTER_DIAMETER_MM),
            atMost("max_width", Figure.WIDTH_MM),
            atLeast("min_dynamic_rating", Figure.DYNAMIC_RATING_N),
            atLeast("min_static_rating", Figure.STATIC_RATING_N));
    if (!faults.isEmpty()) {
      throw new BadInputException(faults.stream().distinct().toList());
    }
    return entries.stream()
        .filter(entry -> tests.stream().allMatch(test -> test.test(entry)))
        .toList();
  }

  private Predicate<Bearing> atMost(String filter, Figure figure) {
    return between(filter, figure, null, filters.get(filter));
  }

  private Predicate<Bearing> atLeast(String filter, Figure figure) {
    return between(filter, figure, filters.get(filter), null);
  }

  private Predicate<Bearing> bore() {
    String bore = filters.get("bore");
    if (bore == null) {
      return entry -> true;
    }
    String[] ends = bore.split("\\.\\.", 2);
    String low = ends[0].strip();
    String high = ends[ends.length - 1].strip();
    // In "1..2 in" the unit belongs to both ends.
    String unit = high.replaceFirst("^[\\d\\s.,/]*", "");
    return between(
        "bore",
        Figure.BORE_MM,
        low.isEmpty() ? null : Quantities.withUnit(low, unit),
        high.isEmpty() ? null : high);
  }

  private Predicate<Bearing> between(
      String filter, Figure figure, @Nullable String low, @Nullable String high) {
    if (low == null && high == null) {
      return entry -> true;
    }
    Dimension dimension = figure.id().endsWith("_mm") ? Dimension.LENGTH : Dimension.FORCE;
    try {
      double min = low == null ? 0 : Quantities.parse(low, dimension);
      double max = high == null ? Double.MAX_VALUE : Quantities.parse(high, dimension);
      if (min > max) {
        faults.add(
            new Fault(
                "",
                0,
                filter,
                "no size lies in this range",
                "give a positive size, the smaller first"));
      }
      return entry -> {
        Double value = figure.of(entry);
        return value != null
            && value >= min - Catalog.BORE_TOLERANCE_MM
            && value <= max + Catalog.BORE_TOLERANCE_MM;
      };
    } catch (QuantityException e) {
      faults.add(new Fault("", 0, filter, e.problem(), e.mend()));
      return entry -> false;
    }
  }

  private Predicate<Bearing> oneOf(
      String filter, List<String> known, Function<Bearing, String> field) {
    String names = filters.get(filter);
    List<String> wanted = names == null ? List.of() : List.of(names.split(",", -1));
    Set<String> chosen = new HashSet<>();
    for (String name : wanted) {
      List<String> meant =
          known.stream()
              .filter(each -> UnitSpelling.fold(each).equals(UnitSpelling.fold(name)))
              .toList();
      chosen.addAll(meant);
      if (meant.isEmpty()) {
        String mend =
            UnitSpelling.nearest(name, known)
                .map(near -> "did you mean " + near + "?")
                .orElse("use " + String.join(", ", known));
        faults.add(new Fault("", 0, filter, UnitSpelling.quote(name) + " is not known", mend));
      }
    }
    return entry -> wanted.isEmpty() || chosen.contains(field.apply(entry));
  }

  private static List<String> ids(Keyword[] choices) {
    return Stream.of(choices).map(Keyword::id).toList();
  }
}
