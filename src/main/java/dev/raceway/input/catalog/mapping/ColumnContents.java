package dev.raceway.input.catalog.mapping;

import dev.raceway.bearing.names.Decoder;
import dev.raceway.input.catalog.checks.CatalogFindings;
import dev.raceway.input.catalog.fields.Fields;
import dev.raceway.input.catalog.fields.Word;
import dev.raceway.input.table.TableRow;
import dev.raceway.input.units.UnitSpelling;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Leaves out the columns of a foreign table whose cells belie their header. */
final class ColumnContents {
  private static final int SAMPLE_CELLS = 200;
  private static final double LARGEST_FACTOR = 3;
  private static final Pattern CAPITAL_E = Pattern.compile("(?<!\\p{L})E(?!\\p{L})");

  private final TableLayout layout;
  private final List<Column> columns;
  private final CatalogFindings findings;

  private ColumnContents(TableLayout layout, List<Column> columns, CatalogFindings findings) {
    this.layout = layout;
    this.columns = columns;
    this.findings = findings;
  }

  static void review(TableLayout layout, List<Column> columns, CatalogFindings findings) {
    ColumnContents contents = new ColumnContents(layout, columns, findings);
    contents.designations();
    List.of(Word.TYPE, Word.SERIES, Word.CLOSURE, Word.SEAT, Word.SET, Word.HOUSING)
        .forEach(contents::ownWords);
    contents.timkenSymbols();
    contents.diametersInOneCase("bore_mm", "outer_diameter_mm");
    contents.diametersInOneCase("outer_diameter_mm", "bore_mm");
  }

  /**
   * E is the outer raceway's diameter and e a factor. An export may have changed the case of its
   * headers, so a lone column goes by its figures.
   */
  static void racewayOrFactor(TableLayout layout, List<Column> columns, CatalogFindings findings) {
    ColumnContents contents = new ColumnContents(layout, columns, findings);
    List<Column> headed = contents.guessed("e");
    for (Column column : headed) {
      boolean capital = CAPITAL_E.matcher(column.header()).find();
      boolean besideSmall =
          headed.stream().anyMatch(each -> !CAPITAL_E.matcher(each.header()).find());
      if (capital && (besideSmall || contents.holdsDiameters(column))) {
        contents.replace(column, "", "E is the diameter of a raceway, not the factor e");
      }
    }
  }

  private boolean holdsDiameters(Column column) {
    Cells cells = new Cells(columns, layout.body(), '\t');
    // Units are not known yet, but a table gives all its diameters in one.
    Function<TableRow, List<Double>> diameters =
        row ->
            Stream.of("bore_mm", "outer_diameter_mm")
                .flatMap(field -> cells.holding(field).stream())
                .map(each -> cells.peek(row, each.in("", "")))
                .filter(Objects::nonNull)
                .toList();
    int balance = 0;
    for (TableRow row : layout.body()) {
      Double value = cells.peek(row, column);
      if (value != null) {
        List<Double> size = diameters.apply(row);
        boolean between =
            size.stream().anyMatch(d -> d < value) && size.stream().anyMatch(d -> d > value);
        balance += between || value > LARGEST_FACTOR ? 1 : -1;
      }
    }
    return balance > 0;
  }

  /** "Designation" may head the ISO 355 series, and "Type" the designations. */
  private void designations() {
    Predicate<String> isName =
        cell -> Decoder.decodeListed(Wording.designation(cell)).isRecognised();
    List<Column> headed = guessed("designation");
    if (headed.isEmpty()
        && columns.stream().noneMatch(column -> column.field().equals("designation"))) {
      List<Column> named =
          Stream.of("type", "")
              .flatMap(field -> guessed(field).stream())
              .filter(column -> share(column, isName) >= 0.8)
              .toList();
      if (named.size() == 1) {
        replace(named.get(0), "designation", "it holds designations");
      }
    } else if (headed.stream().anyMatch(column -> share(column, isName) >= 0.5)) {
      headed.stream()
          .filter(column -> share(column, isName) < 0.1)
          .forEach(column -> replace(column, "", "another column holds the designations"));
    }
  }

  /** A column in its author's own words is one finding, not one for each row. */
  private void ownWords(Word word) {
    for (Column column : guessed(word.id())) {
      Predicate<String> known =
          cell ->
              word == Word.SERIES ? cell.matches("\\d\\d?") : Wording.choice(word, cell) != null;
      if (share(column, known) == 0) {
        String problem =
            column.describe()
                + " holds words of its own, such as "
                + UnitSpelling.quote(cells(column).get(0));
        int line = layout.header().get(0).line();
        if (word == Word.TYPE || word == Word.SERIES) {
          findings.warn(line, word.id(), problem + ", and is left out", "");
        } else {
          // Left out unasked, a sealed bearing would be rated as an open one.
          findings.error(
              line,
              word.id(),
              problem,
              "leave it out with --map "
                  + column.handle()
                  + "=ignore, and the designations decide");
        }
        replace(column, "", "its words are not known");
      }
    }
  }

  /** An export that changes the case of its headers makes d and D alike. */
  private void diametersInOneCase(String twice, String missing) {
    List<Column> both = guessed(twice);
    if (both.size() != 2
        || !both.get(0).header().equals(both.get(1).header())
        || columns.stream().anyMatch(column -> column.field().equals(missing))) {
      return;
    }
    Cells cells = new Cells(columns, layout.body(), '\t');
    Set<Boolean> firstIsSmaller = new HashSet<>();
    for (TableRow row : layout.body()) {
      Double first = cells.peek(row, both.get(0));
      Double second = cells.peek(row, both.get(1));
      if (first != null && second != null) {
        firstIsSmaller.add(first < second);
      }
    }
    if (firstIsSmaller.size() == 1) {
      boolean first = firstIsSmaller.contains(missing.equals("bore_mm"));
      replace(both.get(first ? 0 : 1), missing, "the smaller diameter is the bore");
    }
  }

  private void timkenSymbols() {
    boolean timken = columns.stream().anyMatch(column -> column.field().equals(Fields.C90_RATING));
    for (Column column : guessed("dynamic_rating_n")) {
      if (!timken && column.header().equals("C1")) {
        replace(column, "", "C1 is a rating only with a unit of force, or beside C90");
      }
    }
    for (Column column : guessed("load_centre_mm")) {
      if (timken || share(column, cell -> cell.matches("-\\s?[\\d.,]*[1-9].*")) > 0) {
        findings.warn(
            layout.header().get(0).line(),
            column.field(),
            column.describe()
                + " is left out: it seems measured from the cone's back face, so the load centre is estimated",
            "");
        replace(column, "", "measured from another face");
      }
    }
  }

  private List<Column> guessed(String field) {
    return columns.stream()
        .filter(column -> column.field().equals(field) && !column.note().equals("--map"))
        .toList();
  }

  private void replace(Column column, String field, String why) {
    columns.set(columns.indexOf(column), column.as(field, why));
  }

  private List<String> cells(Column column) {
    return layout.body().stream()
        .filter(row -> row.filled() > 2)
        .map(row -> row.cell(column.index()))
        .filter(Cells::hasValue)
        .distinct()
        .limit(SAMPLE_CELLS)
        .toList();
  }

  /** NaN for an empty column. */
  private double share(Column column, Predicate<String> test) {
    List<String> cells = cells(column);
    return (double) cells.stream().filter(test).count() / cells.size();
  }
}
