package dev.raceway.input.catalog;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Catalog;
import dev.raceway.input.catalog.builtin.BuiltinEntries;
import dev.raceway.input.table.Encoding;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The built-in catalogue and the user's own. */
public final class Catalogs {
  private Catalogs() {}

  /**
   * A catalogue ready for use.
   *
   * @param warnings what is doubtful in the user's files, each with file and line
   * @param fingerprint a checksum of the files that were read, to tell two catalogues apart
   */
  public record Loaded(Catalog catalog, List<String> warnings, String fingerprint) {}

  /** The built-in catalogue, read once. Where makers share a designation, GB comes first. */
  public static Catalog builtin() {
    return Builtin.LOADED.catalog();
  }

  /**
   * The user's files in order, then the built-in entries if they are wanted.
   *
   * @throws BadInputException with the errors of all files
   */
  public static Loaded load(boolean builtin, List<Path> own) {
    return load(builtin, own, Encoding.GUESSED);
  }

  /** The same, for files whose encoding may be stated. */
  public static Loaded load(boolean builtin, List<Path> own, Encoding encoding) {
    if (own.isEmpty()) {
      if (!builtin) {
        throw new BadInputException(
            new Fault("", 0, "", "the catalogue is empty", "add a file with --catalog FILE"));
      }
      return Builtin.LOADED;
    }
    OwnCatalogs merged = new OwnCatalogs();
    own.forEach(path -> merged.add(path, encoding));
    return merged.finish(builtin ? Builtin.LOADED : null);
  }

  /** The entries that were read from a file's bytes, then those of another catalogue, if any. */
  public static Loaded joined(
      String name, byte[] bytes, List<Bearing> entries, @Nullable Loaded other) {
    OwnCatalogs merged = new OwnCatalogs();
    merged.add(name, bytes, entries);
    return merged.finish(other);
  }

  private static final class Builtin {
    static final Loaded LOADED =
        new Loaded(
            BuiltinEntries.Whole.READ.catalog(),
            List.of(),
            BuiltinEntries.Whole.READ.fingerprint());
  }
}
