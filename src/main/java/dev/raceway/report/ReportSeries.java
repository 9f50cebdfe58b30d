package dev.raceway.report;

import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.document.Tone;
import dev.raceway.report.options.Format;
import dev.raceway.report.options.UnitSystem;
import dev.raceway.report.page.Document;
import dev.raceway.report.writer.HtmlWriter;
import dev.raceway.report.writer.Json;
import dev.raceway.scenario.Fault;
import java.util.List;

/** Joins the reports of several scenarios into one output, piece by piece, keeping none of them. */
public final class ReportSeries {
  private static final String BODY_END = "</body>";

  private final Format format;
  private final boolean several;
  private boolean started;

  /** Unless there may be several reports, the one report is passed on as it is. */
  public ReportSeries(Format format, boolean several) {
    this.format = format;
    this.several = several;
  }

  /** What to write for the next report, which {@link Reports#render} made. */
  public String report(String report) {
    boolean first = !started;
    started = true;
    if (!several) {
      return report;
    }
    return switch (format) {
      case JSONL -> report;
      case JSON -> (first ? "[\n" : ",\n") + report.indent(2).stripTrailing();
      case CSV -> first ? report : report.substring(report.indexOf('\n') + 1);
      case TEXT, MARKDOWN -> first ? report : "\n\n" + report;
      case HTML -> (first ? frame()[0] : "") + body(report);
      case DXF -> throw new IllegalStateException("a drawing holds one scenario");
    };
  }

  /**
   * What to write for a scenario that has no report. CSV has no row for one.
   *
   * @param json what stands for it in JSON
   */
  public String error(String scenario, List<Fault> faults, Object json) {
    if (!several || format == Format.CSV) {
      return "";
    }
    if (format == Format.JSON || format == Format.JSONL) {
      return report(format == Format.JSON ? Json.pretty(json) : Json.line(json));
    }
    return report(
        new Document(scenario, new DisplayUnits(UnitSystem.METRIC))
            .verdict("This scenario was not worked out.", Tone.BAD)
            .bullets(faults.stream().map(Fault::describe).toList(), Tone.BAD)
            .render(format, false));
  }

  /** What to write after the last report. */
  public String end() {
    if (several && format == Format.JSON) {
      return started ? "\n]\n" : "[]\n";
    }
    return several && started && format == Format.HTML ? frame()[1] : "";
  }

  /** What comes before and after the articles of a page. */
  private static String[] frame() {
    String page = HtmlWriter.page("Bearing reports", List.of());
    return new String[] {
      page.substring(0, page.indexOf("<article")), page.substring(page.lastIndexOf(BODY_END))
    };
  }

  private static String body(String page) {
    return page.substring(page.indexOf("<article"), page.lastIndexOf(BODY_END));
  }
}
