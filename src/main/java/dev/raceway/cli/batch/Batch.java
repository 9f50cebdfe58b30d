package dev.raceway.cli.batch;

import dev.raceway.cli.option.OutputOptions;
import dev.raceway.cli.option.ReportChoice;
import dev.raceway.cli.option.RunOptions;
import dev.raceway.cli.output.Streams;
import dev.raceway.cli.output.WholeFile;
import dev.raceway.input.ScenarioDocument;
import dev.raceway.report.ReportSeries;
import dev.raceway.report.Reports;
import dev.raceway.report.options.Format;
import dev.raceway.report.options.ReportOptions;
import dev.raceway.result.Result;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import dev.raceway.scenario.Scenario;
import dev.raceway.search.loop.Request;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code select} and {@code check} share: they take one scenario or a whole plant. */
public final class Batch {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Scenario files, folders of them, CSV or XLSX shaft sheets, or - for stdin.")
  private List<Path> paths = new ArrayList<>();

  @Mixin private RunOptions options = new RunOptions();
  @Mixin private ReportChoice choice = new ReportChoice();

  @Option(
      names = "--summary",
      paramLabel = "FILE",
      description = "Also write a table with one line a scenario (.csv, .md or .txt).")
  private @Nullable Path summary;

  @Option(
      names = "--parts",
      paramLabel = "FILE",
      description = "Also write one parts list for the first design of every scenario.")
  private @Nullable Path parts;

  public int run(ReportOptions.Command command, int top, Streams streams) throws IOException {
    Format format = options.output.anyFormat();
    List<Path> outputs = outputs();
    Workshop workshop = new Workshop(options, streams);
    ScenarioFiles finder = new ScenarioFiles(workshop.reader(), outputs, streams);
    List<Path> files = finder.expand(paths);
    outputs.forEach(output -> WholeFile.refuseToReplace(output, options.inputs(files)));
    Request request =
        new Request(
            Math.max(top, choice.design), null, false, format == Format.HTML && choice.appendix);
    Job job = new Job(command, request, workshop, streams);

    boolean plant = paths.stream().anyMatch(ScenarioFiles::isPlant);
    if (plant || files.size() > 1) {
      Layout layout = plant && isForReading(format) ? Layout.SUMMARY : Layout.SERIES;
      return runPlant(job, layout, taker -> files.forEach(file -> finder.forEach(file, taker)));
    }
    List<ScenarioDocument> documents = finder.read(files.get(0));
    if (documents.size() > 1 || format == Format.JSONL) {
      return runPlant(job, Layout.SERIES, documents::forEach);
    }
    return summary == null && parts == null
        ? workshop.report(command, documents.get(0), request, choice, streams)
        : runPlant(job, Layout.SINGLE, documents::forEach);
  }

  /** What the main output holds. */
  private enum Layout {
    SINGLE,
    SERIES,
    SUMMARY
  }

  private record Job(
      ReportOptions.Command command, Request request, Workshop workshop, Streams streams) {}

  private int runPlant(Job job, Layout layout, Consumer<Consumer<ScenarioDocument>> documents)
      throws IOException {
    Format format = options.output.anyFormat();
    refuseWhatIsForOne(format, layout);
    Streams streams = job.streams();
    Function<ScenarioDocument, Answered.Solved> solver = solver(job, layout, format);
    try (Destination main = new Destination(options.output.file(), streams);
        Destination table = new Destination(summary, streams);
        Destination list = new Destination(parts, streams)) {
      List<Sink> sinks = new ArrayList<>();
      sinks.add(
          layout == Layout.SUMMARY
              ? new SummarySink(main, format, options.units)
              : new ReportSink(main, new ReportSeries(format, layout == Layout.SERIES)));
      if (summary != null) {
        sinks.add(new SummarySink(table, OutputOptions.formatOf(summary), options.units));
      }
      if (parts != null) {
        sinks.add(new PartsSink(list, OutputOptions.formatOf(parts), streams));
      }
      Plant plant = new Plant(solver, sinks, streams);
      int status = plant.run(documents);
      // A mistyped name must not replace yesterday's results with an error.
      if (plant.solvedAny()) {
        List.of(main, table, list).forEach(Destination::commit);
      }
      return status;
    }
  }

  private Function<ScenarioDocument, Answered.Solved> solver(
      Job job, Layout layout, Format format) {
    ReportOptions shown = job.workshop().reportOptions(job.command(), choice);
    Request request = layout == Layout.SUMMARY ? Request.SUMMARY : job.request();
    return document -> {
      Scenario scenario = document.scenario();
      Result result = job.workshop().answer(job.command(), scenario, request);
      String report =
          layout == Layout.SUMMARY ? "" : Reports.render(scenario, result, format, shown);
      return new Answered.Solved(document, result, report);
    };
  }

  private void refuseWhatIsForOne(Format format, Layout layout) {
    if (format == Format.DXF && layout != Layout.SINGLE) {
      throw new BadInputException(
          new Fault("", 0, "--format", "a drawing holds one scenario", "draw one at a time"));
    }
    if (choice.design > 1 && (layout == Layout.SUMMARY || summary != null || parts != null)) {
      String problem = "a summary or a parts list holds the first design of each scenario";
      throw new BadInputException(
          new Fault(
              "", 0, "--design", problem, "name the bearings that you picked, and use check"));
    }
  }

  private static boolean isForReading(Format format) {
    return format == Format.TEXT || format == Format.MARKDOWN;
  }

  /** The files to write, once they are known to be distinct and of formats that can be written. */
  private List<Path> outputs() {
    if (summary != null && !SummarySink.FORMATS.contains(OutputOptions.formatOf(summary))) {
      String mend = "end its name in .csv, .md or .txt";
      throw new BadInputException(new Fault("", 0, "--summary", "a summary is a table", mend));
    }
    if (parts != null && OutputOptions.formatOf(parts) == Format.DXF) {
      throw new BadInputException(
          new Fault(
              "", 0, "--parts", "a parts list is a table", "end its name in .csv, .md or .txt"));
    }
    List<Path> outputs = new ArrayList<>();
    for (Path file : Arrays.asList(options.output.file(), summary, parts)) {
      if (file != null) {
        if (outputs.stream().anyMatch(other -> WholeFile.isSame(other, file))) {
          throw new BadInputException(
              new Fault(file.toString(), 0, "", "is named for two outputs", "give each its own"));
        }
        outputs.add(file);
      }
    }
    return outputs;
  }
}
