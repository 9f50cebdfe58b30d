package dev.raceway.benchmark;

import dev.raceway.bearing.Bearing;
import dev.raceway.input.catalog.Catalogs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/**
 * Prints the tables of docs/performance.md. Its arguments are a folder for the generated inputs
 * and, for a comparison, the launcher of another build.
 */
public final class Benchmarks {

  private static final String REDUCER = "scenarios/bevel-reducer.yaml";

  private Benchmarks() {}

  /** The yardstick for a cold start. */
  public static final class Empty {
    public static void main(String[] args) {}
  }

  public static void main(String[] args) throws Exception {
    Locale.setDefault(Locale.ROOT);
    System.out.printf(
        "Java %s, %d cores%n%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
    Path folder = Path.of(args[0]);
    ColdRun.of(1, select(REDUCER)); // Builds the jar and its class-data archive.
    if (args.length > 1 && !args[1].isEmpty()) {
      sideBySide(folder, args[1]);
      return;
    }
    cold(folder);
    warm();
  }

  private static void sideBySide(Path folder, String other)
      throws IOException, InterruptedException {
    ColdRun.of(1, List.of(other, "select", REDUCER));
    System.out.println("| Job | Seconds | The other build | Times as fast |\n|---|---|---|---|");
    String sheet = plant(folder, 500);
    compare("One shaft, cold", 11, other, REDUCER);
    compare("500 shafts as JSON lines", 3, other, sheet, "--format", "jsonl");
    compare("500 shafts as a summary", 3, other, sheet);
  }

  private static void compare(String job, int times, String other, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(select(arguments));
    double[][] seconds = new double[2][times];
    // In turn, since a computer's speed drifts.
    for (int run = 0; run < 2 * times; run++) {
      command.set(0, run % 2 == 0 ? "bin/raceway" : other);
      seconds[run % 2][run / 2] = ColdRun.of(1, command).seconds();
    }
    Arrays.stream(seconds).forEach(Arrays::sort);
    double own = seconds[0][times / 2];
    double theirs = seconds[1][times / 2];
    System.out.printf("| %s | %.2f | %.2f | %.1f |%n", job, own, theirs, theirs / own);
  }

  private static void cold(Path folder) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ColdRun empty =
        ColdRun.of(
            11,
            List.of(java, "-cp", folder.resolve("test-classes").toString(), Empty.class.getName()));
    System.out.println("| Cold process | Seconds | Times empty | Peak MiB |\n|---|---|---|---|");
    row("Empty Java program", empty, empty);
    row("One shaft", ColdRun.of(11, select(REDUCER)), empty);
    row(
        "With three house rules",
        ColdRun.of(11, select(REDUCER, "--rules", "docs/house-rules")),
        empty);
    row(
        "Three elastic supports",
        ColdRun.of(5, select("scenarios/three-bearing-gear-shaft.yaml")),
        empty);
    row("Six elastic supports", ColdRun.of(3, select("scenarios/line-shaft.yaml")), empty);
    row("10,000 duty steps", ColdRun.of(3, select(spectrum(folder))), empty);
    row(
        "6-shaft machine",
        ColdRun.of(3, select("src/test/resources/benchmark/six-shafts.yaml")),
        empty);
    row("20-shaft machine", ColdRun.of(3, select("scenarios/conveyor-line.yaml")), empty);
    for (int shafts : new int[] {40, 200}) {
      row(
          shafts + "-shaft machine, by life",
          ColdRun.of(1, select(machine(folder, shafts))),
          empty);
    }
    for (int makers : new int[] {100, 1000}) {
      List<String> command = new ArrayList<>(List.of("env", "RACEWAY_JAVA_OPTS=-Xmx256m"));
      command.addAll(select(REDUCER, "--catalog", catalogue(folder, makers)));
      row("Ten sizes from " + makers + " makers", ColdRun.of(3, command), empty);
    }
    row("10,000 shafts", ColdRun.of(1, select(plant(folder, 10_000), "--format", "jsonl")), empty);
  }

