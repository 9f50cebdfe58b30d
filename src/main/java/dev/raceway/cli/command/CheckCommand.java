package dev.raceway.cli.command;

import dev.raceway.cli.batch.Batch;
import dev.raceway.cli.option.TopOption;
import dev.raceway.cli.output.Streams;
import dev.raceway.report.options.ReportOptions;
import dev.raceway.search.loop.Request;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Evaluates the bearings that a scenario names. */
@Command(
    name = "check",
    description = "Pass or fail the bearings that a scenario names, with every figure.",
    footer = {
      "",
      "Examples:",
      "  raceway check shaft.yaml",
      "  raceway check shaft.yaml --units us --out report.html",
      "  raceway check installed.xlsx --summary summary.csv"
    })
final class CheckCommand implements Subcommand {
  // Hidden, and without effect, so that a script can pass select and check the same options.
  @Option(names = "--top", hidden = true, converter = TopOption.Count.class)
  int top = Request.DEFAULT_TOP;

  @Mixin private Batch batch = new Batch();

  @Override
  public int run(Streams streams) throws IOException {
    return batch.run(ReportOptions.Command.CHECK, top, streams);
  }
}
