package dev.raceway.input.sheet;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.input.ScenarioDocument;
import dev.raceway.input.ScenarioReader;
import dev.raceway.input.keys.ScenarioKeys;
import dev.raceway.input.keys.Shape;
import dev.raceway.input.keys.Trees;
import dev.raceway.input.table.Encoding;
import dev.raceway.input.table.TableReader;
import dev.raceway.input.table.TableRow;
import dev.raceway.input.units.Limits;
import dev.raceway.input.units.Quantity;
import dev.raceway.input.units.UnitSpelling;
import dev.raceway.input.yaml.Node;
import dev.raceway.input.yaml.Node.Mapping;
import dev.raceway.input.yaml.Position;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Reads a CSV or XLSX sheet with one shaft a row. */
public final class ShaftSheet {
  private static final String SUPPORTS = "supports";

  private final ScenarioReader reader;
  private final Path file;
  private final TableReader table;
  private final Columns columns;
  private final List<String> supports;
  private final Map<Integer, Double> sums = new HashMap<>();

  /** The notes on the whole sheet go with its first sound row: a bad one shows no warnings. */
  private List<String> untold;

  private int rows;
  private boolean ended;

  private ShaftSheet(ScenarioReader reader, Path file, TableReader table) {
    this.reader = reader;
    this.file = file;
    this.table = table;
    columns = new Columns(table, file.toString(), new SheetHeadings());
    untold = table.notes();
    supports = supportNames(columns.paths());
  }

  /**
   * One document a row, made as the stream is read; close the stream. A bad row gives a document
   * with faults, and a sheet that cannot be read at all gives one such document.
   */
  public static Stream<ScenarioDocument> read(ScenarioReader reader, Path file) {
    try {
      refuseTooManyRows(file, reader.encoding());
      TableReader table = Columns.open(file, reader.encoding(), new SheetHeadings());
      try {
        return new ShaftSheet(reader, file, table).documents().onClose(table::close);
      } catch (BadInputException e) {
        table.close();
        throw e;
      }
    } catch (BadInputException e) {
      return Stream.of(reader.failed(file.toString(), e.faults()));
    }
  }

  // Counted first, so that the refusal does not come after an hour's work.
  private static void refuseTooManyRows(Path file, Encoding encoding) {
    if (file.toFile().length() <= Limits.SHEET_ROWS) {
      return;
    }
    int rows = 0;
    try (TableReader table = Columns.open(file, encoding, new SheetHeadings())) {
      while (rows <= Limits.SHEET_ROWS && table.next() != null) {
        rows++;
      }
    } catch (BadInputException e) {
      return; // reported when the reading gets there, after the sound rows before it
    }
    if (rows > Limits.SHEET_ROWS) {
      throw new Position(file.toString(), 0, "")
          .refusal("the sheet has more than " + Limits.SHEET_ROWS + " rows", "split it");
    }
  }

  /** A before B and 1 before 2; other names in the order of their columns. */
  private static List<String> supportNames(List<List<String>> paths) {
    Map<String, String> names = new LinkedHashMap<>();
    for (List<String> path : paths) {
      if (UnitSpelling.fold(path.get(0)).equals(SUPPORTS)
          && !path.get(1).equals(SheetHeadings.EVERY)) {
        names.putIfAbsent(UnitSpelling.fold(path.get(1)), path.get(1));
      }
    }
    // Of two supports, other single letters may be initials, such as L and D.
    String counting = names.size() > 2 ? "[a-l1-9]" : "[ab12]";
    boolean counted = names.keySet().stream().allMatch(name -> name.matches(counting));
    return List.copyOf((counted ? new TreeMap<>(names) : names).values());
  }

  private Stream<ScenarioDocument> documents() {
    return StreamSupport.stream(
        new Spliterators.AbstractSpliterator<ScenarioDocument>(
            Long.MAX_VALUE, Spliterator.ORDERED) {
          @Override
          public boolean tryAdvance(Consumer<? super ScenarioDocument> taker) {
            ScenarioDocument document = ended ? null : next();
            if (document != null) {
              taker.accept(document);
            }
            return document != null;
          }
        },
        false);
  }

  private @Nullable ScenarioDocument next() {
    try {
      TableRow row = columns.next();
      ended = row == null;
      if (row == null && rows == 0) {
        throw new Position(file.toString(), 0, "")
            .refusal("the sheet has no shaft", "add one a row under the header");
      }
      return row == null ? null : document(row);
    } catch (BadInputException e) {
      ended = true;
      return reader.failed(file.toString(), e.faults());
    }
  }

