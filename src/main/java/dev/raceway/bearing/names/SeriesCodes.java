package dev.raceway.bearing.names;

import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Designations;
import dev.raceway.bearing.Numbers;
import dev.raceway.bearing.names.SeriesTable.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Basic codes made of a type, a dimension series and a bore code: 6208, NU 2208, UCP 210. */
final class SeriesCodes {
  private static final Pattern SHAPE =
      Pattern.compile(
          "([A-Z][A-Z -]*)?(\\d{1,7})(?!\\d)(?: ?/ ?(\\d{1,4}(?:\\.\\d{1,3})?)(?!\\d))?");

  /** 33275/33462 is an inch cone with its cup, and no size of series 332. */
  private static final Pattern INCH_CUP = Pattern.compile(" ?/ ?\\d{5}");

  /** Japanese makers leave the width series 1 out, and American ones write 52 for 32. */
  private static final Map<String, String> SHORT_FORMS =
      Map.of(
          "68", "618", "69", "619", "78", "718", "79", "719", "67", "617", "52", "32", "53", "33");

  private static final Set<String> WITH_ONE_DIGIT_BORES =
      Set.of("60", "62", "63", "70", "72", "73");

  /** These series are read only before a slash: stores have five-digit numbers of their own. */
  private static final Set<String> ONLY_LARGE = Set.of("608", "609", "708", "709");

  private static final String FOR_LARGE_END_OF_TAPER = "2347";

  private static final String WITHOUT_RING =
      "without the separable ring; the bore code is the whole bearing's";

  private SeriesCodes() {}

  static Optional<Basic> read(String text) {
    Matcher shape = SHAPE.matcher(text);
    if (!shape.lookingAt() || INCH_CUP.matcher(text.substring(shape.end(2))).lookingAt()) {
      return Optional.empty();
    }
    String letters = shape.group(1) == null ? "" : Designations.key(shape.group(1));
    String digits = shape.group(2);
    String rest = text.substring(shape.end(2));
    Optional<Basic> slashed =
        shape.group(3) == null
            ? Optional.empty()
            : read(letters, digits, "/" + shape.group(3), text.substring(shape.end()));
    Optional<Basic> whole = slashed.or(() -> split(letters, digits, rest));
    // In 62082RS and 6082Z the last 2 belongs to the closure.
    boolean closureFollows = digits.endsWith("2") && rest.matches("(?:Z|RS|RZ|LS).*");
    if (closureFollows && !whole.filter(SeriesCodes::hasUsualBore).isPresent()) {
      return split(letters, digits.substring(0, digits.length() - 1), "2" + rest).or(() -> whole);
    }
    return whole;
  }

  private static boolean hasUsualBore(Basic basic) {
    Double bore = basic.boreMm();
    return bore != null && (bore <= 200 || bore % 20 == 0);
  }

  private static Optional<Basic> split(String letters, String digits, String rest) {
    if (digits.length() < 3) {
      return Optional.empty();
    }
    boolean oneDigit =
        digits.length() == 3 && WITH_ONE_DIGIT_BORES.contains(digits.substring(0, 2));
    int at = digits.length() - (oneDigit ? 1 : 2);
    String head = digits.substring(0, at);
    return ONLY_LARGE.contains(head)
        ? Optional.empty()
        : read(letters, head, digits.substring(at), rest);
  }

  private static Optional<Basic> read(String letters, String head, String code, String rest) {
    Optional<BoreCode> bore = BoreCode.of(code);
    if (bore.isEmpty()) {
      return Optional.empty();
    }
    Optional<Basic> unit = HousedUnits.read(letters, head, bore.get(), rest);
    for (int cut = 0; unit.isEmpty() && cut <= letters.length(); cut++) {
      String prefix = letters.substring(0, cut);
      String typeLetters = letters.substring(cut);
      String digits = typeLetters.isEmpty() ? SHORT_FORMS.getOrDefault(head, head) : head;
      Series series = SeriesTable.find(typeLetters + digits);
      CodePart before = series == null ? null : prefix(prefix, series);
      if (series != null && (prefix.isEmpty() || before != null)) {
        List<CodePart> parts = new ArrayList<>();
        if (before != null) {
          parts.add(before);
        }
        parts.add(series.typePart());
        parts.add(digits.equals(head) ? series.seriesPart() : shortForm(head, series));
        boolean onTaper = digits.equals(FOR_LARGE_END_OF_TAPER);
        parts.add(onTaper ? nominalOnly(bore.get()) : bore.get().part());
        // Without its ring a bearing's raceway, and so its size, depends on the design.
        Family family = prefix.equals("R") ? Family.OTHER : series.family();
        String key = typeLetters + digits + code;
        Double boreMm = onTaper ? null : Double.valueOf(bore.get().boreMm());
        return Optional.of(new Basic(key, family, series.type(), boreMm, parts, rest));
      }
    }
    return unit;
  }

  private static CodePart nominalOnly(BoreCode bore) {
    String meaning =
        Numbers.fill(
            "nominally {} mm; the bore is larger, for the large end of a taper", bore.boreMm());
    return CodePart.of(bore.code(), CodePart.Kind.BORE, meaning, CodePart.COMMON_USE);
  }

  private static CodePart shortForm(String head, Series series) {
    String meaning = series.seriesPart().meaning() + "; GB writes " + SHORT_FORMS.get(head);
    return CodePart.of(head.substring(1), CodePart.Kind.SERIES, meaning, CodePart.COMMON_USE)
        .implying(series.impliedSeries());
  }

  private static @Nullable CodePart prefix(String code, Series series) {
    boolean rollerThrust = series.type() == BearingType.CYLINDRICAL_ROLLER_THRUST;
    return switch ((rollerThrust ? "ROLLER_THRUST" : series.family().name()) + " " + code) {
      case "CYLINDRICAL L", "TAPERED L" -> prefix(code, "the separable ring alone", "1.1-9");
      case "TAPERED R" -> prefix(code, WITHOUT_RING, "1.1-9");
      case "CYLINDRICAL R", "NEEDLE R" ->
          prefix(code, WITHOUT_RING, "1.1-9")
              .implying(
                  "design=R"
                      + series.typeCode()
                      + " runs_on="
                      + (series.typeCode().equals("N") ? "housing" : "shaft"));
      case "ROLLER_THRUST K" ->
          prefix(code, "the rollers and cage alone", "1.1-9").implying("runs_on=shaft_and_housing");
      case "ROLLER_THRUST WS" -> prefix(code, "the shaft washer alone", "1.1-9");
      case "ROLLER_THRUST GS" -> prefix(code, "the housing washer alone", "1.1-9");
      case "ANGULAR S" ->
          prefix(code, "separable outer ring", "1.1-7").implying("design=separable");
      case "ANGULAR SN" ->
          prefix(code, "separable inner ring", "1.1-7").implying("design=separable");
      case "ANGULAR B" -> prefix(code, "relieved shoulder on the inner ring", "1.1-7");
      case "GROOVE F" -> prefix(code, "flanged outer ring", "3.3-2");
      case "GROOVE S", "GROOVE SS", "GROOVE W" ->
          prefix(code, "stainless steel", CodePart.COMMON_USE);
      case "TAPERED HR" -> prefix(code, "NSK's high-capacity design", "4.1-30").identifiedBy("");
      default -> null;
    };
  }

  private static CodePart prefix(String code, String meaning, String source) {
    return CodePart.of(code, CodePart.Kind.PREFIX, meaning, source).identifiedBy("prefix " + code);
  }
}
