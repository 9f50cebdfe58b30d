package dev.raceway.input.scenario;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingBuilder;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Figure;
import dev.raceway.bearing.Numbers;
import dev.raceway.bearing.lookup.Lookup;
import dev.raceway.bearing.traits.RatingDirection;
import dev.raceway.bearing.traits.Trait;
import dev.raceway.input.keys.Section;
import dev.raceway.input.keys.SlewingKeys;
import dev.raceway.scenario.CaseKind;
import dev.raceway.scenario.Conditions;
import dev.raceway.scenario.Equipment;
import dev.raceway.scenario.LifeBasis;
import dev.raceway.scenario.Objective;
import dev.raceway.scenario.Requirements;
import dev.raceway.scenario.RingGear;
import dev.raceway.scenario.RingStructure;
import dev.raceway.scenario.SlewingCase;
import dev.raceway.scenario.SlewingScenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the scenario of a slewing ring. */
public final class SlewingReader {
  private static final List<String> REQUIREMENTS =
      List.of("life", "reliability", "static_safety", "precision");
  private static final List<String> CONDITIONS =
      List.of(
          "shock", "load_factor", "peak_load_factor", "temperature", "lubrication", "environment");

  private static final double SHARE_TOLERANCE_PERCENT = 0.5;

  /** A moment with an arm below this is more likely a figure in kNm that lacks its unit. */
  private static final double SHORTEST_LIKELY_ARM_M = 0.005;

  private static final List<String> RATINGS =
      List.of("static_rating", "dynamic_rating", "rating_direction");

  private SlewingReader() {}

  public static SlewingScenario read(Section document, Reading reading) {
    Section ring = document.section("slewing");
    Equipment equipment = ring.get("equipment", Equipment.class);
    if (ring.has("back_moment") && equipment != Equipment.TOWER_CRANE) {
      ring.warn("back_moment", "it has no effect without equipment: tower_crane");
    }
    return new SlewingScenario(
        reading.name,
        document.origin(),
        equipment,
        document.get("slewing", Section.class) == null ? List.of() : cases(ring),
        ring.number("back_moment"),
        document.number("speed"),
        limits(ring),
        bearing(ring, reading.lookup),
        requirements(document),
        conditions(document.section("conditions")),
        requireNonNullElse(document.get("objective", Objective.class), Objective.BALANCED),
        reading.findings.takeWarnings());
  }

  private static List<SlewingCase> cases(Section ring) {
    if (!ring.has("cases")) {
      return List.of(loadCase(ring, "load", CaseKind.WORKING, null));
    }
    SlewingKeys.loads().stream()
        .filter(ring::has)
        .forEach(key -> ring.fault(key, "it stands beside cases", "move it into each case"));
    List<Section> written = ring.list("cases", Section.class);
    if (written.isEmpty() && !ring.isFaulty("cases")) {
      ring.fault(
          "cases",
          "there is no load case",
          "add one, such as {axial_load: 200 kN, tilting_moment: 150 kNm}");
    }
    List<SlewingCase> cases = new ArrayList<>();
    for (Section item : written) {
      CaseKind kind = requireNonNullElse(item.get("kind", CaseKind.class), CaseKind.WORKING);
      if (kind == CaseKind.STATIC && item.has("share")) {
        item.fault("share", "a static case makes no revolutions", "leave out share or kind");
      }
      String name = requireNonNullElse(item.text("name"), "case " + (cases.size() + 1));
      cases.add(loadCase(item, name, kind, item.number("share")));
    }
    return written.stream().anyMatch(item -> item.isFaulty("share") || item.isFaulty("kind"))
        ? cases
        : withWholeShares(ring, cases);
  }

