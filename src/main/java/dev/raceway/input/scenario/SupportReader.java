package dev.raceway.input.scenario;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Construction;
import dev.raceway.bearing.Hold;
import dev.raceway.bearing.Numbers;
import dev.raceway.bearing.SetKind;
import dev.raceway.bearing.dimensions.InchSizes;
import dev.raceway.bearing.lookup.Lookup;
import dev.raceway.bearing.lookup.SoldSeries;
import dev.raceway.input.keys.Section;
import dev.raceway.input.keys.SupportKeys;
import dev.raceway.scenario.Arrangement;
import dev.raceway.scenario.Range;
import dev.raceway.scenario.Role;
import dev.raceway.scenario.Support;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the supports of a shaft and checks them against each other. */
final class SupportReader {
  // Stands in for a bore that was refused, so that the other checks can still run.
  private static final Range NO_BORE = Range.of(0);

  private SupportReader() {}

  static List<Support> read(Section shaft, Lookup lookup) {
    Section all = shaft.section("supports");
    List<Support> supports = new ArrayList<>();
    for (String name : all.names()) {
      supports.add(support(name, all.section(name), all.isFaulty(name), lookup));
    }
    if (supports.isEmpty() && !shaft.isFaulty("supports")) {
      shaft.fault(
          "supports",
          "there is no support",
          "add one or more, such as A: {bore: 40 mm, radial_load: 3 kN}");
    }
    checkArrangement(shaft, supports);
    return List.copyOf(supports);
  }

  private static Support support(String name, Section keys, boolean faulty, Lookup lookup) {
    boolean free = keys.get("bore", SupportKeys.FreeBore.class) != null;
    Range bore = !free ? keys.range("bore") : keys.has("bearing") ? null : Support.ANY_BORE;
    Lookup.Match named = BearingReader.read(keys, "bearing", bore, lookup);
    if (named != null && bore == null) {
      bore = Range.of(named.bearing().boreMm());
    } else if (named != null && bore != null && !BearingReader.fits(named.bearing(), bore)) {
      keys.fault(
          "bearing",
          Numbers.fill(
              "{} has a bore of {} mm and does not fit the seat of {} mm",
              named.bearing().designation(),
              precise(named.bearing().boreMm()),
              words(bore)),
          "change bore, or name a bearing of that size");
    } else if (!keys.has("bore") && !keys.has("bearing") && !faulty) {
      keys.fault(
          "bore",
          "missing",
          "give the seat's diameter, such as 40 mm, or {min: 35 mm, max: 45 mm}, or any");
    }
    Support support =
        new Support(
            name,
            requireNonNullElse(bore, NO_BORE),
            keys.number("at"),
            keys.number("load_centre_at"),
            keys.get("role", Role.class),
            limits(keys, bore),
            named == null ? null : named.bearing(),
            set(keys, named),
            thrustBearing(keys, bore, lookup),
            BodyReader.seating(keys));
    if (support.role() == Role.FLOATING
        && (keys.has("thrust_bearing") || keys.has("thrust_types"))) {
      keys.fault(
          "role",
          "a support with a thrust bearing cannot float",
          "make it locating, or leave role out");
    }
    return support;
  }

  private static String words(Range bore) {
    return precise(bore.min()) + (bore.min() < bore.max() ? " to " + precise(bore.max()) : "");
  }

  private static String precise(double mm) {
    return Numbers.significant(mm, 6);
  }

  private static @Nullable SetKind set(Section keys, Lookup.@Nullable Match named) {
    SetKind stated = keys.get("set", SetKind.class);
    if (named == null || stated == null) {
      return named == null ? stated : named.set();
    }
    Bearing bearing = named.bearing();
    SetKind inName = bearing.set() != null ? bearing.set() : named.set();
    if (inName != null && inName != stated) {
      keys.fault(
          "set",
          "the bearing is already a " + inName + " set",
          "name the single bearing, or leave set out");
    } else if (inName == null && !Construction.canBeMatched(bearing)) {
      keys.fault(
          "set",
          Numbers.fill(
              "{} ({}) cannot be matched into a set", bearing.designation(), bearing.type()),
          "sets are made of single-row angular contact and tapered roller bearings");
    }
    return bearing.set() != null ? null : stated;
  }

  private static @Nullable Bearing thrustBearing(
      Section keys, @Nullable Range bore, Lookup lookup) {
    Lookup.Match named = BearingReader.read(keys, "thrust_bearing", bore, lookup);
    if (named == null) {
      return null;
    }
    Bearing bearing = named.bearing();
    if (named.set() != null) {
      keys.fault(
          "thrust_bearing",
          "this set is not in the catalogue",
          "give the whole set as a map of its fields");
    } else if (bearing.hold() == Hold.NONE) {
      keys.fault(
          "thrust_bearing", bearing.designation() + " takes no thrust", "name a bearing that does");
    } else if (bore != null && !BearingReader.fits(bearing, bore)) {
      keys.warn(
          "thrust_bearing",
          "{} has a bore of {} mm, so it needs a seat of its own beside that of {} mm",
          bearing.designation(),
          bearing.boreMm(),
          words(bore));
    }
    return bearing;
  }

  private static Support.Limits limits(Section keys, @Nullable Range bore) {
    Double outer = size(keys, "max_outer_diameter");
    if (outer != null && bore != null && outer <= bore.min()) {
      keys.fault(
          "max_outer_diameter", "it is not larger than the bore", "check both, and their units");
    }
    return new Support.Limits(
        outer,
        size(keys, "max_width"),
        types(keys),
        ordered(keys.list("makers", String.class)),
        ordered(
            keys.list("designs", String.class).stream()
                .map(design -> design.toUpperCase(Locale.ROOT).replaceAll("[ -]+", "_"))
                .toList()),
        ordered(keys.list("thrust_types", BearingType.class)),
        series(keys));
  }

