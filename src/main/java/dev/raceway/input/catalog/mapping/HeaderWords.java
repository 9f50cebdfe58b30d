package dev.raceway.input.catalog.mapping;

import static dev.raceway.input.catalog.mapping.Heading.Rank.PREFERRED;
import static dev.raceway.input.catalog.mapping.Heading.Rank.USUAL;
import static dev.raceway.input.catalog.mapping.Heading.Rank.WEAK;

import dev.raceway.input.catalog.fields.Fields;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The symbols and the English and Chinese words that head the columns of bearing tables. */
final class HeaderWords {
  /** Dimensions of parts and of the surroundings, which share symbols with the bearing's own. */
  private static final Pattern OTHER_PART =
      Pattern.compile(
          "shoulder|abutment|fillet|chamfer|flange|\\bring\\b|\\bcup\\b|\\bcone\\b|groove|housing"
              + "|toleran|pitch|\\bca ?90\\b|(?:ball|roller) (?:dia|size)|pack|stock|(?<![/·.])\\bmin\\b(?![-^])"
              + "|安装|挡肩|内圈|外圈|倒角|公差|库存");

  /** Such as "D - Cup outer diameter", where the symbol is surer than the words. */
  private static final Pattern EXPLAINED_SYMBOL = Pattern.compile("(d|D|T|a|e|Y|C0) [-:] ");

  private static final Map<String, Heading> SYMBOLS = new HashMap<>();
  private static final Map<Pattern, Heading> WORDS = new LinkedHashMap<>();

  static {
    symbols("bore_mm", USUAL, "d");
    symbols("bore_mm", WEAK, "ID id I.D.");
    symbols("outer_diameter_mm", USUAL, "D OD od O.D.");
    symbols("width_mm", PREFERRED, "T");
    symbols("width_mm", USUAL, "B");
    symbols("width_mm", WEAK, "b H");
    symbols("dynamic_rating_n", USUAL, "Cr CR cr Ca Cl Cdyn");
    symbols("dynamic_rating_n", WEAK, "C c C1");
    symbols(Fields.C90_RATING, USUAL, "C90 c90");
    symbols("static_rating_n", USUAL, "C0 c0 Co CO C0r C0R c0r Cor COR cor C0a Coa Cl0 Cstat");
    symbols("fatigue_limit_n", USUAL, "Pu PU pu Cu Cur Cua");
    symbols("mass_kg", WEAK, "m W Wt wt");
    symbols("y", PREFERRED, "Y2 y2");
    symbols("y", USUAL, "Y");
    symbols("y1", USUAL, "Y1");
    symbols("y0", USUAL, "Y0 Yo");
    symbols("e", USUAL, "e");
    symbols("f0", USUAL, "f0 fo");
    symbols("load_centre_mm", USUAL, "a");
    symbols("contact_angle_deg", USUAL, "α alpha");
    symbols(Fields.REFERENCE_SPEED, USUAL, "nB nϑr nθr nTr");
    symbols(Fields.LIMITING_SPEED, USUAL, "nG");

    String speed = "^(?:n|v|rpm) ?";
    words(
        Fields.REFERENCE_SPEED,
        USUAL,
        speed + "(?:ref(?:erence)?|th(?:erm(?:al)?)?)\\.?$|bezugsdrehzahl");
    words(
        Fields.LIMITING_SPEED,
        USUAL,
        speed
            + "(?:lim(?:it(?:ing)?)?|max|perm|zul|grenz)\\.?$|^(?:lim(?:it)?|max)\\.? ?n$|grenzdrehzahl|permissible speed|allowable speed");
    words(
        "grease_speed_rpm",
        USUAL,
        speed + "(?:(?:lim(?:it)?|max) )?(?:grease|fett)$|rpm.*grease|grease.*rpm");
    words(
        "oil_speed_rpm",
        USUAL,
        speed + "(?:(?:lim(?:it)?|max) )?(?:oil|öl)$|rpm.*\\boil\\b|\\boil\\b.*rpm");
    words(Fields.C90_RATING, USUAL, "\\bc ?90\\b|90 ?(?:million|m\\b|x ?10)");
    words("fatigue_limit_n", USUAL, "fatigue|疲劳");
    words("grease_speed_rpm", USUAL, "^grease$|grease.*(?:speed|lubric)|speed.*grease|脂");
    words("oil_speed_rpm", USUAL, "^oil$|\\boil\\b.*(?:speed|lubric)|speed.*\\boil\\b|油");
    words(Fields.REFERENCE_SPEED, USUAL, "(?:ref|thermal).*speed|speed.*(?:ref|thermal)|参考转速");
    words(
        Fields.LIMITING_SPEED,
        USUAL,
        "(?:\\blim|max).*(?:speed|rpm)|(?:speed|rpm).*(?:\\blim|max)|limit.*speed|speed.*limit|极限转速");
    words(Fields.LIMITING_SPEED, WEAK, "^speed$|^rpm$|转速");
    words(Fields.LIMITING_SPEED, WEAK, "speed rating");
    words("static_rating_n", USUAL, "\\bstat(?:ic)?\\b|静");
    words("dynamic_rating_n", USUAL, "\\bdyn(?:amic)?\\b|动[载负]|额定动");
    words("outer_diameter_mm", USUAL, "\\bout(?:er|side)? ?dia|external dia|外径");
    words("bore_mm", USUAL, "\\bbore\\b(?! type| code)|(?:inner|inside|internal) ?dia|内径");
    words("width_mm", USUAL, "width|宽");
    words("width_mm", WEAK, "height|thickness|厚|高度");
    words("mass_kg", USUAL, "\\bmasse?\\b|gewicht|weight|重量|质量");
    words("contact_angle_deg", USUAL, "contact angle|接触角");
    words("price", USUAL, "price|\\bcost\\b|价");
    words("maker", USUAL, "^(?:brand|manufacturer|make|mfr\\.?)$|品牌|厂家|制造商");
    words("type", USUAL, "^(?:bearing )?(?:type|kind|category)$|类型|类别");
    words("closure", USUAL, "^seal(?:s|ing| type)?$|密封");
    words("clearance", USUAL, "^(?:radial )?(?:internal )?clearance(?: class| group)?$|游隙");
    words("designation", WEAK, "\\bold\\b|原代号|旧");
    words(
        "designation",
        USUAL,
        "designation|kurzzeichen|bezeichnung|^(?:bearing|part|model) ?(?:nos?\\.?|numbers?|#|code)$|^bearing$|^model$|型号|代号");
    words("designation", WEAK, "^(?:name|item|code|number|article|product|reference)$|名称|规格");
  }

