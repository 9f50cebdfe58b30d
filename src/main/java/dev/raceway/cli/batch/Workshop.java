package dev.raceway.cli.batch;

import dev.raceway.bearing.lookup.Lookup;
import dev.raceway.cli.option.ReportChoice;
import dev.raceway.cli.option.RunOptions;
import dev.raceway.cli.output.Exit;
import dev.raceway.cli.output.Streams;
import dev.raceway.cli.output.Version;
import dev.raceway.guidance.RuleBook;
import dev.raceway.input.ScenarioDocument;
import dev.raceway.input.ScenarioReader;
import dev.raceway.input.catalog.Catalogs;
import dev.raceway.input.catalog.Lookups;
import dev.raceway.report.Reports;
import dev.raceway.report.options.Format;
import dev.raceway.report.options.ReportOptions;
import dev.raceway.result.Result;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import dev.raceway.scenario.Scenario;
import dev.raceway.search.Engine;
import dev.raceway.search.loop.Request;
import dev.raceway.search.solver.DesignSolver;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The catalogue, the rules and the engine of one run. The rule base is built on another thread
 * while the catalogue and the scenario are read, because together they are most of a cold start.
 */
public final class Workshop {
  private final RunOptions options;
  private final boolean colour;
  private final CompletableFuture<RuleBook> rules;
  private final Catalogs.Loaded catalog;
  private final Lookup lookup;
  private @Nullable Engine engine;

  public Workshop(RunOptions options, Streams streams) {
    this.options = options;
    this.colour = options.output.colour(streams);
    this.rules = CompletableFuture.supplyAsync(options.rules::load, Workshop::inBackground);
    this.catalog = withRuleFaults(() -> options.catalog.load(streams));
    this.lookup = Lookups.of(catalog.catalog());
  }

  /** Starts loading what a command will need, even before its options are parsed. */
  public static void warmUpFor(String command) {
    if (Set.of("select", "check", "explain", "sweep", "serve").contains(command)) {
      inBackground(RuleBook::builtin);
    }
    if (Set.of("select", "explain", "sweep", "serve").contains(command)) {
      // Not before the rules are loaded: until then both cores are busy, and the solver is not
      // needed.
      inBackground(
          () -> {
            RuleBook.builtin();
            DesignSolver.prepare();
          });
    }
  }

  public ScenarioReader reader() {
    return new ScenarioReader(lookup).with(options.catalog.encoding());
  }

  public synchronized Engine engine() {
    if (engine == null) {
      engine = new Engine(catalog.catalog(), InOrder.outcome(rules), lookup);
    }
    return engine;
  }

  ReportOptions reportOptions(ReportOptions.Command command, ReportChoice choice) {
    String fingerprint = InOrder.outcome(rules).fingerprint();
    return new ReportOptions(
        command,
        options.units,
        colour,
        new ReportOptions.Versions(Version.number(), fingerprint, catalog.fingerprint()),
        choice.design,
        choice.appendix);
  }

  Result answer(ReportOptions.Command command, Scenario scenario, Request request) {
    return switch (command) {
      case SELECT -> engine().select(scenario, request);
      case CHECK -> engine().check(scenario, request);
      case EXPLAIN -> engine().explain(scenario, request);
    };
  }

  /** Answers one scenario, prints the report and returns the exit status. */
  public int report(
      ReportOptions.Command command,
      ScenarioDocument document,
      Request request,
      ReportChoice choice,
      Streams streams)
      throws IOException {
    Scenario scenario = withRuleFaults(document::scenario);
    Result result = answer(command, scenario, request);
    Format format = options.output.anyFormat();
    options.output.print(
        streams, Reports.render(scenario, result, format, reportOptions(command, choice)));
    return Exit.of(result);
  }

  /** Reads something; if it is bad, the faults of the house rules are reported along with it. */
  public <T> T withRuleFaults(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (BadInputException bad) {
      List<Fault> faults = new ArrayList<>(bad.faults());
      try {
        if (!options.rules.paths().isEmpty()) {
          InOrder.outcome(rules);
        }
      } catch (BadInputException badRules) {
        faults.addAll(badRules.faults());
      }
      throw new BadInputException(faults);
    }
  }

  private static void inBackground(Runnable job) {
    Thread thread = new Thread(job, "raceway-loader");
    thread.setDaemon(true);
    // A failure comes again, and is reported, when the part is used.
    thread.setUncaughtExceptionHandler((failed, failure) -> {});
    thread.start();
  }
}
