package dev.raceway.input.table;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a file's bytes into text. Unicode shows itself, so one stated encoding serves a run that
 * reads files of both kinds.
 *
 * @param stated that of the files that are not Unicode, or null to guess it
 */
public record Encoding(@Nullable Charset stated) {
  public static final Encoding GUESSED = new Encoding(null);

  private static final int SAMPLE_BYTES = 4096;

  /** What Windows-1252 adds to a text of any language, with no doubt about its letters. */
  private static final String SIGNS = "\u00a0°±²³µ·×Øø¼½¾€£¥§©®™‘’“”–—…•′″";

  /** A text, with a note where its letters rest on a guess at the encoding. */
  public record Decoding(String text, List<String> notes) {}

  /**
   * The encoding of this name, such as {@code Shift_JIS} or {@code cp1250}.
   *
   * @throws IllegalArgumentException with a message for the user, if there is none
   */
  public static Encoding named(String name) {
    try {
      // Java takes cp932 and its like for IBM's code pages; users mean Microsoft's.
      return new Encoding(
          Charset.forName(name.strip().replaceFirst("(?i)^(?:cp|windows)-?(9\\d\\d)$", "ms$1")));
    } catch (IllegalArgumentException unknown) {
      throw new IllegalArgumentException(
          "'"
              + name
              + "' is not a known encoding; name one such as windows-1250, Shift_JIS or Big5",
          unknown);
    }
  }

  /** The text of the file called {@code name}, as it is written. */
  public Decoding decode(String name, byte[] bytes) {
    Decoding read = read(name, Text.withinLimit(name, bytes));
    String text = read.text();
    if (text.indexOf(0) >= 0) {
      throw Text.fault(name, "this is not a text file", "save it as UTF-8 text");
    }
    return new Decoding(
        !text.isEmpty() && text.charAt(0) == 0xFEFF ? text.substring(1) : text, read.notes());
  }

  private Decoding read(String name, byte[] bytes) {
    Charset marked = marked(bytes);
    if (marked != null) {
      return certain(name, bytes, marked, "save it again as UTF-8");
    }
    String unicode = CodePage.strictly(bytes, StandardCharsets.UTF_8);
    if (unicode != null && !isUnicodeByChance(unicode, bytes)) {
      return new Decoding(unicode, List.of());
    }
    if (stated != null) {
      return certain(name, bytes, stated, "name another with --encoding, or save it as UTF-8");
    }
    CodePage guess = CodePage.likeliest(bytes);
    String text = new String(bytes, guess.charset());
    boolean plain = text.chars().allMatch(c -> c < 0x80 || SIGNS.indexOf(c) >= 0);
    return new Decoding(
        text,
        plain
            ? List.of()
            : List.of(
                "the file is not UTF-8 and is read as "
                    + guess.label()
                    + "; if names look wrong, name its encoding with --encoding, or save it as UTF-8"));
  }

  // A few Chinese or Korean letters can be valid UTF-8, and then give stray two-byte letters.
  private boolean isUnicodeByChance(String unicode, byte[] bytes) {
    if (stated == null) {
      return false;
    }
    int highest = unicode.chars().max().orElse(0);
    String other = highest > 0xFF && highest < 0x800 ? CodePage.strictly(bytes, stated) : null;
    return other != null && other.length() == unicode.length();
  }

  private static Decoding certain(String name, byte[] bytes, Charset charset, String mend) {
    String text = CodePage.strictly(bytes, CodePage.asWindowsWrites(charset));
    if (text == null) {
      throw Text.fault(name, "the file is not valid " + charset.name(), mend);
    }
    return new Decoding(text, List.of());
  }

  private static @Nullable Charset marked(byte[] bytes) {
    if (Text.startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return StandardCharsets.UTF_8;
    }
    if (Text.startsWith(bytes, 0xFF, 0xFE, 0, 0) || Text.startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    if (Text.startsWith(bytes, 0xFF, 0xFE) || Text.startsWith(bytes, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16;
    }
    // Without a mark, UTF-16 shows in the zero byte of each ASCII character.
    int sample = Math.min(bytes.length, SAMPLE_BYTES);
    int[] zeros = new int[2];
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) * 8 <= sample) {
      return null;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }
}
