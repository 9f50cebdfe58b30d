package dev.raceway.cli.command;

import dev.raceway.cli.batch.Destination;
import dev.raceway.cli.batch.InOrder;
import dev.raceway.cli.batch.Progress;
import dev.raceway.cli.batch.ScenarioFiles;
import dev.raceway.cli.batch.Workshop;
import dev.raceway.cli.option.RunOptions;
import dev.raceway.cli.output.Exit;
import dev.raceway.cli.output.Streams;
import dev.raceway.input.ScenarioDocument;
import dev.raceway.input.units.UnitSpelling;
import dev.raceway.report.options.Format;
import dev.raceway.report.sweep.Sweep;
import dev.raceway.report.sweep.SweepReport;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import dev.raceway.search.Engine;
import dev.raceway.search.loop.Request;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Varies one or two inputs of a scenario and shows where the best choice changes. */
@Command(
    name = "sweep",
    description = "Vary one or two inputs and show where the best choice changes.",
    footer = {
      "",
      "A scenario that names all its bearings is checked at each value instead.",
      "",
      "Examples:",
      "  raceway sweep shaft.yaml --vary speed=500..3000:250",
      "  raceway sweep shaft.yaml --vary conditions.shock=none,light,moderate,heavy",
      "  raceway sweep shaft.yaml --vary axial_load=0..5kN --vary 'supports.*.bore=35,40' -o map.html"
    })
final class SweepCommand implements Subcommand {
  private static final int FAULTS_SHOWN = 20;

  @Parameters(paramLabel = "FILE", description = "A scenario file, or - for stdin.")
  private Path file = Path.of("-");

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "KEY=VALUES",
      description = "A dotted key with FROM..TO, FROM..TO:STEP or A,B,C. Once or twice.")
  private List<String> variations = new ArrayList<>();

  @Mixin private RunOptions options = new RunOptions();

  @Override
  public int run(Streams streams) throws IOException {
    Format format = options.output.format();
    options.output.protect(options.inputs(List.of(file)));
    List<Sweep.Input> inputs = inputs();
    Workshop workshop = new Workshop(options, streams);
    ScenarioDocument base =
        new ScenarioFiles(
                workshop.reader(), Stream.ofNullable(options.output.file()).toList(), streams)
            .only(file, "sweep");
    List<Map<String, String>> grid = grid(inputs);
    workshop.withRuleFaults(() -> requireSound(base, grid));
    try (Destination out = new Destination(options.output.file(), streams)) {
      List<Sweep.Point> points = solve(workshop.engine(), base, grid, streams);
      Sweep sweep = Sweep.of(base.name(), inputs, points);
      out.write(SweepReport.render(sweep, format, options.units, options.output.colour(streams)));
      out.commit();
      return points.stream().anyMatch(Sweep.Point::feasible) ? Exit.OK : Exit.NOT_FEASIBLE;
    }
  }

  private List<Sweep.Input> inputs() {
    List<Sweep.Input> inputs = variations.stream().map(Variation::parse).toList();
    if (inputs.size() > 2) {
      throw refusal("is given " + inputs.size() + " times", "vary one or two inputs");
    }
    if (inputs.stream().map(input -> UnitSpelling.fold(input.key())).distinct().count()
        < inputs.size()) {
      throw refusal("names " + inputs.get(0).key() + " twice", "list its values in one --vary");
    }
    int points =
        inputs.stream().mapToInt(input -> input.values().size()).reduce(1, (a, b) -> a * b);
    if (points > Variation.MOST_POINTS) {
      throw refusal("gives " + points + " points", "keep to " + Variation.MOST_POINTS);
    }
    return inputs;
  }

  /** Every combination of values by key, with the last input changing fastest. */
  private static List<Map<String, String>> grid(List<Sweep.Input> inputs) {
    List<Map<String, String>> grid = List.of(Map.of());
    for (Sweep.Input input : inputs) {
      List<Map<String, String>> wider = new ArrayList<>();
      for (Map<String, String> earlier : grid) {
        for (String value : input.values()) {
          Map<String, String> values = new LinkedHashMap<>(earlier);
          values.put(input.key(), value);
          wider.add(values);
        }
      }
      grid = wider;
    }
    return grid;
  }

  private static ScenarioDocument at(ScenarioDocument base, Map<String, String> values) {
    ScenarioDocument document = base;
    for (Map.Entry<String, String> value : values.entrySet()) {
      document = document.with(value.getKey(), value.getValue());
    }
    return document;
  }

  /** Refuses a bad value before any time is spent on the good ones. */
  private static ScenarioDocument requireSound(
      ScenarioDocument base, List<Map<String, String>> grid) {
    List<Fault> faults =
        grid.stream()
            .flatMap(values -> at(base, values).faults().stream())
            .distinct()
            .limit(FAULTS_SHOWN)
            .toList();
    if (!faults.isEmpty()) {
      throw new BadInputException(faults);
    }
    return base;
  }

  private static List<Sweep.Point> solve(
      Engine engine, ScenarioDocument base, List<Map<String, String>> grid, Streams streams) {
    List<Sweep.Point> points = new ArrayList<>();
    try (Progress progress = new Progress(streams);
        InOrder<Sweep.Point> jobs = new InOrder<>(points::add)) {
      for (Map<String, String> values : grid) {
        jobs.give(
            () ->
                Sweep.Point.of(
                    values, engine.explain(at(base, values).scenario(), Request.top(1))));
        progress.show(() -> points.size() + " of " + grid.size() + " points");
      }
      jobs.finish();
    }
    return points;
  }

  private static BadInputException refusal(String problem, String mend) {
    return new BadInputException(new Fault("", 0, "--vary", problem, mend));
  }
}
