package dev.raceway;

import dev.raceway.bearing.lookup.Lookup;
import dev.raceway.guidance.RuleBook;
import dev.raceway.input.ScenarioDocument;
import dev.raceway.input.ScenarioReader;
import dev.raceway.input.catalog.Catalogs;
import dev.raceway.input.catalog.Lookups;
import dev.raceway.input.table.Encoding;
import dev.raceway.result.Result;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import dev.raceway.scenario.Scenario;
import dev.raceway.search.Engine;
import dev.raceway.search.loop.Request;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Selects and checks rolling bearings. Immutable, and safe to share among threads.
 *
 * <pre>{@code
 * Raceway raceway = Raceway.standard();
 * Result result = raceway.select(raceway.read(Path.of("shaft.yaml")));
 * }</pre>
 *
 * Every method throws {@link BadInputException}, with all faults, for input that it cannot use. A
 * search whose thread is interrupted ends with a {@link
 * java.util.concurrent.CancellationException}.
 */
public final class Raceway {

  private final ScenarioReader reader;
  private final Engine engine;
  private final List<String> catalogWarnings;

  private Raceway(Builder builder) {
    Catalogs.Loaded loaded =
        Catalogs.load(builder.builtinCatalog, builder.catalogs, builder.encoding);
    Lookup lookup = Lookups.of(loaded.catalog());
    reader = new ScenarioReader(lookup).with(builder.encoding);
    engine = new Engine(loaded.catalog(), RuleBook.builtin().withHouseRules(builder.rules), lookup);
    catalogWarnings = loaded.warnings();
  }

  /** With the built-in catalogue and rules. */
  public static Raceway standard() {
    return builder().build();
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The one scenario in a YAML or JSON file. */
  public Scenario read(Path file) {
    return only(reader.read(file));
  }

  /** The one scenario in a YAML or JSON text. The text can name no file. */
  public Scenario parse(String text) {
    return only(reader.sandboxed().parse(text, "scenario"));
  }

  /** The five best designs. */
  public Result select(Scenario scenario) {
    return select(scenario, Request.DEFAULT_TOP);
  }

  /** The best designs, from 1 to 100 of them. */
  public Result select(Scenario scenario, int top) {
    if (top < 1 || top > Request.MOST_TOP) {
      throw new IllegalArgumentException("top must be from 1 to " + Request.MOST_TOP + ": " + top);
    }
    return engine.select(scenario, Request.top(top));
  }

  /** Evaluates the bearings that the scenario names. */
  public Result check(Scenario scenario) {
    return engine.check(scenario, Request.top(1));
  }

  /** A check if every bearing is named, else a selection; it also lists the idle rules. */
  public Result explain(Scenario scenario) {
    return engine.explain(scenario, new Request(Request.DEFAULT_TOP, null, true, false));
  }

  /** The same, saying what became of a designation or a type such as {@code tapered_roller}. */
  public Result explain(Scenario scenario, String whyNot) {
    return engine.explain(scenario, new Request(Request.DEFAULT_TOP, whyNot, true, false));
  }

  /** What is doubtful in the catalogue files that were added, each with file and line. */
  public List<String> catalogWarnings() {
    return catalogWarnings;
  }

  private static Scenario only(List<ScenarioDocument> documents) {
    if (documents.size() > 1) {
      ScenarioDocument second = documents.get(1);
      throw new BadInputException(
          new Fault(
              second.file(),
              second.line(),
              "",
              "a second scenario starts here",
              "read one at a time"));
    }
    return documents.get(0).scenario();
  }

  /** Chooses the catalogues and house rules. */
  public static final class Builder {
    private final List<Path> catalogs = new ArrayList<>();
    private final List<Path> rules = new ArrayList<>();
    private boolean builtinCatalog = true;
    private Encoding encoding = Encoding.GUESSED;

    private Builder() {}

    /** Adds the bearings of a CSV or XLSX file. */
    public Builder catalog(Path file) {
      catalogs.add(file);
      return this;
    }

    public Builder noBuiltinCatalog() {
      builtinCatalog = false;
      return this;
    }

    /** The encoding of the scenarios and tables that are not Unicode. Without it, it is guessed. */
    public Builder encoding(Charset charset) {
      encoding = new Encoding(charset);
      return this;
    }

    /** Adds a DRL file, or a folder of them. A rule file is code: add only what you trust. */
    public Builder rules(Path path) {
      rules.add(path);
      return this;
    }

    public Raceway build() {
      return new Raceway(this);
    }
  }
}
