package dev.raceway.search.options;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Hold;
import dev.raceway.mechanics.shaft.Scheme;
import dev.raceway.scenario.Arrangement;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Role;
import dev.raceway.scenario.ShaftScenario;
import dev.raceway.scenario.Support;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The arrangements that a scenario leaves open, for the rules to judge: one support locates, or two
 * hold the shaft between them, and the rest float.
 */
final class Schemes {

  private static final List<Arrangement> OF_TWO =
      List.of(Arrangement.BACK_TO_BACK, Arrangement.FACE_TO_FACE, Arrangement.CROSS_LOCATED);

  private static final Set<BearingType> ONE_WAY_TYPES =
      Set.of(BearingType.ANGULAR_CONTACT_BALL, BearingType.TAPERED_ROLLER);

  /** A mark on more supports than this singles out no pair. */
  private static final int MOST_MARKED = 4;

  private record TwoSupports(int first, int second) {}

  private Schemes() {}

  /** The arrangement that the scenario states, or that its roles imply; otherwise null. */
  static @Nullable Arrangement stated(ShaftScenario scenario) {
    List<Support> supports = scenario.supports();
    if (supports.size() == 1 || scenario.arrangement() != null) {
      return scenario.arrangement();
    }
    long floating = supports.stream().filter(seat -> seat.role() == Role.FLOATING).count();
    long locating = supports.stream().filter(seat -> seat.role() == Role.LOCATING).count();
    if (floating == supports.size()) {
      return Arrangement.BOTH_FLOATING;
    }
    return locating == 1 || floating == supports.size() - 1 ? Arrangement.LOCATING_FLOATING : null;
  }

  static List<Scheme> of(ShaftScenario scenario, boolean heldExternally) {
    int last = scenario.supports().size() - 1;
    if (last == 0) {
      boolean floats = heldExternally || scenario.supports().get(0).role() == Role.FLOATING;
      return List.of(new Scheme(Arrangement.SINGLE, floats ? -1 : 0, false));
    }
    List<Scheme> schemes = new ArrayList<>();
    for (int locating = 0; locating <= last; locating++) {
      // A stated preload presses the locating bearing against the one at the further end.
      boolean early = 2 * locating <= last;
      schemes.add(
          new Scheme(
              Arrangement.LOCATING_FLOATING,
              locating,
              false,
              early ? locating : 0,
              early ? last : locating));
    }
    List<TwoSupports> pairs = pairs(scenario.supports());
    for (TwoSupports pair : pairs) {
      for (int locating : List.of(pair.first, pair.second)) {
        schemes.add(
            new Scheme(Arrangement.LOCATING_FLOATING, locating, true, pair.first, pair.second));
      }
    }
    for (Arrangement arrangement : OF_TWO) {
      pairs.forEach(
          pair -> schemes.add(new Scheme(arrangement, -1, false, pair.first, pair.second)));
    }
    schemes.add(Scheme.of(Arrangement.BOTH_FLOATING));
    // One floating role beside an outside hold leaves the other supports to float as well.
    Arrangement stated = heldExternally ? scenario.arrangement() : stated(scenario);
    schemes.removeIf(
        scheme ->
            (stated != null && scheme.arrangement() != stated) || !keepsRoles(scheme, scenario));
    if (schemes.isEmpty()) {
      throw new BadInputException(
          scenario
              .origin()
              .fault(
                  "arrangement",
                  "does not agree with the supports and their roles",
                  "leave out the arrangement or the roles"));
    }
    return schemes;
  }

  /**
   * Of the supports that may hold the shaft: the outer two, the first two, the last two, and any
   * two that the scenario marks out. On up to three supports these are all there are.
   */
  private static List<TwoSupports> pairs(List<Support> supports) {
    List<Integer> open =
        IntStream.range(0, supports.size())
            .filter(index -> supports.get(index).role() != Role.FLOATING)
            .boxed()
            .toList();
    boolean few = supports.stream().filter(Schemes::isMarked).count() <= MOST_MARKED;
    List<TwoSupports> pairs = new ArrayList<>();
    for (int first = 0; first < supports.size(); first++) {
      for (int second = supports.size() - 1; second > first; second--) {
        int from = open.indexOf(first);
        int to = open.indexOf(second);
        int end = open.size() - 1;
        boolean usual = (from == 0 && (to == end || to == 1)) || (from == end - 1 && to == end);
        boolean marked = isMarked(supports.get(first)) && isMarked(supports.get(second));
        if (usual || supports.size() <= 3 || (marked && few)) {
          pairs.add(new TwoSupports(first, second));
        }
      }
    }
    return pairs;
  }

  private static boolean isMarked(Support seat) {
    Bearing named = seat.bearing();
    Set<BearingType> types = seat.limits().types();
    return seat.role() == Role.LOCATING
        || (named == null
            ? !types.isEmpty() && ONE_WAY_TYPES.containsAll(types)
            : named.hold() == Hold.ONE_WAY);
  }

  private static boolean keepsRoles(Scheme scheme, ShaftScenario scenario) {
    for (int support = 0; support < scenario.supports().size(); support++) {
      Role role = scenario.supports().get(support).role();
      if (role != null && (role == Role.FLOATING) != (scheme.duty(support) == Hold.NONE)) {
        return false;
      }
    }
    return true;
  }
}
