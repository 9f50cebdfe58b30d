package dev.raceway.input.catalog.builtin;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingBuilder;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Catalog;
import dev.raceway.bearing.Figure;
import dev.raceway.bearing.traits.Trait;
import dev.raceway.bearing.words.Keyword;
import dev.raceway.input.catalog.fields.PackedTable;
import dev.raceway.input.catalog.fields.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Reads the bearings that come with the program. Tests check them, so a run need not. */
public final class BuiltinEntries {
  private final List<Bearing> entries = new ArrayList<>();
  private final CRC32 checksum = new CRC32();
  private final Map<String, Double> numbers = new HashMap<>(1 << 14);
  private final Map<String, Keyword> fields = new HashMap<>();

  private final BuiltinTraits traits = BuiltinTraits.read(checksum);

  private BuiltinEntries() {
    for (Trait trait : Trait.STATED) {
      fields.put(trait.id(), trait);
    }
    for (Word word : Word.values()) {
      fields.put(word.id(), word);
    }
    for (Figure figure : Figure.values()) {
      fields.put(figure.id(), figure);
    }
  }

  /** The whole catalogue, read when it is first asked for, with a checksum of its files. */
  public record Whole(Catalog catalog, String fingerprint) {
    public static final Whole READ = read();
  }

  private static Whole read() {
    BuiltinEntries reader = new BuiltinEntries();
    for (String file : PackedTable.bearingFiles()) {
      PackedTable table = new PackedTable(file);
      table.addTo(reader.checksum);
      reader.add(file, table);
    }
    return new Whole(
        new Catalog(reader.entries, BuiltinAccessories.WHEN_ASKED),
        HexFormat.of().toHexDigits((int) reader.checksum.getValue()));
  }

  /** The entries of one file, in its order. */
  public static List<Bearing> read(String file) {
    BuiltinEntries reader = new BuiltinEntries();
    reader.add(file, new PackedTable(file));
    return reader.entries;
  }

  private void add(String file, PackedTable table) {
    List<String> header = table.header();
    @Nullable Keyword[] columns = new Keyword[header.size()];
    for (int column = 0; column < columns.length; column++) {
      columns[column] = fields.get(header.get(column));
    }
    int designation = header.indexOf("designation");
    int type = header.indexOf("type");
    int series = header.indexOf("series");
    int bore = header.indexOf("bore_mm");
    BuiltinTraits shared = traits.of(file);
    while (table.next()) {
      BearingBuilder entry =
          new BearingBuilder(
              table.cell(designation), BearingType.valueOf(Word.constant(table.cell(type))));
      shared.apply(
          entry,
          table,
          series < 0 ? "" : table.cell(series),
          table.cell(bore).isEmpty() ? Double.NaN : number(table.cell(bore)));
      entries.add(fill(entry, table, columns));
    }
  }

  private Bearing fill(BearingBuilder entry, PackedTable table, @Nullable Keyword[] columns) {
    for (int column = 0; column < columns.length; column++) {
      String cell = table.cell(column);
      if (cell.isEmpty()) {
        continue;
      }
      if (columns[column] instanceof Word word) {
        word.set(entry, cell);
      } else if (columns[column] instanceof Figure figure) {
        entry.figure(figure, number(cell));
      } else if (columns[column] instanceof Trait trait) {
        entry.trait(trait, cell);
      } else {
        entry.detail(table.header().get(column), number(cell));
      }
    }
    return entry.build();
  }

  // Some 3,000 different numbers fill 100,000 cells: parse and box each once.
  private Double number(String cell) {
    Double known = numbers.get(cell);
    if (known == null) {
      known = Double.valueOf(cell);
      numbers.put(cell, known);
    }
    return known;
  }
}
