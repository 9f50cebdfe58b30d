package dev.raceway.input.catalog;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Catalog;
import dev.raceway.input.catalog.builtin.BuiltinAccessories;
import dev.raceway.input.catalog.fields.Fields;
import dev.raceway.input.table.Encoding;
import dev.raceway.input.table.Text;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Joins the user's files and the built-in entries. Of two entries for one product, the first stays.
 */
final class OwnCatalogs {
  /** The rest would bury the result; {@code catalog validate} shows them all. */
  private static final int MOST_WARNINGS_A_FILE = 8;

  private final Map<String, Bearing> entries = new LinkedHashMap<>();
  private final List<Fault> errors = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final CRC32 checksum = new CRC32();

  void add(Path path, Encoding encoding) {
    String name = path.toString();
    try {
      byte[] bytes = Text.bytes(name, path);
      checksum.update(bytes);
      CatalogFile file = CatalogFile.own(name, bytes, encoding);
      errors.addAll(file.errors());
      List<Fault> doubts = file.warnings();
      doubts.stream().limit(MOST_WARNINGS_A_FILE).map(Fault::describe).forEach(warnings::add);
      if (doubts.size() > MOST_WARNINGS_A_FILE) {
        int more = doubts.size() - MOST_WARNINGS_A_FILE;
        warnings.add(name + ": " + more + " more; 'raceway catalog validate' lists them all");
      }
      join(name, file.entries());
    } catch (BadInputException e) {
      errors.addAll(e.faults());
    }
  }

  /** Entries that are already read from these bytes. */
  void add(String name, byte[] bytes, List<Bearing> read) {
    checksum.update(bytes);
    join(name, read);
  }

  Catalogs.Loaded finish(Catalogs.@Nullable Loaded builtin) {
    if (!errors.isEmpty()) {
      throw new BadInputException(errors);
    }
    if (builtin != null) {
      checksum.update(builtin.fingerprint().getBytes(StandardCharsets.UTF_8));
      Catalog catalog = builtin.catalog();
      join(
          "built-in catalogue",
          Stream.concat(catalog.entries().stream(), catalog.flatGuides().stream()).toList());
    }
    return new Catalogs.Loaded(
        new Catalog(List.copyOf(entries.values()), BuiltinAccessories.WHEN_ASKED),
        List.copyOf(warnings),
        HexFormat.of().toHexDigits((int) checksum.getValue()));
  }

  private void join(String name, List<Bearing> more) {
    List<String> replaced = new ArrayList<>();
    for (Bearing bearing : more) {
      if (entries.putIfAbsent(Fields.identity(bearing), bearing) != null) {
        replaced.add(bearing.maker() + " " + bearing.designation());
      }
    }
    if (!replaced.isEmpty()) {
      String others = replaced.size() > 1 ? " and " + (replaced.size() - 1) + " more" : "";
      warnings.add(
          name
              + ": "
              + replaced.get(0)
              + others
              + ": replaced by an entry of the same maker and name in an earlier file");
    }
  }
}
