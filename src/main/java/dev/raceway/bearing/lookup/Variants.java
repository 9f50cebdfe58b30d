package dev.raceway.bearing.lookup;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Catalog;
import dev.raceway.bearing.Construction;
import dev.raceway.bearing.Designations;
import dev.raceway.bearing.SetKind;
import dev.raceway.bearing.names.CodePart;
import dev.raceway.bearing.names.Decoded;
import dev.raceway.bearing.names.Decoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the entry that differs from a designation only in what leaves size and type alone. */
final class Variants {
  private static final List<CodePart.Kind> FINISH =
      List.of(CodePart.Kind.CAGE, CodePart.Kind.OTHER);

  private Variants() {}

  private record Variant(Bearing entry, int distance, int differences) {}

  /**
   * The strongest internal design that is not above the one named, or failing that the weakest
   * above it; then the closest finish. Among equals, the first maker's with the lowest rating.
   */
  static Optional<Bearing> closest(Decoded wanted, List<Bearing> entries) {
    if (!wanted.isComplete()) {
      return Optional.empty();
    }
    // Every spelling of a basic code ends in the same two characters, and few entries have them.
    String ending = Designations.key(wanted.basic().substring(wanted.basic().length() - 2));
    List<Variant> found = new ArrayList<>();
    for (Bearing entry : entries) {
      if (entry.type() == wanted.type() && Designations.key(entry.designation()).contains(ending)) {
        Decoded listed = Decoder.decode(entry.designation());
        if (wanted.isSameBearing(listed) && suitsSet(entry, listed, wanted.set())) {
          int below = wanted.strength() - listed.strength();
          found.add(
              new Variant(entry, below >= 0 ? below : 10 - below, differences(wanted, listed)));
        }
      }
    }
    Comparator<Variant> order =
        Comparator.comparingInt(Variant::distance).thenComparingInt(Variant::differences);
    return found.stream()
        .reduce(
            (best, next) -> {
              int closer = order.compare(next, best);
              return closer < 0 || (closer == 0 && isWeaker(next.entry, best.entry)) ? next : best;
            })
        .map(Variant::entry);
  }

  /** The same in a whole catalogue, where the maker that is named or shown comes first. */
  static Optional<Bearing> closest(Decoded wanted, @Nullable String named, Catalog catalog) {
    String maker = named != null ? named : shownBy(wanted);
    Optional<Bearing> own =
        maker == null ? Optional.empty() : closest(wanted, madeBy(maker, catalog));
    return own.or(() -> closest(wanted, catalog.entries()));
  }

  static List<Bearing> madeBy(String maker, Catalog catalog) {
    return catalog.entries().stream()
        .filter(entry -> entry.maker().equalsIgnoreCase(maker))
        .toList();
  }

  /** The name to order by. It keeps its maker where a suffix reads otherwise without. */
  static String nameOf(String text, @Nullable String maker) {
    boolean same = maker == null || Decoder.decode(text, maker).equals(Decoder.decode(text));
    return same ? text : maker + " " + text;
  }

  /** NACHI's codes for preload and matched rings, and SIK's for grease, tell whose name it is. */
  private static @Nullable String shownBy(Decoded wanted) {
    for (CodePart part : wanted.parts()) {
      if (part.kind() == CodePart.Kind.CLEARANCE && part.source().startsWith("NACHI")) {
        return "NACHI";
      }
      if (part.kind() == CodePart.Kind.OTHER && part.source().startsWith("SIK")) {
        return "SIK";
      }
    }
    return null;
  }

  private static boolean suitsSet(Bearing entry, Decoded listed, @Nullable SetKind set) {
    if (listed.set() != null || entry.set() != null) {
      return set == listed.set();
    }
    return set == null || Construction.canBeMatched(entry);
  }

  private static int differences(Decoded wanted, Decoded listed) {
    int count = wanted.set() == listed.set() ? 0 : 1;
    count += 4 * differences(wanted, listed, CodePart.Kind.DESIGN);
    for (CodePart.Kind kind : FINISH) {
      count += 2 * differences(wanted, listed, kind);
    }
    return count;
  }

  /** A code that only the entry has counts, unless a longer one was asked for, as EC is of E. */
  private static int differences(Decoded wanted, Decoded listed, CodePart.Kind kind) {
    String asked = String.join("", wanted.codes(kind));
    String offered = String.join("", listed.codes(kind));
    if (asked.equals(offered)) {
      return 0;
    }
    if (asked.startsWith(offered)) {
      return offered.isEmpty() ? 2 : 1;
    }
    return 3;
  }

  private static boolean isWeaker(Bearing entry, Bearing other) {
    Double rating = entry.dynamicRatingN();
    Double otherRating = other.dynamicRatingN();
    return entry.maker().equals(other.maker())
        && rating != null
        && otherRating != null
        && rating < otherRating;
  }
}
