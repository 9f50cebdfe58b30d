package dev.raceway.input.catalog.fields;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Checksum;

/**
 * One of the program's own CSV files. They are UTF-8 with one row a line, so this reader skips all
 * detection; a general CSV parser would cost every cold start several times as much.
 */
public final class PackedTable {
  /** The folder of the tables that hold no bearings. */
  public static final String ACCESSORIES = "accessories/";

  private final byte[] bytes;
  private final List<String> header;
  private final String[] cells;
  private final int[] starts;
  private final int[] ends;
  private int at;

  public PackedTable(String file) {
    bytes = bytes(file);
    int headerEnd = 0;
    while (bytes[headerEnd] != '\n') {
      headerEnd++;
    }
    header = List.of(new String(bytes, 0, headerEnd, StandardCharsets.UTF_8).split(",", -1));
    at = headerEnd + 1;
    cells = new String[header.size()];
    Arrays.fill(cells, "");
    starts = new int[cells.length];
    ends = new int[cells.length];
  }

  /** The files that the index lists, in order of precedence. A jar cannot list a folder. */
  public static List<String> index() {
    return List.of(new String(bytes("index.txt"), StandardCharsets.UTF_8).split("\n"));
  }

  public List<String> header() {
    return header;
  }

  public void addTo(Checksum checksum) {
    checksum.update(bytes, 0, bytes.length);
  }

  /** Moves to the next row, if there is one. A cell equal to the one above shares its string. */
  public boolean next() {
    if (at >= bytes.length) {
      return false;
    }
    for (int column = 0; column < cells.length; column++) {
      int start = at;
      int end = endOfCell(start);
      at = end + 1;
      if (start == end) {
        cells[column] = "";
      } else if (!repeats(column, start, end)) {
        cells[column] =
            bytes[start] == '"'
                ? new String(bytes, start + 1, end - start - 2, StandardCharsets.UTF_8)
                    .replace("\"\"", "\"")
                : new String(bytes, start, end - start, StandardCharsets.UTF_8);
      }
      starts[column] = start;
      ends[column] = end;
    }
    return true;
  }

  public String cell(int column) {
    return cells[column];
  }

  public String cell(String column) {
    return cells[header.indexOf(column)];
  }

  private int endOfCell(int start) {
    boolean quoted = false;
    int end = start;
    for (; end < bytes.length; end++) {
      byte b = bytes[end];
      if (b == '"') {
        quoted = !quoted;
      } else if (b == '\n' || (b == ',' && !quoted)) {
        break;
      }
    }
    return end;
  }

  private boolean repeats(int column, int start, int end) {
    int above = starts[column];
    if (ends[column] - above != end - start) {
      return false;
    }
    for (int i = start; i < end; i++) {
      if (bytes[i] != bytes[above + i - start]) {
        return false;
      }
    }
    return true;
  }

  private static byte[] bytes(String file) {
    // Asking the module spares a search of the JDK's own modules for each file.
    try (InputStream in =
        PackedTable.class.getModule().getResourceAsStream("dev/raceway/catalog/" + file)) {
      return requireNonNull(in, file).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Those of bearings, without the accessories. */
  public static List<String> bearingFiles() {
    List<String> files = new ArrayList<>(index());
    files.removeIf(file -> file.startsWith(ACCESSORIES));
    return files;
  }
}
