package dev.raceway.bearing.names;

import dev.raceway.bearing.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sleeves and loose rings, alone or after a plus sign (Bearing Handbook, table 1.1-18). */
final class AccessoryCodes {
  private static final Pattern SHAPE =
      Pattern.compile("(AHX|AH|HJ|H[AE]?)[ -]*(\\d{1,3})(\\d\\d|/\\d{3,4})(?![\\d/])( ?X)?");

  private AccessoryCodes() {}

  static Optional<Basic> read(String text) {
    Matcher shape = SHAPE.matcher(text);
    if (!shape.lookingAt()) {
      return Optional.empty();
    }
    String letters = shape.group(1);
    String name =
        switch (letters) {
          case "H" -> "adapter sleeve";
          case "HA", "HE" -> "adapter sleeve, for an inch shaft,";
          case "HJ" -> "angle ring";
          default -> "withdrawal sleeve";
        };
    String digits = shape.group(2) + shape.group(3);
    return BoreCode.of(shape.group(3))
        .map(
            bore -> {
              String meaning =
                  Numbers.fill(
                      "{} of series {} for a bearing bore of {} mm",
                      name,
                      shape.group(2),
                      bore.boreMm());
              CodePart part =
                  CodePart.of(shape.group(), CodePart.Kind.ACCESSORY, meaning, "1.1-18");
              List<CodePart> parts = List.of(part.identifiedBy(letters + digits));
              String rest = text.substring(shape.end());
              return new Basic(letters + digits, Family.OTHER, null, null, parts, rest);
            });
  }

  /** What follows a plus sign. */
  static CodePart added(String text) {
    if (text.matches("IR[ \\dX]*")) {
      return CodePart.of(text, CodePart.Kind.ACCESSORY, "inner ring", "1.1-18").identifiedBy(text);
    }
    return read(text)
        .filter(accessory -> accessory.rest().isEmpty())
        .map(accessory -> accessory.parts().get(0))
        .orElse(CodePart.unknown("+" + text));
  }
}
