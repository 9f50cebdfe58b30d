package dev.raceway.input.keys;

import dev.raceway.bearing.Numbers;
import dev.raceway.input.units.Dimension;
import dev.raceway.input.units.Quantities;
import dev.raceway.input.units.Quantity;
import dev.raceway.input.units.QuantityException;
import dev.raceway.input.units.UnitSpelling;
import dev.raceway.input.yaml.Position;
import java.text.Normalizer;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Parses single values, and says in words what a shape wants. */
public final class Scalars {
  private static final Set<String> YES = Set.of("true", "yes", "y", "on", "1");
  private static final Set<String> NO = Set.of("false", "no", "n", "off", "0");
  private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}+");
  private static final int MAX_WORDS = 1000;

  // Where whole thousands are usual, 20.000 may be a European's twenty thousand.
  private static final Pattern THOUSANDS_POINT = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}(?!\\d)");
  private static final Set<Dimension> IN_THOUSANDS =
      EnumSet.of(
          Dimension.FORCE,
          Dimension.SPEED,
          Dimension.TIME,
          Dimension.DISTANCE,
          Dimension.REVOLUTIONS,
          Dimension.CYCLES);

  private Scalars() {}

  public static boolean isScalar(Shape shape) {
    return shape instanceof Shape.Amount
        || shape instanceof Shape.Options
        || shape instanceof Shape.Flag
        || shape instanceof Shape.Words;
  }

  static @Nullable Object parse(String text, Shape shape, Position place, FaultLog findings) {
    if (shape instanceof Shape.Amount amount) {
      return quantity(text, amount, place, findings);
    }
    if (shape instanceof Shape.Options options) {
      List<String> ids = options.ids();
      String id = option(text, ids, place, findings);
      return id == null ? null : options.choices().get(ids.indexOf(id));
    }
    if (shape instanceof Shape.Flag) {
      String word = UnitSpelling.plain(text).toLowerCase(Locale.ROOT);
      if (YES.contains(word) || NO.contains(word)) {
        return YES.contains(word);
      }
      findings.add(
          place.fault(
              UnitSpelling.quote(text) + " is neither true nor false", "write true or false"));
      return null;
    }
    if (text.length() > MAX_WORDS) {
      findings.add(
          place.fault("the text is longer than " + MAX_WORDS + " characters", "shorten it"));
      return null;
    }
    return words(text);
  }

  /** Free text on one line, with nothing in it that would steer a terminal. */
  public static String words(String text) {
    String composed = Normalizer.normalize(unquoted(text), Normalizer.Form.NFC);
    return CONTROLS.matcher(composed).replaceAll(" ").strip();
  }

  /** Drops the curly quotes that a word processor makes of straight ones, and YAML keeps. */
  private static String unquoted(String text) {
    String quotes = "“”‘’\"";
    int last = text.length() - 1;
    return last > 1
            && quotes.indexOf(text.charAt(0)) >= 0
            && quotes.indexOf(text.charAt(last)) >= 0
            && text.substring(1, last).chars().noneMatch(c -> quotes.indexOf(c) >= 0)
        ? text.substring(1, last)
        : text;
  }

  /** The one of the names that is written, in any case and with hyphens or spaces. */
  public static @Nullable String option(
      String text, Collection<String> names, Position place, FaultLog findings) {
    if (names.contains(text)) {
      return text;
    }
    String folded = UnitSpelling.fold(unquoted(text));
    for (String name : names) {
      if (UnitSpelling.fold(name).equals(folded)) {
        return name;
      }
    }
    String meant =
        UnitSpelling.nearest(text, names).map(name -> "did you mean " + name + "? ").orElse("");
    findings.add(
        place.fault(
            UnitSpelling.quote(text) + " is not known here",
            meant
                + (meant.isEmpty() ? "the" : "The")
                + " choices are "
                + String.join(", ", names)));
    return null;
  }

  private static @Nullable Quantity quantity(
      String text, Shape.Amount shape, Position place, FaultLog findings) {
    Quantity quantity;
    try {
      quantity = Quantities.parse(unquoted(text), shape.dimensions());
    } catch (QuantityException e) {
      findings.add(place.fault(e.problem(), e.mend()));
      return null;
    }
    if (!shape.allows(quantity.value())) {
      findings.add(
          place.fault(UnitSpelling.quote(text) + " is out of range", "write " + describe(shape)));
      return null;
    }
    Matcher point = THOUSANDS_POINT.matcher(text);
    if (IN_THOUSANDS.contains(quantity.dimension())
        && point.lookingAt()
        && (point.group().endsWith("0") || quantity.dimension() == Dimension.SPEED)
        && Double.parseDouble(point.group()) == quantity.value()) {
      findings.warn(
          Numbers.fill(
              "{}: {} is read as {} {}; if the point marks thousands, leave it out",
              place.key(),
              UnitSpelling.quote(text),
              quantity.value(),
              quantity.dimension().unit()));
    }
    return quantity;
  }

  /** What to write for a key that is missing. */
  static String hint(Key key) {
    String meaning = key.meaning();
    String lowered = Character.toLowerCase(meaning.charAt(0)) + meaning.substring(1);
    return lowered + " (" + describe(key.shape()) + ")";
  }

  public static String describe(Shape shape) {
    if (shape instanceof Shape.Amount amount) {
      return describe(amount);
    } else if (shape instanceof Shape.Options options) {
      return "one of " + String.join(", ", options.ids());
    } else if (shape instanceof Shape.Either either) {
      return describe(either.first()) + ", or " + describe(either.second());
    } else if (shape instanceof Shape.ListOf) {
      return "a list, each item on a line that starts with -";
    } else if (shape instanceof Shape.Group group) {
      String first = group.names().stream().limit(3).collect(Collectors.joining(", "));
      return "a map with the keys " + first + (group.names().size() > 3 ? " and so on" : "");
    } else if (shape instanceof Shape.Named) {
      return "a map by name, such as {A: ..., B: ...}";
    } else if (shape instanceof Shape.Kinds) {
      return "a map that starts with kind";
    }
    return shape instanceof Shape.Flag ? "true or false" : "text";
  }

  private static String describe(Shape.Amount amount) {
    Dimension dimension = amount.dimensions().get(0);
    String what = amount.whole() ? "a whole number" : dimension.phrase();
    String unit = dimension.unit().isEmpty() ? "" : " " + dimension.unit();
    if (Double.isFinite(amount.max())) {
      return Numbers.fill(
          amount.aboveMin() ? "{} above {} and up to {}{}" : "{} from {} to {}{}",
          what,
          amount.min(),
          amount.max(),
          unit);
    }
    if (Double.isFinite(amount.min())) {
      what += Numbers.fill(amount.aboveMin() ? " above {}" : " of {} or more", amount.min());
    }
    return amount.whole() ? what : what + ", such as " + dimension.example();
  }
}
