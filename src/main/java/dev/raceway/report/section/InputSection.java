package dev.raceway.report.section;

import dev.raceway.bearing.Numbers;
import dev.raceway.bearing.Words;
import dev.raceway.report.document.Cell;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.drawing.ShaftLayout;
import dev.raceway.report.page.Document;
import dev.raceway.report.reading.Designs;
import dev.raceway.scenario.DutyStep;
import dev.raceway.scenario.Load;
import dev.raceway.scenario.MachineScenario;
import dev.raceway.scenario.Motion;
import dev.raceway.scenario.Origin.Stated;
import dev.raceway.scenario.Range;
import dev.raceway.scenario.Scenario;
import dev.raceway.scenario.ShaftBody;
import dev.raceway.scenario.ShaftScenario;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the scenario states, and nothing that it leaves to a default. */
public final class InputSection {
  private static final int STEPS_SHOWN = 12;
  private static final int LINES_IN_ONE_COLUMN = 12;
  private static final Set<String> NOT_INPUTS = Set.of("name", "format", "$schema", "project");

  /** Keys that get a line for each of their members. */
  private static final Map<String, String> LISTS = Map.of("supports", "Support", "loads", "Load");

  private InputSection() {}

  /** A machine's shafts each get a table of their own. */
  public static void write(Document page, Scenario scenario) {
    own(page.heading("Inputs"), scenario, Integer.MAX_VALUE);
    if (scenario instanceof MachineScenario machine) {
      for (ShaftScenario shaft : machine.shafts()) {
        own(page.subheading("Shaft " + shaft.name()), shaft, Integer.MAX_VALUE);
      }
    }
  }

  /** Without a machine's shafts, and with the first steps of a long duty cycle. */
  public static void brief(Document page, Scenario scenario) {
    own(page.heading("Inputs"), scenario, STEPS_SHOWN);
  }

  /** Whether {@link #brief} leaves duty steps out. */
  public static boolean isCutShort(Scenario scenario) {
    return Designs.statedShafts(scenario).stream().anyMatch(s -> s.duty().size() > STEPS_SHOWN);
  }

  private static void own(Document page, Scenario scenario, int steps) {
    Map<String, List<Stated>> lines = new LinkedHashMap<>();
    boolean tabled = scenario instanceof ShaftScenario shaft && shaft.duty().size() > 1;
    for (Stated value : scenario.origin().stated()) {
      List<String> key = value.key();
      String top = key.get(0);
      if (top.equals("duty") && key.size() > 1 && tabled) {
        if (key.get(2).equals("loads") && Integer.parseInt(key.get(1)) <= steps) {
          add(lines, "Load " + key.get(3) + ", step " + key.get(1), value, 4);
        }
      } else if (top.equals("slewing") && key.size() > 3 && key.get(1).equals("cases")) {
        add(lines, "Case " + key.get(2), value, 3);
      } else if (LISTS.containsKey(top)) {
        add(lines, LISTS.get(top) + " " + key.get(1), value, 2);
      } else if (!NOT_INPUTS.contains(top) && !top.equals("shafts")) {
        boolean plain = key.size() == 1;
        add(lines, plain ? "General" : Words.capital(label(top)), value, plain ? 0 : 1);
      }
    }
    Document.Rows rows =
        page.part(lines.size() > LINES_IN_ONE_COLUMN ? "inputs long" : "inputs").table("", "");
    lines.forEach(
        (label, values) ->
            rows.row(Cell.verbatim(label), Cell.verbatim(words(values, page.units()))));
    if (tabled) {
      duty(page, (ShaftScenario) scenario, steps);
    }
  }

  private static void add(Map<String, List<Stated>> lines, String label, Stated value, int from) {
    List<String> key = value.key();
    lines
        .computeIfAbsent(label, first -> new ArrayList<>())
        .add(new Stated(key.subList(from, key.size()), value.value()));
  }

  /** Such as "bore 45 mm, bearing (type tapered_roller, width 20 mm)". */
  private static String words(List<Stated> values, DisplayUnits units) {
    if (values.get(0).key().isEmpty()) {
      return spelt(values.get(0).value());
    }
    Map<String, List<Stated>> members = new LinkedHashMap<>();
    values.forEach(value -> add(members, value.key().get(0), value, 1));
    boolean listed = members.keySet().iterator().next().equals("1");
    StringJoiner words = new StringJoiner(listed ? "; " : ", ");
    members.forEach(
        (name, below) -> {
          String text = words(below, units);
          boolean leaf = below.get(0).key().isEmpty();
          boolean isName =
              Set.of("name", "bearing", "thrust_bearing", "designation").contains(name);
          text = leaf && !isName && !listed ? units.sentence(text) : text;
          words.add(
              listed || name.equals("kind")
                  ? text
                  : label(name) + " " + (leaf ? text : "(" + text + ")"));
        });
    return words.toString();
  }

  private static String label(String key) {
    return key.replace('_', ' ');
  }

  private static String spelt(String value) {
    return switch (value) {
      case "true" -> "yes";
      case "false" -> "no";
      default ->
          value.matches("[a-z_]+")
              ? label(value)
              : value
                  .replaceFirst("(?<=\\d) Nm$", " N·m")
                  .replaceFirst("(?<=\\d) deg$", "°")
                  .replaceFirst("(?<=\\d) mm2/s$", " mm²/s");
    };
  }

