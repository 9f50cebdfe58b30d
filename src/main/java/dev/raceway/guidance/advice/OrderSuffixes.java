package dev.raceway.guidance.advice;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Closure;
import dev.raceway.bearing.Construction;
import dev.raceway.bearing.Designations;
import dev.raceway.bearing.names.Decoder;
import dev.raceway.bearing.traits.Numbering;
import dev.raceway.scenario.PreloadClass;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes an ordering designation in its maker's own way. An empty code is left out. */
record OrderSuffixes(
    String toleranceClass,
    String clearance,
    @Nullable PreloadClass preload,
    String stabilisation,
    String grease,
    Set<Order.Extra> options) {

  private static final List<String> LISTED_LAST = List.of("DB", "DF", "DT", "FFB", "FFBB", "W33");

  String on(String name, Bearing bearing) {
    Numbering numbering = bearing.traits().numbering();
    String order;
    String typed = bearing.traits().namedAs();
    if (numbering == null || (typed != null && !isSame(typed, bearing.designation()))) {
      // NACHI's own form holds the preload, which a typed name may leave out.
      boolean open = numbering == Numbering.NACHI && !name.matches("(?i).*G[ELMH]\\b.*");
      order =
          open && preload != null && Construction.isOpposedSet(bearing)
              ? words(asTyped(name), unlessIn(name, "(" + preload.label() + " preload)"))
              : asTyped(name);
    } else {
      order =
          switch (numbering) {
            case GB -> standard(name);
            case NACHI -> nachi(name, bearing);
            case SIK -> sik(name, bearing);
          };
    }
    // Each maker has a code of its own for these.
    return words(
        order,
        unlessIn(name, when(Order.Extra.VIBRATORY, "(vibratory)")),
        unlessIn(name, when(Order.Extra.SPECIAL_SEALS, "(special seals)")),
        unlessIn(name, when(Order.Extra.SPECIAL_GREASE, "(special grease)")));
  }

  private static String unlessIn(String name, String words) {
    return Designations.key(name).contains(Designations.key(words)) ? "" : words;
  }

  private static boolean isStainless(String name) {
    return Decoder.decodeListed(name).parts().stream()
        .anyMatch(part -> part.meaning().contains("stainless"));
  }

  private static boolean isSame(String one, String other) {
    return Designations.key(one).equals(Designations.key(other));
  }

  /** Bearing Handbook, table 1.1-8: material, class with clearance, arrangement, the rest. */
  private String standard(String name) {
    int slash = name.lastIndexOf('/');
    String last =
        slash >= 0 && LISTED_LAST.contains(name.substring(slash + 1))
            ? name.substring(slash + 1)
            : "";
    String suffixes =
        words(
            when(Order.Extra.STAINLESS, "HV"),
            classWithClearance(),
            last,
            when(Order.Extra.LOW_NOISE, "V2"),
            stabilisation,
            grease);
    return suffixes.isEmpty()
        ? name
        : (last.isEmpty() ? name : name.substring(0, slash)) + "/" + suffixes;
  }

  private String classWithClearance() {
    String group = clearance.equals("CN") ? "" : clearance;
    if (toleranceClass.equals("normal")) {
      return group;
    }
    return group.matches("C\\d")
        ? toleranceClass + group.substring(1)
        : words(toleranceClass, group);
  }

  /** Makers agree on the codes for class, clearance and heat only; the rest is said in words. */
  private String asTyped(String name) {
    String suffix = words(classWithClearance(), stabilisation);
    return words(
        suffix.isEmpty() ? name : name + (name.contains("/") ? " " : "/") + suffix,
        when(Order.Extra.STAINLESS, isStainless(name) ? "" : "(stainless)"),
        unlessIn(name, when(Order.Extra.LOW_NOISE, "(low noise)")));
  }

  /** NACHI precision catalogue, the numbering of each series: 30TAB06DB-2LR/GM P4. */
  private String nachi(String name, Bearing bearing) {
    String text = name;
    int slash = name.lastIndexOf('/');
    if (slash >= 0 && bearing.set() != null) {
      int seal = name.indexOf('-');
      int end = seal < 0 ? slash : seal;
      text =
          name.substring(0, end)
              + (name.contains(" ") ? " " : "")
              + bearing.set().id()
              + name.substring(end, slash);
    }
    if (preload != null && Construction.isOpposedSet(bearing)) {
      text += "/G" + preload.name().charAt(0);
    }
    return words(text, clearance, toleranceClass.equals("normal") ? "" : toleranceClass);
  }

  /** SIK miniature catalogue, table 2.1: 624 h ZZ MC2 E P5 NS7. */
  private String sik(String name, Bearing bearing) {
    boolean inch = name.matches("S?F?RW? .*");
    String text = name;
    if (options.contains(Order.Extra.STAINLESS) && !name.startsWith("S")) {
      int closure =
          bearing.closure() == Closure.OPEN ? name.length() : Math.max(0, name.lastIndexOf(' '));
      text =
          inch || name.startsWith("M")
              ? "S" + name
              : name.substring(0, closure) + " h" + name.substring(closure);
    }
    return words(
        text,
        clearance,
        when(Order.Extra.LOW_NOISE, "E"),
        sikClass(inch),
        when(Order.Extra.LOW_TORQUE, "L"),
        grease);
  }

  private String sikClass(boolean inch) {
    return switch (toleranceClass) {
      case "P6" -> inch ? "3" : "P6";
      case "P5" -> inch ? "5P" : "P5";
      case "P4" -> inch ? "7P" : "P4";
      case "P2" -> inch ? "9P" : "P2";
      default -> "";
    };
  }

  private String when(Order.Extra option, String code) {
    return options.contains(option) ? code : "";
  }

  private static String words(String... codes) {
    StringJoiner text = new StringJoiner(" ");
    for (String code : codes) {
      if (!code.isEmpty()) {
        text.add(code);
      }
    }
    return text.toString();
  }
}
