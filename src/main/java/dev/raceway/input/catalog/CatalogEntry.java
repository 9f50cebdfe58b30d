package dev.raceway.input.catalog;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Catalog;
import dev.raceway.bearing.Designations;
import dev.raceway.bearing.lookup.Lookup;
import dev.raceway.input.catalog.builtin.Correction;
import dev.raceway.input.catalog.fields.Fields;
import dev.raceway.input.units.UnitSpelling;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds one entry, and lays entries out for JSON. */
public final class CatalogEntry {
  private CatalogEntry() {}

  /** The entry as a list shows it. */
  public static Map<String, @Nullable Object> listed(Bearing entry) {
    Map<String, @Nullable Object> tree = Fields.of(entry);
    tree.put("details", entry.details());
    return tree;
  }

  /** The same, with its corrections and accessories. */
  public static Map<String, @Nullable Object> whole(Bearing entry, Catalog catalog) {
    Map<String, @Nullable Object> tree = listed(entry);
    tree.put("corrections", Correction.of(entry));
    tree.put("accessories", catalog.accessories().fitting(entry));
    return tree;
  }

  /**
   * The entry that a name stands for.
   *
   * @param notes hears how the name was read, where that is not plain
   */
  public static Bearing find(String name, Catalog catalog, Lookup lookup, Consumer<String> notes) {
    for (Bearing guide : catalog.flatGuides()) {
      if (Designations.key(guide.designation()).equals(Designations.key(name))) {
        return guide;
      }
    }

    Lookup.Match match = lookup.find(name).orElseThrow(() -> unknown(name, lookup));
    if (match.note() != null) {
      notes.accept(match.note());
    }
    if (match.set() != null) {
      notes.accept("the figures are those of one bearing of the " + match.set().id() + " set");
    }
    return match.bearing();
  }

  private static BadInputException unknown(String name, Lookup lookup) {
    List<String> nearest = lookup.nearest(name);
    String mend =
        nearest.isEmpty()
            ? "'raceway catalog list' names all entries"
            : "the nearest are " + String.join(", ", nearest);
    return new BadInputException(
        new Fault("", 0, "", UnitSpelling.quote(name) + " is not in the catalogue", mend));
  }
}
