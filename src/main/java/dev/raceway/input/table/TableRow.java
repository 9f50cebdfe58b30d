package dev.raceway.input.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/**
 * One row of a table.
 *
 * @param line the line on which it starts, or the row's number in a workbook, counted from 1
 * @param cells normalised and trimmed; a number in a workbook is written with a decimal point
 * @param spanned by column, the text of a merged cell that reaches it from the left
 */
public record TableRow(int line, List<String> cells, Map<Integer, String> spanned) {
  public TableRow(int line, List<String> cells) {
    this(line, cells, Map.of());
  }

  /** The first few of some lines, rows or columns, in words: "rows 3, 4". */
  public static String listed(String noun, Collection<?> all) {
    String first = all.stream().limit(5).map(String::valueOf).collect(Collectors.joining(", "));
    return noun
        + (all.size() == 1 ? " " : "s ")
        + first
        + (all.size() > 5 ? " and " + (all.size() - 5) + " more" : "");
  }

  /** The row with a merged cell's text in each of these columns that it spans. */
  public TableRow spread(IntPredicate columns) {
    TableRow row = this;
    for (Map.Entry<Integer, String> span : spanned.entrySet()) {
      row = columns.test(span.getKey()) ? row.with(span.getKey(), span.getValue()) : row;
    }
    return row;
  }

  public TableRow with(int column, String text) {
    List<String> changed = new ArrayList<>(cells);
    while (changed.size() <= column) {
      changed.add("");
    }
    changed.set(column, text);
    return new TableRow(line, changed, spanned);
  }

  /** The cell in this column, counted from 0; empty where the row is shorter. */
  public String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** The number of cells that are not empty. */
  public int filled() {
    int count = 0;
    for (String cell : cells) {
      count += cell.isEmpty() ? 0 : 1;
    }
    return count;
  }
}
