package dev.raceway.cli.command;

import dev.raceway.bearing.Accessory;
import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Catalog;
import dev.raceway.cli.option.CatalogOptions;
import dev.raceway.cli.option.OutputOptions;
import dev.raceway.cli.output.EntryPages;
import dev.raceway.cli.output.Exit;
import dev.raceway.cli.output.Streams;
import dev.raceway.input.catalog.CatalogEntry;
import dev.raceway.input.catalog.Lookups;
import dev.raceway.report.options.Format;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code raceway catalog show}. */
@Command(
    name = "show",
    description = "Show an entry with its source, corrections and accessories.",
    footer = {
      "",
      "Examples:",
      "  raceway catalog show 6208",
      "  raceway catalog show NACHI 7208 AC",
      "  raceway catalog show SN 510"
    })
final class CatalogShowCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "DESIGNATION",
      description = "A bearing, sleeve, nut or housing; quotes are optional.")
  private List<String> words = new ArrayList<>();

  @Mixin private CatalogOptions catalog = new CatalogOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public int run(Streams streams) throws IOException {
    Format format = output.format();
    output.protect(catalog.files());
    Catalog loaded = catalog.load(streams).catalog();
    String name = String.join(" ", words).strip();
    // A sleeve's own name goes before a look-up's wider readings of it.
    Optional<Accessory> accessory =
        loaded.named(name).isEmpty() ? loaded.accessories().named(name) : Optional.empty();
    boolean colour = output.colour(streams);
    output.print(
        streams,
        accessory.isPresent()
            ? EntryPages.accessory(accessory.get(), format, colour)
            : EntryPages.entry(entry(name, loaded, streams), loaded, format, colour));
    return Exit.OK;
  }

  private static Bearing entry(String name, Catalog loaded, Streams streams) {
    return CatalogEntry.find(
        name, loaded, Lookups.of(loaded), note -> streams.say("note: " + note));
  }
}
