package dev.raceway.report.reading;

import dev.raceway.bearing.Words;
import dev.raceway.result.Check;
import dev.raceway.result.CostBasis;
import dev.raceway.result.MachineRecommendation;
import dev.raceway.result.MachineRecommendation.Coupling;
import dev.raceway.result.Recommendation;
import dev.raceway.result.Result;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.result.SupportResult;
import dev.raceway.scenario.Arrangement;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import dev.raceway.scenario.MachineScenario;
import dev.raceway.scenario.Role;
import dev.raceway.scenario.Scenario;
import dev.raceway.scenario.ShaftScenario;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the same things from the design of a shaft and of a machine. */
public final class Designs {
  private Designs() {}

  /** A machine's shafts, or the one shaft under an empty name. */
  public static List<MachineRecommendation.Shaft> shafts(Recommendation design) {
    return design instanceof MachineRecommendation machine
        ? machine.shafts()
        : List.of(new MachineRecommendation.Shaft("", (ShaftRecommendation) design));
  }

  public static List<Placed> seats(Recommendation design) {
    return shafts(design).stream().flatMap(shaft -> seats(shaft).stream()).toList();
  }

  public static List<Placed> seats(MachineRecommendation.Shaft shaft) {
    List<Placed> seats = new ArrayList<>();
    for (SupportResult support : shaft.design().supports()) {
      support.bearings().forEach(result -> seats.add(new Placed(shaft.name(), support, result)));
    }
    return seats;
  }

  public static CostBasis costBasis(Recommendation design) {
    return design instanceof MachineRecommendation machine
        ? machine.costBasis()
        : ((ShaftRecommendation) design).costBasis();
  }

  public static @Nullable Double systemLifeH(Recommendation design) {
    return design instanceof MachineRecommendation machine
        ? machine.systemLifeH()
        : ((ShaftRecommendation) design).systemLifeH();
  }

  /** The checks with this outcome, each as "life at A". */
  public static List<String> checksWith(Check.Status status, Recommendation design) {
    Set<String> found = new LinkedHashSet<>();
    for (MachineRecommendation.Shaft shaft : shafts(design)) {
      String of = shaft.name().isEmpty() ? "" : " of " + shaft.name();
      labels(status, shaft.design().checks()).forEach(label -> found.add(label + of));
      for (Placed seat : seats(shaft)) {
        labels(status, seat.result().checks())
            .forEach(label -> found.add(label + " at " + seat.place()));
      }
    }
    if (design instanceof MachineRecommendation machine) {
      machine.couplings().stream()
          .filter(coupling -> status(coupling) == status)
          .forEach(coupling -> found.add(label(coupling)));
    }
    return List.copyOf(found);
  }

  private static Stream<String> labels(Check.Status status, List<Check> checks) {
    return checks.stream().filter(check -> check.status() == status).map(c -> c.id().label());
  }

  /** Such as "6208 at A and B, located at A", or a machine's part numbers. */
  public static String describe(Recommendation design) {
    if (!(design instanceof ShaftRecommendation shaft)) {
      return String.join(", ", designations(design));
    }
    Map<String, List<String>> places = new LinkedHashMap<>();
    for (SupportResult support : shaft.supports()) {
      places.computeIfAbsent(bearingsAt(support), key -> new ArrayList<>()).add(support.name());
    }
    if (shaft.supports().size() == 1) {
      return bearingsAt(shaft.supports().get(0));
    }
    StringJoiner words =
        new StringJoiner(shaft.supports().size() == 2 ? " and " : "; ", "", ", " + layout(shaft));
    places.forEach((bearings, names) -> words.add(bearings + " at " + Words.listed(names)));
    return words.toString();
  }

  private static String layout(ShaftRecommendation design) {
    return design.supports().stream()
        .filter(
            support ->
                design.arrangement() == Arrangement.LOCATING_FLOATING
                    && support.role() == Role.LOCATING)
        .map(support -> "located at " + support.name())
        .findFirst()
        .orElse(arrangement(design.arrangement()) + pair(design));
  }

