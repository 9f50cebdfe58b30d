package dev.raceway.bearing.lookup;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Catalog;
import dev.raceway.bearing.Designations;
import dev.raceway.bearing.Numbers;
import dev.raceway.bearing.SetKind;
import dev.raceway.bearing.names.Decoded;
import dev.raceway.bearing.names.Decoder;
import dev.raceway.bearing.names.Equivalent;
import dev.raceway.bearing.names.Equivalents;
import dev.raceway.bearing.names.Execution;
import dev.raceway.bearing.names.InchCodes;
import dev.raceway.bearing.names.MakerPrefix;
import dev.raceway.bearing.names.PlainerDesign;
import dev.raceway.bearing.names.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Resolves what an engineer types to a catalogue entry. Thread-safe. Internal. */
public final class Lookup {
  private static final int MAX_SUGGESTIONS = 5;
  private static final int MAX_EDITS = 2;
  private static final Pattern FORMATTED_NUMBER =
      Pattern.compile("(\\d{1,3}[.,]\\d{3}|\\d+(?=[.,]))(?:[.,]00?)?");

  private final Catalog catalog;
  private final Supplier<Equivalents> equivalents;

  /**
   * The entry that a name stands for.
   *
   * @param set the set that the name asks for, when the entry itself is a single bearing
   * @param note what was taken, when the entry is not literally what was typed
   */
  public record Match(Bearing bearing, @Nullable SetKind set, @Nullable String note) {}

  /** The equivalents are asked for only when a name is no designation of the catalogue. */
  public Lookup(Catalog catalog, Supplier<Equivalents> equivalents) {
    this.catalog = catalog;
    this.equivalents = equivalents;
  }

  /** The entry meant by the name, or nothing: a different size or type is never offered. */
  public Optional<Match> find(String name) {
    return find(name, entry -> true);
  }

  /**
   * The same for a seat. A name may have lost a dash, as R14 for R 1-4: the seat then decides, and
   * where it cannot, the note names the other bearing.
   */
  public Optional<Match> find(String name, Predicate<Bearing> fits) {
    Optional<Match> found = asSpelt(name);
    if (found.isEmpty()) {
      return found;
    }
    Match match = found.get();
    Bearing entry = match.bearing();
    boolean fitting = fits.test(entry);
    if (fitting && catalog.named(entry.designation()).stream().allMatch(hasBoreOf(entry))) {
      return found;
    }
    Match other =
        Spelling.withOneMoreDash(Decoder.tidy(name)).stream()
            .flatMap(respelt -> strictly(respelt).stream())
            .filter(each -> hasBoreOf(entry).negate().and(fits).test(each.bearing()))
            .findFirst()
            .orElse(null);
    if (other == null) {
      return found;
    }
    return Optional.of(fitting ? besides(match, other, name) : besides(other, match, name));
  }

  /** The entries that the catalogue lists under exactly this designation. */
  public List<Bearing> listed(String designation) {
    return catalog.named(designation).stream()
        .filter(entry -> entry.designation().equalsIgnoreCase(designation))
        .toList();
  }

  private static Predicate<Bearing> hasBoreOf(Bearing entry) {
    return other -> other.boreMm() == entry.boreMm();
  }

  private static Match besides(Match taken, Match other, String typed) {
    String note =
        Numbers.fill(
            "{} is taken as {} with a bore of {} mm, not as {} with {} mm; a stated bore decides between them",
            typed.strip(),
            taken.bearing().designation(),
            Numbers.significant(taken.bearing().boreMm(), 6),
            other.bearing().designation(),
            Numbers.significant(other.bearing().boreMm(), 6));
    return new Match(
        taken.bearing(), taken.set(), taken.note() == null ? note : note + ". " + taken.note());
  }

  private Optional<Match> asSpelt(String name) {
    return strictly(name).or(() -> new LooseNames(this, catalog, equivalents).find(name));
  }

