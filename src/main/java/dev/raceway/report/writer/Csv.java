package dev.raceway.report.writer;

import dev.raceway.bearing.Numbers;
import dev.raceway.bearing.words.Keyword;
import dev.raceway.report.document.Terminal;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes CSV rows (RFC 4180, ending in a line feed) that a spreadsheet will not run. */
public final class Csv {
  private static final String FORMULA_STARTS = "=+-@＝＋－＠";

  private Csv() {}

  /** One line. A cell is text, a number, a truth value, a choice, a list of those or null. */
  public static String row(List<? extends @Nullable Object> cells) {
    StringJoiner row = new StringJoiner(",", "", "\n");
    for (Object cell : cells) {
      row.add(cell(cell));
    }
    return row.toString();
  }

  /** One cell. Text that looks like a formula gets a leading apostrophe; a number never does. */
  public static String cell(@Nullable Object value) {
    if (value instanceof Number) {
      return plain(value);
    }
    String text = Terminal.clean(plain(value));
    String start = text.stripLeading();
    if (!start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0) {
      text = "'" + text;
    }
    // Where the list separator is a semicolon, one in bare text would start a new cell.
    boolean quoted = text.contains(",") || text.contains("\"") || text.contains(";");
    return quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  private static String plain(@Nullable Object value) {
    if (value instanceof Number number) {
      double figure = number.doubleValue();
      return Double.isFinite(figure) ? Numbers.significant(figure, Json.DIGITS) : "";
    }
    if (value instanceof Collection<?> items) {
      return items.stream().map(Csv::plain).collect(Collectors.joining("; "));
    }
    return value instanceof Keyword choice ? choice.id() : Objects.toString(value, "");
  }
}
