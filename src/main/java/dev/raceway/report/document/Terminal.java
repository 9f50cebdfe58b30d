package dev.raceway.report.document;

import java.util.ArrayList;
import java.util.List;

/** Measures and wraps text for a terminal. */
public final class Terminal {
  /** The columns that output keeps within. */
  public static final int WIDTH = 100;

  private Terminal() {}

  /** The text on one line, without characters that steer a terminal or reorder what it shows. */
  public static String clean(String text) {
    StringBuilder clean = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean steers =
          Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
      clean.append(steers ? ' ' : c);
    }
    return clean.toString();
  }

  /**
   * The cleaned text as lines within {@link #WIDTH}: the first after the lead, the rest under it.
   */
  public static String paragraph(String lead, String text) {
    int indent = width(lead);
    return lead + String.join("\n" + " ".repeat(indent), wrap(text, WIDTH - indent)) + "\n";
  }

  /** At least one line; a word that is too long for one is cut. */
  public static List<String> wrap(String text, int columns) {
    List<String> lines = new ArrayList<>();
    String rest = clean(text).strip();
    while (width(rest) > columns) {
      int fits = fitting(rest, columns);
      int space = rest.lastIndexOf(' ', fits);
      int end = space > 0 ? space : fits;
      lines.add(rest.substring(0, end).stripTrailing());
      rest = rest.substring(end).stripLeading();
    }
    if (lines.isEmpty() || !rest.isEmpty()) {
      lines.add(rest);
    }
    return lines;
  }

  public static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      width += width(text.codePointAt(i));
    }
    return width;
  }

  private static int width(int c) {
    if (c < 0x300) {
      return 1;
    }
    boolean wide =
        (c >= 0x2e80 && c <= 0xa4cf)
            || (c >= 0xac00 && c <= 0xd7a3)
            || (c >= 0xf900 && c <= 0xfaff)
            || (c >= 0xff00 && c <= 0xff60)
            || (c >= 0x1f300 && c <= 0x3fffd);
    return Character.getType(c) == Character.NON_SPACING_MARK ? 0 : wide ? 2 : 1;
  }

  private static int fitting(String text, int columns) {
    int end = text.offsetByCodePoints(0, 1);
    int used = width(text.codePointAt(0));
    while (end < text.length() && used + width(text.codePointAt(end)) <= columns) {
      used += width(text.codePointAt(end));
      end = text.offsetByCodePoints(end, 1);
    }
    return end;
  }
}
