package dev.raceway.input.catalog.builtin;

import dev.raceway.bearing.BearingBuilder;
import dev.raceway.bearing.traits.Trait;
import dev.raceway.input.catalog.fields.PackedTable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/**
 * The traits that hold for whole files and series, from {@code catalog/traits/}: one file for each
 * trait, in which the first row that meets an entry decides. An empty cell meets every entry.
 */
final class BuiltinTraits {
  private static final List<Trait> LISTED =
      List.of(
          Trait.CAGE,
          Trait.FIELD_OF_USE,
          Trait.AVAILABILITY,
          Trait.NUMBERING,
          Trait.RATING_DIRECTION,
          Trait.DOUBT);

  /**
   * @param file the start of a catalogue file's name
   * @param series dimension series, separated by spaces
   * @param designation a regular expression for the start of the designation
   */
  private record Line(
      Trait trait,
      String file,
      String type,
      List<String> series,
      @Nullable Pattern designation,
      double boreFromMm,
      double boreToMm,
      String value) {}

  private final List<Line> lines;

  private BuiltinTraits(List<Line> lines) {
    this.lines = lines;
  }

  static BuiltinTraits read(Checksum checksum) {
    List<Line> lines = new ArrayList<>();
    for (Trait trait : LISTED) {
      PackedTable table = new PackedTable("traits/" + trait.id() + ".csv");
      table.addTo(checksum);
      while (table.next()) {
        String series = table.cell("series");
        String designation = table.cell("designation");
        lines.add(
            new Line(
                trait,
                table.cell("file"),
                table.cell("type"),
                series.isEmpty() ? List.of() : List.of(series.split(" ", -1)),
                designation.isEmpty() ? null : Pattern.compile(designation),
                bound(table.cell("bore_from_mm"), 0),
                bound(table.cell("bore_to_mm"), Double.MAX_VALUE),
                table.cell("value")));
      }
    }
    return new BuiltinTraits(lines);
  }

  /** Those that can meet an entry of the file. */
  BuiltinTraits of(String file) {
    List<Line> own = new ArrayList<>();
    for (Line line : lines) {
      if (file.startsWith(line.file)) {
        own.add(line);
      }
    }
    return new BuiltinTraits(own);
  }

  /** Gives the entry the traits of the table's present row. */
  void apply(BearingBuilder entry, PackedTable table, String series, double boreMm) {
    Trait settled = null;
    for (Line line : lines) {
      if (line.trait != settled
          && !(boreMm < line.boreFromMm || boreMm > line.boreToMm)
          && (line.series.isEmpty() || line.series.contains(series))
          && (line.type.isEmpty() || line.type.equals(table.cell("type")))
          && (line.designation == null
              || line.designation.matcher(table.cell("designation")).lookingAt())) {
        entry.trait(line.trait, line.value);
        settled = line.trait;
      }
    }
  }

  private static double bound(String cell, double otherwise) {
    return cell.isEmpty() ? otherwise : Double.parseDouble(cell);
  }
}