  /** Which two of three or more supports hold the shaft between them. */
  private static String pair(ShaftRecommendation design) {
    List<String> holding =
        design.supports().stream()
            .filter(support -> support.role() == Role.LOCATING)
            .map(SupportResult::name)
            .toList();
    return holding.isEmpty() || design.supports().size() == 2 ? "" : " at " + Words.listed(holding);
  }

  public static List<String> designations(Recommendation design) {
    return seats(design).stream().map(seat -> seat.bearing().shownAs()).distinct().toList();
  }

  public static String bearingsAt(SupportResult support) {
    return support.bearings().stream()
        .map(result -> result.bearing().shownAs())
        .collect(Collectors.joining(" + "));
  }

  public static String arrangement(Arrangement arrangement) {
    return switch (arrangement) {
      case LOCATING_FLOATING -> "locating and floating";
      case CROSS_LOCATED -> "cross-located";
      default -> arrangement.label();
    };
  }

  /** The warnings of the run, and those of the design and its shafts. */
  public static List<String> warnings(Result result, @Nullable Recommendation design) {
    Set<String> warnings = new LinkedHashSet<>(result.warnings());
    if (design != null) {
      warnings.addAll(design.warnings());
      for (MachineRecommendation.Shaft shaft : shafts(design)) {
        for (String warning : shaft.design().warnings()) {
          if (warnings.stream().noneMatch(known -> known.endsWith(warning))) {
            warnings.add(shaft.name() + ": " + warning);
          }
        }
      }
    }
    return List.copyOf(warnings);
  }

  /**
   * The design of this rank; null when nothing fits.
   *
   * @throws BadInputException when there are designs, but not so many
   */
  public static @Nullable Recommendation picked(Result result, int rank) {
    int count = result.recommendations().size();
    if (count > 0 && rank > count) {
      String problem = "there is no design " + rank + ", only " + Words.count(count, "design");
      String fix = count == 1 ? "leave it out" : "use a rank from 1 to " + count;
      throw new BadInputException(new Fault("", 0, "design", problem, fix));
    }
    return count == 0 ? null : result.recommendations().get(rank - 1);
  }

  /** A machine's shafts, the one shaft, or none for a slewing ring. */
  public static List<ShaftScenario> statedShafts(Scenario scenario) {
    if (scenario instanceof MachineScenario machine) {
      return machine.shafts();
    }
    return scenario instanceof ShaftScenario shaft ? List.of(shaft) : List.of();
  }

  /** Each shaft of a design with its scenario; none for a slewing ring. */
  public static Map<ShaftScenario, ShaftRecommendation> byScenario(
      Scenario scenario, Recommendation design) {
    Map<ShaftScenario, ShaftRecommendation> shafts = new LinkedHashMap<>();
    for (ShaftScenario stated : statedShafts(scenario)) {
      shafts(design).stream()
          .filter(each -> each.name().isEmpty() || each.name().equals(stated.name()))
          .forEach(each -> shafts.put(stated, each.design()));
    }
    return shafts;
  }

  public static @Nullable Recommendation first(Result result) {
    return result.recommendations().isEmpty() ? null : result.recommendations().get(0);
  }

  public static Check.Status status(Coupling coupling) {
    if (coupling.passed()) {
      return Check.Status.PASSED;
    }
    return Double.isNaN(coupling.value()) ? Check.Status.NOT_CHECKED : Check.Status.FAILED;
  }

  public static String label(Coupling coupling) {
    return switch (coupling.id()) {
      case "max_distinct_bearings" -> "part numbers";
      case "system_life" -> "system life";
      case "max_mass" -> "total mass";
      case "max_cost" -> "total cost";
      case "centre_distances" -> "wall between " + coupling.subject();
      default -> "step between the housing bores of " + coupling.subject();
    };
  }
}
