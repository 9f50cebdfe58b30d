package dev.raceway.input.scenario;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.lookup.Lookup;
import dev.raceway.input.keys.Scalars;
import dev.raceway.input.keys.Section;
import dev.raceway.input.units.UnitSpelling;
import dev.raceway.scenario.MachineScenario;
import dev.raceway.scenario.Objective;
import dev.raceway.scenario.ShaftScenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Builds the scenario of several shafts that are chosen together. */
public final class MachineReader {
  private MachineReader() {}

  public static MachineScenario read(Section top, Reading reading) {
    Section all = top.section("shafts");
    if (all.names().isEmpty() && !top.isFaulty("shafts")) {
      top.fault(
          "shafts", "there is no shaft", "add each under its name, with its speed and supports");
    }
    List<String> warnings = new ArrayList<>(reading.findings.takeWarnings());
    List<ShaftScenario> shafts = new ArrayList<>();
    for (String name : all.names()) {
      if (!all.isFaulty(name)) {
        shafts.add(ShaftReader.read(name, all.section(name), top, reading));
      }
    }
    Section machine = top.section("machine");
    List<MachineScenario.CentreDistance> distances = new ArrayList<>();
    for (Section pair : machine.list("centre_distances", Section.class)) {
      centreDistance(pair, all, distances, reading);
    }
    List<String> throughBored = throughBored(machine, shafts, all, reading);
    List<String> stock = stock(machine, reading.lookup);
    warnings.addAll(reading.findings.takeWarnings());
    Double distinct = machine.number("max_distinct_bearings");
    return new MachineScenario(
        reading.name,
        top.origin(),
        List.copyOf(shafts),
        distinct == null ? null : Integer.valueOf(distinct.intValue()),
        machine.number("system_life"),
        List.copyOf(distances),
        throughBored,
        machine.number("max_mass"),
        machine.number("max_cost"),
        stock,
        requireNonNullElse(top.get("objective", Objective.class), Objective.BALANCED),
        List.copyOf(warnings));
  }

  private static void centreDistance(
      Section pair, Section all, List<MachineScenario.CentreDistance> distances, Reading reading) {
    List<String> written = pair.list("between", String.class);
    List<String> names = shaftNames(pair, "between", all, reading);
    if (pair.isFaulty("between") || names.size() < written.size()) {
      return;
    }
    if (names.size() != 2 || names.get(0).equals(names.get(1))) {
      pair.fault("between", "it must name two different shafts", "write [first, second]");
      return;
    }
    Set<String> walls = all.section(names.get(0)).section("supports").names();
    Set<String> otherWalls = all.section(names.get(1)).section("supports").names();
    if (!walls.isEmpty() && !otherWalls.isEmpty() && Collections.disjoint(walls, otherWalls)) {
      pair.fault(
          "between",
          "these shafts have no support of the same name, so they share no wall",
          "give supports that lie in one wall one name");
    }
    if (distances.stream()
        .anyMatch(known -> names.contains(known.first()) && names.contains(known.second()))) {
      pair.fault(
          "between", "these two shafts already have a centre distance", "keep one of the two");
    }
    if (!pair.has("min_wall")) {
      pair.warn("min_wall", "not stated, so the housing bores may touch");
    }
    distances.add(
        new MachineScenario.CentreDistance(
            names.get(0), names.get(1), pair.number("distance", 0), pair.number("min_wall", 0)));
  }

  private static List<String> throughBored(
      Section machine, List<ShaftScenario> shafts, Section all, Reading reading) {
    List<String> paired =
        shafts.stream()
            .filter(shaft -> shaft.supports().size() != 1)
            .map(ShaftScenario::name)
            .toList();
    if (machine.flag("through_bored")) {
      return paired;
    }
    List<String> names =
        shaftNames(machine, "through_bored", all, reading).stream().distinct().toList();
    for (String name : names) {
      if (!paired.contains(name) && !all.isFaulty(name)) {
        machine.fault("through_bored", name + " has only one support", "leave it out of this list");
      }
    }
    return names;
  }

  private static List<String> shaftNames(Section keys, String key, Section all, Reading reading) {
    List<String> names = new ArrayList<>();
    for (String written :
        all.names().isEmpty() ? List.<String>of() : keys.list(key, String.class)) {
      String name = Scalars.option(written, all.names(), keys.place(key), reading.findings);
      if (name != null) {
        names.add(name);
      }
    }
    return names;
  }

  /** As the catalogue spells them. A store may well hold parts that it does not list. */
  private static List<String> stock(Section machine, Lookup lookup) {
    Set<String> stock = new LinkedHashSet<>();
    for (String written : machine.list("stock", String.class)) {
      // A plainer design than any listed is rated when it is named, but is no entry to choose.
      Lookup.Match match =
          lookup
              .find(written)
              .filter(found -> !lookup.listed(found.bearing().designation()).isEmpty())
              .orElse(null);
      if (match == null) {
        machine.warn(
            "stock",
            "{} is not in the catalogue, so it cannot be chosen",
            UnitSpelling.quote(written));
      } else {
        String name = match.bearing().designation();
        stock.add(
            match.set() == null || match.set() == match.bearing().set()
                ? name
                : name + "/" + match.set().id());
        if (match.note() != null) {
          machine.warn("stock", "{}", match.note());
        }
      }
    }
    return List.copyOf(stock);
  }
}
