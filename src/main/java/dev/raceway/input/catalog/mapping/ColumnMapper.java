package dev.raceway.input.catalog.mapping;

import dev.raceway.input.catalog.checks.CatalogFindings;
import dev.raceway.input.catalog.fields.Fields;
import dev.raceway.input.units.Dimension;
import dev.raceway.input.units.Quantities;
import dev.raceway.input.units.UnitSpelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Decides which column holds which field, and asks where the header leaves it open. */
public final class ColumnMapper {
  /** The note of a column whose field the caller has left out. */
  public static final String LEFT_OUT = "its cells do not suit the field";

  private static final List<String> REQUIRED =
      List.of("designation", "bore_mm", "outer_diameter_mm", "width_mm");
  private static final Pattern SECOND_UNIT =
      Pattern.compile("(?i)in|inch|inches|\"|kgf|lbf?|lbs|oz");

  private final TableLayout layout;

  private final boolean foreign;
  private final CatalogFindings findings;
  private final int line;
  private final List<Column> columns = new ArrayList<>();
  private final Map<Integer, Heading.Rank> ranks = new HashMap<>();

  private ColumnMapper(TableLayout layout, boolean foreign, CatalogFindings findings) {
    this.layout = layout;

    this.foreign = foreign;
    this.findings = findings;
    line = layout.header().get(0).line();
  }

  /** The columns that hold anything; of those for one field, the one to ask first comes first. */
  public static List<Column> map(
      TableLayout layout,
      ImportOptions options,
      boolean foreign,
      Set<String> leftOut,
      CatalogFindings findings) {
    ColumnMapper mapper = new ColumnMapper(layout, foreign, findings);
    IntStream.range(0, layout.width()).forEach(mapper::readHeader);
    options.columns().forEach(mapper::mapAsTold);
    mapper.columns.replaceAll(
        column -> leftOut.contains(column.field()) ? column.as("", LEFT_OUT) : column);
    mapper.columns.removeIf(mapper::isSpacer);
    ColumnContents.racewayOrFactor(layout, mapper.columns, findings);
    if (foreign) {
      ColumnContents.review(layout, mapper.columns, findings);
    }
    Fields.all().forEach(mapper::settle);
    options.units().forEach(mapper::setUnit);
    mapper.requireFields();
    mapper.columns.sort(Comparator.comparing(mapper::rank));
    return mapper.columns;
  }

  private void readHeader(int index) {
    List<String> texts = layout.above(index);
    String header = String.join(" ", texts);
    // Under "Speed ratings", "Reference" is no designation.
    Heading heading = foreign && texts.size() > 1 ? HeaderWords.speedUnderGroup(texts) : null;
    // The lowest text is the most specific: "Cr" under "Basic load ratings".
    for (int i = texts.size() - 1; i >= 0 && heading == null; i--) {
      String text = texts.get(i);
      Heading upper = i > 0 ? Heading.read(texts.get(i - 1), foreign) : null;
      boolean isUnitOfUpper = upper != null && upper.takes(TableLayout.unbracketed(text));
      heading = isUnitOfUpper ? null : Heading.read(text, foreign);
    }
    if (heading == null
        || isStrayLength(heading)
        || (texts.size() > 1 && HeaderWords.isOfOtherPart(texts.get(0)))) {
      columns.add(new Column(index, header, "", "", ""));
      return;
    }
    String unit = heading.unit().isEmpty() ? unitAmong(texts, heading) : heading.unit();
    columns.add(new Column(index, header, heading.field(), unit, ""));
    ranks.put(index, heading.rank());
  }

  /** "C (mm)" is the width of a cup, not a rating in a wrong unit. */
  private static boolean isStrayLength(Heading heading) {
    return heading.rank() == Heading.Rank.WEAK
        && !heading.takes(heading.unit())
        && Quantities.isUnit(heading.unit(), Dimension.LENGTH);
  }

  private static String unitAmong(List<String> texts, Heading heading) {
    for (String text : texts) {
      for (String word : text.split("[ (){}\\[\\]]|(?<=\\p{IsHan})/?", -1)) {
        // Alone in a header, m is the mass and T the width; neither is its own unit.
        Heading symbol = HeaderWords.read(word);
        boolean isName =
            symbol != null
                && symbol.unit().isEmpty()
                && symbol.field().equals(heading.field())
                && word.length() == 1;
        if (!isName && !word.equals("in") && heading.takes(TableLayout.unbracketed(word))) {
          return TableLayout.unbracketed(word);
        }
      }
      if (heading.takes(TableLayout.unbracketed(text)) && text.length() > 1) {
        return TableLayout.unbracketed(text);
      }
    }
    return "";
  }

