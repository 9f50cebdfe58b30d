package dev.raceway.web;

import dev.raceway.bearing.Bearing;
import dev.raceway.input.Schema;
import dev.raceway.input.catalog.CatalogEntry;
import dev.raceway.input.catalog.CatalogQuery;
import dev.raceway.input.table.Encoding;
import dev.raceway.report.Reports;
import dev.raceway.report.options.Format;
import dev.raceway.report.options.ReportOptions;
import dev.raceway.report.options.UnitSystem;
import dev.raceway.report.section.InsideSection;
import dev.raceway.report.writer.Json;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Scenario;
import dev.raceway.search.loop.Request;
import io.javalin.config.RoutesConfig;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The routes that return what the command line returns. */
final class Api {
  private static final List<String> CATALOG_PARAMETERS =
      Stream.concat(CatalogQuery.FILTERS.stream(), Stream.of("offset", "limit")).toList();
  private static final int MOST_ENTRIES = 10_000_000;
  private static final int SHORT_LIST = 500;

  private interface Route {
    void answer(Call call) throws IOException;
  }

  private final Desk desk;
  private final Workers workers;

  Api(Desk desk, Workers workers) {
    this.desk = desk;
    this.workers = workers;
  }

  void addTo(RoutesConfig routes) {
    for (ReportOptions.Command command : ReportOptions.Command.values()) {
      both(
          routes,
          HandlerType.POST,
          command.id(),
          parametersOf(command),
          call -> solve(command, call));
    }
    both(routes, HandlerType.GET, "catalog", CATALOG_PARAMETERS, this::catalog);
    both(routes, HandlerType.GET, "catalog/entry", List.of("designation"), this::entry);
    routes.get(
        "/api/rules",
        request ->
            new Call(request, List.of()).answer(Call.JSON, Json.pretty(desk.rules().rules())));
    routes.get(
        "/api/schema", request -> new Call(request, List.of()).answer(Call.JSON, Schema.text()));
  }

  /** A route, and its twin for the page, whose request may bring a catalogue of its own. */
  private static void both(
      RoutesConfig routes, HandlerType method, String name, List<String> known, Route route) {
    routes.addHttpHandler(
        method, "/api/" + name, request -> route.answer(new Call(request, known)));
    List<String> more = Stream.concat(known.stream(), Stream.of(Upload.PARAMETER)).toList();
    routes.post("/page/" + name, request -> route.answer(new Call(request, more)));
  }

  private static List<String> parametersOf(ReportOptions.Command command) {
    return switch (command) {
      case SELECT, CHECK -> List.of("format", "units", "top", "design", "appendix", "encoding");
      case EXPLAIN ->
          List.of(
              "format", "units", "top", "design", "appendix", "encoding", "why_not", "idle_rules");
    };
  }

  private void solve(ReportOptions.Command command, Call call) throws IOException {
    Format format = call.choice("format", Format.JSON);
    UnitSystem units = call.choice("units", UnitSystem.METRIC);
    int top = call.whole("top", 1, Request.MOST_TOP, Request.DEFAULT_TOP);
    int design = call.whole("design", 1, Request.MOST_TOP, 1);
    boolean appendix = call.flag("appendix");
    Request request =
        new Request(
            Math.max(top, design),
            call.text("why_not"),
            call.flag("idle_rules"),
            format == Format.HTML && appendix);
    Encoding encoding = Call.encoding(call.text("encoding"));
    Supplier<Desk> wanted = Upload.desk(call, desk);
    byte[] body = call.body();
    String report =
        call.await(
            workers,
            () -> {
              Desk own = wanted.get();
              Scenario scenario = own.read(body, encoding).scenario();
              return Reports.render(
                  scenario,
                  own.solve(command, scenario, request),
                  format,
                  own.options(command, units).choosing(design, appendix));
            });
    if (format == Format.HTML) {
      call.header(Guard.POLICY_HEADER, Guard.REPORT_POLICY);
    }
    call.answer(typeOf(format), report);
  }

  private Desk deskOf(Call call) throws IOException {
    return Upload.isIn(call) ? call.await(workers, Upload.desk(call, desk)) : desk;
  }

  private void catalog(Call call) throws IOException {
    Desk own = deskOf(call);
    List<Bearing> found;
    try {
      found = CatalogQuery.list(own.catalog(), call.parameters());
    } catch (BadInputException bad) {
      throw new Refusal(HttpStatus.BAD_REQUEST, bad.faults());
    }
    List<Bearing> page =
        found.stream()
            .skip(call.whole("offset", 0, MOST_ENTRIES, 0))
            .limit(call.whole("limit", 1, MOST_ENTRIES, MOST_ENTRIES))
            .toList();
    Supplier<String> json = () -> Json.pretty(page.stream().map(CatalogEntry::listed).toList());
    call.header("X-Total-Count", String.valueOf(found.size()));
    // The whole catalogue is many megabytes, so only a few are written at once.
    call.answer(Call.JSON, page.size() > SHORT_LIST ? call.await(workers, json) : json.get());
  }

  private void entry(Call call) throws IOException {
    Desk own = deskOf(call);
    String name = call.required("designation");
    try {
      Bearing entry = CatalogEntry.find(name, own.catalog(), own.lookup(), note -> {});
      call.answer(
          Call.JSON,
          Json.pretty(InsideSection.withEntry(CatalogEntry.whole(entry, own.catalog()), entry)));
    } catch (BadInputException unknown) {
      throw new Refusal(HttpStatus.NOT_FOUND, unknown.faults());
    }
  }

  private static String typeOf(Format format) {
    return switch (format) {
          case JSON -> "application/json";
          case JSONL -> "application/jsonl";
          case TEXT -> "text/plain";
          case DXF -> "image/vnd.dxf";
          case CSV, MARKDOWN, HTML -> "text/" + format.id();
        }
        + "; charset=utf-8";
  }
}
