package dev.raceway.bearing.lookup;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingBuilder;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Catalog;
import dev.raceway.bearing.Closure;
import dev.raceway.bearing.Figure;
import dev.raceway.bearing.Numbers;
import dev.raceway.bearing.Seat;
import dev.raceway.bearing.names.CodePart;
import dev.raceway.bearing.names.CodePart.Kind;
import dev.raceway.bearing.names.Decoded;
import dev.raceway.bearing.names.Decoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The listed bearing that is rated for an execution that the catalogue lacks. It has the same type,
 * size and bore.
 *
 * @param entry as listed
 * @param followed the name without the parts that nothing is known of
 * @param unlisted the parts that the entry does not share
 */
record StandIn(Bearing entry, Decoded followed, List<CodePart> unlisted) {
  /** These leave the size and, but for a little, the ratings alone. */
  private static final String NEAR_STEELS = "stainless|hybrid|H[VNCG]\\d?|S[1-4]|F?T\\d{3}";

  /** Speed times mean diameter at which makers' contact seals end, in mm/min; recalled. */
  private static final double SEALED_BALL = 300_000;

  private static final double SEALED_ROLLER = 100_000;
  private static final double SEALED_SHARE = 0.6;

  /** Steep tapered roller bearings have about 20°, and 85 to 90 % of the ratings; recalled. */
  private static final double STEEP_DEG = 20;

  private static final double STEEP_SHARE = 0.85;

  private static final List<Figure> SCALED =
      List.of(
          Figure.DYNAMIC_RATING_N,
          Figure.STATIC_RATING_N,
          Figure.FATIGUE_LIMIT_N,
          Figure.GREASE_SPEED_RPM,
          Figure.OIL_SPEED_RPM);

  /** Gives up first what changes least: unknown codes and steels, then rings, seals and angle. */
  static Optional<StandIn> of(Decoded wanted, @Nullable String maker, Catalog catalog) {
    if (!wanted.isRecognised() || wanted.parts().stream().anyMatch(StandIn::changesTheBearing)) {
      return Optional.empty();
    }
    Decoded followed = wanted.without(part -> part.kind() == Kind.UNKNOWN);
    Decoded alike = followed.without(StandIn::isNearSteel);
    Decoded plain = alike.without(part -> isMinor(part, wanted));
    List<Decoded> tries = new ArrayList<>(List.of(followed, alike, plain));
    tries.addAll(otherClosures(plain));
    for (Decoded each : List.copyOf(tries.subList(2, tries.size()))) {
      tries.addAll(otherAngles(each));
    }
    for (Decoded tried : tries.stream().distinct().toList()) {
      Bearing entry = Variants.closest(tried, maker, catalog).orElse(null);
      if (entry != null) {
        List<CodePart> unlisted = new ArrayList<>(wanted.parts());
        unlisted.removeAll(tried.parts());
        return Optional.of(new StandIn(entry, followed, unlisted));
      }
    }
    return Optional.empty();
  }

  /** A bare number is a special bore or a second bearing, and a second closure contradicts. */
  private static boolean changesTheBearing(CodePart part) {
    return part.kind() == Kind.UNKNOWN
        && part.code()
            .matches("[\\dX]*\\d(?:MM|IN|\")?|MM|(?:2?(?:RS|RZ|LS|Z)|ZZ)|[A-Z]*\\d{5,}.*|.* .*");
  }

  private static boolean isNearSteel(CodePart part) {
    return (part.kind() == Kind.MATERIAL && part.identity().matches(NEAR_STEELS))
        || (part.kind() == Kind.PREFIX && part.meaning().equals("stainless steel"));
  }

  private static boolean isMinor(CodePart part, Decoded name) {
    if (part.identity().isEmpty()) {
      return false;
    }
    return switch (part.kind()) {
      // Without a dimension series, as in R 4 A, a letter can mean another size.
      case DESIGN -> !name.codes(Kind.SERIES).isEmpty() && part.code().matches("AA|[ABCE]");
      case RING_FORM ->
          part.identity().equals("N") || (part.code().startsWith("K") && isMadeTapered(name));
      case OTHER -> part.code().startsWith("YB");
      case PREFIX -> part.code().equals("B");
      default -> false;
    };
  }

  private static boolean isMadeTapered(Decoded name) {
    return name.codes(Kind.ACCESSORY).isEmpty()
        && (name.type() == BearingType.SPHERICAL_ROLLER
            || name.type() == BearingType.SELF_ALIGNING_BALL
            || name.type() == BearingType.CYLINDRICAL_ROLLER);
  }

  /** A closed miniature is often wider than the open one, so only another closed one serves. */
  private static List<Decoded> otherClosures(Decoded name) {
    // Seals shorten a needle bearing's rollers.
    if (name.codes(Kind.CLOSURE).isEmpty() || name.type() == BearingType.NEEDLE_ROLLER) {
      return List.of();
    }
    List<String> codes = new ArrayList<>(hasContactSeal(name) ? List.of("2RS") : List.of());
    codes.add("2Z");
    Double bore = name.boreMm();
    if (bore != null && bore >= 10) {
      codes.add("");
    }
    return codes.stream().map(code -> replaced(name, Kind.CLOSURE, code)).toList();
  }