  private void mapAsTold(String handle, String target) {
    List<Column> named = named(handle);
    Optional<String> field = target.equals("ignore") ? Optional.of("") : Fields.find(target);
    if (named.size() != 1) {
      String problem = named.isEmpty() ? "no column is headed " : "several columns are headed ";
      String mend = "write --map COLUMN=FIELD, with the header or a number such as '#3'";
      findings.error(line, "--map", problem + UnitSpelling.quote(handle), mend);
    } else if (field.isEmpty()) {
      String mend =
          UnitSpelling.nearest(target, Fields.all())
              .map(near -> "did you mean " + near + "?")
              .orElse("docs/catalog.md lists the fields");
      findings.error(0, "--map", UnitSpelling.quote(target) + " is not a field", mend);
    } else {
      Column column = named.get(0);
      String unit =
          unitAmong(
              layout.above(column.index()), new Heading(field.get(), "", Heading.Rank.STATED));
      boolean keepsUnit =
          Fields.dimension(column.field()) == Fields.dimension(field.get())
              && !column.unit().isEmpty();
      columns.set(
          column.index(), column.as(field.get(), "--map").in(keepsUnit ? column.unit() : unit, ""));
      ranks.put(column.index(), Heading.Rank.STATED);
    }
  }

  private void settle(String field) {
    List<Column> rivals = new ArrayList<>(holding(field));
    Heading.Rank best = rivals.stream().map(this::rank).min(Comparator.naturalOrder()).orElse(null);
    boolean told = rivals.stream().anyMatch(column -> column.note().equals("--map"));
    boolean metric =
        rivals.stream().anyMatch(column -> rank(column) == best && !isSecondUnit(column));
    for (Column column : List.copyOf(rivals)) {
      boolean outranked =
          rank(column) != best
              && (best == Heading.Rank.STATED || rank(column) == Heading.Rank.WEAK);
      if (told ? !column.note().equals("--map") : outranked || (metric && isSecondUnit(column))) {
        rivals.remove(column);
        columns.set(columns.indexOf(column), column.as("", "another column gives " + field));
      }
    }
    if (rivals.size() > 1) {
      rivals.stream()
          .filter(column -> rank(column) != best)
          .forEach(
              column ->
                  columns.set(
                      columns.indexOf(column),
                      column.as(field, "only where the other column is empty")));
    }
    if (rivals.stream().map(this::rank).distinct().count() < rivals.size()) {
      findings.error(
          line,
          field,
          rivals.stream().map(Column::describe).collect(Collectors.joining(" and "))
              + " could each hold it",
          foreign
              ? "say which with --map '#" + (rivals.get(0).index() + 1) + "=" + field + "'"
              : "keep one");
    }
  }

  private void setUnit(String handle, String unit) {
    Set<Column> meant = new LinkedHashSet<>(named(handle));
    Fields.find(handle).ifPresent(field -> meant.addAll(holding(field)));
    boolean wholeDimension = handle.matches("length|force|speed");
    if (wholeDimension) {
      // What the header or another --unit says about a single column stands.
      columns.stream()
          .filter(column -> Fields.dimension(column.field()).id().equals(handle))
          .filter(column -> !column.note().equals("--unit") && column.unit().isEmpty())
          .forEach(meant::add);
    }
    meant.removeIf(column -> column.field().isEmpty());
    if (meant.isEmpty()) {
      String problem = UnitSpelling.quote(handle) + " names no column that needs a unit";
      findings.error(line, "--unit", problem, "name a field, a header, or length, force or speed");
    }
    meant.forEach(column -> columns.set(columns.indexOf(column), column.in(unit, "--unit")));
  }

  private void requireFields() {
    List<String> missing = REQUIRED.stream().filter(field -> holding(field).isEmpty()).toList();
    if (!foreign && !missing.isEmpty()) {
      String mend = "add what is missing, or convert the file with 'raceway catalog import'";
      findings.error(line, "", "no column is headed " + String.join(", ", missing), mend);
      return;
    }
    for (String field : missing) {
      findings.error(
          line, field, "no column is known to hold it", "name it with --map COLUMN=" + field);
    }
    for (Column column : columns) {
      Dimension dimension = Fields.dimension(column.field());
      if (!column.field().isEmpty()
          && !column.unit().isEmpty()
          && !Quantities.isUnit(column.unit(), dimension)) {
        findings.error(
            line,
            column.field(),
            UnitSpelling.quote(column.unit())
                + " in "
                + column.describe()
                + " is not the unit of "
                + dimension.phrase(),
            foreign
                ? "name the unit with --unit " + column.field() + "=UNIT"
                : "head it " + column.field());
      }
    }
  }

  private List<Column> named(String handle) {
    List<Column> exact =
        columns.stream()
            .filter(
                column ->
                    handle.equals("#" + (column.index() + 1))
                        || column.header().equals(handle)
                        || layout.above(column.index()).contains(handle))
            .toList();
    return exact.isEmpty()
        ? columns.stream().filter(column -> column.header().equalsIgnoreCase(handle)).toList()
        : exact;
  }

  private List<Column> holding(String field) {
    return columns.stream().filter(column -> column.field().equals(field)).toList();
  }

  private boolean isSpacer(Column column) {
    return column.field().isEmpty()
        && layout.body().stream().allMatch(row -> row.cell(column.index()).isEmpty());
  }

  private static boolean isSecondUnit(Column column) {
    return SECOND_UNIT.matcher(column.unit()).matches();
  }

  private Heading.Rank rank(Column column) {
    return ranks.getOrDefault(column.index(), Heading.Rank.WEAK);
  }
}
