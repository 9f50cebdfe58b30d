package dev.raceway.input.catalog.mapping;

import dev.raceway.input.catalog.fields.Fields;
import dev.raceway.input.table.TableRow;
import dev.raceway.input.units.Quantities;
import dev.raceway.input.units.QuantityException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the cells of a table by field, in the file's own way of writing numbers. */
public final class Cells {
  private static final Pattern NO_VALUE =
      Pattern.compile("(?i)[\\p{Pd}/]*|n/?a|n\\.a\\.|nan|null|none|无");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("[\\d .]*\\d,(?:\\d{1,2}|\\d{4,})|(?:0|\\d{4,}),\\d+");
  private static final Pattern DECIMAL_POINT =
      Pattern.compile("[\\d ,]*\\d\\.(?:\\d{1,2}|\\d{4,})|(?:0|\\d{4,})\\.\\d+");
  private static final Pattern DOTTED_THOUSANDS =
      Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}(?: ?\\p{L}.*)?");
  private static final Pattern COMMA_AND_THREE =
      Pattern.compile("[1-9]\\d{0,2},\\d{3}(?: ?\\p{L}.*)?");
  private static final Pattern CURRENCY =
      Pattern.compile("\\p{Sc}|元|\\b(?:EUR|USD|GBP|CNY|RMB|JPY|CHF|INR)\\b");

  /** What rounding to two decimals does to a whole angle: 40° becomes 0.70, which is 40.1°. */
  private static final double ROUNDED_RADIAN_DEG = Math.toDegrees(0.005);

  private final List<Column> columns;
  private final Map<String, List<Column>> byField = new LinkedHashMap<>();
  private final boolean decimalComma;
  private final boolean decimalPoint;
  private final boolean isText;

  public Cells(List<Column> columns, List<TableRow> body, char separator) {
    this.columns = new ArrayList<>(columns);
    index();
    boolean commas = anyNumber(body, DECIMAL_COMMA);
    boolean points = anyNumber(body, DECIMAL_POINT);
    decimalComma = commas && !points;
    decimalPoint = !commas && (points || separator == ',');
    isText = separator != 0;
  }

  /** The columns from left to right. */
  public List<Column> columns() {
    return columns.stream().sorted(Comparator.comparingInt(Column::index)).toList();
  }

  Set<String> fields() {
    return byField.keySet();
  }

  List<Column> holding(String field) {
    return byField.getOrDefault(field, List.of());
  }

  void replace(Column old, Column changed) {
    columns.set(columns.indexOf(old), changed);
    index();
  }

  static boolean hasValue(String cell) {
    return !NO_VALUE.matcher(cell).matches();
  }

  /** The field's text, or empty where the row has no value. */
  String text(TableRow row, String field) {
    for (Column column : holding(field)) {
      if (!NO_VALUE.matcher(row.cell(column.index())).matches()) {
        return row.cell(column.index());
      }
    }
    return "";
  }

  /**
   * The field's value in Raceway's unit; null for an empty cell, a dash or 0.
   *
   * @throws QuantityException when the cell holds no such quantity
   */
  @Nullable Double number(TableRow row, String field) {
    for (Column column : holding(field)) {
      Double value = number(row, column);
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  /** The value in this column, or null where there is none that can be read. */
  @Nullable Double peek(TableRow row, Column column) {
    try {
      return number(row, column);
    } catch (QuantityException reportedWithTheRow) {
      return null;
    }
  }

  /**
   * The values of a cell such as 29.500 or 1,250 whose mark the file's other numbers leave open:
   * with decimals, then with thousands. Empty for any other cell.
   */
  List<Double> twoReadings(TableRow row, String field) {
    Column column = holding(field).get(0);
    String cell = row.cell(column.index());
    boolean open =
        !decimalComma
            && !decimalPoint
            && (COMMA_AND_THREE.matcher(cell).matches()
                || (isText && DOTTED_THOUSANDS.matcher(cell).matches()));
    return !open
        ? List.of()
        : Stream.of(".", "")
            .map(mark -> peek(row.with(column.index(), cell.replaceFirst("[.,]", mark)), column))
            .filter(Objects::nonNull)
            .toList();
  }

  /** The currencies that the prices name. */
  public Set<String> currencies(List<TableRow> body) {
    Set<String> found = new TreeSet<>();
    body.forEach(
        row ->
            CURRENCY
                .matcher(text(row, "price"))
                .results()
                .forEach(mark -> found.add(mark.group())));
    return found;
  }

  private @Nullable Double number(TableRow row, Column column) {
    String cell = row.cell(column.index());
    if (column.field().equals("price")) {
      cell = CURRENCY.matcher(cell).replaceAll("").strip();
    }
    if (NO_VALUE.matcher(cell).matches()) {
      return null;
    }
    if (COMMA_AND_THREE.matcher(cell).matches() && (decimalComma || decimalPoint)) {
      cell = cell.replace(",", decimalComma ? "." : "");
    } else if (decimalComma && isText && DOTTED_THOUSANDS.matcher(cell).matches()) {
      cell = cell.replace(".", "");
    }
    double value =
        Quantities.parse(
            Quantities.withUnit(cell, column.unit()), Fields.dimension(column.field()));
    if (column.unit().matches("rad(?:ians?)?")
        && Math.abs(value - Math.rint(value)) < ROUNDED_RADIAN_DEG) {
      value = Math.rint(value);
    }
    // Twelve digits drop the binary noise of exported figures such as 0.07200000000000001.
    return value == 0 ? null : BigDecimal.valueOf(value).round(new MathContext(12)).doubleValue();
  }

  private void index() {
    byField.clear();
    for (Column column : columns) {
      if (!column.field().isEmpty()) {
        byField.computeIfAbsent(column.field(), unused -> new ArrayList<>()).add(column);
      }
    }
  }

  private boolean anyNumber(List<TableRow> body, Pattern pattern) {
    return columns.stream()
        .filter(column -> !column.field().isEmpty() && Fields.isNumeric(column.field()))
        .anyMatch(
            column ->
                body.stream().anyMatch(row -> pattern.matcher(row.cell(column.index())).matches()));
  }
}
