package dev.raceway.bearing.lookup;

import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.names.Decoder;
import dev.raceway.bearing.names.MakerPrefix;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A designation as a box, a nameplate or a parts list has it, parted from the words around it.
 *
 * @param code the designation, with any execution in words moved to its end
 * @param gost whether it is said to be a GOST number
 * @param size a size such as 25X52X15, or null
 * @param typeWords what the words say of the type, as pieces of a type's id
 */
public record Label(
    String code,
    @Nullable String maker,
    boolean gost,
    @Nullable String size,
    List<String> typeWords) {
  private static final Pattern GOST =
      Pattern.compile("(?:GOST|ГОСТ)(?: ?\\d{3,5}-\\d\\d(?:\\d\\d)?(?!\\d)(?= \\d|$))?");
  private static final Pattern STANDARD =
      Pattern.compile("\\b(?:DIN ?(?:6[1-3]\\d|7[12]\\d|5412)(?:-\\d)?|GB/T ?\\d+(?:-\\d+)?) ");
  private static final Pattern SIZE =
      Pattern.compile(
          "(?<![^ (])\\(?((?:\\d+(?:[.,]\\d+)?X){2}\\d+(?:[.,]\\d+)?)(?: ?MM)?\\)?(?![\\d.])");
  private static final Pattern FILLER =
      Pattern.compile(
          "BEARINGS?|BRGS?|DEEP|GROOVE|RADIAL|SINGLE|DOUBLE|ROWS?|CONTACT|MINIATURE|PRECISION|SELF"
              + "|UNIT|PILLOW|BLOCK|STEEL|CHROME|RUBBER|METAL|OPEN|EXPLORER|X-LIFE|GENUINE|NEW|NO|P/N"
              + "|ABMA|AFBMA|CLEARANCE|WITH|AND|OR|EQUAL|EQUIVALENT|\\p{L}*LAGER|ROULEMENT|RODAMIENTO"
              + "|ROLAMENTO|CUSCINETTO|ПОДШИПНИК|轴承|-?");

  private static final Map<String, String> TYPE_WORDS =
      Map.ofEntries(
          Map.entry("BALL", "ball"),
          Map.entry("ROLLER", "roller"),
          Map.entry("ANGULAR", "angular"),
          Map.entry("ALIGNING", "aligning"),
          Map.entry("SELF-ALIGNING", "aligning"),
          Map.entry("CYLINDRICAL", "cylindrical"),
          Map.entry("TAPER", "tapered"),
          Map.entry("TAPERED", "tapered"),
          Map.entry("SPHERICAL", "spherical"),
          Map.entry("NEEDLE", "needle"),
          Map.entry("THRUST", "thrust"),
          Map.entry("INSERT", "insert"));

  private static final Map<String, String> CLOSURES = Map.of("SEALED", "2RS", "SHIELDED", "2Z");
  private static final List<String> EXECUTIONS = List.of("STAINLESS", "HYBRID", "INSULATED");

  /** Reads a name, in which well-known and further makers may stand anywhere. */
  public static Label of(String name, Collection<String> furtherMakers) {
    String text = STANDARD.matcher(Decoder.tidy(name)).replaceAll("");
    boolean gost = GOST.matcher(text).find();
    text = GOST.matcher(text).replaceAll(" ").strip();
    Optional<MakerPrefix> prefix = MakerPrefix.of(text, furtherMakers);
    String maker = prefix.map(MakerPrefix::maker).orElse(null);
    List<String> kept = new ArrayList<>();
    List<String> typeWords = new ArrayList<>();
    List<String> last = new ArrayList<>();
    for (String word : prefix.map(MakerPrefix::designation).orElse(text).split("[ :#]+|, ", -1)) {
      String bare = word.replaceAll("^[(\\[]|[)\\].,]$", "");
      int dash = bare.lastIndexOf('-');
      if (MakerPrefix.isWellKnown(bare.substring(dash + 1))) {
        maker = maker == null ? bare.substring(dash + 1) : maker;
        kept.add(bare.substring(0, Math.max(0, dash)));
      } else if (TYPE_WORDS.containsKey(bare)) {
        typeWords.add(TYPE_WORDS.get(bare));
      } else if (EXECUTIONS.contains(bare) || CLOSURES.containsKey(bare)) {
        last.add(bare);
      } else if (!FILLER.matcher(bare).matches()) {
        kept.add(word);
      }
    }
    String code = String.join(" ", kept).strip();
    String size = null;
    Matcher sizes = SIZE.matcher(code);
    // After letters alone, as in K 20X24X10, the size is the designation.
    if (sizes.find() && !code.substring(0, sizes.start()).matches("[A-Z]+ ")) {
      size = sizes.group(1).replace(',', '.');
      code = Decoder.tidy(sizes.replaceFirst(" "));
    }
    for (String word : last) {
      code = withWord(code, word, size);
    }
    return new Label(code.strip(), maker, gost, size, List.copyOf(typeWords));
  }

  // Stores call shields seals, so a code for the closure overrules the word.
  private static String withWord(String code, String word, @Nullable String size) {
    if (!CLOSURES.containsKey(word)) {
      return code + " (" + word + ")";
    }
    boolean stated =
        Decoder.decode(code).implied().containsKey("closure")
            || (size != null && Decoder.decode("6200 " + code).implied().containsKey("closure"));
    return stated ? code : code + " " + CLOSURES.get(word);
  }

  /** Whether the words allow this type. Stores call every insert self-aligning. */
  boolean allows(BearingType type) {
    String id = type == BearingType.INSERT_BALL ? type.id() + " aligning spherical" : type.id();
    String words = id.contains("spherical") ? id + " aligning" : id;
    return typeWords.stream().allMatch(words::contains);
  }
}
