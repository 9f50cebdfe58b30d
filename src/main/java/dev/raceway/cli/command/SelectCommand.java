package dev.raceway.cli.command;

import dev.raceway.cli.batch.Batch;
import dev.raceway.cli.option.TopOption;
import dev.raceway.cli.output.Streams;
import dev.raceway.report.options.ReportOptions;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Ranks the designs that meet a scenario. */
@Command(
    name = "select",
    description = "Rank the designs that meet a scenario.",
    footer = {
      "",
      "Examples:",
      "  raceway select shaft.yaml",
      "  raceway select shaft.yaml --design 2 --out report.html",
      "  raceway select shaft.yaml --out shaft.dxf",
      "  raceway select shaft.yaml --catalog stock.csv --no-builtin-catalog",
      "  raceway select plant.csv --out results.jsonl --summary summary.csv --parts parts.csv"
    })
final class SelectCommand implements Subcommand {
  @Mixin private TopOption top = new TopOption();
  @Mixin private Batch batch = new Batch();

  @Override
  public int run(Streams streams) throws IOException {
    return batch.run(ReportOptions.Command.SELECT, top.count, streams);
  }
}