  /** A column that no step fills is left out. */
  private static void duty(Document page, ShaftScenario shaft, int most) {
    DisplayUnits units = page.units();
    List<DutyStep> steps = shaft.duty().stream().limit(Math.min(most, 1000)).toList();
    String speed = shaft.motion() instanceof Motion.Oscillating ? "cycles/min" : "rpm";
    Map<String, Function<DutyStep, String>> columns = new LinkedHashMap<>();
    columns.put("Time", step -> units.quantity(100 * step.share(), "%"));
    columns.put("Speed", step -> units.quantity(step.speedRpm(), speed));
    columns.put("Load scale", step -> scale(step.loadScale()));
    columns.put("Radial loads", step -> atSupports(shaft, step.radialLoadsN(), units));
    columns.put("Rotating loads", step -> atSupports(shaft, step.rotatingLoadsN(), units));
    columns.put("Axial load", step -> units.quantity(step.axialLoadN(), "N"));
    columns.put("Temperature", step -> units.quantity(step.temperatureC(), "°C"));
    columns.put("Load factor", step -> units.quantity(step.loadFactor(), ""));
    Set<String> blank = Set.of("", DisplayUnits.NONE, "1", units.quantity(0.0, "N"));
    columns
        .entrySet()
        .removeIf(
            column ->
                !column.getKey().equals("Load factor")
                    && steps.stream().map(column.getValue()).allMatch(blank::contains));
    if (steps.stream().allMatch(step -> step.loadFactor() == null)) {
      columns.remove("Load factor");
    }
    Document.Rows rows =
        page.table(Stream.concat(Stream.of("Duty step"), columns.keySet().stream()).toList());
    for (int i = 0; i < steps.size(); i++) {
      DutyStep step = steps.get(i);
      Stream<String> figures = columns.values().stream().map(column -> column.apply(step));
      rows.row(
          Stream.concat(Stream.of(CheckSection.stepName(i + 1, step.name())), figures)
              .map(Cell::verbatim)
              .toList());
    }
    if (shaft.duty().size() > steps.size()) {
      page.note(
          Numbers.fill(
              "The first {} of {} steps. All of them count in the results.",
              steps.size(),
              shaft.duty().size()));
    }
  }

  private static String scale(Range scale) {
    return scale.min() == scale.max()
        ? Numbers.plain(scale.max())
        : Numbers.fill("{} to {}", scale.min(), scale.max());
  }

  private static String atSupports(ShaftScenario shaft, List<Double> loads, DisplayUnits units) {
    return IntStream.range(0, loads.size())
        .mapToObj(i -> units.quantity(loads.get(i), "N") + " at " + shaft.supports().get(i).name())
        .collect(Collectors.joining(", "));
  }

  /** The defaults of loads and shaft that no rule sets and no warning names. */
  public static void defaults(Document page, Scenario scenario) {
    if (!(scenario instanceof ShaftScenario shaft)) {
      return;
    }
    Set<String> written = shaft.origin().lines().keySet();
    List<String> taken = new ArrayList<>();
    BiConsumer<String, String> unless =
        (key, value) -> {
          if (!written.contains(key)) {
            taken.add(key + " " + value);
          }
        };
    DutyStep step = ShaftLayout.heaviest(shaft);
    for (int i = 0; i < step.loads().size(); i++) {
      Load load = step.loads().get(i);
      String item = loadKey(shaft, step, i) + ".";
      if (load instanceof Load.Gear gear) {
        unless.accept(item + "pressure_angle", Numbers.plain(gear.pressureAngleDeg()) + "°");
      } else if (load instanceof Load.BevelGear gear) {
        unless.accept(item + "apex", gear.apex().id());
      } else if (load instanceof Load.WormGear gear) {
        unless.accept(item + "hand", gear.hand().id());
      } else if (load instanceof Load.Wrap wrap) {
        unless.accept(item + "direction", Numbers.plain(wrap.directionDeg()) + "°");
      }
      if (ReactionSection.meshes(load)) {
        unless.accept(item + "mesh_angle", "0°");
      }
    }
    if (step.loads().stream().anyMatch(ReactionSection::meshes)) {
      unless.accept("rotation", shaft.rotation().id());
    }
    ShaftBody body = shaft.body();
    if (!body.sections().isEmpty()
        || shaft.shaftDiameterMm() != null
        || shaft.supports().size() > 2) {
      unless.accept("shaft.elastic_modulus", Numbers.plain(body.elasticModulusMpa()) + " MPa");
      unless.accept("shaft.density", Numbers.plain(body.densityKgM3()) + " kg/m³");
    }
    if (!taken.isEmpty()) {
      page.paragraph("Left at their defaults: " + String.join(", ", taken) + ".");
    }
  }

  /** Where a step's load is written, such as {@code loads.2}. */
  static String loadKey(ShaftScenario shaft, DutyStep step, int index) {
    String own = "duty." + (shaft.duty().indexOf(step) + 1) + ".loads";
    return (shaft.origin().lines().containsKey(own) ? own : "loads") + "." + (index + 1);
  }
}
