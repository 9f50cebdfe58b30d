package dev.raceway.search;

import dev.raceway.Scenarios;
import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingBuilder;
import dev.raceway.bearing.Catalog;
import dev.raceway.bearing.Figure;
import dev.raceway.benchmark.PlantShafts;
import dev.raceway.guidance.RuleBook;
import dev.raceway.input.catalog.Catalogs;
import dev.raceway.input.catalog.Lookups;
import dev.raceway.result.Result;
import dev.raceway.scenario.Scenario;
import dev.raceway.scenario.ShaftScenario;
import dev.raceway.search.finish.ShaftSearch;
import dev.raceway.search.loop.Request;
import dev.raceway.search.options.RatedCatalog;
import dev.raceway.search.shaft.Enumeration;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The warm times of one selection: two supports, every type open, the top five. */
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 5)
@Measurement(iterations = 3, time = 3)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@State(Scope.Benchmark)
public class WarmBenchmark {

  private static final Request TOP_FIVE = Request.top(5);

  private ShaftScenario reducer;
  private List<Scenario> plant;
  private int next;
  private RatedCatalog shelf;
  private Engine engine;
  private Engine tenfold;

  @Setup
  public void load() {
    reducer = (ShaftScenario) Scenarios.RACEWAY.read(Path.of("scenarios/bevel-reducer.yaml"));
    plant =
        PlantShafts.of(200).stream().map(shaft -> Scenarios.RACEWAY.parse(shaft.yaml())).toList();
    shelf = new RatedCatalog(Catalogs.builtin());
    engine = engineOf(Catalogs.builtin());
    tenfold = engineOf(tenTimes(Catalogs.builtin()));
  }

  @Benchmark
  public Result reducer() {
    return engine.select(reducer, TOP_FIVE);
  }

  @Benchmark
  public Result mixedShafts() {
    return engine.select(plant.get(next++ % plant.size()), TOP_FIVE);
  }

  @Benchmark
  public Result reducerWithTenfoldCatalogue() {
    return tenfold.select(reducer, TOP_FIVE);
  }

  @Benchmark
  public Object reducerByEnumeration() {
    try (ShaftSearch search = ShaftSearch.open(reducer, shelf, RuleBook.builtin(), List.of())) {
      return Enumeration.rank(search, TOP_FIVE.top());
    }
  }

  private static Engine engineOf(Catalog catalog) {
    return new Engine(catalog, RuleBook.builtin(), Lookups.of(catalog));
  }

  /** Nine more makers sell every entry, with dynamic ratings up to 10 % higher or lower. */
  private static Catalog tenTimes(Catalog catalog) {
    Random random = new Random(10);
    List<Bearing> entries = new ArrayList<>(catalog.entries());
    for (int copy = 1; copy < 10; copy++) {
      for (Bearing entry : catalog.entries()) {
        Double rating = entry.dynamicRatingN();
        entries.add(
            BearingBuilder.from(entry)
                .maker(entry.maker() + copy)
                .figure(
                    Figure.DYNAMIC_RATING_N,
                    rating == null ? null : rating * random.nextDouble(0.9, 1.1))
                .build());
      }
    }
    return new Catalog(entries, catalog::accessories);
  }
}
