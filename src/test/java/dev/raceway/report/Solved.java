package dev.raceway.report;

import dev.raceway.bearing.Catalog;
import dev.raceway.bearing.lookup.Lookup;
import dev.raceway.guidance.RuleBook;
import dev.raceway.input.ScenarioReader;
import dev.raceway.input.catalog.Catalogs;
import dev.raceway.input.catalog.Lookups;
import dev.raceway.report.options.Format;
import dev.raceway.report.options.ReportOptions;
import dev.raceway.report.options.UnitSystem;
import dev.raceway.result.Result;
import dev.raceway.scenario.Scenario;
import dev.raceway.search.Engine;
import dev.raceway.search.loop.Request;

/** A scenario with its result from the real engine. */
record Solved(Scenario scenario, Result result, ReportOptions.Command command) {
  private static final Catalog CATALOG = Catalogs.builtin();
  private static final Lookup LOOKUP = Lookups.of(CATALOG);
  private static final Engine ENGINE = new Engine(CATALOG, RuleBook.builtin(), LOOKUP);
  private static final Request EVERYTHING = new Request(5, null, true, true);

  static Solved select(String yaml) {
    Scenario scenario = read(yaml);
    return new Solved(scenario, ENGINE.select(scenario, EVERYTHING), ReportOptions.Command.SELECT);
  }

  static Solved check(String yaml) {
    Scenario scenario = read(yaml);
    return new Solved(
        scenario, ENGINE.check(scenario, Request.top(1)), ReportOptions.Command.CHECK);
  }

  static Solved explain(String yaml, String whyNot) {
    Scenario scenario = read(yaml);
    Result result = ENGINE.explain(scenario, new Request(5, whyNot, true, false));
    return new Solved(scenario, result, ReportOptions.Command.EXPLAIN);
  }

  String as(Format format) {
    return as(format, UnitSystem.METRIC);
  }

  String as(Format format, UnitSystem units) {
    return Reports.render(scenario, result, format, options(units));
  }

  /** The text with its lines joined and its columns closed up. */
  String words() {
    return as(Format.TEXT).replaceAll("\\s+", " ");
  }

  ReportOptions options(UnitSystem units) {
    return new ReportOptions(
        command, units, false, new ReportOptions.Versions("p-1", "r-2", "c-3"));
  }

  private static Scenario read(String yaml) {
    return new ScenarioReader(LOOKUP).parse(yaml, "test.yaml").get(0).scenario();
  }
}
