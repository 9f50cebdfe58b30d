package dev.raceway.input.catalog.mapping;

import dev.raceway.bearing.names.Decoded;
import dev.raceway.bearing.names.Decoder;
import dev.raceway.input.catalog.checks.CatalogFindings;
import dev.raceway.input.table.TableRow;
import dev.raceway.input.units.UnitSpelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Picks the rows that are bearings, and says why any other row is not. */
public final class BodyRows {
  private BodyRows() {}

  public static List<TableRow> of(
      TableLayout layout, Cells cells, boolean isText, CatalogFindings findings) {
    for (TableRow row : layout.title()) {
      if (TableLayout.numbers(row) >= 3) {
        findings.warn(row.line(), "", "skipped: it stands above the header", "move it below");
      }
    }
    int usual = usualLength(layout);
    int named = layout.header().stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    List<TableRow> rows = new ArrayList<>();
    List<Integer> repeating = new ArrayList<>();
    for (TableRow row : layout.body()) {
      if (layout.header().stream().anyMatch(header -> header.cells().equals(row.cells()))) {
        findings.warn(row.line(), "", "skipped: it repeats the header", "");
      } else if (isRemark(row, cells)) {
        String text = String.join(" ", row.cells()).strip();
        findings.warn(
            row.line(), "", "skipped: " + UnitSpelling.quote(text) + " has no dimensions", "");
      } else if (isText && filledLength(row) > Math.max(usual, named)) {
        String problem = "the row has " + row.cells().size() + " cells and the header " + named;
        findings.error(row.line(), "", problem, "quote any cell that holds the separator");
      } else {
        if (isText && row.cells().size() < Math.min(usual, named)) {
          String problem = "the row has " + row.cells().size() + " cells and the others " + usual;
          findings.warn(row.line(), "", problem, "check that none is lost");
        }
        TableRow whole = row.spread(column -> true);
        TableRow above = rows.isEmpty() ? whole : rows.get(rows.size() - 1);
        if (repeatsBore(whole, above, cells)) {
          int bore = cells.holding("bore_mm").get(0).index();
          whole = whole.with(bore, above.cell(bore));
          repeating.add(row.line());
        }
        rows.add(whole);
      }
    }
    if (!repeating.isEmpty()) {
      String problem = "empty on " + TableRow.listed("line", repeating) + ", and taken from above";
      findings.warn(0, "bore_mm", problem, "fill it in to confirm that");
    }
    return rows;
  }

  private static boolean isRemark(TableRow row, Cells cells) {
    return row.filled() <= 2
        && Stream.of("outer_diameter_mm", "width_mm")
            .allMatch(field -> cells.text(row, field).isEmpty());
  }

  // Printed tables give the bore once for each group of rows.
  private static boolean repeatsBore(TableRow row, TableRow above, Cells cells) {
    Column bore = cells.holding("bore_mm").get(0);
    if (!row.cell(bore.index()).isEmpty()
        || above.cell(bore.index()).isEmpty()
        || cells.text(row, "outer_diameter_mm").isEmpty()) {
      return false;
    }
    Decoded name = name(row, cells);
    Decoded nameAbove = name(above, cells);
    Double coded = name.boreMm();
    if (coded == null) {
      return true;
    }
    return coded.equals(nameAbove.boreMm())
        ? listsAnotherBore(name) == listsAnotherBore(nameAbove)
        : !listsAnotherBore(name) && coded.equals(cells.peek(above, bore));
  }

  private static Decoded name(TableRow row, Cells cells) {
    return Decoder.decodeListed(Wording.designation(cells.text(row, "designation")));
  }

  /** As for RNU 211, which is listed by its raceway. */
  private static boolean listsAnotherBore(Decoded name) {
    return name.seriesName() != null && name.listedBoreMm() == null;
  }

  private static int filledLength(TableRow row) {
    int length = row.cells().size();
    while (row.cell(length - 1).isEmpty()) {
      length--;
    }
    return length;
  }

  private static int usualLength(TableLayout layout) {
    Map<Integer, Integer> counts = new TreeMap<>();
    Stream.concat(layout.header().stream(), layout.body().stream())
        .forEach(row -> counts.merge(row.cells().size(), 1, Integer::sum));
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
