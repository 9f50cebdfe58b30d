package dev.raceway.input;

import static java.util.Objects.requireNonNull;

import dev.raceway.bearing.lookup.Lookup;
import dev.raceway.input.keys.Binder;
import dev.raceway.input.keys.Scalars;
import dev.raceway.input.keys.Section;
import dev.raceway.input.keys.Trees;
import dev.raceway.input.scenario.Reading;
import dev.raceway.input.table.Encoding;
import dev.raceway.input.table.Text;
import dev.raceway.input.units.Limits;
import dev.raceway.input.yaml.Node;
import dev.raceway.input.yaml.Position;
import dev.raceway.input.yaml.YamlTree;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import dev.raceway.scenario.Scenario;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One scenario of a file or one row of a sheet, sound or not. Immutable and thread-safe. It holds
 * only what was written, and checks that anew on each call, so that a batch can be read on one
 * thread and checked on many.
 */
public final class ScenarioDocument {
  private static final int FORMAT = 1;

  /**
   * Where a document comes from.
   *
   * @param name for a scenario that states none
   * @param folder what its paths are relative to; null when it may name no file
   */
  record Source(
      Lookup lookup,
      String file,
      String name,
      @Nullable Path folder,
      Encoding encoding,
      List<String> warnings) {}

  private final Source source;
  private final Node.@Nullable Mapping root;
  private final List<Fault> found;

  public ScenarioDocument(Source source, Node.@Nullable Mapping root, List<Fault> found) {
    this.source = source;
    this.root = root;
    this.found = List.copyOf(found);
  }

  /** The file's name as the user gave it. */
  public String file() {
    return source.file();
  }

  /** The line or row on which the document starts, or 0. */
  public int line() {
    return root != null ? root.line() : found.get(0).line();
  }

  /** The stated name, or one made from the file's; a faulty document has one too. */
  public String name() {
    return root != null && root.get("name") instanceof Node.Scalar name && !name.isBlank()
        ? Scalars.words(name.text())
        : source.name();
  }

  /**
   * The scenario.
   *
   * @throws BadInputException with all its faults
   */
  public Scenario scenario() {
    if (root == null) {
      throw new BadInputException(found);
    }
    Position place = new Position(source.file(), root.line(), "");
    refuseNewerFormat(root, place);
    Reading reading = new Reading(source.lookup(), name(), source.folder(), source.encoding());
    found.forEach(reading.findings::add);
    source.warnings().forEach(reading.findings::warn);
    Form form = Form.of(root);
    Scenario scenario = null;
    try {
      Section top = new Binder(reading.findings).section(root, form.keys(), place);
      scenario = form.reader().apply(top, reading);
    } catch (BadInputException e) {
      e.faults().forEach(reading.findings::add);
    }
    if (reading.findings.hasFaults()) {
      throw new BadInputException(reading.findings.faults());
    }
    return requireNonNull(scenario);
  }

  // Nothing else is reported then: a newer format may have keys that this one does not know.
  private static void refuseNewerFormat(Node.Mapping root, Position place) {
    if (root.get("format") instanceof Node.Scalar format
        && format.text().matches("\\d{1,9}(\\.\\d+)?")
        && Double.parseDouble(format.text()) > FORMAT) {
      throw place
          .child("format", format.line())
          .refusal(
              "format "
                  + format.text()
                  + " is newer than this Raceway, which reads format "
                  + FORMAT,
              "use a newer Raceway");
    }
  }

  /** The further files that it names: its load spectra. */
  public List<Path> files() {
    List<Path> files = new ArrayList<>();
    if (root != null && source.folder() != null) {
      addSpectra(tree(), source.folder(), files);
    }
    return files;
  }

  private static void addSpectra(@Nullable Object node, Path folder, List<Path> files) {
    if (node instanceof List<?> items) {
      items.forEach(item -> addSpectra(item, folder, files));
    } else if (node instanceof Map<?, ?> keys) {
      if (keys.get("duty") instanceof String path) {
        try {
          files.add(folder.resolve(path.replace('\\', '/')));
        } catch (InvalidPathException reportedAsAFault) {
          return;
        }
      }
      keys.values().forEach(value -> addSpectra(value, folder, files));
    }
  }

  /** What is wrong with it; empty when {@link #scenario} succeeds. */
  public List<Fault> faults() {
    try {
      scenario();
      return List.of();
    } catch (BadInputException e) {
      return e.faults();
    }
  }

  /**
   * A copy with one key set, such as {@code supports.A.bore} to {@code 25 mm}. Items of a list
   * count from 1 ({@code loads.2.power}), and {@code *} stands for every support, shaft or item. A
   * wrong key or value shows in the copy's faults.
   *
   * @param value as it would be written in YAML
   */
  public ScenarioDocument with(String key, String value) {
    String text = Text.normalise(value).strip();
    if (!text.startsWith("{") && !text.startsWith("[")) {
      return edited(key, new Node.Scalar(text, 0));
    }
    YamlTree.Parsed parsed = YamlTree.parse(text, source.file()).get(0);
    if (parsed.root() == null || !parsed.faults().isEmpty()) {
      Fault fault = parsed.faults().get(0);
      return failed(new Fault(source.file(), 0, key, fault.problem(), fault.mend()));
    }
    return edited(key, parsed.root());
  }

  /** A copy without the key, which need not be there. */
  public ScenarioDocument without(String key) {
    return edited(key, null);
  }

  private ScenarioDocument edited(String key, @Nullable Node value) {
    if (root == null) {
      return this;
    }
    Position place = new Position(source.file(), 0, key);
    if (key.chars().filter(c -> c == '.').count() > Limits.NESTING) {
      return failed(place.fault("no key has that many parts", "write one such as supports.A.bore"));
    }
    try {
      return new ScenarioDocument(
          source, (Node.Mapping) Trees.edit(root, Form.of(root).keys(), key, value, place), found);
    } catch (BadInputException e) {
      return failed(e.faults().get(0));
    }
  }

  private ScenarioDocument failed(Fault fault) {
    List<Fault> all = new ArrayList<>(found);
    all.add(fault);
    return new ScenarioDocument(source, root, all);
  }

  /**
   * What was written, as maps, lists and strings, with aliases and merges resolved and known keys
   * and choices in their usual spelling. Empty when the syntax is broken.
   */
  public Map<String, Object> tree() {
    Map<String, Object> tree = new LinkedHashMap<>();
    if (root != null && Trees.plain(root, Form.of(root).keys()) instanceof Map<?, ?> plain) {
      plain.forEach((key, value) -> tree.put(String.valueOf(key), value));
    }
    return tree;
  }
}
