package dev.raceway.cli.command;

import dev.raceway.bearing.Words;
import dev.raceway.cli.option.MappingOptions;
import dev.raceway.cli.option.OutputOptions;
import dev.raceway.cli.output.EntryPages;
import dev.raceway.cli.output.Exit;
import dev.raceway.cli.output.Streams;
import dev.raceway.input.catalog.CatalogFile;
import dev.raceway.input.catalog.Catalogs;
import dev.raceway.input.catalog.checks.Finding;
import dev.raceway.input.catalog.checks.Plausibility;
import dev.raceway.report.document.Terminal;
import dev.raceway.report.options.Format;
import dev.raceway.report.page.Document;
import dev.raceway.report.writer.Csv;
import dev.raceway.report.writer.Json;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code raceway catalog validate}. */
@Command(
    name = "validate",
    sortOptions = false,
    description = "Run the plausibility checks on a catalogue file, or on the built-in data.",
    footer = {
      "",
      "Exits with 1 when a row has an error; warnings alone give 0. A file with other headers than",
      "Raceway's is read as 'catalog import' would read it.",
      "",
      "Example:",
      "  raceway catalog validate stock.xlsx"
    })
final class CatalogValidateCommand implements Subcommand {
  @Parameters(
      arity = "0..*",
      paramLabel = "FILE",
      description = "CSV or XLSX; - is standard input.")
  private List<Path> files = new ArrayList<>();

  @Mixin private MappingOptions mapping = new MappingOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  private record Line(
      Finding.Severity severity, String file, int line, String field, String problem, String mend) {
    static Line of(Finding finding) {
      Fault fault = finding.fault();
      return new Line(
          finding.severity(),
          fault.file(),
          fault.line(),
          fault.key(),
          fault.problem(),
          fault.mend());
    }
  }

  private record Summary(int rows, long errors, long warnings, List<Line> findings) {}

  @Override
  public int run(Streams streams) throws IOException {
    Format format = output.format();
    output.protect(files);
    List<Finding> findings = new ArrayList<>();
    int rows = 0;
    if (files.isEmpty()) {
      if (!mapping.isEmpty()) {
        throw new BadInputException(
            new Fault(
                "", 0, "", "the options say how to read a file, but none is named", "name it"));
      }
      findings.addAll(Plausibility.ofBuiltin());
      rows = Catalogs.builtin().entries().size() + Catalogs.builtin().flatGuides().size();
    }
    List<Fault> unreadable = new ArrayList<>();
    for (Path path : files) {
      try {
        CatalogFile file = read(path, streams);
        findings.addAll(file.findings());
        rows += file.rows();
      } catch (BadInputException e) {
        unreadable.addAll(e.faults());
      }
    }
    if (!unreadable.isEmpty()) {
      throw new BadInputException(unreadable);
    }
    long errors = findings.stream().filter(Finding::isError).count();
    Summary summary =
        new Summary(
            rows, errors, findings.size() - errors, findings.stream().map(Line::of).toList());
    output.print(
        streams, format == Format.TEXT ? text(findings, summary) : render(summary, format));
    return errors > 0 ? Exit.NOT_FEASIBLE : Exit.OK;
  }

  // A file that --catalog would take is checked as --catalog reads it, with no unit inferred.
  private CatalogFile read(Path path, Streams streams) throws IOException {
    String name = MappingOptions.name(path);
    byte[] bytes = MappingOptions.bytes(path, streams);
    if (mapping.isEmpty() && CatalogFile.hasOwnColumns(name, bytes, mapping.encoding())) {
      return CatalogFile.own(name, bytes, mapping.encoding());
    }
    CatalogFile file = CatalogFile.foreign(name, bytes, mapping.options());
    MappingOptions.explain(file, streams);
    streams.say("For --catalog, convert " + name + " with 'raceway catalog import'.");
    return file;
  }

  private static String text(List<Finding> findings, Summary summary) {
    StringBuilder text = new StringBuilder();
    for (Finding finding : findings) {
      text.append(Terminal.paragraph(finding.severity().id() + ": ", finding.fault().describe()));
    }
    return text + verdict(summary) + "\n";
  }

  private static String render(Summary summary, Format format) {
    List<Line> lines = summary.findings();
    return switch (format) {
      case JSON -> Json.pretty(summary);
      case JSONL -> lines.stream().map(Json::line).collect(Collectors.joining());
      case CSV ->
          Csv.row(List.of("severity", "file", "line", "field", "problem", "mend"))
              + lines.stream().map(line -> Csv.row(cells(line))).collect(Collectors.joining());
      default -> {
        Document page = EntryPages.page("Catalogue check").paragraph(verdict(summary));
        if (!lines.isEmpty()) {
          Document.Rows rows = page.table("Severity", "File", "Line", "Field", "Problem", "Fix");
          lines.forEach(line -> rows.row(cells(line).toArray(String[]::new)));
        }
        yield page.render(format, false);
      }
    };
  }

  private static List<String> cells(Line line) {
    return List.of(
        line.severity().id(),
        line.file(),
        line.line() == 0 ? "" : Integer.toString(line.line()),
        line.field(),
        line.problem(),
        line.mend());
  }

  private static String verdict(Summary summary) {
    return Words.count(summary.rows(), "row")
        + " checked: "
        + Words.count(summary.errors(), "error")
        + ", "
        + Words.count(summary.warnings(), "warning")
        + ".";
  }
}
