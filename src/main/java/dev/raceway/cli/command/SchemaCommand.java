package dev.raceway.cli.command;

import dev.raceway.cli.option.OutputOptions;
import dev.raceway.cli.output.Exit;
import dev.raceway.cli.output.Streams;
import dev.raceway.input.Schema;
import dev.raceway.report.options.Format;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Prints the JSON Schema of a scenario. */
@Command(
    name = "schema",
    description = "Print the JSON Schema of a scenario, for an editor.",
    footer = {
      "",
      "Example:",
      "  raceway schema --out raceway.schema.json",
      "and as the first line of a scenario:",
      "  # yaml-language-server: $schema=raceway.schema.json"
    })
final class SchemaCommand implements Subcommand {
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public int run(Streams streams) throws IOException {
    output.format(Format.JSON, Format.TEXT);
    output.print(streams, Schema.text());
    return Exit.OK;
  }
}
