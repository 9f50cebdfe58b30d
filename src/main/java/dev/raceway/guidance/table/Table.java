package dev.raceway.guidance.table;

import static java.util.Objects.requireNonNull;

import dev.raceway.bearing.words.Keyword;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A decision table from {@code rules/tables}. The columns before {@code over} are keys: a cell
 * lists the values that it holds for, parted by {@code |}, and an empty cell holds for all. A row
 * covers the sizes above {@code over} and up to {@code up_to}. Only the last cell may hold commas.
 */
public final class Table {
  private static final Map<String, Table> LOADED = new ConcurrentHashMap<>();

  private final List<String> columns;
  private final int keyCount;
  private final List<Row> rows = new ArrayList<>();

  private Table(String text) {
    String[] lines = text.split("\n", -1);
    columns = List.of(lines[0].strip().split(",", -1));
    keyCount = columns.indexOf("over");
    for (int line = 1; line < lines.length; line++) {
      if (!lines[line].isBlank()) {
        rows.add(new Row(columns, keyCount, lines[line].strip().split(",", columns.size())));
      }
    }
  }

  /** The first row that holds for the size and the keys, as a list that a rule can match on. */
  public static List<Row> find(String table, double size, Object... keys) {
    return named(table).matching(size, keys, 1);
  }

  /** The same, from a table whose last row holds for everything. */
  public static Row row(String table, double size, Object... keys) {
    return find(table, size, keys).get(0);
  }

  /** Every row that holds, in the table's order. */
  public static List<Row> all(String table, double size, Object... keys) {
    return named(table).matching(size, keys, Integer.MAX_VALUE);
  }

  private List<Row> matching(double size, Object[] keys, int most) {
    if (keys.length != keyCount) {
      throw new IllegalArgumentException("the keys are " + columns.subList(0, keyCount));
    }
    String[] words = new String[keyCount];
    for (int key = 0; key < keyCount; key++) {
      words[key] = keys[key] instanceof Keyword choice ? choice.id() : keys[key].toString();
    }
    List<Row> found = new ArrayList<>(1);
    for (Row row : rows) {
      if (found.size() < most && row.holds(size, words)) {
        found.add(row);
      }
    }
    return found;
  }

  private static Table named(String name) {
    return LOADED.computeIfAbsent(name, Table::load);
  }

  private static Table load(String name) {
    String path = "/dev/raceway/rulebook/tables/" + name + ".csv";
    try (InputStream in = requireNonNull(Table.class.getResourceAsStream(path), path)) {
      return new Table(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
