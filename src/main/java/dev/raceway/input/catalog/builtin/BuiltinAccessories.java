package dev.raceway.input.catalog.builtin;

import dev.raceway.bearing.Accessories;
import dev.raceway.bearing.Accessory;
import dev.raceway.input.catalog.fields.PackedTable;
import dev.raceway.input.catalog.fields.Word;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the accessories that come with the program, the first time that they are asked for. */
public enum BuiltinAccessories implements Supplier<Accessories> {
  WHEN_ASKED;

  @Override
  public Accessories get() {
    return Holder.ACCESSORIES;
  }

  private static final class Holder {
    static final Accessories ACCESSORIES = read();
  }

  private static Accessories read() {
    List<Accessory> all = new ArrayList<>();
    for (String file : PackedTable.index()) {
      if (file.startsWith(PackedTable.ACCESSORIES)) {
        PackedTable table = new PackedTable(file);
        while (table.next()) {
          all.add(accessory(table));
        }
      }
    }
    return new Accessories(all);
  }

  private static Accessory accessory(PackedTable row) {
    Map<String, Double> details = new TreeMap<>();
    List<String> header = row.header();
    for (String column : header.subList(header.indexOf("source") + 1, header.size())) {
      Double value = number(row, column);
      if (value != null) {
        details.put(column, value);
      }
    }
    String fits = row.cell("fits");
    return new Accessory(
        row.cell("designation"),
        Accessory.Kind.valueOf(Word.constant(row.cell("kind"))),
        number(row, "shaft_diameter_mm"),
        number(row, "ring_bore_mm"),
        number(row, "outer_diameter_mm"),
        number(row, "width_mm"),
        text(row, "thread"),
        number(row, "mass_kg"),
        text(row, "nut"),
        text(row, "washer"),
        fits.isEmpty() ? List.of() : List.of(fits.split(";", -1)),
        row.cell("source"),
        Collections.unmodifiableMap(details));
  }

  private static @Nullable String text(PackedTable row, String column) {
    String cell = row.cell(column);
    return cell.isEmpty() ? null : cell;
  }

  private static @Nullable Double number(PackedTable row, String column) {
    String cell = row.cell(column);
    return cell.isEmpty() ? null : Double.valueOf(cell);
  }
}
