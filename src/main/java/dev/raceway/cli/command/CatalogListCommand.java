package dev.raceway.cli.command;

import dev.raceway.bearing.Bearing;
import dev.raceway.cli.option.CatalogFilter;
import dev.raceway.cli.option.CatalogOptions;
import dev.raceway.cli.option.OutputOptions;
import dev.raceway.cli.output.EntryPages;
import dev.raceway.cli.output.Exit;
import dev.raceway.cli.output.Streams;
import dev.raceway.report.options.Format;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code raceway catalog list}. */
@Command(
    name = "list",
    sortOptions = false,
    description = "List the entries that meet all the filters, smallest first.",
    footer = {
      "",
      "Examples:",
      "  raceway catalog list --type tapered_roller --bore 40",
      "  raceway catalog list --bore 20..30 --max-outer-diameter 52 --min-dynamic-rating 25kN",
      "  raceway catalog list NU22 --format csv"
    })
final class CatalogListCommand implements Subcommand {
  @Mixin private CatalogFilter filter = new CatalogFilter();
  @Mixin private CatalogOptions catalog = new CatalogOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public int run(Streams streams) throws IOException {
    Format format = output.format();
    output.protect(catalog.files());
    List<Bearing> found = filter.apply(catalog.load(streams).catalog());
    output.write(streams, out -> EntryPages.list(found, format, output.colour(streams), out));
    if (found.isEmpty()) {
      streams.say("No entry meets all the filters.");
    }
    return found.isEmpty() ? Exit.NOT_FEASIBLE : Exit.OK;
  }
}
