package dev.raceway.report.section;

import dev.raceway.report.document.Cell;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.options.UnitSystem;
import dev.raceway.report.page.Document;
import dev.raceway.result.Working;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calculations side by side: each formula stands once, and each column puts its numbers in. */
final class WorkingTable {
  private static final String IN_STEP = ", step ";

  private WorkingTable() {}

  /** Where a line stands: its quantity, and how many of that name came before it. */
  private record Place(String quantity, int repeat) {}

  static void write(Document page, Map<String, List<Working>> columns) {
    List<Place> order = new ArrayList<>();
    List<Map<Place, Working>> placed = new ArrayList<>();
    for (List<Working> lines : columns.values()) {
      Map<Place, Working> own = new LinkedHashMap<>();
      for (Working line : lines) {
        Place place = new Place(line.quantity().split(IN_STEP, 2)[0], 0);
        while (own.putIfAbsent(place, line) != null) {
          place = new Place(place.quantity, place.repeat + 1);
        }
      }
      merge(order, own.keySet());
      placed.add(own);
    }
    Document.Rows rows =
        page.part("workings")
            .table(
                Stream.concat(Stream.of("Quantity", "Formula"), columns.keySet().stream())
                    .toList());
    for (Place place : order) {
      List<Working> lines =
          placed.stream().map(own -> own.get(place)).filter(Objects::nonNull).toList();
      List<Cell> cells = new ArrayList<>();
      cells.add(Cell.verbatim(place.quantity));
      cells.add(
          Cell.verbatim(distinct(lines, Working::formula))
              .withSecond(
                  distinct(lines, Working::source).replace("Bearing Handbook", "Handbook")));
      placed.forEach(own -> cells.add(cell(own.get(place), page.units())));
      rows.row(cells);
    }
  }

  /** An item that only a later list has goes after the one that it follows there. */
  static <T> void merge(List<T> order, Iterable<T> items) {
    int next = 0;
    for (T item : items) {
      if (!order.contains(item)) {
        order.add(next, item);
      }
      next = order.indexOf(item) + 1;
    }
  }

  /** Metric like the numbers that it follows from, and then in the reader's units. */
  static String result(double value, String unit, DisplayUnits units) {
    DisplayUnits metric = new DisplayUnits(UnitSystem.METRIC);
    return units.both(metric.withUnit(DisplayUnits.digits(value, 4), unit));
  }

  private static String distinct(List<Working> lines, Function<Working, String> part) {
    return lines.stream().map(part).distinct().collect(Collectors.joining("; "));
  }

  private static Cell cell(@Nullable Working line, DisplayUnits units) {
    if (line == null) {
      return Cell.verbatim(DisplayUnits.NONE);
    }
    String[] name = line.quantity().split(IN_STEP, 2);
    String step = name.length > 1 ? " in step " + name[1] : "";
    return Cell.verbatim(line.numbers())
        .withSecond("= " + result(line.value(), line.unit(), units) + step);
  }
}
