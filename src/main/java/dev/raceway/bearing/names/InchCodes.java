package dev.raceway.bearing.names;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Inch tapered roller bearings, named by cone and cup, and the inch bores of inserts. */
public final class InchCodes {
  private static final String DUTY = "J?(?:LL|LM|HM|HH|EL|EH|L|M|H)";
  private static final String LETTERED = DUTY + " ?\\d{5,6}[A-Z]{0,2}";
  private static final String PLAIN = "A?\\d{3,5}[A-Z]{0,2}";

  /** K is the prefix that FAG and SKF put before an inch number. */
  private static final Pattern LETTERED_SET =
      Pattern.compile(
          "(?:K[- ]?)?(%s)(?: ?[/ -] ?(?:K[- ]?)?(%s|\\d{2,6}[A-Z]?))?(?![\\dA-Z])"
              .formatted(LETTERED, LETTERED));

  private static final Pattern PLAIN_SET =
      Pattern.compile(
          "(?:K[- ]?)?(%s) ?/ ?(%s|(?<=\\d{5}/)\\d\\d|(?<=[23]\\d{3}/)2\\d)(?![\\dA-Z])"
              .formatted(PLAIN, PLAIN));

  /** 230/950 and 3519/500 are a metric series and a bore. */
  private static final Pattern METRIC_SERIES =
      Pattern.compile("2[2349]\\d|61\\d|160|[358]1\\d|3[58]1[019]|3820");

  private static final Pattern SIXTEENTHS = Pattern.compile(" ?- ?(\\d{1,2})(?!\\d|RS|Z)");

  private InchCodes() {}

  /**
   * The listed sets that have this cone or this cup, in the catalogue's order.
   *
   * @param part a tidy designation of one ring
   */
  public static List<Bearing> setsWith(String part, List<Bearing> entries) {
    String wanted = part.replace(" ", "").replaceFirst("^(?:4T|K)-?", "");
    return entries.stream()
        .filter(entry -> entry.type() == BearingType.TAPERED_ROLLER)
        .filter(entry -> entry.designation().contains("/"))
        .filter(
            entry -> {
              Optional<Basic> set = read(Decoder.tidy(entry.designation()));
              return set.isPresent() && List.of(set.get().key().split("/", -1)).contains(wanted);
            })
        .toList();
  }

  static Optional<Basic> read(String text) {
    Matcher set = LETTERED_SET.matcher(text);
    if (!set.lookingAt()) {
      set = PLAIN_SET.matcher(text);
      if (!set.lookingAt() || isMetric(set.group(1), set.group(2))) {
        return Optional.empty();
      }
    }
    String cone = set.group(1).replace(" ", "");
    String rest = text.substring(set.end());
    if (set.group(2) == null) {
      return Optional.of(
          tapered(
              cone, List.of(part(cone, "cone or cup of an inch tapered roller bearing")), rest));
    }
    String cup = inFull(set.group(2).replace(" ", ""), cone);
    List<CodePart> parts =
        List.of(
            part(cone, "cone of an inch tapered roller bearing: inner ring, rollers and cage"),
            part(cup, "its cup, the outer ring"));
    return Optional.of(tapered(cone + "/" + cup, parts, rest));
  }

  /** Bores of 500 mm and more follow a slash, and are round; no cup of a short cone number is. */
  private static boolean isMetric(String head, String tail) {
    boolean largeBore = tail.matches("[5-9]\\d0[A-Z]*|[12]\\d\\d0[A-Z]*");
    return METRIC_SERIES.matcher(head).matches()
        || (largeBore && (head.matches("\\d{3}") || SeriesTable.find(head) != null));
  }

  /** Reads the 16 of UC 205-16 as sixteenths of an inch, if the size can have that bore. */
  static Basic withInchBore(Basic basic) {
    Matcher suffix = SIXTEENTHS.matcher(basic.rest());
    Double metric = basic.boreMm();
    if (basic.family() != Family.INSERT || metric == null || !suffix.lookingAt()) {
      return basic;
    }
    String code = suffix.group(1);
    double bore = Integer.parseInt(code) * 254 / 160.0;
    if (Math.abs(bore - metric) > 5) {
      return basic;
    }
    List<CodePart> parts = new ArrayList<>(basic.parts());
    String meaning =
        Numbers.fill("bore of {}/16 in, {} mm, in place of the metric one", code, bore);
    parts.add(CodePart.of("-" + code, CodePart.Kind.BORE, meaning, CodePart.COMMON_USE));
    String rest = basic.rest().substring(suffix.end());
    return new Basic(basic.key() + "-" + code, Family.INSERT, basic.type(), bore, parts, rest);
  }

  /** A shortened cup number, as in L44649/10, takes its start from the cone's. */
  private static String inFull(String cup, String cone) {
    String stem = cone.replaceFirst("[A-Z]+$", "");
    int digits = cup.replaceAll("\\D", "").length();
    boolean shortened =
        Character.isDigit(cup.charAt(0)) && (digits == 2 || stem.matches(DUTY + "\\d+"));
    return shortened && digits < stem.length()
        ? stem.substring(0, stem.length() - digits) + cup
        : cup;
  }

  private static CodePart part(String code, String meaning) {
    return CodePart.of(code, CodePart.Kind.TYPE, meaning, CodePart.COMMON_USE);
  }

  private static Basic tapered(String key, List<CodePart> parts, String rest) {
    return new Basic(key, Family.TAPERED, BearingType.TAPERED_ROLLER, null, parts, rest);
  }
}
