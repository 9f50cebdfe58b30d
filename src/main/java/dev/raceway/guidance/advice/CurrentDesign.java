package dev.raceway.guidance.advice;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Catalog;
import dev.raceway.bearing.Figure;
import dev.raceway.bearing.names.Decoder;
import dev.raceway.result.BearingResult;
import dev.raceway.result.Check;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Scales a roller bearing's failed checks to the stronger designs of its size. */
final class CurrentDesign {
  private CurrentDesign() {}

  static Optional<Bearing> mending(BearingResult result, Catalog catalog) {
    Bearing plain = result.bearing();
    List<Check> failed =
        result.checks().stream().filter(check -> check.status() == Check.Status.FAILED).toList();
    if (failed.isEmpty() || Decoder.decodeListed(plain.shownAs()).strength() > 0) {
      return Optional.empty();
    }
    return catalog.withBore(plain.boreMm(), plain.boreMm()).stream()
        .filter(entry -> entry.type() == plain.type() && entry.seat() == plain.seat())
        .filter(entry -> entry.outerDiameterMm() == plain.outerDiameterMm())
        .filter(entry -> entry.widthMm() == plain.widthMm())
        .filter(entry -> Objects.equals(entry.design(), plain.design()))
        .filter(entry -> Decoder.decode(entry.designation()).strength() > 0)
        .filter(entry -> failed.stream().allMatch(check -> mends(check, entry, plain)))
        .min(Comparator.comparing(entry -> requireNonNullElse(entry.dynamicRatingN(), 0.0)));
  }

  private static boolean mends(Check check, Bearing entry, Bearing plain) {
    Double value = check.value();
    Double limit = check.limit();
    if (value == null || limit == null) {
      return false;
    }
    return switch (check.id()) {
      case LIFE -> value * Math.pow(gain(Figure.DYNAMIC_RATING_N, entry, plain), 10.0 / 3) >= limit;
      case STATIC_SAFETY -> value * gain(Figure.STATIC_RATING_N, entry, plain) >= limit;
      case SPEED ->
          value
              <= limit
                  * Math.min(
                      gain(Figure.GREASE_SPEED_RPM, entry, plain),
                      gain(Figure.OIL_SPEED_RPM, entry, plain));
      default -> false;
    };
  }

  private static double gain(Figure figure, Bearing entry, Bearing plain) {
    Double more = figure.of(entry);
    Double less = figure.of(plain);
    return more == null || less == null ? 1 : more / less;
  }
}
