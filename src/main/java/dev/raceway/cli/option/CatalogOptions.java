package dev.raceway.cli.option;

import dev.raceway.cli.output.Streams;
import dev.raceway.input.catalog.Catalogs;
import dev.raceway.input.table.Encoding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose the catalogue, and the encoding of all that a command reads. */
public final class CatalogOptions {
  @Option(
      names = "--catalog",
      paramLabel = "FILE",
      description = "Add the bearings of this CSV or XLSX file. Repeatable.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--no-builtin-catalog", description = "Use only the --catalog files.")
  private boolean withoutBuiltin;

  @Mixin private EncodingOption text = new EncodingOption();

  public Encoding encoding() {
    return text.encoding;
  }

  public List<Path> files() {
    return files;
  }

  /** Reads the catalogue, and says on standard error what is doubtful in it. */
  public Catalogs.Loaded load(Streams streams) {
    Catalogs.Loaded loaded = Catalogs.load(!withoutBuiltin, files, encoding());
    loaded.warnings().forEach(streams::warn);
    return loaded;
  }
}
