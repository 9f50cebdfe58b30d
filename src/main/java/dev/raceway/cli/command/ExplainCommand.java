package dev.raceway.cli.command;

import dev.raceway.cli.batch.ScenarioFiles;
import dev.raceway.cli.batch.Workshop;
import dev.raceway.cli.option.ReportChoice;
import dev.raceway.cli.option.RunOptions;
import dev.raceway.cli.option.TopOption;
import dev.raceway.cli.output.Streams;
import dev.raceway.input.ScenarioDocument;
import dev.raceway.report.options.Format;
import dev.raceway.report.options.ReportOptions;
import dev.raceway.search.loop.Request;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows how the answer to a scenario came about. */
@Command(
    name = "explain",
    description = "Show the rules that fired, and where a candidate dropped out.",
    footer = {
      "",
      "Examples:",
      "  raceway explain shaft.yaml",
      "  raceway explain shaft.yaml --why-not 6208",
      "  raceway explain shaft.yaml --why-not tapered_roller --idle-rules"
    })
final class ExplainCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "A scenario file, or - for stdin.")
  private Path file = Path.of("-");

  @Option(
      names = "--why-not",
      paramLabel = "DESIGNATION|TYPE",
      description = "Say what became of this bearing or type; --appendix adds the audit.")
  private @Nullable String whyNot;

  @Option(names = "--idle-rules", description = "Also list the rules that did not fire.")
  private boolean idleRules;

  @Mixin private TopOption top = new TopOption();
  @Mixin private ReportChoice choice = new ReportChoice();
  @Mixin private RunOptions options = new RunOptions();

  @Override
  public int run(Streams streams) throws IOException {
    boolean plot = options.output.anyFormat() == Format.HTML && choice.appendix;
    options.output.protect(options.inputs(List.of(file)));
    Workshop workshop = new Workshop(options, streams);
    ScenarioDocument document =
        new ScenarioFiles(
                workshop.reader(), Stream.ofNullable(options.output.file()).toList(), streams)
            .only(file, "explain");
    Request request = new Request(Math.max(top.count, choice.design), whyNot, idleRules, plot);
    return workshop.report(ReportOptions.Command.EXPLAIN, document, request, choice, streams);
  }
}
