package dev.raceway.guidance.advice;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Accessory;
import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Catalog;
import dev.raceway.bearing.Choice;
import dev.raceway.bearing.Numbers;
import dev.raceway.bearing.lookup.Lookup;
import dev.raceway.bearing.names.Decoder;
import dev.raceway.bearing.names.Equivalents;
import dev.raceway.bearing.traits.Traits;
import dev.raceway.result.BearingResult;
import dev.raceway.result.Part;
import dev.raceway.result.PreloadResult;
import dev.raceway.scenario.Precision;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What to buy for one duty: the bearing with the suffixes that the rules ask for, and its parts.
 */
public final class Order {
  /** An execution that changes the designation. */
  public enum Extra implements Choice {
    STAINLESS,
    LOW_NOISE,
    LOW_TORQUE,
    VIBRATORY,
    SPECIAL_SEALS,
    SPECIAL_GREASE
  }

  private final BearingResult result;
  private final Catalog catalog;
  private final Set<Extra> options = EnumSet.noneOf(Extra.class);
  private final List<Accessory> accessories = new ArrayList<>();
  private final Map<String, String> reasonsByGroup = new HashMap<>();
  private Precision precision;
  private @Nullable String clearance;
  private String stabilisation = "";
  private String grease = "";

  Order(BearingResult result, Precision precision, Catalog catalog) {
    this.result = result;
    this.precision = precision;
    this.catalog = catalog;
  }

  public void grade(Precision value) {
    precision = value;
  }

  public void clearance(String group) {
    clearance = group;
  }

  /** Why this group would be ordered, where that is not for the fits and the heat. */
  public void explain(String group, String reason) {
    reasonsByGroup.put(group, reason);
  }

  public void add(Extra option) {
    options.add(option);
  }

  /** Heat-stabilised rings, such as {@code S1}, unless the name fixes a heat treatment. */
  public void stabilise(String code) {
    stabilisation = namedStabilisation().isEmpty() ? code : "";
  }

  /** The code of the heat treatment in its name, or empty. The S1 of 2RS1 is none. */
  public String namedStabilisation() {
    return Decoder.decodeListed(named()).parts().stream()
        .map(part -> part.identity().isEmpty() ? part.code() : part.identity())
        .filter(code -> code.matches("S[0-4]"))
        .findFirst()
        .orElse("");
  }

  /** The maker's code for the grease in a closed bearing. */
  public void fillWith(String code) {
    grease = code;
  }

  /** Adds the bearing's sleeve with its nut and washer, and names them; empty if none is listed. */
  public String addSleeve() {
    List<Accessory> parts = new ArrayList<>(catalog.accessories().fitting(result.bearing()));
    parts.removeIf(
        part ->
            part.kind() == Accessory.Kind.HOUSING
                || part.kind() == Accessory.Kind.ECCENTRIC_COLLAR);
    return addAll(parts);
  }

  /** Adds the lock nut and washer for the shaft seat, and names them; empty if none is listed. */
  public String addLockNut() {
    List<Accessory> parts = new ArrayList<>();
    for (Accessory.Kind kind : List.of(Accessory.Kind.LOCK_NUT, Accessory.Kind.LOCK_WASHER)) {
      List<Accessory> listed = catalog.accessories().forShaft(kind, result.bearing().boreMm());
      if (!listed.isEmpty()) {
        parts.add(listed.get(0));
      }
    }
    return addAll(parts);
  }

  /** The first split housing that is listed for the bearing, or none. */
  public List<Accessory> housings() {
    for (Accessory part : catalog.accessories().fitting(result.bearing())) {
      if (part.kind() == Accessory.Kind.HOUSING) {
        return List.of(part);
      }
    }
    return List.of();
  }

  public void addHousing(Accessory housing) {
    accessories.add(housing);
  }

  /** As its type's standard names it: the class after normal is P6X for tapered rollers. */
  public String toleranceClass() {
    boolean tapered = result.bearing().type() == BearingType.TAPERED_ROLLER;
    return tapered && precision == Precision.P6 ? "P6X" : precision.id();
  }

  @Nullable String clearanceGroup() {
    return clearance;
  }

  /** The bearing as the scenario or its catalogue names it. */
  public String named() {
    return result.bearing().shownAs();
  }

