package dev.raceway.web;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Catalog;
import dev.raceway.bearing.lookup.Lookup;
import dev.raceway.guidance.RuleBook;
import dev.raceway.input.ScenarioDocument;
import dev.raceway.input.ScenarioReader;
import dev.raceway.input.catalog.Catalogs;
import dev.raceway.input.catalog.Lookups;
import dev.raceway.input.table.Encoding;
import dev.raceway.report.options.ReportOptions;
import dev.raceway.report.options.UnitSystem;
import dev.raceway.result.Result;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import dev.raceway.scenario.Scenario;
import dev.raceway.search.Engine;
import dev.raceway.search.loop.Request;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** The catalogue, rules and engine that every request shares. None of it changes. */
record Desk(
    Catalog catalog,
    Lookup lookup,
    RuleBook rules,
    Engine engine,
    ScenarioReader reader,
    ReportOptions.Versions versions) {

  /** Stands in faults where the command line has the file's name. */
  private static final String SOURCE = "scenario";

  static Desk of(Catalogs.Loaded loaded, RuleBook rules, String version) {
    Lookup lookup = Lookups.of(loaded.catalog());
    return new Desk(
        loaded.catalog(),
        lookup,
        rules,
        new Engine(loaded.catalog(), rules, lookup),
        new ScenarioReader(lookup).sandboxed(),
        new ReportOptions.Versions(version, rules.fingerprint(), loaded.fingerprint()));
  }

  /** For one request: these entries first, then the server's unless they are to stand alone. */
  Desk with(String name, byte[] bytes, List<Bearing> own, boolean alone) {
    Catalogs.Loaded served = new Catalogs.Loaded(catalog, List.of(), versions.catalog());
    return of(Catalogs.joined(name, bytes, own, alone ? null : served), rules, versions.program());
  }

  /** The one scenario of a request, sound or not. */
  ScenarioDocument read(byte[] body, Encoding encoding) {
    List<ScenarioDocument> documents = reader.with(encoding).parse(body, SOURCE);
    if (documents.size() > 1) {
      throw new BadInputException(
          new Fault(
              SOURCE,
              documents.get(1).line(),
              "",
              "a second scenario starts here",
              "send one at a time"));
    }
    if (size(documents.get(0).tree()) > Call.MAX_BODY_BYTES) {
      throw new BadInputException(
          new Fault(
              SOURCE,
              0,
              "",
              "with what its aliases repeat, the scenario is larger than a request may be",
              "use the command line for it"));
    }
    return documents.get(0);
  }

  ScenarioDocument read(String text) {
    return read(text.getBytes(StandardCharsets.UTF_8), Encoding.GUESSED);
  }

  Result solve(ReportOptions.Command command, Scenario scenario, Request request) {
    return switch (command) {
      case SELECT -> engine.select(scenario, request);
      case CHECK -> engine.check(scenario, request);
      case EXPLAIN -> engine.explain(scenario, request);
    };
  }

  ReportOptions options(ReportOptions.Command command, UnitSystem units) {
    return new ReportOptions(command, units, false, versions);
  }

  private static long size(Object value) {
    if (value instanceof Map<?, ?> map) {
      return size(map.keySet()) + size(map.values());
    }
    return value instanceof Collection<?> items
        ? items.stream().mapToLong(Desk::size).sum()
        : value.toString().length();
  }
}
