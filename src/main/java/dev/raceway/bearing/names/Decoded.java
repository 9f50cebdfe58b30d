package dev.raceway.bearing.names;

import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.SetKind;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A designation, part by part.
 *
 * @param basic the basic code in GB spelling, without spaces; empty when it is not known
 * @param boreMm the bore that the designation states; for a bearing on a sleeve, the ring's own
 * @param suffix all that follows the basic code, but for a sleeve
 */
public record Decoded(
    String basic,
    @Nullable BearingType type,
    @Nullable Double boreMm,
    List<CodePart> parts,
    String suffix) {
  private static final String STRENGTH = "strength";

  public boolean isRecognised() {
    return !basic.isEmpty();
  }

  public boolean isComplete() {
    return isRecognised() && codes(CodePart.Kind.UNKNOWN).isEmpty();
  }

  /** Whether both name the same single bearing, apart from what leaves size and type alone. */
  public boolean isSameBearing(Decoded other) {
    return isComplete()
        && other.isComplete()
        && basic.equals(other.basic)
        && identities().equals(other.identities());
  }

  /** The set that the suffixes ask for, if Raceway can calculate it. */
  public @Nullable SetKind set() {
    return parts.stream()
        .filter(Decoded::isCalculableSet)
        .map(part -> SetKind.valueOf(part.identity()))
        .findFirst()
        .orElse(null);
  }

  /** The catalogue fields that follow from the name, as a catalogue file writes them. */
  public Map<String, String> implied() {
    Map<String, String> fields = new TreeMap<>();
    // A prefix comes first and overrules the type code: RNU is no NU.
    parts.forEach(part -> part.implied().forEach(fields::putIfAbsent));
    fields.remove(STRENGTH);
    if (type != BearingType.ANGULAR_CONTACT_BALL
        && type != BearingType.TAPERED_ROLLER
        && type != BearingType.ANGULAR_CONTACT_THRUST_BALL) {
      fields.remove("set");
    }
    return fields;
  }

  /** The internal design: 0 for the plain one, 1 for an improved and 2 for a reinforced one. */
  public int strength() {
    int strength = 0;
    for (CodePart part : parts) {
      strength = Math.max(strength, Integer.parseInt(part.implied().getOrDefault(STRENGTH, "0")));
    }
    return strength;
  }

  /** The bore code's bore, where a table lists the bearing under it; else null. */
  public @Nullable Double listedBoreMm() {
    Map<String, String> fields = implied();
    boolean listsOther =
        fields.containsKey("runs_on")
            || "double_direction".equals(fields.get("design"))
            || "UK".equals(fields.get("design"));
    return listsOther || codes(CodePart.Kind.SERIES).isEmpty() ? null : boreMm;
  }

  /** What all sizes of the series share, such as NU22 E; null without a dimension series. */
  public @Nullable String seriesName() {
    if (codes(CodePart.Kind.SERIES).isEmpty()) {
      return null;
    }
    return parts.stream()
            .takeWhile(part -> part.kind() != CodePart.Kind.BORE)
            .map(CodePart::code)
            .collect(Collectors.joining())
        + " "
        + suffix;
  }

  /** The same name without some of its parts. */
  public Decoded without(Predicate<CodePart> dropped) {
    return new Decoded(
        basic, type, boreMm, parts.stream().filter(dropped.negate()).toList(), suffix);
  }

  public List<String> codes(CodePart.Kind kind) {
    return parts.stream().filter(part -> part.kind() == kind).map(CodePart::code).toList();
  }

  private List<String> identities() {
    return parts.stream()
        .filter(part -> !part.identity().isEmpty() && !isCalculableSet(part))
        .map(CodePart::identity)
        .sorted()
        .toList();
  }

  private static boolean isCalculableSet(CodePart part) {
    return part.kind() == CodePart.Kind.SET
        && Stream.of(SetKind.values()).anyMatch(set -> set.id().equals(part.identity()));
  }
}
