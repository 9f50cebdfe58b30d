package dev.raceway.web;

import dev.raceway.input.table.Encoding;
import dev.raceway.report.ReportPiece;
import dev.raceway.report.options.ReportOptions;
import dev.raceway.report.options.UnitSystem;
import dev.raceway.report.writer.Json;
import dev.raceway.result.Result;
import dev.raceway.scenario.Scenario;
import dev.raceway.search.loop.Interruption;
import dev.raceway.search.loop.Request;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** A result as the page shows it: the command line's JSON, and the report in pieces. */
final class Views {
  static final List<String> PARAMETERS = List.of("units", "top", "why_not", Upload.PARAMETER);

  private static final int MOST_DESIGNS = 10;
  private static final Set<ReportPiece> OF_THE_WHOLE =
      EnumSet.of(
          ReportPiece.COMPARISON,
          ReportPiece.LANDSCAPE,
          ReportPiece.ASSUMPTIONS,
          ReportPiece.WHY_NOT,
          ReportPiece.WAY_OUT);

  /**
   * What the page gets.
   *
   * @param designs the pieces of each design in turn; one set even when nothing fits
   * @param namings for each design, the changes that make the scenario a check of it
   */
  private record View(
      ReportOptions.Command command,
      Result result,
      Map<ReportPiece, String> pieces,
      List<Map<ReportPiece, String>> designs,
      List<List<Changes.Change>> namings) {}

  private final Desk desk;
  private final Workers workers;

  Views(Desk desk, Workers workers) {
    this.desk = desk;
    this.workers = workers;
  }

  void answer(Call call) throws IOException {
    UnitSystem units = call.choice("units", UnitSystem.METRIC);
    String whyNot = call.text("why_not");
    Request request =
        new Request(
            call.whole("top", 1, MOST_DESIGNS, Request.DEFAULT_TOP), whyNot, false, whyNot == null);
    Supplier<Desk> own = Upload.desk(call, desk);
    byte[] body = call.body();
    call.answer(
        Call.JSON, call.await(workers, () -> Json.line(view(own.get(), body, request, units))));
  }

  private static View view(Desk desk, byte[] body, Request request, UnitSystem units) {
    Scenario scenario = desk.read(body, Encoding.GUESSED).scenario();
    ReportOptions.Command command =
        desk.engine().namesEveryBearing(scenario)
            ? ReportOptions.Command.CHECK
            : ReportOptions.Command.SELECT;
    Result result = desk.solve(command, scenario, request);
    ReportOptions options = desk.options(command, units);
    Map<ReportPiece, String> whole = new EnumMap<>(ReportPiece.class);
    OF_THE_WHOLE.forEach(piece -> whole.put(piece, piece.html(scenario, result, 1, options)));
    List<Map<ReportPiece, String>> designs = new ArrayList<>();
    for (int rank = 1; rank <= Math.max(1, result.recommendations().size()); rank++) {
      Map<ReportPiece, String> pieces = new EnumMap<>(ReportPiece.class);
      for (ReportPiece piece : ReportPiece.values()) {
        Interruption.check();
        if (!OF_THE_WHOLE.contains(piece)) {
          pieces.put(piece, piece.html(scenario, result, rank, options));
        }
      }
      designs.add(pieces);
    }
    List<List<Changes.Change>> namings =
        command == ReportOptions.Command.CHECK
            ? List.of()
            : result.recommendations().stream()
                .map(design -> Changes.naming(scenario, design, desk.lookup()))
                .toList();
    return new View(command, result, whole, designs, namings);
  }
}