  /**
   * With the sleeve, where the entry has one, and with the maker, where another shares the name.
   */
  public String designation() {
    String order = withSleeve();
    Bearing bearing = result.bearing();
    boolean shared =
        !bearing.maker().equals("GB")
            && catalog.withBore(bearing.boreMm(), bearing.boreMm()).stream()
                .anyMatch(entry -> isRival(entry, bearing));
    if (!shared) {
      return order;
    }
    Lookup lookup = new Lookup(catalog, () -> new Equivalents(List.of()));
    Predicate<Lookup.Match> own = match -> match.bearing().maker().equals(bearing.maker());
    String whole = bearing.maker() + " " + order;
    return lookup.find(order).filter(own).isEmpty() && lookup.find(whole).filter(own).isPresent()
        ? whole
        : order;
  }

  private static boolean isRival(Bearing entry, Bearing bearing) {
    return entry.type() == bearing.type()
        && entry.outerDiameterMm() == bearing.outerDiameterMm()
        && !entry.maker().equals(bearing.maker());
  }

  /** The weakest current design of this size that would meet the checks that fail; none or one. */
  public List<Bearing> currentDesigns() {
    return CurrentDesign.mending(result, catalog).stream().toList();
  }

  private String withSleeve() {
    String listed = named().contains(" + ") ? named() : result.bearing().designation();
    int sleeve = listed.indexOf(" + ");
    return sleeve < 0 ? bearingAlone() : bearingAlone() + listed.substring(sleeve);
  }

  /** What the order adds to the name, with the reasons, in one text; none if it adds nothing. */
  public List<String> additions(Site site) {
    Traits fixed = result.bearing().traits();
    StringJoiner added = new StringJoiner("; ");
    if (fixed.clearance() == null && clearance != null && !clearance.equals("CN")) {
      String forFits =
          Numbers.fill(
              "for the fits and a shaft {} K warmer than the housing", site.shaftWarmerK());
      added.add(clearance + " " + reasonsByGroup.getOrDefault(clearance, forFits));
    }
    if (fixed.toleranceClass() == null && precision != Precision.NORMAL) {
      added.add(
          toleranceClass()
              + (precision == site.precision() ? " as required" : " as its series is made"));
    }
    if (!stabilisation.isEmpty()) {
      added.add(Numbers.fill("{} for {} °C", stabilisation, site.hottestC()));
    }
    options.forEach(option -> added.add("the " + option.label() + " execution"));
    return added.length() == 0 ? List.of() : List.of(added.toString());
  }

  List<Part> parts(String support) {
    Bearing bearing = result.bearing();
    List<String> usedAt = List.of(support);
    List<Part> parts = new ArrayList<>();
    boolean sleeveListed =
        accessories.stream().anyMatch(part -> part.kind() == Accessory.Kind.ADAPTER_SLEEVE);
    String kind =
        bearing.set() != null
            ? "bearing_set"
            : bearing.housing() != null ? "housed_unit" : "bearing";
    parts.add(
        new Part(sleeveListed ? bearingAlone() : withSleeve(), bearing.maker(), kind, 1, usedAt));
    for (Accessory part : accessories) {
      parts.add(new Part(part.designation(), "GB", part.kind().id(), 1, usedAt));
    }
    return parts;
  }

  private String bearingAlone() {
    Bearing bearing = result.bearing();
    int sleeve = named().indexOf(" + ");
    String name = sleeve < 0 ? named() : named().substring(0, sleeve);
    PreloadResult preload = result.preload();
    OrderSuffixes suffixes =
        new OrderSuffixes(
            bearing.traits().toleranceClass() == null ? toleranceClass() : "normal",
            bearing.traits().clearance() == null ? requireNonNullElse(clearance, "") : "",
            preload == null ? null : preload.preloadClass(),
            stabilisation,
            grease,
            options);
    return suffixes.on(name, bearing);
  }

  private String addAll(List<Accessory> parts) {
    accessories.addAll(parts);
    StringJoiner names = new StringJoiner(", ");
    for (Accessory part : parts) {
      String thread =
          part.kind() == Accessory.Kind.LOCK_NUT && part.thread() != null
              ? " (" + part.thread() + ")"
              : "";
      names.add(part.kind().label() + " " + part.designation() + thread);
    }
    return names.toString();
  }
}
