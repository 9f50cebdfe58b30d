package dev.raceway.input.sheet;

import dev.raceway.input.keys.Binder;
import dev.raceway.input.keys.FaultLog;
import dev.raceway.input.keys.ScenarioKeys;
import dev.raceway.input.keys.Section;
import dev.raceway.input.keys.Shape;
import dev.raceway.input.keys.Trees;
import dev.raceway.input.table.Encoding;
import dev.raceway.input.table.TableReader;
import dev.raceway.input.table.TableRow;
import dev.raceway.input.units.Limits;
import dev.raceway.input.units.UnitSpelling;
import dev.raceway.input.yaml.Node;
import dev.raceway.input.yaml.Position;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import dev.raceway.scenario.Support;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Reads duty steps from a table, one a row. */
public final class Spectrum implements Columns.Headings {
  private final Set<String> supports;
  private final ShaftSize size;
  private final Map<String, List<String>> paths = new HashMap<>();
  private final List<String> usual = new ArrayList<>();

  private Spectrum(Set<String> supports, ShaftSize size) {
    this.size = size;
    this.supports = supports;
    for (String key :
        List.of(
            "share",
            "duration",
            "speed",
            "axial_load",
            "load_scale",
            "load_factor",
            "temperature",
            "frequency",
            "name")) {
      add(List.of(key), key);
    }
    add(List.of("name"), "step");
    add(List.of("axial_load"), "Fa");
    add(List.of("speed"), "n");
    add(List.of("speed"), "rpm");
    for (String end : List.of("min", "max")) {
      add(List.of("load_scale", end), "load_scale." + end);
    }
    for (String support : supports) {
      addLoad("radial_loads", support, "radial_load", "radial_loads", "radial", "Fr");
      addLoad("rotating_loads", support, "rotating_load", "rotating_loads");
    }
  }

  /**
   * A table that was pasted as text.
   *
   * @param steps as maps of what a scenario would write
   */
  public record Pasted(List<Object> steps, List<Fault> warnings) {}

  /** The steps of the file that a shaft's {@code duty} names; none after a fault. */
  public static List<Section> read(
      Section shaft,
      String path,
      List<Support> supports,
      @Nullable Path folder,
      Encoding encoding,
      FaultLog findings) {
    Path file = locate(shaft, path, folder);
    if (file == null) {
      return List.of();
    }
    List<Section> steps = new ArrayList<>();
    Spectrum spectrum = new Spectrum(shaft.section("supports").names(), ShaftSize.of(supports));
    try (TableReader table = Columns.open(file, encoding, spectrum)) {
      spectrum
          .rows(table, file.toString(), findings, (row, step) -> steps.add(step))
          .forEach(warning -> shaft.warn("duty", "{}", warning.describe()));
      table.closingNotes().forEach(note -> shaft.warn("duty", "{}", note));
    } catch (BadInputException e) {
      e.faults().forEach(findings::add);
      return List.of();
    }
    return steps;
  }

  /**
   * Reads a table that was pasted as text.
   *
   * @throws BadInputException with the faults of all rows
   */
  public static Pasted pasted(String text, Set<String> supports) {
    String name = "table";
    FaultLog findings = new FaultLog();
    List<Object> steps = new ArrayList<>();
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    try (TableReader table = TableReader.open(name, bytes, null, Encoding.GUESSED)) {
      List<Fault> warnings =
          new Spectrum(supports, ShaftSize.ORDINARY)
              .rows(
                  table,
                  name,
                  findings,
                  (row, step) -> steps.add(Trees.plain(row, ScenarioKeys.STEP)));
      if (findings.hasFaults()) {
        throw new BadInputException(findings.faults());
      }
      return new Pasted(steps, warnings);
    }
  }

  /** Hands over the steps, and returns the warnings. */
  private List<Fault> rows(
      TableReader table, String file, FaultLog findings, BiConsumer<Node.Mapping, Section> steps) {
    Columns columns = new Columns(table, file, this);
    List<DecimalMarks.Settled> rows = new ArrayList<>();
    for (TableRow row = columns.next(); row != null; row = columns.next()) {
      if (rows.size() == Limits.STEPS) {
        throw new Position(file, row.line(), "")
            .refusal(
                "the spectrum has more than " + Limits.STEPS + " steps",
                "merge like steps into classes");
      }
      rows.add(columns.settle(row, () -> size));
    }
    List<SumRows.Verdict> verdicts =
        SumRows.judge(
            rows.stream().map(each -> SumRows.Row.of(columns.cells(each.row()))).toList());
    Binder binder = new Binder(findings);
    Map<String, Fault> warnings = new LinkedHashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      DecimalMarks.Settled settled = rows.get(i);
      Position place = new Position(file, settled.row().line(), "");
      warning(verdicts.get(i), place)
          .ifPresent(doubt -> warnings.put("row " + doubt.line(), doubt));
      if (verdicts.get(i) != SumRows.Verdict.SUM) {
        // How a column's numbers are read is said once.
        settled
            .warnings()
            .forEach(doubt -> warnings.putIfAbsent(doubt.key() + doubt.mend(), doubt));
        settled.faults().forEach(findings::add);
        Node.Mapping tree = columns.tree(settled.row(), findings::add);
        steps.accept(tree, binder.section(tree, ScenarioKeys.STEP, place));
      }
    }
    return List.copyOf(warnings.values());
  }

  private static Optional<Fault> warning(SumRows.Verdict verdict, Position place) {
    return switch (verdict) {
      case STEP -> Optional.empty();
      case SUM ->
          Optional.of(
              place.fault(
                  "the row is the sum of other steps, and is passed over",
                  "if it is a step, name it, fill in its cells and move it among the others"));
      case DOUBTFUL ->
          Optional.of(
              place.fault(
                  "the row lasts as long as other steps together, and is counted as a step",
                  "if it is their sum, delete it"));
    };
  }

  private static @Nullable Path locate(Section shaft, String path, @Nullable Path folder) {
    if (folder == null) {
      shaft.fault("duty", "a scenario cannot name a file here", "write the steps as a list");
      return null;
    }
    try {
      Path file = folder.resolve(path.replace('\\', '/'));
      if (Files.isRegularFile(file)) {
        return file;
      }
      shaft.fault(
          "duty",
          "there is no file " + file,
          "give a path relative to the scenario, or a list of steps");
    } catch (InvalidPathException e) {
      shaft.fault(
          "duty",
          UnitSpelling.quote(path) + " is not a path",
          "name a CSV or XLSX file, or give a list of steps");
    }
    return null;
  }

  private void addLoad(String key, String support, String... words) {
    for (String word : words) {
      add(List.of(key, support), word + "." + support);
      add(List.of(key, support), support + "." + word);
      if (supports.size() == 1) {
        add(List.of(key, support), word);
      }
    }
  }

  private void add(List<String> path, String heading) {
    if (!paths.containsValue(path)) {
      usual.add(heading);
    }
    paths.putIfAbsent(fold(heading), path);
  }

  private static String fold(String heading) {
    return UnitSpelling.fold(heading.replace('.', ' '));
  }

  @Override
  public Columns.@Nullable Target resolve(String heading) {
    List<String> path = paths.get(fold(heading));
    Shape shape = path == null ? null : Trees.shapeAt(ScenarioKeys.STEP, path);
    return path == null || shape == null ? null : new Columns.Target(path, shape);
  }

  @Override
  public Collection<String> usual() {
    return usual;
  }
}
