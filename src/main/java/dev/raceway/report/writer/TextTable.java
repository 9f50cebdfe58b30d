package dev.raceway.report.writer;

import dev.raceway.report.document.Terminal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A table for a terminal. Columns fit their cells; the widest wrap when the line is too long. */
public final class TextTable {
  private final List<String> headings;
  private final List<List<String>> rows = new ArrayList<>();
  private final BitSet right = new BitSet();
  private int indent;
  private int gap = 2;

  /** With empty headings throughout, the table has no head. */
  public TextTable(String... headings) {
    this.headings = List.of(headings);
  }

  /** Aligns these columns, counted from 0, to the right. */
  public TextTable alignRight(int... columns) {
    for (int column : columns) {
      right.set(column);
    }
    return this;
  }

  public TextTable indent(int columns) {
    indent = columns;
    return this;
  }

  public TextTable row(String... cells) {
    return row(List.of(cells));
  }

  public TextTable row(List<String> cells) {
    if (cells.size() != headings.size()) {
      throw new IllegalArgumentException(cells + " under " + headings);
    }
    rows.add(cells.stream().map(Terminal::clean).toList());
    return this;
  }

  /** The lines of the table, each ending in a line feed. */
  public String render() {
    return render((row, column, text) -> text);
  }

  /** At fixed widths, for a table that is written line by line. */
  public String render(int[] widths, int columnGap) {
    gap = columnGap;
    return render(widths, (row, column, text) -> text);
  }

  String render(Painter painter) {
    return render(widths(), painter);
  }

  private String render(int[] widths, Painter painter) {
    StringBuilder out = new StringBuilder();
    if (headings.stream().anyMatch(heading -> !heading.isEmpty())) {
      write(out, headings, -1, widths, painter);
      write(out, Arrays.stream(widths).mapToObj("-"::repeat).toList(), -1, widths, painter);
    }
    for (int row = 0; row < rows.size(); row++) {
      write(out, rows.get(row), row, widths, painter);
    }
    return out.toString();
  }

  /** Headings wrap first, then whichever column has most room beyond its longest word. */
  private int[] widths() {
    int count = headings.size();
    int[] widths = new int[count];
    int[] cells = new int[count];
    int[] words = new int[count];
    for (int column = 0; column < count; column++) {
      words[column] = longestWord(headings.get(column));
      for (List<String> row : rows) {
        cells[column] = Math.max(cells[column], Terminal.width(row.get(column)));
        words[column] = Math.max(words[column], longestWord(row.get(column)));
      }
      cells[column] = Math.min(Terminal.WIDTH, Math.max(cells[column], words[column]));
      widths[column] = Math.max(cells[column], Terminal.width(headings.get(column)));
    }
    int room = Terminal.WIDTH - indent - gap * (count - 1);
    if (Arrays.stream(widths).sum() > room) {
      widths = cells;
    }
    shrink(widths, words, room);
    int[] least = new int[count];
    Arrays.fill(least, 2);
    shrink(widths, least, room);
    return widths;
  }

  private static void shrink(int[] widths, int[] least, int room) {
    for (int excess = Arrays.stream(widths).sum() - room; excess > 0; excess--) {
      int roomiest = 0;
      for (int column = 1; column < widths.length; column++) {
        if (widths[column] - least[column] > widths[roomiest] - least[roomiest]) {
          roomiest = column;
        }
      }
      if (widths[roomiest] <= least[roomiest]) {
        return;
      }
      widths[roomiest]--;
    }
  }

  private static int longestWord(String text) {
    int longest = 0;
    for (String word : text.split(" ", -1)) {
      longest = Math.max(longest, Terminal.width(word));
    }
    return longest;
  }

  private void write(
      StringBuilder out, List<String> cells, int row, int[] widths, Painter painter) {
    List<List<String>> wrapped = new ArrayList<>();
    int height = 1;
    for (int column = 0; column < widths.length; column++) {
      wrapped.add(Terminal.wrap(cells.get(column), widths[column]));
      height = Math.max(height, wrapped.get(column).size());
    }
    for (int at = 0; at < height; at++) {
      StringBuilder line = new StringBuilder(" ".repeat(indent));
      for (int column = 0; column < widths.length; column++) {
        List<String> lines = wrapped.get(column);
        String text = at < lines.size() ? lines.get(at) : "";
        String padding = " ".repeat(Math.max(0, widths[column] - Terminal.width(text)));
        String painted = text.isEmpty() ? text : painter.paint(row, column, text);
        line.append(right.get(column) ? padding + painted : painted + padding);
        line.append(" ".repeat(gap));
      }
      out.append(line.toString().stripTrailing()).append('\n');
    }
  }

  /** Adds colour to a cell's text once it has been measured. The head is row -1. */
  interface Painter {
    String paint(int row, int column, String text);
  }
}
