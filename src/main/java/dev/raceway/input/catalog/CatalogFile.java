package dev.raceway.input.catalog;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Figure;
import dev.raceway.input.catalog.checks.CatalogFindings;
import dev.raceway.input.catalog.checks.CheckedRow;
import dev.raceway.input.catalog.checks.Finding;
import dev.raceway.input.catalog.checks.Gaps;
import dev.raceway.input.catalog.checks.Plausibility;
import dev.raceway.input.catalog.fields.Fields;
import dev.raceway.input.catalog.mapping.BodyRows;
import dev.raceway.input.catalog.mapping.Cells;
import dev.raceway.input.catalog.mapping.Column;
import dev.raceway.input.catalog.mapping.ColumnMapper;
import dev.raceway.input.catalog.mapping.Draft;
import dev.raceway.input.catalog.mapping.Drafts;
import dev.raceway.input.catalog.mapping.Entries;
import dev.raceway.input.catalog.mapping.Heading;
import dev.raceway.input.catalog.mapping.ImportOptions;
import dev.raceway.input.catalog.mapping.MisleadingColumns;
import dev.raceway.input.catalog.mapping.TableLayout;
import dev.raceway.input.catalog.mapping.UnitFinder;
import dev.raceway.input.table.Encoding;
import dev.raceway.input.table.TableReader;
import dev.raceway.input.table.TableRow;
import dev.raceway.input.units.Dimension;
import dev.raceway.input.units.UnitSpelling;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A user's catalogue file, read and checked. A file that cannot be understood as a whole is a
 * {@link BadInputException}; what is wrong with single rows is in the findings.
 *
 * @param columns what was made of each column that holds anything
 * @param rows the rows that should have been bearings
 * @param entries those of them without an error
 */
