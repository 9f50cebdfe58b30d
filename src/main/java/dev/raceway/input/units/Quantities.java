package dev.raceway.input.units;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a number with its unit, metric or US, into the unit that Raceway computes in. */
public final class Quantities {
  private static final int MAX_LENGTH = 100;
  private static final double MAX_SIZE = 1e15;
  private static final double MIN_SIZE = 1e-15;
  private static final Pattern LEADING_SYMBOL =
      Pattern.compile("(iso ?vg|vg|iso|hrc|[øφ⌀])[ -]?(\\d.*)", Pattern.CASE_INSENSITIVE);
  private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(?:T.*)?");

  private Quantities() {}

  /**
   * The value of a text such as {@code 3.5 kN} in the dimension's own unit.
   *
   * @throws QuantityException when it is anything else, or ambiguous
   */
  public static double parse(String text, Dimension dimension) {
    return parse(text, List.of(dimension)).value();
  }

  /** Reads a quantity of any of these dimensions. A bare number has the first. */
  public static Quantity parse(String text, List<Dimension> dimensions) {
    Dimension usual = dimensions.get(0);
    String clean = text.length() > MAX_LENGTH ? "" : symbolLast(UnitSpelling.plain(text), usual);
    if (clean.length() >= 10 && DATE.matcher(clean).matches()) {
      throw new QuantityException(
          UnitSpelling.quote(text) + " is a date, not " + usual.phrase(),
          "a spreadsheet may have made it from what was typed; format the cell as a number and type it again");
    }
    Numeral numeral = Numeral.read(clean);
    if (numeral == null) {
      throw refusal(text, "is not a number", usual);
    }
    boolean bare = numeral.rest().isEmpty();
    Unit unit = bare ? new Unit(usual, 1, 0) : unit(clean, numeral.rest(), dimensions);
    double value = unit.convert(numeral.value());
    if (Math.abs(value) > MAX_SIZE) {
      throw refusal(text, "is too large", usual);
    }
    // Also turns -0 into 0.
    return new Quantity(Math.abs(value) < MIN_SIZE ? 0 : value, unit.dimension(), bare);
  }

  /** Whether the symbol, such as a column's {@code kN}, is a unit of the dimension. */
  public static boolean isUnit(String symbol, Dimension dimension) {
    return Unit.named(UnitSpelling.plain(symbol)).stream()
        .anyMatch(u -> u.dimension() == dimension);
  }

  /** A cell's text with its column's unit added, unless it ends in a unit of its own. */
  public static String withUnit(String cell, String columnUnit) {
    String clean = UnitSpelling.plain(cell);
    if (columnUnit.isEmpty() || clean.length() > MAX_LENGTH) {
      return clean;
    }
    try {
      Numeral numeral = Numeral.read(clean);
      return numeral != null && numeral.rest().isEmpty() ? clean + " " + columnUnit : clean;
    } catch (QuantityException ambiguous) {
      return clean; // refused where it is parsed, with its line
    }
  }

  /** Turns {@code VG 68} into {@code 68 VG}, and drops a diameter sign. */
  private static String symbolLast(String text, Dimension usual) {
    if (text.isEmpty() || Character.isDigit(text.charAt(0))) {
      return text;
    }
    Matcher lead = LEADING_SYMBOL.matcher(text.toLowerCase(Locale.ROOT));
    if (!lead.matches()) {
      return text;
    }
    if (lead.group(1).length() == 1) {
      return usual == Dimension.LENGTH ? lead.group(2) : text;
    }
    return lead.group(2) + (lead.group(1).equals("hrc") ? " HRC" : " VG");
  }

  private static Unit unit(String text, String symbol, List<Dimension> dimensions) {
    List<Unit> meanings = Unit.named(symbol);
    for (Dimension dimension : dimensions) {
      for (Unit unit : meanings) {
        if (unit.dimension() == dimension) {
          return unit;
        }
      }
    }
    Dimension usual = dimensions.get(0);
    if (meanings.isEmpty()) {
      if (usual == Dimension.TIME
          && symbol.toLowerCase(Locale.ROOT).matches("a|y|yrs?|years?|months?|weeks?")) {
        throw new QuantityException(
            "'" + text + "' does not say how many hours a day the machine runs",
            "write the running time in hours, such as 20000 h");
      }
      throw refusal(text, "has a unit that is not known ('" + symbol + "')", usual);
    }
    Dimension found = meanings.get(0).dimension();
    String problem = "'" + text + "' is " + found.phrase() + ", not " + usual.phrase();
    if (found == Dimension.MASS && usual == Dimension.FORCE) {
      throw new QuantityException(problem, "for its weight write kgf or tf, such as 350 kgf");
    }
    throw new QuantityException(problem, mend(usual));
  }

  private static QuantityException refusal(String text, String problem, Dimension usual) {
    return new QuantityException(UnitSpelling.quote(text) + " " + problem, mend(usual));
  }

  private static String mend(Dimension dimension) {
    return "write " + dimension.phrase() + ", such as " + dimension.example();
  }
}
