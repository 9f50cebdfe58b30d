package dev.raceway.input.catalog.fields;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingBuilder;
import dev.raceway.bearing.Designations;
import dev.raceway.bearing.Figure;
import dev.raceway.bearing.dimensions.InnerDimension;
import dev.raceway.bearing.traits.Trait;
import dev.raceway.bearing.words.Keyword;
import dev.raceway.input.units.Dimension;
import dev.raceway.input.units.UnitSpelling;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a catalogue file: words, figures and the further figures of some tables. */
public final class Fields {
  /** Read from other makers' tables, and turned into the speeds with grease and oil. */
  public static final String REFERENCE_SPEED = "reference_speed_rpm";

  public static final String LIMITING_SPEED = "limiting_speed_rpm";

  /** Timken's rating for 90 million revolutions, which is turned into C. */
  public static final String C90_RATING = "c90_rating_n";

  private static final Map<String, Dimension> ENDINGS =
      Map.of(
          "_mm", Dimension.LENGTH,
          "_n", Dimension.FORCE,
          "_rpm", Dimension.SPEED,
          "_kg", Dimension.MASS,
          "_deg", Dimension.ANGLE);

  private Fields() {}

  private static final Map<String, Keyword> OWN = new LinkedHashMap<>();

  static {
    Stream.of(
            EnumSet.range(Word.DESIGNATION, Word.HOUSING),
            EnumSet.allOf(Figure.class),
            EnumSet.range(Word.SOURCE, Word.ESTIMATED),
            EnumSet.copyOf(Trait.STATED))
        .<Keyword>flatMap(Set::stream)
        .forEach(field -> OWN.put(field.id(), field));
  }

  /** The further figures are those that some built-in file has. */
  private static final class Known {
    static final Set<String> ALL = read();

    private static Set<String> read() {
      Set<String> fields = new LinkedHashSet<>(OWN.keySet());
      fields.addAll(List.of(REFERENCE_SPEED, LIMITING_SPEED, C90_RATING));
      Stream.of(InnerDimension.values()).map(Keyword::id).forEach(fields::add);
      PackedTable.bearingFiles().forEach(file -> fields.addAll(new PackedTable(file).header()));
      return Collections.unmodifiableSet(fields);
    }
  }

  /** The words and figures, in the order of a catalogue file. */
  public static List<String> names() {
    return List.copyOf(OWN.keySet());
  }

  /** An entry's words and figures by name, null where not known. */
  public static Map<String, @Nullable Object> of(Bearing bearing) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    OWN.forEach((name, field) -> fields.put(name, value(field, bearing)));
    fields.put(Word.ROWS.id(), bearing.rows());
    fields.put(Word.ESTIMATED.id(), bearing.estimated());
    return fields;
  }

  private static @Nullable Object value(Keyword field, Bearing bearing) {
    if (field instanceof Trait trait) {
      return trait.of(bearing.traits());
    }
    return field instanceof Word word ? word.of(bearing) : ((Figure) field).of(bearing);
  }

  /** Sets a word, a trait or a figure from its written form. */
  public static void set(BearingBuilder entry, String field, String text) {
    Keyword named = named(field);
    if (named instanceof Word word) {
      word.set(entry, text);
    } else if (named instanceof Trait trait) {
      entry.trait(trait, text);
    } else if (named instanceof Figure figure) {
      entry.figure(figure, Double.valueOf(text));
    }
  }

  /**
   * Whether the first catalogues of format 1 could have a column of this name for their own use.
   */
  public static boolean isLaterAddition(String field) {
    return named(field) instanceof Trait
        || field.equals(C90_RATING)
        || Stream.of(InnerDimension.values()).anyMatch(inner -> inner.id().equals(field));
  }

  public static Set<String> all() {
    return Known.ALL;
  }

  /** The word or figure of that name; null for a detail. */
  public static @Nullable Keyword named(String field) {
    return OWN.get(field);
  }

  public static boolean isNumeric(String field) {
    return !(named(field) instanceof Word || named(field) instanceof Trait);
  }

  public static Dimension dimension(String field) {
    return ENDINGS.getOrDefault(
        field.substring(Math.max(0, field.lastIndexOf('_'))), Dimension.NUMBER);
  }

  /** The name without its unit, such as {@code bore}. */
  public static String stem(String field) {
    return dimension(field) == Dimension.NUMBER
        ? field
        : field.substring(0, field.lastIndexOf('_'));
  }

  /** The field that the text names, with or without its unit, in any case and spacing. */
  public static Optional<String> find(String text) {
    String folded = UnitSpelling.fold(text).replace("center", "centre");
    return all().stream()
        .filter(
            id -> id.replace("_", "").equals(folded) || stem(id).replace("_", "").equals(folded))
        .findFirst();
  }

  /** What two entries share when they are the same product. */
  public static String identity(Bearing bearing) {
    return Designations.key(bearing.maker()) + "|" + Designations.key(bearing.designation());
  }
}
