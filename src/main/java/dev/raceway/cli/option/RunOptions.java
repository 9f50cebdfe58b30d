package dev.raceway.cli.option;

import dev.raceway.report.options.UnitSystem;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that works a scenario out. */
public final class RunOptions {
  @Mixin public final OutputOptions output = new OutputOptions();

  @Option(
      names = "--units",
      paramLabel = "UNITS",
      description = "metric (default) or us. JSON is always metric.")
  public UnitSystem units = UnitSystem.METRIC;

  @Mixin public final CatalogOptions catalog = new CatalogOptions();
  @Mixin public final RuleOptions rules = new RuleOptions();

  /** The files that a run on these scenario files reads. */
  public List<Path> inputs(List<Path> scenarios) {
    return Stream.of(scenarios, catalog.files(), rules.paths()).flatMap(List::stream).toList();
  }
}