  // A limit of 2.047 in must not shut out a bearing of 52 mm.
  private static @Nullable Double size(Section keys, String key) {
    Double mm = keys.number(key);
    return mm == null || mm < 1 ? mm : Double.valueOf(InchSizes.meant(mm));
  }

  // A sheet or an editor drops the zero of 02, so one digit stands for width series 0.
  private static Set<String> series(Section keys) {
    List<String> written = keys.list("series", String.class);
    for (String series : written) {
      if (!series.matches("\\d\\d?") && SoldSeries.of(series).isEmpty()) {
        keys.fault(
            "series",
            series + " is no ISO dimension series",
            "write the digits for width and diameter: 02 for a 6208, 10 for a 6008, 22 for a 22208");
      }
    }
    return ordered(
        written.stream()
            .map(
                one ->
                    SoldSeries.of(one)
                        .filter(
                            sold ->
                                one.length() > 2
                                    || types(keys).contains(sold.type())
                                    || types(keys).isEmpty())
                        .map(SoldSeries::dimensionSeries)
                        .orElse(one))
            .map(one -> one.length() == 1 ? "0" + one : one)
            .toList());
  }

  // A series as it is sold, such as 62, says the type too.
  private static Set<BearingType> types(Section keys) {
    List<BearingType> stated = keys.list("types", BearingType.class);
    List<String> series = keys.list("series", String.class);
    List<BearingType> sold =
        series.stream().flatMap(one -> SoldSeries.of(one).stream()).map(SoldSeries::type).toList();
    return ordered(stated.isEmpty() && sold.size() == series.size() ? sold : stated);
  }

  private static <T> Set<T> ordered(List<T> items) {
    return Collections.unmodifiableSet(new LinkedHashSet<>(items));
  }

  private static void checkArrangement(Section shaft, List<Support> supports) {
    Arrangement arrangement = shaft.get("arrangement", Arrangement.class);
    if (count(supports, Role.LOCATING) > 2) {
      shaft.fault(
          "supports",
          count(supports, Role.LOCATING)
              + " supports are locating, and would work against each other as the shaft warms",
          "let one locate, or two as an opposed pair; the rest float");
    }
    if (arrangement == null || supports.isEmpty()) {
      return;
    }
    if (arrangement == Arrangement.SINGLE && supports.size() > 1) {
      shaft.fault(
          "arrangement",
          "single has one support, and there are "
              + (supports.size() == 2 ? "two" : supports.size()),
          "choose another, or leave it out");
    } else if (arrangement != Arrangement.SINGLE && supports.size() == 1) {
      shaft.fault(
          "arrangement",
          arrangement.id() + " needs two supports",
          "add the second; for a pair at one seat, give the support set: DB or DF");
    } else if (arrangement == Arrangement.LOCATING_FLOATING
        && (count(supports, Role.LOCATING) > 1
            || count(supports, Role.FLOATING) == supports.size())) {
      shaft.fault(
          "arrangement",
          supports.size() == 2 ? "both supports have the same role" : "it has one locating support",
          "make one locating and the " + (supports.size() == 2 ? "other" : "others") + " floating");
    } else if (arrangement == Arrangement.BOTH_FLOATING
        && supports.stream().anyMatch(support -> support.role() == Role.LOCATING)) {
      shaft.fault(
          "arrangement", "both_floating has no locating support", "leave out role or arrangement");
    }
  }

  private static long count(List<Support> supports, Role role) {
    return supports.stream().filter(support -> support.role() == role).count();
  }

  /** From the first support to the last, once their positions are checked. */
  static @Nullable Double span(Section shaft, boolean needsPositions) {
    Section all = shaft.section("supports");
    List<Section> seats =
        all.names().stream().filter(name -> !all.isFaulty(name)).map(all::section).toList();
    boolean anyPlaced = seats.stream().anyMatch(seat -> seat.has(positionKey(seat)));
    for (Section seat : seats) {
      if ((needsPositions || anyPlaced) && !seat.has(positionKey(seat))) {
        seat.fault(
            "at",
            needsPositions
                ? "missing: loads need the position of each support"
                : "missing: "
                    + (seats.size() == 2 ? "the other" : "another")
                    + " support has a position",
            "add at or load_centre_at, such as 0 mm");
      }
    }
    Double stated = shaft.number("span");
    if (seats.size() < 2) {
      if (stated != null) {
        shaft.warn("span", "it has no effect on a single support");
      }
      return null;
    }
    List<Double> places = new ArrayList<>();
    for (Section seat : seats) {
      Double at = seat.number(positionKey(seat));
      if (at == null) {
        return stated;
      }
      if (!places.isEmpty() && at <= places.get(places.size() - 1)) {
        seat.fault(
            positionKey(seat),
            Numbers.fill(
                "{} mm is not beyond the {} support at {} mm",
                at,
                places.size() == 1 ? "first" : "previous",
                places.get(places.size() - 1)),
            "x runs from the first support to the last: list them in that order");
        return stated;
      }
      places.add(at);
    }
    double first = places.get(0);
    double last = places.get(places.size() - 1);
    if (stated != null && Math.abs(stated - (last - first)) > 0.001 * stated) {
      shaft.fault(
          "span",
          Numbers.fill(
              "{} mm contradicts the positions, which are {} mm apart", stated, last - first),
          "leave span out");
    }
    return last - first;
  }

  private static String positionKey(Section seat) {
    return seat.has("load_centre_at") ? "load_centre_at" : "at";
  }
}