  /** Null for a last row that only sums up the others. */
  private @Nullable ScenarioDocument document(TableRow written) {
    DecimalMarks.Settled settled =
        columns.settle(written, () -> ShaftSize.ofRow(columns.cells(written), reader.lookup()));
    TableRow row = settled.row();
    boolean isSum = addToSums(row) && rows > 1 && !columns.hasNext();
    List<Fault> faults = new ArrayList<>(settled.faults());
    Mapping tree =
        (Mapping) withLists(withSupports(columns.tree(row, faults::add)), ScenarioKeys.ONE_SHAFT);
    String name = ScenarioReader.stem(file.toString()) + " row " + row.line();
    rows++;
    List<String> notes = new ArrayList<>(untold);
    settled.warnings().forEach(doubt -> notes.add(doubt.describe()));
    if (isSum) {
      notes.add("each figure of this row is the sum of those above; delete it if it is no shaft");
    }
    if (table.hiddenRows().contains(row.line())) {
      notes.add(TableReader.hidden("row " + row.line()));
    }
    if (supports.size() > 1
        && tree.get("arrangement") == null
        && tree.get(SUPPORTS) instanceof Mapping filled
        && filled.entries().size() == 1) {
      // A lone support would be written in the first columns, so here a cell was forgotten.
      if (filled.get(supports.get(0)) == null) {
        faults.add(
            new Position(file.toString(), row.line(), SUPPORTS + "." + supports.get(0))
                .fault("its cells are empty", "fill them in, or state arrangement: single"));
      }
      notes.add(
          "supports: the row fills the columns of one support only, so the shaft has one; arrangement: single confirms that");
    }
    ScenarioDocument document =
        new ScenarioDocument(
            reader.source(file.toString(), name, ScenarioReader.folder(file), notes), tree, faults);
    if (!untold.isEmpty() && document.faults().isEmpty()) {
      untold = List.of();
    }
    return isSum && !document.faults().isEmpty() ? null : document;
  }

  /** Whether the row has figures, and each is the sum of its column so far. */
  private boolean addToSums(TableRow row) {
    int figures = 0;
    int matching = 0;
    for (Columns.Cell cell : columns.cells(row)) {
      Quantity figure = cell.quantity();
      double above = sums.getOrDefault(cell.index(), 0.0);
      if (figure != null && (figure.value() != 0 || above != 0)) {
        figures++;
        matching += Math.abs(figure.value() - above) <= 1e-9 * Math.abs(above) ? 1 : 0;
        sums.put(cell.index(), above + figure.value());
      }
    }
    return figures > 0 && matching == figures;
  }

  /** Puts the supports in their order, each with the shared columns that it does not state. */
  private Node withSupports(Mapping row) {
    if (!(row.get(SUPPORTS) instanceof Mapping stated)) {
      return row;
    }
    Node shared =
        requireNonNullElse(stated.get(SheetHeadings.EVERY), new Mapping(Map.of(), row.line()));
    Map<String, Node> filled = new LinkedHashMap<>();
    for (String name : supports) {
      if (stated.get(name) instanceof Mapping own) {
        Node support = shared;
        for (Map.Entry<String, Node> entry : own.entries().entrySet()) {
          support = Trees.put(support, List.of(entry.getKey()), entry.getValue());
        }
        filled.put(name, support);
      }
    }
    if (filled.isEmpty()) {
      filled.put(supports.isEmpty() ? "A" : supports.get(0), shared);
    }
    return Trees.put(row, List.of(SUPPORTS), new Mapping(filled, row.line()));
  }

  /** Turns the numbered keys of columns such as {@code loads.2.at} into lists. */
  private static Node withLists(Node node, @Nullable Shape shape) {
    if (!(node instanceof Mapping map) || shape == null) {
      return node;
    }
    Map<String, Node> entries = new LinkedHashMap<>();
    map.entries()
        .forEach(
            (key, value) -> entries.put(key, withLists(value, Trees.shapeAt(shape, List.of(key)))));
    if (!((shape instanceof Shape.Either either ? either.first() : shape)
        instanceof Shape.ListOf)) {
      return new Mapping(entries, map.line());
    }
    int last = entries.keySet().stream().mapToInt(Integer::parseInt).max().orElse(0);
    Node gap = new Node.Scalar("", map.line());
    return new Node.Sequence(
        IntStream.rangeClosed(1, last)
            .mapToObj(i -> entries.getOrDefault(String.valueOf(i), gap))
            .toList(),
        map.line());
  }
}
