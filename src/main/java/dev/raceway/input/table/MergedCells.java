package dev.raceway.input.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * Repeats the text of a merged cell in each row that it spans, and notes the further columns. An
 * empty cell would mean "not known".
 */
final class MergedCells {
  private static final int MOST_COLUMNS = 1000;

  private final Map<Integer, List<CellRangeAddress>> byFirstRow = new HashMap<>();
  private final Map<CellRangeAddress, String> open = new LinkedHashMap<>();

  MergedCells(List<CellRangeAddress> ranges) {
    for (CellRangeAddress range : ranges) {
      byFirstRow.computeIfAbsent(range.getFirstRow() + 1, row -> new ArrayList<>()).add(range);
    }
  }

  /** Fills the cells of a row; rows come in rising order. */
  TableRow fill(TableRow row) {
    int line = row.line();
    open.keySet().removeIf(range -> range.getLastRow() + 1 < line);
    if (row.filled() > 0) {
      for (Map.Entry<CellRangeAddress, String> merge : open.entrySet()) {
        row = row.with(merge.getKey().getFirstColumn(), merge.getValue());
      }
    }
    for (CellRangeAddress range : byFirstRow.getOrDefault(row.line(), List.of())) {
      if (!row.cell(range.getFirstColumn()).isEmpty()) {
        open.put(range, row.cell(range.getFirstColumn()));
      }
    }
    Map<Integer, String> spanned = new HashMap<>();
    open.forEach(
        (range, text) ->
            IntStream.rangeClosed(
                    range.getFirstColumn() + 1, Math.min(range.getLastColumn(), MOST_COLUMNS))
                .forEach(column -> spanned.put(column, text)));
    return new TableRow(line, row.cells(), spanned);
  }
}