  private static void warm() throws RunnerException {
    System.out.println("\n| Warm | Median ms | 90th percentile ms |\n|---|---|---|");
    for (RunResult run :
        new Runner(
                new OptionsBuilder().verbosity(VerboseMode.SILENT).shouldFailOnError(true).build())
            .run()) {
      Statistics times = run.getPrimaryResult().getStatistics();
      System.out.printf(
          "| %s | %.1f | %.1f |%n",
          run.getPrimaryResult().getLabel(), times.getPercentile(50), times.getPercentile(90));
    }
  }

  private static void row(String job, ColdRun run, ColdRun empty) {
    System.out.printf(
        "| %s | %.3f | %.0f | %.0f |%n",
        job, run.seconds(), run.seconds() / empty.seconds(), run.mebibytes());
  }

  private static List<String> select(String... arguments) {
    return Stream.concat(Stream.of("bin/raceway", "select"), Stream.of(arguments)).toList();
  }

  private static String plant(Path folder, int shafts) throws IOException {
    StringBuilder sheet = new StringBuilder(PlantShafts.HEADER);
    PlantShafts.of(shafts).forEach(shaft -> sheet.append(shaft.row()));
    return Files.writeString(folder.resolve("plant.csv"), sheet).toString();
  }

  /** Gear shafts with a choice of three bores, and a cap on their part numbers. */
  private static String machine(Path folder, int shafts) throws IOException {
    Random random = new Random(281);
    StringBuilder yaml =
        new StringBuilder(
            "application: gearbox\nobjective: life\nrequirements: {life: 20000}\nshafts:\n");
    for (int shaft = 0; shaft < shafts; shaft++) {
      int bore = 30 + 5 * random.nextInt(6);
      String seat = "{bore: {min: %d, max: %d}, radial_load: %%d}".formatted(bore, bore + 10);
      yaml.append(
          ("  s%d: {speed: %d, axial_load: %d, supports: {left: "
                  + seat
                  + ", right: "
                  + seat
                  + "}}\n")
              .formatted(
                  shaft,
                  240 << random.nextInt(3),
                  random.nextInt(400),
                  bore * random.nextInt(25, 70),
                  bore * random.nextInt(25, 70)));
    }
    yaml.append("machine: {max_distinct_bearings: 8}\n");
    return Files.writeString(folder.resolve(shafts + "-shafts.yaml"), yaml).toString();
  }

  /** Each maker sells 6203 to 6212 with the built-in figures, so that all of them tie. */
  private static String catalogue(Path folder, int makers) throws IOException {
    StringBuilder table =
        new StringBuilder(
            "maker,designation,type,bore_mm,outer_diameter_mm,width_mm,dynamic_rating_n,static_rating_n,grease_speed_rpm,mass_kg\n");
    for (int maker = 0; maker < makers; maker++) {
      for (int size = 6203; size <= 6212; size++) {
        Bearing entry = Catalogs.builtin().named(Integer.toString(size)).get(0);
        table.append(
            "M%d,%d,deep_groove_ball,%s,%s,%s,%s,%s,%s,%s\n"
                .formatted(
                    maker,
                    size,
                    entry.boreMm(),
                    entry.outerDiameterMm(),
                    entry.widthMm(),
                    entry.dynamicRatingN(),
                    entry.staticRatingN(),
                    entry.greaseSpeedRpm(),
                    entry.massKg()));
      }
    }
    return Files.writeString(folder.resolve(makers + "-makers.csv"), table).toString();
  }

  private static String spectrum(Path folder) throws IOException {
    Random random = new Random(76);
    StringBuilder steps =
        new StringBuilder("duration [s],speed,A.radial_load,B.radial_load,axial_load\n");
    for (int step = 0; step < 10_000; step++) {
      steps.append(
          "%d,%d,%d,%d,%d\n"
              .formatted(
                  random.nextInt(1, 60),
                  random.nextInt(200, 1500),
                  random.nextInt(500, 6000),
                  random.nextInt(500, 4000),
                  random.nextInt(-800, 1500)));
    }
    Files.writeString(folder.resolve("spectrum.csv"), steps);
    String scenario =
        "{supports: {A: {bore: 40}, B: {bore: 40}}, duty: spectrum.csv, requirements: {life: 20000, life_basis: modified}}";
    return Files.writeString(folder.resolve("spectrum.yaml"), scenario).toString();
  }
}
