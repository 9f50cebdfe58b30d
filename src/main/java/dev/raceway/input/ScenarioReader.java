package dev.raceway.input;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.lookup.Lookup;
import dev.raceway.input.table.Encoding;
import dev.raceway.input.table.Text;
import dev.raceway.input.units.Limits;
import dev.raceway.input.yaml.Node;
import dev.raceway.input.yaml.Position;
import dev.raceway.input.yaml.YamlTree;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads scenarios from YAML and JSON. Thread-safe. It throws nothing for bad input: what cannot be
 * read comes back as a {@link ScenarioDocument} with faults, so there is always at least one.
 */
public final class ScenarioReader {
  /** The largest scenario file, in bytes. */
  public static final int MAX_BYTES = Limits.FILE_BYTES;

  private static final Path HERE = Path.of("");

  private final Lookup lookup;
  private final boolean sandboxed;
  private final Encoding encoding;

  public ScenarioReader(Lookup lookup) {
    this(lookup, false, Encoding.GUESSED);
  }

  private ScenarioReader(Lookup lookup, boolean sandboxed, Encoding encoding) {
    this.encoding = encoding;
    this.lookup = lookup;
    this.sandboxed = sandboxed;
  }

  /** A reader for text from strangers: a scenario can name no file. */
  public ScenarioReader sandboxed() {
    return new ScenarioReader(lookup, true, encoding);
  }

  /** A reader that takes this encoding for scenarios, their spectra and sheets. */
  public ScenarioReader with(Encoding other) {
    return new ScenarioReader(lookup, sandboxed, other);
  }

  public Lookup lookup() {
    return lookup;
  }

  public Encoding encoding() {
    return encoding;
  }

  /** The documents of a YAML or JSON file. Paths in them are relative to its folder. */
  public List<ScenarioDocument> read(Path file) {
    String name = file.toString();

    try {
      if (Files.isRegularFile(file) && file.toFile().length() > MAX_BYTES) {
        throw tooLarge(name);
      }
      return documents(decode(Text.bytes(name, file), name), name, folder(file));
    } catch (BadInputException e) {
      return List.of(failed(name, e.faults()));
    }
  }

  /** The documents of bytes in any encoding, such as standard input. */
  public List<ScenarioDocument> parse(byte[] bytes, String fileName) {
    try {
      return documents(decode(bytes, fileName), fileName, HERE);
    } catch (BadInputException e) {
      return List.of(failed(fileName, e.faults()));
    }
  }

  /** The documents of a text. Paths in them are relative to the working directory. */
  public List<ScenarioDocument> parse(String text, String fileName) {
    return text.length() > MAX_BYTES
        ? List.of(failed(fileName, tooLarge(fileName).faults()))
        : documents(new Encoding.Decoding(text, List.of()), fileName, HERE);
  }

  private Encoding.Decoding decode(byte[] bytes, String file) {
    if (bytes.length > MAX_BYTES) {
      throw tooLarge(file);
    }
    return encoding.decode(file, bytes);
  }

  private static BadInputException tooLarge(String file) {
    return new Position(file, 0, "")
        .refusal(
            "the file is larger than " + (MAX_BYTES >> 20) + " MiB",
            "split it, or move its shafts or duty steps to a CSV file");
  }

  private List<ScenarioDocument> documents(Encoding.Decoding text, String file, Path folder) {
    List<YamlTree.Parsed> parts = new ArrayList<>();
    for (YamlTree.Parsed parsed : YamlTree.parse(Text.normalise(text.text()), file)) {
      // JSON has no document marker, so it lists its scenarios.
      if (parsed.root() instanceof Node.Sequence list
          && parsed.faults().isEmpty()
          && list.items().stream().allMatch(Node.Mapping.class::isInstance)) {
        list.items().forEach(item -> parts.add(new YamlTree.Parsed(item, List.of())));
      } else {
        parts.add(parsed);
      }
    }
    if (parts.isEmpty()) {
      return List.of(
          failed(
              file,
              List.of(
                  new Fault(
                      file,
                      0,
                      "",
                      "the file is empty",
                      "raceway init writes a scenario to start from"))));
    }
    List<ScenarioDocument> documents = new ArrayList<>();
    for (YamlTree.Parsed part : parts) {
      String name = stem(file) + (parts.size() > 1 ? " #" + (documents.size() + 1) : "");
      documents.add(document(part, source(file, name, folder, text.notes())));
    }
    return List.copyOf(documents);
  }

  private static ScenarioDocument document(YamlTree.Parsed part, ScenarioDocument.Source source) {
    Node root = part.root();
    if (root == null || root instanceof Node.Mapping) {
      return new ScenarioDocument(source, (Node.Mapping) root, part.faults());
    }
    List<Fault> faults = new ArrayList<>(part.faults());
    faults.add(
        new Fault(
            source.file(),
            root.line(),
            "",
            "this is not a scenario",
            "write keys and values, such as speed: 960 rpm"));
    return new ScenarioDocument(source, null, faults);
  }

  public ScenarioDocument failed(String file, List<Fault> faults) {
    return new ScenarioDocument(source(file, stem(file), HERE, List.of()), null, faults);
  }

  public ScenarioDocument.Source source(
      String file, String name, Path folder, List<String> warnings) {
    return new ScenarioDocument.Source(
        lookup, file, name, sandboxed ? null : folder, encoding, warnings);
  }

  public static Path folder(Path file) {
    return requireNonNullElse(file.getParent(), HERE);
  }

  /** The file's name without its folder and ending. */
  public static String stem(String file) {
    String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    String stem = name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    return stem.isEmpty() || stem.equals("-") ? "scenario" : stem;
  }
}
