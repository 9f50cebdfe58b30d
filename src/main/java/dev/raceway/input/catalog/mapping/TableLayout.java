package dev.raceway.input.catalog.mapping;

import dev.raceway.input.table.TableRow;
import dev.raceway.input.units.Dimension;
import dev.raceway.input.units.Quantities;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table split into title, header and body.
 *
 * @param header one or more rows: group names, column names and units
 */
public record TableLayout(List<TableRow> title, List<TableRow> header, List<TableRow> body) {
  private static final int MOST_TITLE_ROWS = 40;
  private static final int MOST_HEADER_ROWS = 4;
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?[\\d.,][\\d .,']*(?:[eE][+-]?\\d+)?(?: ?[a-zA-Z\"]{1,3})?");

  /** Null when no row looks like a header. */
  public static @Nullable TableLayout of(List<TableRow> rows, ImportOptions options) {
    TableLayout layout = of(rows, options, 3);
    // With two columns it is no catalogue, but its user can be told which ones are missing.
    return layout == null ? of(rows, options, 2) : layout;
  }

  public static boolean hasHeader(List<TableRow> rows, ImportOptions options) {
    return of(rows, options, 3) != null;
  }

  private static @Nullable TableLayout of(
      List<TableRow> rows, ImportOptions options, int fewestColumns) {
    for (int first = 0; first < Math.min(rows.size(), MOST_TITLE_ROWS); first++) {
      if (rows.get(first).filled() >= fewestColumns && isHeader(rows.get(first), options)) {
        int end = first + 1;
        while (end < Math.min(rows.size(), first + MOST_HEADER_ROWS)
            && continuesHeader(rows.get(end))) {
          end++;
        }
        int start =
            first > 0 && namesGroups(rows.get(first - 1), rows.get(first)) ? first - 1 : first;
        return new TableLayout(
            rows.subList(0, start), rows.subList(start, end), rows.subList(end, rows.size()));
      }
    }
    return null;
  }

  static long numbers(TableRow row) {
    return row.cells().stream().filter(cell -> NUMBER.matcher(cell).matches()).count();
  }

  int width() {
    return Stream.concat(header.stream(), body.stream())
        .mapToInt(row -> row.cells().size())
        .max()
        .orElse(0);
  }

  /** The texts above a column, from the top; a group's name counts for all columns below it. */
  List<String> above(int column) {
    List<String> texts = new ArrayList<>();
    for (int level = header.size() - 1; level >= 0; level--) {
      TableRow row = header.get(level);
      int from = column;
      boolean named = texts.stream().anyMatch(text -> !isUnit(text));
      while (named && from > 0 && row.cell(from).isEmpty()) {
        from--;
      }
      String text = row.cell(from);
      boolean ownsColumnsBelow = from == column || isSplitBelow(level, from);
      if (!text.isEmpty() && ownsColumnsBelow && !texts.contains(text)) {
        texts.add(0, text);
      }
    }
    return texts;
  }

  /** The unit that a cell of a header holds, with or without brackets. */
  static String unbracketed(String cell) {
    return cell.replaceAll("^[/(\\[]+ ?(?=.)|[)\\]]$", "");
  }

  private boolean isSplitBelow(int level, int column) {
    String below = header.get(level + 1).cell(column);
    return !below.isEmpty() && !below.equals(header.get(level).cell(column));
  }

  static boolean isUnit(String cell) {
    return cell.length() > 1
        && Stream.of(Dimension.LENGTH, Dimension.FORCE, Dimension.SPEED, Dimension.MASS)
            .anyMatch(dimension -> Quantities.isUnit(unbracketed(cell), dimension));
  }

  private static boolean isHeader(TableRow row, ImportOptions options) {
    long known =
        row.cells().stream()
            .filter(cell -> options.columns().containsKey(cell) || Heading.read(cell, true) != null)
            .count();
    boolean mappedByNumber =
        options.columns().keySet().stream().anyMatch(key -> key.matches("#\\d+"));
    return numbers(row) < 2 && (known >= 2 || mappedByNumber);
  }

  private static boolean continuesHeader(TableRow row) {
    return numbers(row) == 0
        && row.cells().stream()
            .anyMatch(
                cell -> isUnit(cell) || (row.filled() > 1 && Heading.read(cell, true) != null));
  }

  private static boolean namesGroups(TableRow row, TableRow below) {
    return row.filled() >= 2
        && numbers(row) == 0
        && row.line() == below.line() - 1
        && row.cells().stream()
            .anyMatch(
                cell ->
                    Heading.read(cell, true) != null
                        || cell.matches("(?i).*(?:dimension|rating).*"));
  }
}
