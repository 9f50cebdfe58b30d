package dev.raceway.bearing.names;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Explains a designation by GB/T 272, JB/T 10471 and the suffixes that makers commonly use. */
public final class Decoder {
  /** No designation is this long; the limit bounds the work on any other text. */
  public static final int MAX_LENGTH = 80;

  private static final Pattern DASHES = Pattern.compile("[\\p{Pd}−]");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern TIMES = Pattern.compile("(?<=\\d) ?[×*X] ?(?=\\d)");
  private static final Pattern CASE_HARDENED = Pattern.compile("4T[- ]?(?=[A-Z]*\\d)");

  private Decoder() {}

  /** Never fails: what cannot be read comes back as a part that is unknown. */
  public static Decoded decode(String designation) {
    return decode(designation, null);
  }

  /** The same, with this maker's meaning for a suffix on which makers differ. */
  public static Decoded decode(String designation, @Nullable String maker) {
    String text = tidy(designation);
    Matcher caseHardened = CASE_HARDENED.matcher(text);
    List<CodePart> parts = new ArrayList<>();
    if (caseHardened.lookingAt()) {
      parts.add(
          CodePart.of(
              "4T",
              CodePart.Kind.PREFIX,
              "NTN's case-hardened tapered roller bearings",
              CodePart.COMMON_USE));
      text = text.substring(caseHardened.end());
    }
    int plus = text.indexOf('+');
    Basic basic =
        text.length() > MAX_LENGTH ? null : basic(plus < 0 ? text : text.substring(0, plus));
    if (basic == null) {
      return new Decoded("", null, null, List.of(CodePart.unknown(tidy(designation))), "");
    }
    parts.addAll(basic.parts());
    parts.addAll(Suffixes.read(basic.rest(), basic.family(), system(maker)));
    if (plus >= 0) {
      for (String added : text.substring(plus + 1).split("\\+", -1)) {
        parts.add(AccessoryCodes.added(added.strip()));
      }
    }
    return new Decoded(
        basic.key(), basic.type(), basic.boreMm(), List.copyOf(parts), basic.rest().strip());
  }

  /** The same for a name as a list gives it, which may start with a well-known maker. */
  public static Decoded decodeListed(String name) {
    Decoded whole = decode(name);
    return whole.isRecognised()
        ? whole
        : MakerPrefix.of(name, List.of())
            .map(split -> decode(split.designation(), split.maker()))
            .orElse(whole);
  }

  /** Upper case, with one spelling of spaces, dashes and the sign between two sizes. */
  public static String tidy(String designation) {
    String text = Normalizer.normalize(designation, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
    text = DASHES.matcher(text.replace('·', '.').replace(';', '+')).replaceAll("-");
    text = SPACES.matcher(text).replaceAll(" ").strip();
    return TIMES.matcher(text).replaceAll("X");
  }

  private static String system(@Nullable String maker) {
    String name = maker == null ? "" : maker.toUpperCase(Locale.ROOT);
    return switch (name) {
      case "SCHAEFFLER", "INA" -> "FAG";
      case "JTEKT" -> "KOYO";
      default -> name;
    };
  }

  private static @Nullable Basic basic(String text) {
    return SlewingCodes.read(text)
        .or(() -> MakerCodes.read(text))
        .or(() -> InchCodes.read(text))
        .or(() -> SeriesCodes.read(text).map(InchCodes::withInchBore))
        .or(() -> SizeCodes.read(text))
        .or(() -> PlainCodes.read(text))
        .or(() -> AccessoryCodes.read(text))
        .orElse(null);
  }
}
