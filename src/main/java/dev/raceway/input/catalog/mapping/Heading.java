package dev.raceway.input.catalog.mapping;

import dev.raceway.input.catalog.fields.Fields;
import dev.raceway.input.units.Dimension;
import dev.raceway.input.units.Quantities;
import dev.raceway.input.units.UnitSpelling;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the text above a column names.
 *
 * @param field the catalogue field
 * @param unit as written, or empty
 * @param rank which column is asked first where several name one field
 */
public record Heading(String field, String unit, Rank rank) {
  /** From the surest reading to the weakest. */
  enum Rank {
    /** Named by the user, or by the field's own name. */
    STATED,
    /** T before B, and Y2 before Y: the other column serves the rows that leave this one empty. */
    PREFERRED,
    USUAL,
    /** A reading that holds only while no other column names the field, such as C or ID. */
    WEAK
  }

  private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^)\\]]*)[)\\]]");
  private static final Pattern BETWEEN_LANGUAGES =
      Pattern.compile(
          "[(\\[\\])]|(?<=\\p{L}{2}) ?[/|] ?(?=\\p{Lu})|(?<=\\p{Lo}) ?/? ?(?=[A-Za-z])");
  private static final Pattern TRANSLATION = Pattern.compile("[\\p{Lo} ]+|\\p{Lu}[\\p{Ll} ]{4,}");
  private static final Pattern LAST_WORD =
      Pattern.compile(
          "(.+?)(?:[ _,/]+(?:in )?|(?<=\\p{IsHan}))((?:(?:r|1|rad|rev|U|转)?/)?[^ _,/]+)");

  /**
   * The reading of a header, or null.
   *
   * @param foreign whether other makers' names and symbols count, besides the fields' own names
   */
  public static @Nullable Heading read(String header, boolean foreign) {
    Heading whole = inOneLanguage(header, foreign);
    boolean understood = whole != null && (!whole.hasDimension() || whole.takes(whole.unit));
    if (!foreign || understood || HeaderWords.isOfOtherPart(header)) {
      return whole;
    }
    Heading translated = inEitherLanguage(UnitSpelling.plain(header));
    if (whole == null) {
      return translated;
    }
    // A unit that is not known must not be lost, nor a name that is.
    if (translated != null
        && translated.takes(translated.unit)
        && (!whole.unit.isEmpty() || translated.field.equals(whole.field))) {
      return translated;
    }
    return TRANSLATION.matcher(whole.unit).matches() ? whole.in("") : whole;
  }

  /** Reads a header that says the same twice, as "내경(ID_mm)" and "Bohrung / Bore (mm)" do. */
  private static @Nullable Heading inEitherLanguage(String text) {
    List<String> parts = Stream.of(BETWEEN_LANGUAGES.split(text, -1)).map(String::strip).toList();
    String unit = parts.stream().filter(Heading::isUnit).findFirst().orElse("");
    return parts.stream()
        .filter(part -> !isUnit(part))
        .map(part -> inOneLanguage(unit.isEmpty() ? part : part + " (" + unit + ")", true))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static boolean isUnit(String text) {
    return text.matches("[Nmg°]|deg|rad") || TableLayout.isUnit(text);
  }

  private static @Nullable Heading inOneLanguage(String header, boolean foreign) {
    String text = UnitSpelling.plain(header).replaceFirst("^\\w+:(?=\\S)", "");
    Optional<String> own = Fields.find(text);
    if (own.isPresent()) {
      String field = own.get();
      boolean withUnit =
          !UnitSpelling.fold(text)
              .replace("center", "centre")
              .equals(UnitSpelling.fold(Fields.stem(field)));
      boolean detail = Fields.named(field) == null;
      if (withUnit || !foreign) {
        return new Heading(field, withUnit ? Fields.dimension(field).unit() : "", Rank.STATED);
      } else if (!detail) {
        return new Heading(field, "", Rank.USUAL);
      }
    }
    Matcher brackets = BRACKETS.matcher(text);
    String bare = brackets.replaceAll(" ").strip();
    brackets.reset();
    String unknown = "";
    while (brackets.find()) {
      String inside = brackets.group(1).strip();
      Heading heading = withUnit(bare, inside, foreign);
      if (heading != null) {
        return heading;
      }
      unknown =
          HeaderWords.read(inside) == null && !inside.matches("(?i).*(?:million|revolutions).*")
              ? inside
              : unknown;
    }
    Matcher last = LAST_WORD.matcher(bare);
    Heading heading = last.matches() ? withUnit(last.group(1), last.group(2), foreign) : null;
    if (heading == null) {
      heading = name(text.replaceAll("[(\\[\\])]", " ").strip(), foreign);
    }
    if (heading == null) {
      heading = name(bare, foreign);
    }
    // What stands in brackets and is not understood may be a unit, so it must not be lost.
    return heading != null && heading.unit.isEmpty() && heading.hasDimension()
        ? heading.in(unknown)
        : heading;
  }

  Heading in(String otherUnit) {
    return new Heading(field, otherUnit, rank);
  }

  boolean hasDimension() {
    return Fields.dimension(field) != Dimension.NUMBER;
  }

  boolean takes(String symbol) {
    return hasDimension() && Quantities.isUnit(symbol, Fields.dimension(field));
  }

  private static @Nullable Heading withUnit(String name, String unit, boolean foreign) {
    // Alone, W is the weight.
    boolean isWidth = name.equals("W") && Quantities.isUnit(unit, Dimension.LENGTH);
    Heading heading = name(isWidth ? "b" : name, foreign);
    return heading != null && heading.takes(unit) ? heading.in(unit) : null;
  }

  private static @Nullable Heading name(String text, boolean foreign) {
    Optional<String> own =
        Fields.find(text).filter(field -> !foreign || Fields.named(field) != null);
    if (own.isPresent()) {
      return new Heading(own.get(), "", Rank.USUAL);
    }
    return foreign ? HeaderWords.read(text) : null;
  }
}
