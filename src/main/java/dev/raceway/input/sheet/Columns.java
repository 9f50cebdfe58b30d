package dev.raceway.input.sheet;

import dev.raceway.input.Limits;
import dev.raceway.input.keys.FaultLog;
import dev.raceway.input.keys.Scalars;
import dev.raceway.input.keys.Shape;
import dev.raceway.input.table.Encoding;
import dev.raceway.input.table.TableReader;
import dev.raceway.input.table.TableRow;
import dev.raceway.input.table.Text;
import dev.raceway.input.units.Quantities;
import dev.raceway.input.units.UnitSpelling;
import dev.raceway.input.yaml.Node;
import dev.raceway.input.yaml.Position;
import dev.raceway.input.yaml.Trees;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The header of a table, as keys of the table of keys, and its rows as trees. */
final class Columns {
  private static final int MAX_TITLE_ROWS = 30;
  private static final int MAX_HEADING = 200;
  private static final Pattern REMARKS = Pattern.compile("(?i)#.*|notes?|comments?|remarks?");
  private static final Column REMARK = new Column("", new Target(List.of(), Shape.WORDS), "");
  private static final Pattern BRACKETED = Pattern.compile("(.*?) ?[(\\[]([^()\\[\\]]*)[)\\]]");

  /** What a heading stands for: the key that its cells go under, or none for a remark. */
  record Target(List<String> path, Shape shape) {}

  /** Gives the headings of one kind of table their meaning. */
  interface Headings {
    @Nullable Target resolve(String heading);

    /** Headings to suggest for one that is not known. */
    Collection<String> usual();
  }

  private record Column(String heading, Target target, String unit) {}

  private final String file;
  private final DataRows rows;
  private final DecimalMarks marks;
  private final List<@Nullable Column> columns = new ArrayList<>();

  /** Reads up to and including the header. Title rows above it are passed over. */
  Columns(TableReader table, String file, Headings headings) {
    this.file = file;
    marks = new DecimalMarks(table.separator());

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
      String unit = units == null ? "" : bare(units.cell(i));
      Column column = heading.isEmpty() ? null : column(heading, headings);
      Position place = new Position(file, header.line(), heading);
      if (column != null && !unit.isEmpty() && !column.equals(REMARK)) {
        if (!column.unit().isEmpty() && !column.unit().equalsIgnoreCase(unit)) {
          findings.add(
              place.fault("the row below gives another unit, " + unit, "keep one of the two"));
        }
        column = new Column(heading, column.target(), unit);
      }

      if (column == null && !heading.isEmpty()) {
        findings.add(unknown(heading, headings, place));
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
      for (int i = 0; i < columns.size(); i++) {
        Column column = columns.get(i);
        if (column != null && isNumeric(column.target().shape())) {
          marks.learn(row.cell(i));
        }
      }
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
            .filter(
                cell ->
                    !cell.isEmpty()
                        && !REMARKS.matcher(cell).matches()
                        && column(cell, headings) != null)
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
      String unit = bare(row.cell(i));
      Column column = unit.isEmpty() ? REMARK : column(header.cell(i), headings);
      if (column != null && isNumeric(column.target().shape())) {
        if (!measures(column.target().shape(), unit)) {
          return false;
        }
        any = true;
      }
    }
    return any || row.cells().stream().allMatch(cell -> bare(cell).isEmpty());
  }

  private static boolean isNumeric(Shape shape) {
    return shape instanceof Shape.Either either
        ? isNumeric(either.first()) || isNumeric(either.second())
        : shape instanceof Shape.Amount;
  }

  private static String bare(String unit) {
    String inner = unit.replaceAll("[()\\[\\]]", "").strip();
    return inner.equals("-") ? "" : inner;
  }

  private static @Nullable Column column(String heading, Headings headings) {
    if (heading.length() > MAX_HEADING) {
      return null;
    }
    if (REMARKS.matcher(heading).matches()) {
      return REMARK;
    }
    Target whole = headings.resolve(heading);
    if (whole != null) {
      return new Column(heading, whole, "");
    }
    for (String[] split : splits(heading)) {
      Target target = headings.resolve(split[0]);
      if (target != null && (split[1].isEmpty() || measures(target.shape(), split[1]))) {
        return new Column(heading, target, split[1]);
      }
    }
    return null;
  }

  /** The ways in which a heading may be a name followed by a unit. */
  private static List<String[]> splits(String heading) {
    List<String[]> splits = new ArrayList<>();
    Matcher bracketed = BRACKETED.matcher(heading);

    if (bracketed.matches()) {
      splits.add(new String[] {bracketed.group(1), bare(bracketed.group(2))});
      return splits;
    }
    for (int i = 1; i < heading.length() - 1; i++) {
      if (" _/,".indexOf(heading.charAt(i)) >= 0) {
        splits.add(
            new String[] {heading.substring(0, i).strip(), heading.substring(i + 1).strip()});
      }
    }
    return splits;
  }

  private static boolean measures(Shape shape, String unit) {
    if (shape instanceof Shape.Either either) {
      return measures(either.first(), unit) || measures(either.second(), unit);
    }
    return shape instanceof Shape.Amount amount
        && amount.dimensions().stream().anyMatch(dimension -> Quantities.isUnit(unit, dimension));
  }

  private static Fault unknown(String heading, Headings headings, Position place) {
    Matcher bracketed = BRACKETED.matcher(heading);
    String name =
        heading.length() <= MAX_HEADING && bracketed.matches() ? bracketed.group(1) : heading;
    Target target = name.length() > MAX_HEADING ? null : headings.resolve(name);
    if (target != null) {
      return place.fault(
          "the unit does not suit this column", "it holds " + Scalars.describe(target.shape()));
    }
    String meant =
        Synonyms.of(name)
            .filter(key -> column(heading.replace(name, key), headings) != null)
            .findFirst()
            .or(() -> UnitSpelling.nearest(name, headings.usual()))
            .map(usual -> "did you mean " + usual + "? If not, ")
            .orElse("");
    return place.fault("unknown column", meant + "start its heading with # to have it passed over");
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

  /** The row as a tree. A cell that cannot be placed or has two readings adds a fault. */
  Node.Mapping tree(TableRow row, Consumer<Fault> faults) {
    rows.strayTotal(row).ifPresent(faults);
    Node tree = new Node.Mapping(Map.of(), row.line());
    for (int i = 0; i < row.cells().size(); i++) {
      String cell = row.cell(i);
      Column column = i < columns.size() ? columns.get(i) : null;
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
      if (isNumeric(column.target().shape())) {
        if (marks.isAmbiguous(cell)) {
          faults.accept(
              new Fault(
                  file,
                  row.line(),
                  column.heading(),
                  UnitSpelling.quote(cell)
                      + " is ambiguous: in this table the point may mark thousands",
                  "write it without the point, or with a decimal comma"));
        }
        cell = marks.settle(cell);
      }
      String text = column.unit().isEmpty() ? cell : Quantities.withUnit(cell, column.unit());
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
        tree = Trees.put(tree, path, new Node.Scalar(text, row.line()));
      }
    }
    return (Node.Mapping) tree;
  }
}
