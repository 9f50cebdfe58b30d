package dev.raceway.input.table;

import dev.raceway.scenario.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Streams the rows of a CSV or JSON file or of one sheet of an XLSX workbook, told apart by
 * content. Empty rows are skipped. Every failure is a {@link BadInputException}.
 */
public abstract sealed class TableReader implements AutoCloseable
    permits CsvRows, JsonRows, SheetRows {
  /** The most rows that are read from one table. */
  public static final int MAX_ROWS = 2_000_000;

  /** How the note starts that names the sheets that are not read. */
  public static final String ONE_SHEET = "only the sheet ";

  final String name;
  private final List<String> notes;
  private int rowsRead;

  TableReader(String name, List<String> notes) {
    this.notes = notes;
    this.name = name;
  }

  public static TableReader open(Path file) {
    return open(file.toString(), Text.bytes(file.toString(), file), null, Encoding.GUESSED);
  }

  /**
   * Opens a table, in a workbook on the first sheet that has a header: others may be its cover.
   *
   * @param hasHeader may read from the table that it is given
   */
  public static TableReader headed(
      String name, byte[] bytes, Encoding encoding, Predicate<TableReader> hasHeader) {
    TableReader first = open(name, bytes, null, encoding);
    if (first.otherSheets().isEmpty()) {
      return first;
    }
    try (first) {
      for (String sheet : hasHeader.test(first) ? List.<String>of() : first.otherSheets()) {
        try (TableReader other = open(name, bytes, sheet, encoding)) {
          if (hasHeader.test(other)) {
            return open(name, bytes, sheet, encoding);
          }
        }
      }
    }
    return open(name, bytes, null, encoding);
  }

  /**
   * Opens a table that faults will call {@code name}.
   *
   * @param sheet the sheet of a workbook, or null for the first visible one that is not empty
   */
  public static TableReader open(
      String name, byte[] bytes, @Nullable String sheet, Encoding encoding) {
    if (Text.startsWith(bytes, 'P', 'K', 3, 4)) {
      return new SheetRows(name, bytes, sheet);
    }
    if (Text.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw Text.fault(
          name, "this is an XLS or a password-protected workbook", "save it as plain XLSX or CSV");
    }
    if (sheet != null) {
      throw Text.fault(name, "a text file has no sheet '" + sheet + "'", "name no sheet");
    }
    Encoding.Decoding source = encoding.decode(name, bytes);
    return JsonRows.isJson(source.text()) ? new JsonRows(name, source) : new CsvRows(name, source);
  }

  /** The next row that is not empty, or null at the end. */
  public final @Nullable TableRow next() {
    TableRow row;
    do {
      row = read();
      if (row != null && ++rowsRead > MAX_ROWS) {
        throw tooLong(MAX_ROWS);
      }
    } while (row != null && row.filled() == 0);
    return row;
  }

  /** All rows that are still to come. */
  public final List<TableRow> rest() {
    return rest(MAX_ROWS);
  }

  /** All rows that are still to come; more than the limit is a fault. */
  public final List<TableRow> rest(int limit) {
    List<TableRow> rows = new ArrayList<>();
    for (TableRow row = next(); row != null; row = next()) {
      if (rows.size() == limit) {
        throw tooLong(limit);
      }
      rows.add(row);
    }
    return rows;
  }

  /** What separates the cells of a text file, or 0 in a workbook and in JSON. */
  public char separator() {
    return 0;
  }

  /** What the user should know of how the file is read, such as its sheet or a guessed encoding. */
  public List<String> notes() {
    return notes;
  }

  /** The notes, and one on the hidden rows; for a table that was read to its end. */
  public final List<String> closingNotes() {
    return hiddenRows().isEmpty()
        ? notes()
        : Stream.concat(notes().stream(), Stream.of(hidden(TableRow.listed("row", hiddenRows()))))
            .toList();
  }

  /** Of the rows read so far, those that a workbook hides or filters out. */
  public SortedSet<Integer> hiddenRows() {
    return Collections.emptySortedSet();
  }

  /** The note on hidden rows or columns. They count, as they do in the workbook's own sums. */
  public static String hidden(String what) {
    return what + ": hidden in the workbook, but read like the rest; delete what is not to count";
  }

  /** The sheets of a workbook that hold something and are not read. */
  public List<String> otherSheets() {
    return List.of();
  }

  @Override
  public void close() {
    // Text is in memory; nothing is held open.
  }

  abstract @Nullable TableRow read();

  private BadInputException tooLong(int limit) {
    return Text.fault(name, "the table has more than " + limit + " rows", "split it");
  }

  static String clean(String cell) {
    return Text.normalise(cell).replace('\n', ' ').replace("\r", "").strip();
  }
}