  private HeaderWords() {}

  /** What a header without its unit names, or null. */
  static @Nullable Heading read(String text) {
    Heading symbol = SYMBOLS.get(text.replaceAll("[ _]", ""));
    if (symbol != null) {
      return symbol;
    }
    Matcher explained = EXPLAINED_SYMBOL.matcher(text);
    if (explained.lookingAt()) {
      return SYMBOLS.get(explained.group(1));
    }
    if (text.equalsIgnoreCase("kg")) {
      return new Heading("mass_kg", "kg", WEAK);
    }
    String words = text.replaceAll("(?<=[a-z]{2})(?=[A-Z][a-z])|_", " ").toLowerCase(Locale.ROOT);
    if (isOfOtherPart(words)) {
      return null;
    }
    for (Map.Entry<Pattern, Heading> known : WORDS.entrySet()) {
      if (known.getKey().matcher(words).find()) {
        return known.getValue();
      }
    }
    // A group's name and a symbol, such as "Dimensions d".
    return SYMBOLS.get(text.replaceFirst("^.*(?: |\\p{IsHan})", ""));
  }

  /** The speed that a word names under the heading of a group of speeds, or null. */
  static @Nullable Heading speedUnderGroup(List<String> texts) {
    String group = texts.get(0).toLowerCase(Locale.ROOT);
    String word = texts.get(1).toLowerCase(Locale.ROOT);
    boolean named = group.contains("speed") && word.matches("(?:ref|limit|therm|max).*");
    return named ? Heading.read(word.replaceFirst("^\\p{L}+", "$0 speed"), true) : null;
  }

  static boolean isOfOtherPart(String header) {
    return OTHER_PART.matcher(header.toLowerCase(Locale.ROOT)).find();
  }

  private static void symbols(String field, Heading.Rank rank, String symbols) {
    for (String symbol : symbols.split(" ", -1)) {
      SYMBOLS.put(symbol, new Heading(field, "", rank));
    }
  }

  private static void words(String field, Heading.Rank rank, String pattern) {
    WORDS.put(Pattern.compile(pattern), new Heading(field, "", rank));
  }
}
