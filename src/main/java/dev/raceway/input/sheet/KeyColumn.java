package dev.raceway.input.sheet;

import dev.raceway.input.keys.Scalars;
import dev.raceway.input.keys.Shape;
import dev.raceway.input.sheet.Columns.Headings;
import dev.raceway.input.sheet.Columns.Target;
import dev.raceway.input.units.Dimension;
import dev.raceway.input.units.Quantities;
import dev.raceway.input.units.Quantity;
import dev.raceway.input.units.QuantityException;
import dev.raceway.input.units.UnitSpelling;
import dev.raceway.input.yaml.Position;
import dev.raceway.scenario.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One column of a sheet or a spectrum, as its heading describes it.
 *
 * @param unit that of its bare numbers, or empty
 */
record KeyColumn(String heading, Target target, String unit) {
  static final KeyColumn REMARK = new KeyColumn("", new Target(List.of(), Shape.WORDS), "");

  private static final int MAX_HEADING = 200;
  private static final Pattern REMARKS = Pattern.compile("(?i)#.*|notes?|comments?|remarks?");
  private static final Pattern BRACKETED = Pattern.compile("(.*?) ?[(\\[]([^()\\[\\]]*)[)\\]]");

  /** The last part of its key, such as {@code bore}; empty for a remark. */
  String key() {
    List<String> path = target.path();
    return path.isEmpty() ? "" : UnitSpelling.fold(path.get(path.size() - 1));
  }

  boolean isNumeric() {
    return !dimensions(target.shape()).isEmpty();
  }

  boolean takes(String symbol) {
    return dimensions(target.shape()).stream().anyMatch(each -> Quantities.isUnit(symbol, each));
  }

  /** A cell as a scenario would write it. */
  String text(String cell) {
    return unit.isEmpty() ? cell : Quantities.withUnit(cell, unit);
  }

  /** What a cell measures; null if it holds no quantity of this column. */
  @Nullable Quantity quantity(String cell) {
    List<Dimension> dimensions = dimensions(target.shape());
    try {
      return cell.isEmpty() || dimensions.isEmpty()
          ? null
          : Quantities.parse(text(cell), dimensions);
    } catch (QuantityException reportedWithTheRow) {
      return null;
    }
  }

  private static List<Dimension> dimensions(Shape shape) {
    if (shape instanceof Shape.Either either) {
      return Stream.of(either.first(), either.second())
          .flatMap(each -> dimensions(each).stream())
          .toList();
    }
    return shape instanceof Shape.Amount amount ? amount.dimensions() : List.of();
  }

  static @Nullable KeyColumn read(String heading, Headings headings) {
    if (heading.length() > MAX_HEADING) {
      return null;
    }
    if (REMARKS.matcher(heading).matches()) {
      return REMARK;
    }
    Target whole = headings.resolve(heading);
    if (whole != null) {
      return new KeyColumn(heading, whole, "");
    }
    for (String[] split : splits(heading)) {
      Target target = headings.resolve(split[0]);
      if (target != null
          && (split[1].isEmpty() || new KeyColumn(heading, target, "").takes(split[1]))) {
        return new KeyColumn(heading, target, split[1]);
      }
    }
    return null;
  }

  /** The ways in which a heading may be a name followed by a unit. */
  private static List<String[]> splits(String heading) {
    List<String[]> splits = new ArrayList<>();
    Matcher bracketed = BRACKETED.matcher(heading);

    if (bracketed.matches()) {
      splits.add(new String[] {bracketed.group(1), bare(bracketed.group(2))});
      return splits;
    }
    for (int i = 1; i < heading.length() - 1; i++) {
      if (" _/,".indexOf(heading.charAt(i)) >= 0) {
        splits.add(
            new String[] {heading.substring(0, i).strip(), heading.substring(i + 1).strip()});
      }
    }
    return splits;
  }

  static String bare(String unit) {
    String inner = unit.replaceAll("[()\\[\\]]", "").strip();
    return inner.equals("-") ? "" : inner;
  }

  /** The fault of a heading that {@link #read} does not know. */
  static Fault unknown(String heading, Headings headings, Position place) {
    Matcher bracketed = BRACKETED.matcher(heading);
    String name =
        heading.length() <= MAX_HEADING && bracketed.matches() ? bracketed.group(1) : heading;
    Target target = name.length() > MAX_HEADING ? null : headings.resolve(name);
    if (target != null) {
      return place.fault(
          "the unit does not suit this column", "it holds " + Scalars.describe(target.shape()));
    }
    String meant =
        Synonyms.of(name)
            .filter(key -> read(heading.replace(name, key), headings) != null)
            .findFirst()
            .or(() -> UnitSpelling.nearest(name, headings.usual()))
            .map(usual -> "did you mean " + usual + "? If not, ")
            .orElse("");
    return place.fault("unknown column", meant + "start its heading with # to have it passed over");
  }
}
