package dev.raceway.input.sheet;

import static dev.raceway.input.sheet.KeyColumn.REMARK;

import dev.raceway.input.keys.FaultLog;
import dev.raceway.input.keys.Shape;
import dev.raceway.input.keys.Trees;
import dev.raceway.input.table.Encoding;
import dev.raceway.input.table.TableReader;
import dev.raceway.input.table.TableRow;
import dev.raceway.input.table.Text;
import dev.raceway.input.units.Limits;
import dev.raceway.input.units.Quantity;
import dev.raceway.input.units.UnitSpelling;
import dev.raceway.input.yaml.Node;
import dev.raceway.input.yaml.Position;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The header of a table, as keys of the table of keys, and its rows as trees. */
final class Columns {
  private static final int MAX_TITLE_ROWS = 30;

  /** What a heading stands for: the key that its cells go under, or none for a remark. */
  record Target(List<String> path, Shape shape) {}

  /** Gives the headings of one kind of table their meaning. */
  interface Headings {
    @Nullable Target resolve(String heading);

    /** Headings to suggest for one that is not known. */
    Collection<String> usual();
  }

  /** What a row holds in the column of this index. */
  record Cell(int index, KeyColumn column, String text) {
    @Nullable Quantity quantity() {
      return column.quantity(text);
    }
  }

  private final String file;
  private final DataRows rows;
  private final DecimalMarks marks;
  private final List<@Nullable KeyColumn> columns = new ArrayList<>();

  /** Reads up to and including the header. Title rows above it are passed over. */
  Columns(TableReader table, String file, Headings headings) {
    this.file = file;
    marks = new DecimalMarks(file, table.separator());

    TableRow header = header(table, headings);
    rows = new DataRows(table, file, header);
    TableRow units =
        rows.ahead().stream()
            .findFirst()
            .filter(row -> isUnits(row, header, headings))
            .orElse(null);
    if (units != null) {
      rows.next();
    }
    FaultLog findings = new FaultLog();
    Map<List<String>, String> taken = new HashMap<>();
    for (int i = 0; i < header.cells().size(); i++) {
      String heading = header.cell(i);
      String unit = units == null ? "" : KeyColumn.bare(units.cell(i));
      KeyColumn column = heading.isEmpty() ? null : KeyColumn.read(heading, headings);
      Position place = new Position(file, header.line(), heading);
      if (column != null && !unit.isEmpty() && !column.equals(REMARK)) {
        if (!column.unit().isEmpty() && !column.unit().equalsIgnoreCase(unit)) {
          findings.add(
              place.fault("the row below gives another unit, " + unit, "keep one of the two"));
        }
        column = new KeyColumn(heading, column.target(), unit);
      }

      if (column == null && !heading.isEmpty()) {
        findings.add(KeyColumn.unknown(heading, headings, place));
      }
      if (column != null && !column.target().path().isEmpty()) {
        List<String> path = column.target().path().stream().map(UnitSpelling::fold).toList();
        String other = taken.put(path, heading);
        if (other != null) {
          findings.add(
              place.fault(
                  "the column repeats " + UnitSpelling.quote(other), "keep one of the two"));
        }
      }
      // Data frames write their row numbers under an empty first heading.
      columns.add(i == 0 && heading.isEmpty() ? REMARK : column);
    }
    if (findings.hasFaults()) {
      throw new BadInputException(findings.faults());
    }
    for (TableRow row : rows.ahead()) {
      cells(row).forEach(marks::learn);
    }
  }

  private TableRow header(TableReader table, Headings headings) {
    TableRow widest = null;
    for (int i = 0; i < MAX_TITLE_ROWS; i++) {
      TableRow row = table.next();
      if (row == null) {
        break;
      }
      if (row.filled() > Limits.SHEET_COLUMNS) {
        throw new Position(file, row.line(), "")
            .refusal(
                "more than " + Limits.SHEET_COLUMNS + " columns",
                "delete those that are not needed");
      }
      if (isHeader(row, headings)) {
        return row;
      }
      widest = widest == null || row.filled() > widest.filled() ? row : widest;
    }
    throw new Position(file, widest == null ? 0 : widest.line(), "")
        .refusal(
            "the table has no header row",
            "name the columns in its first row, such as "
                + headings.usual().stream().limit(5).collect(Collectors.joining(", ")));
  }

