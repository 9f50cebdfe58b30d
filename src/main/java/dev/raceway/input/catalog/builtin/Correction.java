package dev.raceway.input.catalog.builtin;

import dev.raceway.bearing.Bearing;
import dev.raceway.input.catalog.fields.PackedTable;
import java.util.ArrayList;
import java.util.List;

/**
 * One line of the log of what was changed from the print.
 *
 * @param action {@code corrected}, {@code cleared} or {@code left_out}
 */
public record Correction(
    String source,
    String designation,
    String action,
    String field,
    String printed,
    String used,
    String evidence) {

  /** The corrections to a built-in entry; none for a user's. */
  public static List<Correction> of(Bearing bearing) {
    return of(bearing.source(), bearing.designation());
  }

  /** The corrections to the bearing or accessory of this name in this table. */
  public static List<Correction> of(String source, String designation) {
    return PackedTable.index().stream()
        .flatMap(file -> loggedFor(file).stream())
        .filter(each -> each.source.equals(source))
        .filter(each -> each.designation.equals(designation))
        .toList();
  }

  /** The log of one file of the index. */
  public static List<Correction> loggedFor(String file) {
    PackedTable log = new PackedTable("log/" + file.replace('/', '-'));
    List<Correction> lines = new ArrayList<>();
    while (log.next()) {
      lines.add(
          new Correction(
              log.cell("source"),
              log.cell("designation"),
              log.cell("action"),
              log.cell("field"),
              log.cell("printed"),
              log.cell("used"),
              log.cell("evidence")));
    }
    return lines;
  }
}