  /** The entry that agrees with every part of the name. */
  Optional<Match> strictly(String name) {
    List<Bearing> named = catalog.named(name);
    if (!named.isEmpty() && named.get(0).designation().equalsIgnoreCase(name)) {
      return Optional.of(new Match(named.get(0), null, null)); // The usual case loads no decoder.
    }
    String typed = name.strip();
    String text = Decoder.tidy(name);
    if (text.isEmpty() || text.length() > Decoder.MAX_LENGTH) {
      return Optional.empty();
    }
    return exact(text, null)
        .map(entry -> new Match(entry, null, null))
        .map(match -> isAmbiguous(text, match) ? noted(match, typed, "", null) : match)
        .or(() -> withMaker(text).flatMap(split -> ofMaker(typed, split)))
        .or(() -> printed(typed, text, null))
        .or(() -> variant(text, null).map(match -> noted(match, typed, "", null)))
        .or(() -> equivalent(typed, text, null))
        .or(() -> byRing(typed, text, null))
        .or(() -> asNumber(typed, text));
  }

  /** A spreadsheet takes 6208 for a number, and may save it as 6208.0 or 6,208. */
  private Optional<Match> asNumber(String typed, String text) {
    Matcher number = FORMATTED_NUMBER.matcher(text);
    if (!number.matches()) {
      return Optional.empty();
    }
    return strictly(number.group(1).replaceAll("\\D", ""))
        .map(
            match ->
                match.note() == null ? noted(match, typed, "", match.bearing().maker()) : match);
  }

  /** What an old drawing or a GOST list means by a name that reads differently today. */
  public List<String> asOldCode(String name) {
    return equivalents.get().listing(name).stream()
        .filter(Equivalent::isOldCode)
        .map(Equivalent::designation)
        .distinct()
        .toList();
  }

  /** Up to five designations that are spelt most like the name, the closest first. */
  public List<String> nearest(String name) {
    String text = withMaker(name).map(MakerPrefix::designation).orElse(Decoder.tidy(name));
    String key = Designations.key(text);
    if (key.isEmpty() || key.length() > Decoder.MAX_LENGTH) {
      return List.of();
    }
    String basic = Decoder.decode(text).basic();
    Map<String, Integer> ranks = new LinkedHashMap<>();
    for (Bearing entry : catalog.entries()) {
      String other = Designations.key(entry.designation());
      boolean sameSize =
          !basic.isEmpty()
              && other.startsWith(basic)
              && Decoder.decode(entry.designation()).basic().equals(basic);
      int edits = Spelling.distance(key, other);
      if (sameSize || edits <= Math.min(MAX_EDITS, key.length() / 2)) {
        ranks.putIfAbsent(entry.designation(), sameSize ? edits : edits + Decoder.MAX_LENGTH);
      }
    }
    return ranks.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .limit(MAX_SUGGESTIONS)
        .map(Map.Entry::getKey)
        .toList();
  }

  private Optional<MakerPrefix> withMaker(String text) {
    return MakerPrefix.of(text, catalog.entries().stream().map(Bearing::maker).distinct().toList());
  }

  private Optional<Match> ofMaker(String typed, MakerPrefix split) {
    String maker = split.maker();
    String text = split.designation();
    return exact(text, maker)
        .map(entry -> new Match(entry, null, null))
        .or(() -> printed(typed, text, maker))
        .or(() -> preferring(maker, text).map(match -> noted(match, typed, "", maker)))
        .or(() -> equivalent(typed, text, maker))
        .or(() -> byRing(typed, text, maker));
  }

  /** A cone or a cup alone stands for the first set listed with it; the note names the others. */
  private Optional<Match> byRing(String typed, String text, @Nullable String maker) {
    List<Bearing> sets = InchCodes.setsWith(text, catalog.entries());
    List<String> others = sets.stream().skip(1).map(Bearing::designation).toList();
    String note = others.isEmpty() ? null : ". It is also part of " + String.join(", ", others);
    return sets.stream()
        .findFirst()
        .map(set -> noted(new Match(set, null, note), typed, "", maker));
  }

  /** The maker's own entries come first; failing those, any entry of the same size and type. */
  private Optional<Match> preferring(String maker, String text) {
    Decoded wanted = Decoder.decode(text, maker);
    return exact(text, maker)
        .map(entry -> new Match(entry, null, null))
        .or(
            () ->
                Variants.closest(wanted, Variants.madeBy(maker, catalog))
                    .map(entry -> asNamed(entry, Variants.nameOf(text, maker), wanted)))
        .or(() -> exact(text, null).map(entry -> new Match(entry, null, null)))
        .or(() -> variant(text, maker));
  }

