package dev.raceway.input.table;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The code pages that are told apart by content. A table's only evidence is often one name of two
 * or three letters, too little for a statistical detector, so each reading is scored by how usual
 * its letters are in the trade.
 */
enum CodePage {
  CHINESE("GB18030", "GB18030", 0xB0A1, 0xD7F9),
  TRADITIONAL_CHINESE("Big5", "x-windows-950", 0xA440, 0xC67E),
  JAPANESE("Shift_JIS", "windows-31j", 0x829F, 0x9872),
  KOREAN("EUC-KR", "x-windows-949", 0xB0A1, 0xC8FE),
  CYRILLIC("windows-1251", "windows-1251", 0, 0),
  WESTERN("windows-1252", "windows-1252", 0, 0);

  private static final int SAMPLE_LETTERS = 2000;
  private static final int FAMILIAR = 4;
  private static final int COMMON = 2;
  private static final int SIGN = 1;
  private static final int RARE = -2;

  private final String label;
  private final String charset;

  // The codes of the letters that the standard lists as common.
  private final int firstCommon;
  private final int lastCommon;

  CodePage(String label, String charset, int firstCommon, int lastCommon) {
    this.label = label;
    this.charset = charset;
    this.firstCommon = firstCommon;
    this.lastCommon = lastCommon;
  }

  String label() {
    return label;
  }

  Charset charset() {
    return Charset.forName(charset);
  }

  /** Of equally good readings, the earlier one. */
  static CodePage likeliest(byte[] bytes) {
    CodePage best = looksCyrillic(bytes) ? CYRILLIC : WESTERN;
    int bestScore = 0;
    for (CodePage page : List.of(CHINESE, TRADITIONAL_CHINESE, JAPANESE, KOREAN)) {
      String text = strictly(bytes, page.charset());
      int score = text == null ? 0 : page.score(text);
      if (score > bestScore) {
        best = page;
        bestScore = score;
      }
    }
    return best;
  }

  /** Windows adds letters to the standards whose names it uses. */
  static Charset asWindowsWrites(Charset named) {
    for (CodePage page : values()) {
      if (page.label.equals(named.name())) {
        return page.charset();
      }
    }
    return named;
  }

  /** Null if the bytes are not valid in the charset. */
  static @Nullable String strictly(byte[] bytes, Charset charset) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return null;
    }
  }

  private int score(String text) {
    int score = 0;
    int seen = 0;
    for (int i = 0; i < text.length() && seen < SAMPLE_LETTERS; i++) {
      if (!isAscii(text, i)) {
        score += score(text.charAt(i), isAscii(text, i - 1) && isAscii(text, i + 1));
        seen++;
      }
    }
    return score;
  }

  private int score(char letter, boolean alone) {
    byte[] bytes = String.valueOf(letter).getBytes(charset());
    if (bytes.length == 1) {
      // Half-width katakana, of which only the marks of length and voicing are telling.
      return !alone && "ｰﾞﾟ".indexOf(letter) >= 0 ? COMMON : 0;
    }
    boolean endsInAscii = bytes.length == 2 && bytes[1] > 0;
    if (alone && endsInAscii) {
      return RARE; // Such as the °C and µm of Windows-1252.
    }
    Character.UnicodeScript script = Character.UnicodeScript.of(letter);
    boolean kana =
        script == Character.UnicodeScript.HIRAGANA || script == Character.UnicodeScript.KATAKANA;
    if (!kana
        && script != Character.UnicodeScript.HAN
        && script != Character.UnicodeScript.HANGUL) {
      return script == Character.UnicodeScript.UNKNOWN ? RARE : SIGN;
    }
    int code = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    boolean isExtension = (this == CHINESE || this == KOREAN) && (code & 0xFF) < 0xA1;
    if (code < firstCommon || code > lastCommon || isExtension) {
      return RARE;
    }
    if (kana || Familiar.LETTERS.indexOf(letter) >= 0) {
      return FAMILIAR;
    }
    // Korean shares its codes with Chinese, but seldom strays from a few hundred syllables.
    return this == KOREAN ? 0 : COMMON;
  }

  private static boolean isAscii(String text, int at) {
    return at < 0 || at >= text.length() || text.charAt(at) < 0x80;
  }

  // Western words have an accented letter here and there; Cyrillic ones are high bytes throughout.
  private static boolean looksCyrillic(byte[] bytes) {
    int balance = 0;
    int run = 0;
    for (int i = 0; i <= bytes.length; i++) {
      if (i < bytes.length && (bytes[i] & 0xFF) >= 0xC0) {
        run++;
      } else {
        balance += run >= 3 ? run : -run;
        run = 0;
      }
    }
    return balance > 0;
  }

  private static final class Familiar {
    static final String LETTERS = read();

    private static String read() {
      try (InputStream in =
          requireNonNull(CodePage.class.getResourceAsStream("familiar-letters.txt"))) {
        return new String(in.readAllBytes(), StandardCharsets.UTF_8);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
