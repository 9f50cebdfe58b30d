package dev.raceway.search.explain;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Choice;
import dev.raceway.bearing.Designations;
import dev.raceway.bearing.SetKind;
import dev.raceway.bearing.lookup.Lookup;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import dev.raceway.scenario.ShaftScenario;
import dev.raceway.scenario.Support;
import dev.raceway.search.options.Design;
import dev.raceway.search.options.SeatOption;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The bearing or type that a user asks "why not" about.
 *
 * @param entry the catalogue entry; null for a type, or a bearing that only the scenario holds
 */
public record Query(String name, @Nullable Bearing entry, Predicate<Bearing> matches) {

  /** A type, a bearing that one of these supports names, or a catalogue entry. */
  public static Query of(String text, Lookup lookup, List<ShaftScenario> shafts) {
    for (BearingType type : BearingType.values()) {
      if (names(text, type)) {
        return new Query(type.id(), null, bearing -> bearing.type() == type);
      }
    }
    for (ShaftScenario shaft : shafts) {
      for (Support support : shaft.supports()) {
        Bearing own = support.bearing();
        if (own != null && Designations.key(own.designation()).equals(Designations.key(text))) {
          return named(own.maker(), own.designation(), support.set(), null);
        }
      }
    }
    Lookup.Match match = lookup.find(text).orElseThrow(() -> unknown(text, lookup));
    Bearing entry = match.bearing();
    return named(entry.maker(), entry.designation(), match.set(), entry);
  }

  /** Whether the text is this choice's name, however it is spelt. */
  public static boolean names(String text, Choice choice) {
    return Designations.key(text).replace("_", "").equalsIgnoreCase(choice.id().replace("_", ""));
  }

  public boolean isIn(SeatOption option) {
    return option.bearings().stream().anyMatch(one -> matches.test(one.bearing()));
  }

  public boolean isIn(Design design) {
    return design.options().stream().anyMatch(this::isIn);
  }

  private static Query named(
      String maker, String designation, @Nullable SetKind set, @Nullable Bearing entry) {
    String name =
        set == null || designation.endsWith("/" + set.id())
            ? designation
            : designation + "/" + set.id();
    return new Query(
        name, entry, bearing -> bearing.maker().equals(maker) && isOrIsSetOf(bearing, name));
  }

  // One who asks about a single bearing means its matched sets too: some serve only as sets.
  private static boolean isOrIsSetOf(Bearing bearing, String name) {
    SetKind set = bearing.set();
    return bearing.designation().equals(name)
        || (set != null && bearing.designation().equals(name + "/" + set.id()));
  }

  private static BadInputException unknown(String text, Lookup lookup) {
    List<String> nearest = lookup.nearest(text);
    String mend =
        nearest.isEmpty()
            ? "give a designation from the catalogue, or a type such as tapered_roller"
            : "did you mean " + String.join(" or ", nearest) + "?";
    return new BadInputException(
        new Fault(
            "", 0, "why-not", text + " is neither a bearing in the catalogue nor a type", mend));
  }
}
