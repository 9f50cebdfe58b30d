package dev.raceway.input.catalog.mapping;

import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Closure;
import dev.raceway.bearing.names.Decoder;
import dev.raceway.bearing.words.Keyword;
import dev.raceway.input.catalog.fields.Word;
import dev.raceway.input.units.UnitSpelling;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads types, closures and designations as other people write them. */
final class Wording {
  private static final Map<Pattern, BearingType> TYPES = new LinkedHashMap<>();

  static {
    String thrust = "(?=.*(?:thrust|axial|推力)).*";
    type(thrust + "(?:angular|角接触)", BearingType.ANGULAR_CONTACT_THRUST_BALL);
    type(thrust + "(?:spherical|调心滚子)", BearingType.SPHERICAL_ROLLER_THRUST);
    type(thrust + "(?:needle|滚针)", BearingType.NEEDLE_ROLLER_THRUST);
    type(thrust + "(?:taper|圆锥)", BearingType.TAPERED_ROLLER_THRUST);
    type(thrust + "(?:cylindrical|圆柱)", BearingType.CYLINDRICAL_ROLLER_THRUST);
    type(thrust + "(?:ball|球)", BearingType.THRUST_BALL);
    type("(?:four|4).?point|四点", BearingType.FOUR_POINT_CONTACT_BALL);
    type("angular|角接触|^acbb$", BearingType.ANGULAR_CONTACT_BALL);
    type("deep.?groove|深沟|^dgbb$", BearingType.DEEP_GROOVE_BALL);
    type("toroidal|^carb$|圆环滚子", BearingType.TOROIDAL_ROLLER);
    type("spherical.?roller|self.?aligning.?roller|调心滚子|^srb$", BearingType.SPHERICAL_ROLLER);
    type("self.?aligning|调心球", BearingType.SELF_ALIGNING_BALL);
    type("needle|滚针", BearingType.NEEDLE_ROLLER);
    type("cross(?:ed)?.?roller|交叉", BearingType.CROSSED_ROLLER);
    type("cylindrical|圆柱滚子|^crb$", BearingType.CYLINDRICAL_ROLLER);
    type("taper|圆锥滚子|^trb$", BearingType.TAPERED_ROLLER);
    type("insert|外球面", BearingType.INSERT_BALL);
  }

  private Wording() {}

  /** The id of the choice that the text stands for, or null. */
  static @Nullable String choice(Word word, String text) {
    for (Keyword choice : word.choices()) {
      if (UnitSpelling.fold(choice.id()).equals(UnitSpelling.fold(text))) {
        return choice.id();
      }
    }
    String lower = text.toLowerCase(Locale.ROOT);
    if (word == Word.TYPE) {
      return TYPES.entrySet().stream()
          .filter(known -> known.getKey().matcher(lower).find())
          .map(known -> known.getValue().id())
          .findFirst()
          .orElse(null);
    }
    if (word == Word.CLOSURE) {
      return closure(lower);
    }
    return null;
  }

  /** From a suffix, or from words such as "Seal on both sides". */
  private static @Nullable String closure(String text) {
    if (text.matches("开式|without|no|unsealed")) {
      return Closure.OPEN.id();
    }
    boolean one = text.contains("one side");
    if (!one && !text.contains("both sides")) {
      return Decoder.decode("6200 " + text).implied().get(Word.CLOSURE.id());
    }
    if (text.contains("shield") == text.contains("seal")) {
      return null;
    }
    if (text.contains("shield")) {
      return (one ? Closure.ONE_SHIELD : Closure.SHIELDED).id();
    }
    return text.matches(".*non.?contact.*")
        ? (one ? Closure.ONE_NON_CONTACT_SEAL : Closure.NON_CONTACT_SEALED).id()
        : (one ? Closure.ONE_SEAL : Closure.SEALED).id();
  }

  /**
   * A designation without footnote marks, and with the spaces and slash that an export replaced.
   */
  static String designation(String cell) {
    String name = withoutDecimals(cell.replaceAll("^[*†►▶\\s]+|[*†\\s]+$", ""));
    if (name.contains(" ")) {
      return name.replaceAll(" +", " ");
    }
    return name.replaceFirst("^([A-Z]+_\\d{1,2})_(?=\\d{2,4}(?:_|$))", "$1/").replace('_', ' ');
  }

  /** Data frames write a column of numeric designations as 6208.0. */
  static String withoutDecimals(String designation) {
    return designation.replaceFirst("^(\\d+)[.,]0{1,2}$", "$1");
  }

  private static void type(String pattern, BearingType type) {
    TYPES.put(Pattern.compile(pattern), type);
  }
}