  private static SlewingCase loadCase(
      Section keys, String name, CaseKind kind, @Nullable Double share) {
    double thrust = keys.number("axial_load", 0);
    double radial = keys.number("radial_load", 0);
    double moment = keys.number("tilting_moment", 0);
    if (thrust == 0
        && radial == 0
        && moment == 0
        && SlewingKeys.loads().stream().noneMatch(keys::isFaulty)) {
      keys.fault("there is no load", "add axial_load, radial_load or tilting_moment");
    }
    if (moment > 0 && moment < SHORTEST_LIKELY_ARM_M * Math.abs(thrust)) {
      keys.warn(
          "tilting_moment",
          "{} N·m is very small beside a thrust of {} N; a bare number is in N·m, not kNm",
          moment,
          thrust);
    }
    return new SlewingCase(name, kind, thrust, radial, moment, share);
  }

  private static List<SlewingCase> withWholeShares(Section ring, List<SlewingCase> cases) {
    List<SlewingCase> working = cases.stream().filter(c -> c.kind() == CaseKind.WORKING).toList();
    double sum = working.stream().mapToDouble(c -> requireNonNullElse(c.sharePercent(), 0.0)).sum();
    if (sum == 0) {
      return List.copyOf(cases);
    }
    if (working.stream().anyMatch(c -> c.sharePercent() == null)) {
      ring.fault("cases", "only some working cases have a share", "give each a share, or none");
    } else if (Math.abs(sum - 100) > SHARE_TOLERANCE_PERCENT) {
      ring.fault(
          "cases", Numbers.fill("the shares add up to {} %", sum), "make them add up to 100 %");
    }
    return cases.stream()
        .map(
            c ->
                c.sharePercent() == null
                    ? c
                    : new SlewingCase(
                        c.name(),
                        c.kind(),
                        c.axialLoadN(),
                        c.radialLoadN(),
                        c.tiltingMomentNm(),
                        c.sharePercent() * (100 / sum)))
        .toList();
  }

  private static SlewingScenario.Limits limits(Section ring) {
    Double bore = ring.number("min_bore");
    Double outer = ring.number("max_outer_diameter");
    if (bore != null && outer != null && bore >= outer) {
      ring.fault(
          "min_bore", "it is not smaller than max_outer_diameter", "check both, and their units");
    }
    return new SlewingScenario.Limits(
        ring.get("gear", RingGear.class),
        bore,
        outer,
        ring.number("max_width"),
        Collections.unmodifiableSet(new TreeSet<>(ring.list("structures", RingStructure.class))),
        Collections.unmodifiableSet(new TreeSet<>(ring.list("makers", String.class))));
  }

  private static @Nullable Bearing bearing(Section ring, Lookup lookup) {
    for (String rating : RATINGS) {
      if (ring.has(rating) && !ring.has("bearing")) {
        ring.fault(
            rating,
            "a rating belongs to one ring",
            "name it under bearing, or put the ratings of several in a catalogue");
      }
    }
    Lookup.Match match = BearingReader.read(ring, "bearing", null, lookup);
    if (match == null) {
      return null;
    }
    Bearing named = match.bearing();
    if (named.type() != BearingType.SLEWING_RING && named.type() != BearingType.CROSSED_ROLLER) {
      ring.fault(
          "bearing",
          Numbers.fill(
              "{} is of the type {}, which takes no tilting moment by this method",
              named.designation(),
              named.type().id()),
          "name a slewing_ring or crossed_roller, or use supports");
    }
    BearingBuilder builder = BearingBuilder.from(named);
    describe(ring.section("bearing"), named, builder);
    rate(builder, Figure.STATIC_RATING_N, ring.number("static_rating"));
    rate(builder, Figure.DYNAMIC_RATING_N, ring.number("dynamic_rating"));
    if (ring.has("static_rating") || ring.has("dynamic_rating")) {
      builder.alsoFrom(
          (named.alsoFrom() == null ? "" : named.alsoFrom() + "; ") + "scenario (ratings)");
    }
    direct(ring, named, builder);
    Bearing rated = builder.build();
    return RATINGS.stream().anyMatch(ring::has) ? OwnFigures.checked(ring, rated) : rated;
  }

