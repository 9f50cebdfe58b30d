package dev.raceway.input.catalog;

import dev.raceway.bearing.Catalog;
import dev.raceway.bearing.lookup.Lookup;
import dev.raceway.bearing.names.Equivalent;
import dev.raceway.bearing.names.Equivalents;
import dev.raceway.input.catalog.fields.PackedTable;
import java.util.ArrayList;
import java.util.List;

/** Makes the look-up of bearings by name. Internal. */
public final class Lookups {
  private static final List<String> FILES = List.of("handbook.csv", "sik.csv", "series.csv");

  private Lookups() {}

  public static Lookup of(Catalog catalog) {
    return new Lookup(catalog, Lookups::equivalents);
  }

  /** The built-in old codes and other makers' numbers, read the first time they are asked for. */
  public static Equivalents equivalents() {
    return Holder.EQUIVALENTS;
  }

  private static final class Holder {
    static final Equivalents EQUIVALENTS = new Equivalents(rows());
  }

  static List<Equivalent> rows() {
    List<Equivalent> rows = new ArrayList<>();
    for (String file : FILES) {
      PackedTable table = new PackedTable("equivalents/" + file);
      while (table.next()) {
        String maker = table.cell("maker");
        String caution = table.cell("caution");
        rows.add(
            new Equivalent(
                table.cell("designation"),
                maker.isEmpty() ? null : maker,
                table.cell("number"),
                caution.isEmpty() ? null : caution,
                table.cell("source")));
      }
    }
    return rows;
  }
}