  /** Dashes do not matter, unless the text has some and they put a digit elsewhere: 6232-Z. */
  private Optional<Bearing> exact(String text, @Nullable String maker) {
    List<Bearing> named =
        catalog.named(text).stream()
            .filter(entry -> maker == null || entry.maker().equalsIgnoreCase(maker))
            .toList();
    boolean runTogether = text.equals(Designations.key(text));
    String unspaced = text.replace(" ", "");
    // R 14 and R 1-4 are two bearings, so the very spelling comes first.
    return named.stream()
        .filter(entry -> entry.designation().replace(" ", "").equalsIgnoreCase(unspaced))
        .findFirst()
        .or(
            () ->
                named.stream()
                    .filter(entry -> !Spelling.conflicts(text, entry.designation()))
                    .findFirst())
        .or(() -> named.stream().filter(entry -> runTogether).findFirst());
  }

  private static boolean isAmbiguous(String text, Match match) {
    return Spelling.conflicts(text, match.bearing().designation());
  }

  /** Until {@link #noted} completes it, the note holds only what is special about the ratings. */
  private Optional<Match> variant(String text, @Nullable String maker) {
    Decoded wanted = Decoder.decode(text, maker);
    return Variants.closest(wanted, maker, catalog)
        .map(entry -> asNamed(entry, Variants.nameOf(text, maker), wanted));
  }

  Match asNamed(Bearing entry, String text, Decoded wanted) {
    int listed = Decoder.decode(entry.designation()).strength();
    Bearing named = Execution.of(entry, text, wanted);
    String remark = "";
    if (listed > wanted.strength()) {
      PlainerDesign plainer = PlainerDesign.of(text, wanted, named, catalog);
      named = plainer.bearing();
      remark =
          Numbers.fill(
              ". But it lists only the stronger {}, so the ratings used are {}; write {} if you mean that design",
              entry.designation(),
              plainer.how(),
              entry.designation());
    } else if (listed < wanted.strength()) {
      remark =
          ". The design that you name is stronger than any listed, so these are on the low side";
    }
    List<String> unchecked = Execution.unchecked(wanted);
    if (!unchecked.isEmpty()) {
      remark += ". " + String.join(" ", unchecked) + " is ordered, but does not enter the checks";
    }
    return new Match(named, entry.set() == null ? wanted.set() : null, remark);
  }

  /** What the handbook prints for a maker's number outweighs a meaning that is only recalled. */
  private Optional<Match> printed(String typed, String text, @Nullable String maker) {
    boolean recalled =
        Decoder.decode(text).parts().stream().anyMatch(part -> part.source().endsWith("recalled"));
    return recalled ? equivalent(typed, text, maker) : Optional.empty();
  }

  /** A number that stands for several entries, or for one that may differ, gives no match. */
  private Optional<Match> equivalent(String typed, String text, @Nullable String maker) {
    List<Equivalent> rows =
        equivalents.get().meaning(text).stream()
            .filter(row -> maker == null || maker.equalsIgnoreCase(owningMaker(row)))
            .toList();
    List<Optional<Match>> matches =
        rows.stream()
            .map(
                row ->
                    row.designation() + (row.isOldCode() ? Equivalents.suffixOfOldCode(text) : ""))
            .distinct()
            .map(designation -> preferring("GB", designation))
            .distinct()
            .toList();
    if (matches.size() != 1 || rows.stream().anyMatch(row -> row.caution() != null)) {
      return Optional.empty();
    }
    Equivalent row = rows.get(0);
    String why = " (" + row.owner() + "; " + row.source() + ")";
    return matches.get(0).map(match -> noted(match, typed, why, owningMaker(row)));
  }

  private static @Nullable String owningMaker(Equivalent row) {
    return row.isOldCode() ? "GB" : row.maker();
  }

  static Match noted(Match match, String typed, String why, @Nullable String maker) {
    Bearing entry = match.bearing();
    SetKind set = match.set();
    String whose = "";
    if (maker == null) {
      whose = ", and a maker's own may differ";
    } else if (!maker.equalsIgnoreCase(entry.maker())) {
      whose = ", not " + maker + "'s";
    }
    String note =
        Numbers.fill(
            "{}{} is taken as {}{} {}; the ratings are the catalogue's{}{}",
            typed,
            why,
            set == null ? "" : "a " + set.id() + " set of ",
            entry.maker(),
            entry.designation(),
            whose,
            requireNonNullElse(match.note(), ""));
    return new Match(entry, set, note);
  }
}