public record CatalogFile(
    List<Column> columns, int rows, List<Bearing> entries, List<Finding> findings) {
  /** Far more than any maker lists, and few enough to check in memory. */
  static final int MAX_ROWS = 200_000;

  /** Reads a file in Raceway's own columns: nothing about its columns or units is guessed. */
  public static CatalogFile own(String name, byte[] bytes, Encoding encoding) {
    return LaterColumns.read(
        leftOut -> read(name, bytes, ImportOptions.of(encoding), false, leftOut));
  }

  /** Reads a file with anyone's headers and units. */
  public static CatalogFile foreign(String name, byte[] bytes, ImportOptions options) {
    return read(name, bytes, options, true, Set.of());
  }

  /** Whether the file's header names the required fields as {@link #own} needs them. */
  public static boolean hasOwnColumns(String name, byte[] bytes, Encoding encoding) {
    try (TableReader reader = open(name, bytes, ImportOptions.of(encoding))) {
      TableLayout layout = layout(name, reader.rest(MAX_ROWS), ImportOptions.NONE);
      CatalogFindings findings = new CatalogFindings(name);
      ColumnMapper.map(layout, ImportOptions.NONE, false, Set.of(), findings);
      return findings.all().stream().allMatch(each -> Fields.isLaterAddition(each.fault().key()));
    }
  }

  /** Opens the sheet that the options name, or the first one that has a catalogue's header. */
  public static TableReader open(String name, byte[] bytes, ImportOptions options) {
    return options.sheet() != null
        ? TableReader.open(name, bytes, options.sheet(), options.encoding())
        : TableReader.headed(
            name,
            bytes,
            options.encoding(),
            table -> TableLayout.hasHeader(table.rest(MAX_ROWS), options));
  }

  public List<Fault> errors() {
    return findings.stream().filter(Finding::isError).map(Finding::fault).toList();
  }

  public List<Fault> warnings() {
    return findings.stream().filter(finding -> !finding.isError()).map(Finding::fault).toList();
  }

  private static CatalogFile read(
      String name, byte[] bytes, ImportOptions options, boolean foreign, Set<String> leftOut) {
    CatalogFindings findings = new CatalogFindings(name);
    List<TableRow> table;
    char separator;
    try (TableReader reader = open(name, bytes, options)) {
      table = reader.rest(MAX_ROWS);
      separator = reader.separator();
      for (String note : reader.closingNotes()) {
        if (!note.startsWith(TableReader.ONE_SHEET)) {
          findings.warn(0, "", note, "");
        } else if (options.sheet() == null) {
          findings.warn(0, "", note, "convert another with 'raceway catalog import --sheet NAME'");
        }
      }
    }
    TableLayout layout = layout(name, table, options);
    List<Column> columns = ColumnMapper.map(layout, options, foreign, leftOut, findings);
    Cells cells = new Cells(columns, layout.body(), separator);
    Drafts drafter = new Drafts(cells, options, foreign, findings);
    findings.throwErrors();
    List<TableRow> rows = BodyRows.of(layout, cells, separator != 0, findings);
    List<Draft> drafts = drafter.read(rows);
    int headerLine = layout.header().get(0).line();
    if (!foreign) {
      warnOfUnusedColumns(cells, headerLine, findings);
    } else if (!drafts.isEmpty()) {
      CatalogFindings questions = new CatalogFindings(name);
      interpret(cells, drafts, headerLine, questions);
      findings.addAll(questions);
    }
    String source = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    List<CheckedRow> read = new Entries(cells, source, findings).read(drafts);
    Plausibility.check(read, true);
    Gaps.report(read, cells.currencies(rows), findings);
    Set<Integer> refused =
        findings.all().stream()
            .filter(Finding::isError)
            .map(each -> each.fault().line())
            .collect(Collectors.toSet());
    // An import writes no flag, so that a figure that is corrected afterwards loses its doubt.
    Map<Integer, List<Finding>> doubts =
        foreign
            ? Map.of()
            : findings.all().stream().collect(Collectors.groupingBy(each -> each.fault().line()));
    List<Bearing> entries =
        read.stream()
            .filter(row -> !refused.contains(row.line()))
            .map(
                row ->
                    Plausibility.withDoubts(
                        row.bearing(), doubts.getOrDefault(row.line(), List.of())))
            .toList();
    if (entries.isEmpty() && refused.isEmpty()) {
      throw new BadInputException(
          new Fault(
              name, headerLine, "", "no bearing follows the header", "add a row for each bearing"));
    }
    return new CatalogFile(
        cells.columns(), entries.size() + refused.size(), entries, findings.all());
  }

  private static TableLayout layout(String name, List<TableRow> table, ImportOptions options) {
    TableLayout layout = TableLayout.of(table, options);
    if (layout == null) {
      throw new BadInputException(
          new Fault(
              name,
              0,
              "",
              table.isEmpty() ? "the file is empty" : "no row looks like the header of a catalogue",
              "head the columns designation, type, bore_mm, outer_diameter_mm, width_mm and so on,"
                  + " or name them with 'raceway catalog import --map'"));
    }
    return layout;
  }

  /** Settles units and misleading columns, each step on the ground that the one before laid. */
  private static void interpret(
      Cells cells, List<Draft> drafts, int line, CatalogFindings questions) {
    UnitFinder units = new UnitFinder(cells, drafts, line, questions);
    MisleadingColumns misleading = new MisleadingColumns(cells, drafts, line, questions);
    units.lengths();
    units.angles();
    misleading.cupWidthAsRating();
    questions.throwErrors();
    IdentityHashMap<Draft, @Nullable Bearing> sized = new IdentityHashMap<>();
    drafts.forEach(draft -> sized.put(draft, Entries.sized(draft, cells)));
    if (sized.values().stream().allMatch(Objects::isNull)) {
      return; // The dimensions are at fault, and the rows will say so.
    }
    List<String> forces = List.of("N", "kN");
    units.byEnvelope("dynamic_rating_n", Figure.DYNAMIC_RATING_N, forces, sized::get);
    units.byEnvelope("static_rating_n", Figure.STATIC_RATING_N, forces, sized::get);
    units.byEnvelope("mass_kg", Figure.MASS_KG, List.of("kg", "g"), sized::get);
    for (String speed :
        List.of(
            "grease_speed_rpm", "oil_speed_rpm", Fields.REFERENCE_SPEED, Fields.LIMITING_SPEED)) {
      units.byEnvelope(speed, Figure.OIL_SPEED_RPM, List.of("rpm"), sized::get);
    }
    questions.throwErrors();
    misleading.ratingAsFatigueLimit();
    misleading.swappedSpeeds();
    units.byEnvelope(
        "fatigue_limit_n",
        Figure.FATIGUE_LIMIT_N,
        forces,
        draft -> Entries.sized(draft, cells, Figure.STATIC_RATING_N));
    units.follow(Dimension.FORCE, "dynamic_rating_n", "static_rating_n");
    questions.throwErrors();
  }

  private static void warnOfUnusedColumns(Cells cells, int line, CatalogFindings findings) {
    for (Column column : cells.columns()) {
      if (column.field().isEmpty() && !column.note().equals(ColumnMapper.LEFT_OUT)) {
        Heading foreign = Heading.read(column.header(), true);
        Optional<String> near =
            foreign == null
                ? UnitSpelling.nearest(column.header(), Fields.all())
                : Optional.of(foreign.field());
        findings.warn(
            line,
            "",
            column.describe() + " is not read",
            near.map(field -> "did you mean " + field + "?").orElse(""));
      }
    }
  }
}