  private static void direct(Section ring, Bearing named, BearingBuilder builder) {
    RatingDirection direction = ring.get("rating_direction", RatingDirection.class);
    if (direction == null) {
      return;
    }
    builder.trait(Trait.RATING_DIRECTION, direction.id());
    RatingDirection listed = named.traits().ratingDirection();
    if (listed != null
        && listed != direction
        && !(ring.has("static_rating") && ring.has("dynamic_rating"))) {
      ring.fault(
          "rating_direction",
          "the ratings of " + named.designation() + " are " + listed.id(),
          "give both static_rating and dynamic_rating, or leave this out");
    }
  }

  private static void rate(BearingBuilder builder, Figure rating, @Nullable Double stated) {
    if (stated != null) {
      builder.figure(rating, stated);
    }
  }

  private static void describe(Section fields, Bearing ring, BearingBuilder builder) {
    for (String key : SlewingKeys.RING_DIAMETERS.names()) {
      Optional.ofNullable(fields.number(key)).ifPresent(mm -> builder.detail(key + "_mm", mm));
    }
    Optional.ofNullable(fields.number("bolt_count"))
        .ifPresent(n -> builder.detail("bolt_count", n));
    for (String key : List.of("pitch_diameter", "inner_bolt_circle")) {
      Double circle = fields.number(key);
      if (circle != null && (circle <= ring.boreMm() || circle >= ring.outerDiameterMm())) {
        fields.fault(
            key,
            "it does not lie between bore and outer diameter",
            "check all three, and their units");
      }
    }
    if (fields.number("element_diameter", 0) >= (ring.outerDiameterMm() - ring.boreMm()) / 2) {
      fields.fault(
          "element_diameter",
          "it does not fit between bore and outer diameter",
          "check all three, and their units");
    }
    List<String> structures = Stream.of(RingStructure.values()).map(RingStructure::id).toList();
    if (fields.has("design")
        && ring.type() == BearingType.SLEWING_RING
        && !structures.contains(ring.design())) {
      fields.fault(
          "design",
          "it is not a structure of a slewing ring",
          "write one of " + String.join(", ", structures));
    }
  }

  // A requirement that nothing checks must not seem to be met, so it is refused, not passed over.
  private static Requirements requirements(Section document) {
    Section keys = document.section("requirements");
    for (String key : keys.names()) {
      boolean asksNothing =
          Objects.equals(keys.get(key, Boolean.class), false)
              || keys.get(key, LifeBasis.class) == LifeBasis.BASIC;
      if (!REQUIREMENTS.contains(key) && !asksNothing && !keys.isFaulty(key)) {
        keys.fault(
            key,
            "it cannot be checked for a slewing ring",
            "leave it out; a slewing scenario takes " + String.join(", ", REQUIREMENTS));
      }
    }
    Requirements needs = SettingReader.requirements(keys);
    Requirements.LifeUnit unit = needs.life() == null ? null : needs.life().unit();
    if (unit == Requirements.LifeUnit.HOURS && !document.has("speed")) {
      keys.fault(
          "life", "a life in hours needs a speed", "add speed, or write the life in revolutions");
    } else if (unit == Requirements.LifeUnit.KM || unit == Requirements.LifeUnit.CYCLES) {
      keys.fault(
          "life",
          "a slewing ring's life is counted in full revolutions",
          "write revolutions or hours");
    }
    return needs;
  }

  private static Conditions conditions(Section keys) {
    keys.names().stream()
        .filter(key -> !CONDITIONS.contains(key))
        .forEach(key -> keys.warn(key, "it has no effect on a slewing ring"));
    // The others are dropped, or the rules for shafts would act on them.
    Conditions all = SettingReader.conditions(keys);
    return new Conditions(
        all.shock(),
        all.loadFactor(),
        all.peakLoadFactor(),
        all.temperatureC(),
        null,
        null,
        all.lubrication(),
        null,
        null,
        null,
        null,
        all.environment(),
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        false);
  }
}
