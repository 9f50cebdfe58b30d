package dev.raceway.input.scenario;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingBuilder;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Catalog;
import dev.raceway.bearing.Closure;
import dev.raceway.bearing.Figure;
import dev.raceway.bearing.Numbers;
import dev.raceway.bearing.RunsOn;
import dev.raceway.bearing.Seat;
import dev.raceway.bearing.SetKind;
import dev.raceway.bearing.dimensions.InnerDimension;
import dev.raceway.bearing.lookup.Lookup;
import dev.raceway.bearing.names.Decoded;
import dev.raceway.bearing.names.Decoder;
import dev.raceway.bearing.traits.Trait;
import dev.raceway.bearing.words.Keyword;
import dev.raceway.input.catalog.fields.Fields;
import dev.raceway.input.keys.Section;
import dev.raceway.input.keys.SupportKeys;
import dev.raceway.input.units.UnitSpelling;
import dev.raceway.scenario.Range;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a bearing that a scenario names or describes. */
final class BearingReader {
  private static final Pattern UNIT_SUFFIX = Pattern.compile("_(mm|n|rpm|kg|deg)$");

  private BearingReader() {}

  /**
   * The bearing under a key of shape {@link SupportKeys#NAMED_BEARING}, or null.
   *
   * @param seat settles a name with two meanings, and is the bore of a described bearing that
   *     states none
   */
  static Lookup.@Nullable Match read(
      Section parent, String key, @Nullable Range seat, Lookup lookup) {
    Section fields = parent.get(key, Section.class);
    if (fields != null) {
      Double seatMm = seat != null && seat.min() == seat.max() ? Double.valueOf(seat.min()) : null;
      Bearing described = described(fields, seatMm);
      return described == null ? null : new Lookup.Match(described, null, null);
    }
    String designation = parent.text(key);
    return designation == null ? null : named(parent, key, designation, seat, lookup);
  }

  static boolean fits(Bearing bearing, Range seat) {
    return bearing.boreMm() >= seat.min() - Catalog.BORE_TOLERANCE_MM
        && bearing.boreMm() <= seat.max() + Catalog.BORE_TOLERANCE_MM;
  }

  private static Lookup.@Nullable Match named(
      Section parent, String key, String designation, @Nullable Range seat, Lookup lookup) {
    Lookup.Match match =
        lookup.find(designation, entry -> seat == null || fits(entry, seat)).orElse(null);
    if (match == null) {
      parent.fault(
          key,
          UnitSpelling.quote(designation) + " is not in the catalogue",
          suggestions(designation, lookup)
              + "add your own catalogue, or give the bearing as a map of its fields");
    } else if (match.note() != null) {
      parent.warn(key, "{}", match.note());
    }
    return match;
  }

  static String suggestions(String designation, Lookup lookup) {
    List<String> nearest = lookup.nearest(designation);
    List<String> old = lookup.asOldCode(designation);
    return (old.isEmpty()
            ? ""
            : Numbers.fill(
                "as an old GB or GOST code it is {}; otherwise ", String.join(" or ", old)))
        + (nearest.isEmpty() ? "" : "did you mean " + String.join(", ", nearest) + "? If not, ");
  }

  private static @Nullable Bearing described(Section fields, @Nullable Double seatMm) {
    BearingType type = fields.get("type", BearingType.class);
    Double bore = fields.has("bore") ? fields.number("bore") : seatMm;
    Double outer = fields.number("outer_diameter");
    if (bore == null && !fields.has("bore")) {
      fields.fault("bore", "missing", "add the bearing's bore, such as 40 mm");
    }
    if (!fields.has("dynamic_rating") && !fields.has("static_rating")) {
      fields.fault(
          "dynamic_rating",
          "missing",
          "add dynamic_rating and static_rating from the maker's table");
    }
    String series = fields.text("series");
    if (series != null && !series.matches("\\d{1,2}")) {
      fields.fault(
          "series",
          UnitSpelling.quote(series) + " is not a dimension series",
          "write its two digits, such as 02");
    }
    if (type == null || bore == null || outer == null || fields.number("width") == null) {
      return null;
    }
    if (outer <= Math.max(bore, fields.number("ring_bore", 0))) {
      fields.fault(
          "outer_diameter", "it is not larger than the bore", "check both, and their units");
      return null;
    }
    BearingBuilder builder =
        new BearingBuilder(
                requireNonNullElse(fields.text("designation"), "unnamed " + type.label()), type)
            .design(design(fields.text("design")))
            .series(series)
            .set(fields.get("set", SetKind.class));
    Optional.ofNullable(fields.text("maker")).ifPresent(builder::maker);
    Optional.ofNullable(fields.text("source")).ifPresent(builder::source);
    Optional.ofNullable(fields.number("rows")).ifPresent(rows -> builder.rows(rows.intValue()));
    Optional.ofNullable(fields.get("closure", Closure.class)).ifPresent(builder::closure);
    Optional.ofNullable(fields.get("seat", Seat.class)).ifPresent(builder::seat);
    Optional.ofNullable(fields.get("runs_on", RunsOn.class)).ifPresent(builder::runsOn);
    for (Figure figure : Figure.values()) {
      builder.figure(figure, fields.number(UNIT_SUFFIX.matcher(figure.id()).replaceFirst("")));
    }
    for (InnerDimension dimension : InnerDimension.values()) {
      Optional.ofNullable(fields.number(UNIT_SUFFIX.matcher(dimension.id()).replaceFirst("")))
          .ifPresent(value -> builder.detail(dimension.id(), value));
    }
    Trait.STATED.forEach(trait -> builder.trait(trait, trait(fields, trait)));
    completeFromName(fields, type, builder);
    Bearing bearing = builder.figure(Figure.BORE_MM, bore).build();
    Doubts.ofRatings(fields, bearing);
    return OwnFigures.checked(fields, bearing);
  }

  /** As in a catalogue file, the designation fills in what the map leaves out. */
  private static void completeFromName(Section fields, BearingType type, BearingBuilder builder) {
    String designation = fields.text("designation");
    Decoded name = designation == null ? null : Decoder.decodeListed(designation);
    if (name == null || name.type() != type) {
      return;
    }
    name.implied()
        .forEach(
            (field, text) -> {
              // A map says by its key set whether its figures are those of a whole set.
              if (!fields.has(Fields.stem(field)) && !field.equals("set")) {
                Fields.set(builder, field, text);
              }
            });
  }

  private static @Nullable String trait(Section fields, Trait trait) {
    Keyword choice = fields.get(trait.id(), Keyword.class);
    String text = choice == null ? fields.text(trait.id()) : choice.id();
    String value = text == null ? null : trait.read(text);
    if (text != null && value == null) {
      fields.fault(
          trait.id(),
          UnitSpelling.quote(text) + " is not known",
          "use one of " + String.join(", ", trait.allowed()));
    }
    return value;
  }

  /** As catalogues hold it: letter codes in upper case, words in lower case. */
  private static @Nullable String design(@Nullable String written) {
    if (written == null) {
      return null;
    }
    return written.length() <= 4
        ? written.toUpperCase(Locale.ROOT)
        : written.toLowerCase(Locale.ROOT).replaceAll("[ -]+", "_");
  }
}
