package dev.raceway.web;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.input.catalog.CatalogQuery;
import dev.raceway.input.catalog.fields.Fields;
import dev.raceway.input.units.Dimension;
import dev.raceway.report.Reports;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.options.ReportOptions;
import dev.raceway.report.options.UnitSystem;
import dev.raceway.report.writer.Json;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The page's files, and the routes that serve only the page. */
final class Page {
  private static final Pattern FILE = Pattern.compile("(?:[a-z]+/)?[a-z-]+\\.(html|js|css|svg)");
  private static final List<String> UPLOAD = List.of(Upload.PARAMETER);
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

  /**
   * What the page needs to start.
   *
   * @param units by the example that the schema gives for a key
   * @param columns the fields that a column of a catalogue can hold
   */
  private record Setup(
      ReportOptions.Versions versions,
      List<Examples.Example> examples,
      Map<String, Measure> units,
      List<String> columns,
      List<BearingType> types,
      List<String> makers) {}

  /**
   * The unit of a bare number, and its US counterpart.
   *
   * @param factor a value times this, plus the offset, is the US value
   */
  private record Measure(String metric, String us, double factor, double offset) {
    static Measure of(Dimension dimension) {
      DisplayUnits us = new DisplayUnits(UnitSystem.US);
      String metric = dimension == Dimension.TORQUE ? "N·m" : dimension.unit();
      double offset = us.value(0, metric);
      return new Measure(metric, us.unit(metric), us.value(1, metric) - offset, offset);
    }
  }

  private final Workers workers;
  private final Views views;
  private final Editor editor;
  private final String setup;

  Page(Desk desk, Workers workers) {
    views = new Views(desk, workers);
    editor = new Editor(desk, workers);
    this.workers = workers;
    Map<String, Measure> units = new LinkedHashMap<>();
    Stream.of(Dimension.values()).forEach(each -> units.put(each.example(), Measure.of(each)));
    List<Bearing> entries = CatalogQuery.list(desk.catalog(), Map.of());
    setup =
        Json.line(
            new Setup(
                desk.versions(),
                Examples.soundFor(desk),
                units,
                Fields.all().stream().sorted().toList(),
                entries.stream().map(Bearing::type).distinct().sorted().toList(),
                entries.stream().map(Bearing::maker).distinct().sorted().toList()));
  }

  void addTo(RoutesConfig routes) {
    routes.get("/", request -> file(request, "index.html"));
    routes.get("/static/<name>", request -> file(request, request.pathParam("name")));
    routes.get("/page/setup", request -> new Call(request, List.of()).answer(Call.JSON, setup));
    routes.post("/page/edit", request -> editor.answer(new Call(request, UPLOAD)));
    routes.post("/page/steps", request -> Editor.steps(new Call(request, List.of())));
    routes.post("/page/import", request -> Upload.explain(new Call(request, UPLOAD), workers));
    routes.post("/page/view", request -> views.answer(new Call(request, Views.PARAMETERS)));
  }

  private static void file(Context request, String name) throws IOException {
    Matcher parts = FILE.matcher(name);
    byte[] content = parts.matches() ? content(name) : null;
    if (content == null) {
      throw new Refusal(HttpStatus.NOT_FOUND, "the page has no such file", "open /");
    }
    request.contentType(TYPES.get(parts.group(1)) + "; charset=utf-8").result(content);
  }

  private static byte @Nullable [] content(String name) throws IOException {
    if (name.equals("report.css")) {
      return Reports.styleSheet().getBytes(StandardCharsets.UTF_8);
    }
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      return in == null ? null : in.readAllBytes();
    }
  }
}