  private static boolean isHeader(TableRow row, Headings headings) {
    return row.cells().stream()
            .map(cell -> cell.isEmpty() ? null : KeyColumn.read(cell, headings))
            .filter(column -> column != null && !column.equals(REMARK))
            .count()
        >= 2;
  }

  /** Opens a file; of a workbook, the first sheet that has a header of this kind. */
  static TableReader open(Path file, Encoding encoding, Headings headings) {
    return TableReader.headed(
        file.toString(),
        Text.bytes(file.toString(), file),
        encoding,
        table ->
            Stream.generate(table::next)
                .limit(MAX_TITLE_ROWS)
                .takeWhile(Objects::nonNull)
                .anyMatch(row -> isHeader(row, headings)));
  }

  /** Whether the row under the header holds the columns' units. */
  private static boolean isUnits(TableRow row, TableRow header, Headings headings) {
    boolean any = false;
    for (int i = 0; i < row.cells().size(); i++) {
      String unit = KeyColumn.bare(row.cell(i));
      KeyColumn column = unit.isEmpty() ? REMARK : KeyColumn.read(header.cell(i), headings);
      if (column != null && column.isNumeric()) {
        if (!column.takes(unit)) {
          return false;
        }
        any = true;
      }
    }
    return any || row.cells().stream().allMatch(cell -> KeyColumn.bare(cell).isEmpty());
  }

  /** The key of each column that has one. */
  List<List<String>> paths() {
    return columns.stream()
        .filter(Objects::nonNull)
        .map(column -> column.target().path())
        .filter(path -> !path.isEmpty())
        .toList();
  }

  /** The next row that holds data, or null at the end. */
  @Nullable TableRow next() {
    TableRow row = rows.next();
    return row == null ? null : row.spread(i -> i < columns.size() && columns.get(i) != null);
  }

  boolean hasNext() {
    return !rows.ahead().isEmpty();
  }

  /** The cells of a row that hold something. One without a heading counts as a remark. */
  List<Cell> cells(TableRow row) {
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < row.cells().size(); i++) {
      KeyColumn column = i < columns.size() ? columns.get(i) : null;
      if (!row.cell(i).isEmpty()) {
        cells.add(new Cell(i, column == null ? REMARK : column, row.cell(i)));
      }
    }
    return cells;
  }

  /** The row with one reading for each number that has two. */
  DecimalMarks.Settled settle(TableRow row, Supplier<ShaftSize> size) {
    return marks.settle(row, cells(row), size);
  }

  /** A settled row as a tree. A cell that cannot be placed adds a fault. */
  Node.Mapping tree(TableRow row, Consumer<Fault> faults) {
    rows.strayTotal(row).ifPresent(faults);
    Node tree = new Node.Mapping(Map.of(), row.line());
    for (int i = 0; i < row.cells().size(); i++) {
      String cell = row.cell(i);
      KeyColumn column = i < columns.size() ? columns.get(i) : null;
      if (cell.isEmpty() || REMARK.equals(column)) {
        continue;
      }
      if (column == null) {
        faults.accept(
            new Fault(
                file,
                row.line(),
                "",
                UnitSpelling.quote(cell)
                    + " stands in column "
                    + (i + 1)
                    + ", which has no heading",
                "give it one, or quote cells that hold the separator"));
        break;
      }
      List<String> path = column.target().path();
      if (Trees.isTaken(tree, path)) {
        faults.accept(
            new Fault(
                file,
                row.line(),
                column.heading(),
                "another cell of the row states this too",
                "empty one of the two"));
      } else {
        tree = Trees.put(tree, path, new Node.Scalar(column.text(cell), row.line()));
      }
    }
    return (Node.Mapping) tree;
  }
}
