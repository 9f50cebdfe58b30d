package dev.raceway.report;

import dev.raceway.report.cad.CadDrawing;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.options.Format;
import dev.raceway.report.options.ReportOptions;
import dev.raceway.report.options.UnitSystem;
import dev.raceway.report.page.Document;
import dev.raceway.report.reading.Designs;
import dev.raceway.report.reading.Placed;
import dev.raceway.report.section.DecisionSection;
import dev.raceway.report.section.InputSection;
import dev.raceway.report.writer.HtmlWriter;
import dev.raceway.report.writer.Json;
import dev.raceway.result.Recommendation;
import dev.raceway.result.Result;
import dev.raceway.scenario.Scenario;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the result of one scenario in any format. */
public final class Reports {
  private Reports() {}

  /** The whole output, ending in a line feed. */
  public static String render(
      Scenario scenario, Result result, Format format, ReportOptions options) {
    Recommendation design = Designs.picked(result, options.design());
    return switch (format) {
      case JSON -> Json.pretty(result);
      case JSONL -> Json.line(result);
      case CSV -> ResultCsv.write(result, units(result, options.units()));
      case DXF -> CadDrawing.dxf(scenario, design);
      case HTML -> review(scenario, result, options);
      case TEXT, MARKDOWN ->
          document(scenario, result, format, options).render(format, options.colour());
    };
  }

  private static String review(Scenario scenario, Result result, ReportOptions options) {
    Document page = new Document("", units(result, options.units()));
    Review.write(page, scenario, result, options);
    Map<String, String> project = DecisionSection.project(scenario);
    String revision = project.get("revision");
    return page.page(
        Stream.of(
                project.get("number"),
                result.scenario(),
                revision == null ? null : "revision " + revision)
            .filter(Objects::nonNull)
            .collect(Collectors.joining(", ")));
  }

  private static Document document(
      Scenario scenario, Result result, Format format, ReportOptions options) {
    Document page = new Document(result.scenario(), units(result, options.units()));

    if (format == Format.MARKDOWN && !DecisionSection.project(scenario).isEmpty()) {
      DecisionSection.titleBlock(page, scenario);
    }
    Answer.write(page, result, options);
    if (format == Format.MARKDOWN) {
      InputSection.write(page, scenario);
      Review.versions(page.heading("Versions"), options.versions());
    }
    return page;
  }

  /** The CSS of the HTML report. Its rules apply inside the class {@code report} only. */
  public static String styleSheet() {
    return HtmlWriter.styleSheet();
  }

  /** Names must not be converted: "6208 N" can be a bearing with a snap ring groove. */
  static DisplayUnits units(Result result, UnitSystem system) {
    if (system == UnitSystem.METRIC) {
      return new DisplayUnits(system);
    }
    Set<String> names = new LinkedHashSet<>(List.of(result.scenario()));
    if (result.whyNot() != null) {
      names.add(result.whyNot().candidate());
    }
    for (Recommendation design : result.recommendations()) {
      Designs.shafts(design).forEach(shaft -> names.addAll(shaft.design().variants()));
      for (Placed seat : Designs.seats(design)) {
        names.addAll(List.of(seat.shaft(), seat.support().name(), seat.bearing().designation()));
        seat.result().damage().forEach(step -> names.add(step.name()));
      }
    }
    return new DisplayUnits(system, List.copyOf(names));
  }
}