  private static boolean hasContactSeal(Decoded name) {
    return name.implied().getOrDefault("closure", "").matches("sealed|one_seal");
  }

  /** The next steeper angle first, whose radial ratings and speeds are the lower ones. */
  private static List<Decoded> otherAngles(Decoded name) {
    Double angle = angle(name);
    if (angle == null) {
      return List.of();
    }
    Stream<String> codes =
        Map.of("C", 15, "AC", 25, "B", 40).entrySet().stream()
            .sorted(
                Comparator.comparingDouble(
                    each -> each.getValue() < angle ? 100 - each.getValue() : each.getValue()))
            .map(Map.Entry::getKey);
    return Stream.concat(Stream.of(""), codes)
        .map(code -> replaced(name, Kind.CONTACT_ANGLE, code))
        .toList();
  }

  private static @Nullable Double angle(Decoded name) {
    if (name.type() == BearingType.TAPERED_ROLLER) {
      return name.codes(Kind.CONTACT_ANGLE).isEmpty() ? null : STEEP_DEG;
    }
    String stated = name.implied().get("contact_angle_deg");
    return stated == null ? null : Double.valueOf(stated);
  }

  private static Decoded replaced(Decoded name, Kind kind, String code) {
    List<CodePart> parts = new ArrayList<>(name.without(part -> part.kind() == kind).parts());
    Decoder.decode("7200 " + code).parts().stream()
        .filter(part -> part.kind() == kind)
        .forEach(parts::add);
    return new Decoded(name.basic(), name.type(), name.boreMm(), parts, name.suffix());
  }

  /** The bearing with the closure, bore form and angle that are named, and estimates for them. */
  Bearing adapted(Bearing listed, String name) {
    BearingBuilder copy = BearingBuilder.from(listed);
    for (CodePart part : unlisted) {
      String closure = part.implied().get("closure");
      if (part.kind() == Kind.CONTACT_ANGLE) {
        tilt(copy.designation(name).variantOf(null), listed);
      } else if (closure != null) {
        close(copy.designation(name), Closure.valueOf(closure.toUpperCase(Locale.ROOT)));
      } else if (part.implied().containsKey("seat")) {
        copy.designation(name).seat(Seat.TAPERED);
      }
    }
    return copy.build();
  }

  private void close(BearingBuilder copy, Closure closure) {
    Bearing before = copy.build();
    copy.closure(closure).figure(Figure.OIL_SPEED_RPM, null);
    Double speed = Figure.GREASE_SPEED_RPM.of(before);
    if (speed != null && hasContactSeal(followed) && before.closure() != Closure.SEALED) {
      double mean = (before.boreMm() + before.outerDiameterMm()) / 2;
      double sliding = (before.type().isBall() ? SEALED_BALL : SEALED_ROLLER) / mean;
      copy.estimate(Figure.GREASE_SPEED_RPM, roundDown(Math.min(sliding, SEALED_SHARE * speed)));
    }
  }

  /** Radial ratings fall no faster than the cosine of the angle (ISO 76 and 281). */
  private void tilt(BearingBuilder copy, Bearing listed) {
    Double angle = angle(followed);
    if (angle == null) {
      return;
    }
    double radians = Math.toRadians(angle);
    Double from = Figure.CONTACT_ANGLE_DEG.of(listed);
    boolean tapered = listed.type() == BearingType.TAPERED_ROLLER;
    double share =
        tapered
            ? STEEP_SHARE
            : Math.min(1, Math.cos(radians) / Math.cos(Math.toRadians(from == null ? 0 : from)));
    Bearing before = copy.build();
    for (Figure figure : SCALED) {
      Double value = figure.of(before);
      if (value != null) {
        copy.estimate(figure, roundDown(value * share));
      }
    }
    Stream.of(Figure.E, Figure.Y, Figure.Y1, Figure.Y0, Figure.LOAD_CENTRE_MM)
        .forEach(figure -> copy.figure(figure, null));
    if (tapered) {
      copy.estimate(Figure.CONTACT_ANGLE_DEG, angle)
          .estimate(Figure.E, 1.5 * Math.tan(radians))
          .estimate(Figure.Y, 0.4 / Math.tan(radians))
          .estimate(Figure.Y0, 0.22 / Math.tan(radians));
    } else {
      copy.figure(Figure.CONTACT_ANGLE_DEG, angle);
    }
  }

  private static double roundDown(double value) {
    return value < 100 ? value : 10 * Math.floor(value / 10);
  }

  /** What the user must confirm, one clause for each part. */
  List<String> doubts() {
    return unlisted.stream().map(this::doubt).toList();
  }

  private String doubt(CodePart part) {
    if (part.kind() == Kind.UNKNOWN) {
      return Numbers.fill(
          "the suffix {} is not known and is left out, though it may change ratings, speed or seals",
          part.code());
    }
    return Numbers.fill(
        isNearSteel(part)
            ? "{} ({}) is rated as {} in ordinary steel, and its own ratings may be lower"
            : "{} ({}) is not listed in this size, so the figures are estimated from {}",
        part.code(),
        part.meaning(),
        entry.designation());
  }
}
