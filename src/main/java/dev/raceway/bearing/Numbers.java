package dev.raceway.bearing;

import dev.raceway.bearing.words.Keyword;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Writes numbers for people, the same in every locale. Internal. */
public final class Numbers {
  private static final double MOST_HOURS = 1e6;
  private static final String ABOUT = "about ";

  private Numbers() {}

  /** At most four significant digits, but never fewer than the whole number has. */
  public static String plain(double value) {
    return significant(value, 4);
  }

  /** Rounded to the given significant digits, keeping every digit before the point. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "unlimited";
    }
    if (value == (long) value && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    // Writing a double out in full is slow, and only a value next to a tie needs it.
    int places = Math.max(0, digits - 1 - (int) Math.floor(Math.log10(Math.abs(value))));
    double scaled = value * Math.pow(10, places);
    if (Math.abs(scaled) < 1e9 && Math.abs(scaled - Math.rint(scaled)) < 0.499) {
      return BigDecimal.valueOf(Math.round(scaled), places).stripTrailingZeros().toPlainString();
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal rounded =
        Math.abs(value) >= Math.pow(10, digits - 1.0)
            ? exact.setScale(0, RoundingMode.HALF_UP)
            : exact.round(new MathContext(digits));
    return rounded.stripTrailingZeros().toPlainString();
  }

  /**
   * A life as far as it means anything: three digits, and none beyond a million hours. A whole
   * number was stated or rounded already, and stays.
   */
  public static String hours(double value) {
    if (value > MOST_HOURS && Double.isFinite(value)) {
      return "over 1,000,000";
    }
    if (value == Math.rint(value) || !Double.isFinite(value)) {
      return plain(value);
    }
    BigDecimal exact = BigDecimal.valueOf(value * (1 + 1e-9));
    BigDecimal rounded = exact.round(new MathContext(3)).stripTrailingZeros();
    // A life of 19996 h must not read as the 20000 h that it misses.
    if (rounded.precision() < 3) {
      rounded = exact.round(new MathContext(3, RoundingMode.DOWN)).stripTrailingZeros();
    }
    return rounded.toPlainString();
  }

  /**
   * Fills each {@code {}} in turn: choices by their label, and numbers as {@link #plain}, but that
   * hours, forces and shares are rounded further, by the word that follows them.
   */
  public static String fill(String template, @Nullable Object... values) {
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (Object value : values) {
      int at = template.indexOf("{}", from);
      if (at < 0) {
        break;
      }
      text.append(template, from, at);
      from = at + 2;
      String word = word(value, template, from);
      if (word.startsWith("over 1,") && text.toString().endsWith(ABOUT)) {
        text.setLength(text.length() - ABOUT.length());
      }
      text.append(word);
    }
    return text.append(template, from, template.length()).toString();
  }

  private static boolean follows(String template, int at, String word) {
    int end = at + word.length();
    return template.startsWith(word, at)
        && (end == template.length() || " ,.;:)".indexOf(template.charAt(end)) >= 0);
  }

  private static String word(@Nullable Object value, String template, int next) {
    if (value instanceof Number number) {
      double figure = number.doubleValue();
      if (follows(template, next, " h")) {
        return hours(figure);
      }
      if (follows(template, next, " of the")) {
        return significant(figure, 2);
      }
      return significant(figure, follows(template, next, " N") ? 3 : 4);
    }
    return value instanceof Keyword choice ? choice.label() : String.valueOf(value);
  }
}
