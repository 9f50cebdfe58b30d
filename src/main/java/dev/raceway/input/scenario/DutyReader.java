package dev.raceway.input.scenario;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Numbers;
import dev.raceway.input.keys.Scalars;
import dev.raceway.input.keys.ScenarioKeys;
import dev.raceway.input.keys.Section;
import dev.raceway.input.sheet.Spectrum;
import dev.raceway.input.units.Dimension;
import dev.raceway.input.units.Quantity;
import dev.raceway.scenario.DutyStep;
import dev.raceway.scenario.DutyStepBuilder;
import dev.raceway.scenario.Load;
import dev.raceway.scenario.Motion;
import dev.raceway.scenario.Range;
import dev.raceway.scenario.Support;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the duty steps of a shaft, filling each with what it inherits. A steady load is one step.
 */
final class DutyReader {
  private static final double SHARE_TOLERANCE = 0.005;
  private static final double MM_PER_MINUTE_IN_KM_PER_HOUR = 1e6 / 60;

  private final Section shaft;
  private final Section seats;
  private final Motion motion;
  private final Reading reading;
  private final List<LoadReader.Stated> shaftLoads;
  private final @Nullable Double shaftSpeed;
  private final Set<Double> speedsUnderPower = new HashSet<>();
  private boolean usesLoads;

  DutyReader(Section shaft, Motion motion, Reading reading) {
    this.shaft = shaft;
    this.seats = shaft.section("supports");
    this.motion = motion;
    this.reading = reading;
    shaftLoads = LoadReader.read(shaft);
    shaftSpeed =
        motion instanceof Motion.Oscillating
            ? shaft.section("oscillation").number("frequency")
            : rpm(shaft);
  }

  /** Whether any step has loads at positions; known after {@link #read}. */
  boolean usesLoads() {
    return usesLoads;
  }

  List<DutyStep> read(List<Support> supports) {
    for (String name : seats.names()) {
      if (hasLoads(shaft) && seats.section(name).has("radial_load")) {
        seats
            .section(name)
            .fault(
                "radial_load",
                "both radial_load and loads are given",
                "keep one: the reactions are worked out from loads");
      }
    }
    String file = shaft.text("duty");
    List<Section> steps =
        file == null
            ? shaft.list("duty", Section.class)
            : Spectrum.read(
                shaft, file, supports, reading.folder, reading.encoding, reading.findings);
    if (!shaft.has("duty")) {
      Section nothing = new Section(shaft.place(), reading.findings, ScenarioKeys.STEP, Map.of());
      return List.of(step(nothing, "steady", 1));
    }
    if (steps.isEmpty() && !reading.findings.hasFaults()) {
      shaft.fault("duty", "there is no step", "add steps, or leave duty out for a steady load");
    }
    double[] shares = shares(steps);
    List<DutyStep> duty = new ArrayList<>(steps.size());
    for (int i = 0; i < steps.size(); i++) {
      Section step = steps.get(i);
      DutyStep read =
          step(step, requireNonNullElse(step.text("name"), "step " + (i + 1)), shares[i]);
      Quantity hours = step.get("duration", Quantity.class);
      duty.add(
          hours == null
              ? read
              : DutyStepBuilder.builder(read).durationS(3600 * hours.value()).build());
    }
    if (speedsUnderPower.size() > 1) {
      shaft.warn(
          "loads",
          "a power holds in every duty step, so its torque rises as the speed falls; for a constant torque write torque");
    }
    return List.copyOf(duty);
  }

  private double[] shares(List<Section> steps) {
    String key =
        steps.stream()
                .filter(step -> step.has("share") || step.has("duration"))
                .findFirst()
                .filter(step -> step.has("duration"))
                .isPresent()
            ? "duration"
            : "share";
    if (steps.size() == 1 && !steps.get(0).has(key)) {
      return new double[] {1};
    }
    double[] weights = new double[steps.size()];
    boolean complete = !steps.isEmpty();
    boolean bare = true;
    for (int i = 0; i < weights.length; i++) {
      Quantity weight = steps.get(i).get(key, Quantity.class);
      if (!steps.get(i).has(key)) {
        steps.get(i).fault(key, "missing", "give every step a share, or every step a duration");
      }
      complete &= weight != null;
      bare &= weight != null && weight.bare();
      weights[i] = weight == null ? 0 : weight.value();
    }
    double total = Arrays.stream(weights).sum();
    boolean addsUp =
        Math.abs(total / 100 - 1) <= SHARE_TOLERANCE
            || (bare && Math.abs(total - 1) <= SHARE_TOLERANCE);
    if (complete && key.equals("share") && !addsUp) {
      shaft.fault(
          "duty",
          Numbers.fill("the shares add up to {} %, not 100 %", total),
          "fix them, add a step for the rest of the time, or give durations");
    } else if (complete && total == 0) {
      shaft.fault("duty", "the durations add up to 0", "give at least one step a duration");
    }
    return Arrays.stream(weights).map(weight -> weight / total).toArray();
  }

  private DutyStep step(Section step, String name, double share) {
    Double speed = speed(step);
    boolean ownLoads = step.has("loads");
    boolean given = seats.names().stream().anyMatch(seat -> seats.section(seat).has("radial_load"));
    boolean weighs = BodyReader.weighs(shaft);
    boolean byLoads =
        ownLoads || ((hasLoads(shaft) || (weighs && !given)) && !step.has("radial_loads"));
    List<LoadReader.Stated> stated =
        !byLoads ? List.of() : ownLoads ? LoadReader.read(step) : shaftLoads;
    reading.countStep(shaft.place("duty"), stated.size());
    // Without a load, the shaft's weight and the offsets of three seats still give reactions.
    boolean bends = byLoads && (!stated.isEmpty() || weighs || seats.names().size() > 2);
    usesLoads |= bends;
    if (!byLoads && hasLoads(shaft)) {
      shaft.warn("loads", "they do not act in the duty steps that give radial_loads");
    } else if (ownLoads && given) {
      shaft.warn("supports", "their radial_load does not act in the duty steps that give loads");
    }
    List<Double> radial =
        !byLoads
            ? radialLoads(step)
            : bends ? List.of() : Collections.nCopies(seats.names().size(), 0.0);
    Range scale = step.has("load_scale") ? step.range("load_scale") : shaft.range("load_scale");
    return new DutyStep(
        name,
        share,
        requireNonNullElse(speed, 0.0),
        radial,
        rotatingLoads(step),
        step.number("axial_load", shaft.number("axial_load", 0)),
        speed == null ? List.of() : loads(stated, speed, !ownLoads),
        requireNonNullElse(scale, Range.of(1)),
        step.number("temperature"),
        step.number("load_factor"));
  }

  private static boolean hasLoads(Section keys) {
    List<?> items = keys.get("loads", List.class);
    return keys.isFaulty("loads") || (items != null && !items.isEmpty());
  }

  /** Null after a fault. */
  private @Nullable Double speed(Section step) {
    boolean swings = motion instanceof Motion.Oscillating;
    String key = swings ? "frequency" : "speed";
    if (step.has(swings ? "speed" : "frequency")) {
      step.fault(
          swings ? "speed" : "frequency",
          swings ? "an oscillating shaft has no speed" : "the shaft does not oscillate",
          "write " + key);
      return null;
    }
    if (step.has(key)) {
      return swings ? step.number(key) : rpm(step);
    }
    if (motion instanceof Motion.Linear) {
      return 0.0;
    }
    Section parent = swings ? shaft.section("oscillation") : shaft;
    if (!parent.has(key) && !shaft.isFaulty("oscillation") && !shaft.isFaulty("motion")) {
      String example = swings ? "30 cycles/min" : "960 rpm (0 for a shaft that stands still)";
      (shaft.has("duty") ? step : parent).fault(key, "missing", "add it, such as " + example);
    }
    return shaftSpeed;
  }

  private @Nullable Double rpm(Section keys) {
    Quantity speed = keys.get("speed", Quantity.class);
    if (speed != null && speed.value() > 0 && motion instanceof Motion.Linear) {
      keys.fault(
          "speed",
          "a sliding shaft is rated by distance, not speed",
          "leave speed out, and give the life in km");
      return null;
    }
    if (speed == null || speed.dimension() == Dimension.SPEED) {
      return keys.number("speed");
    }
    Double wheel = shaft.number("wheel_diameter");
    if (!shaft.has("wheel_diameter")) {
      shaft.fault(
          "wheel_diameter",
          "missing: a speed of travel needs it",
          "add the rolling diameter, or give the speed in rpm");
    }
    return wheel == null
        ? null
        : Double.valueOf(speed.value() * MM_PER_MINUTE_IN_KM_PER_HOUR / (Math.PI * wheel));
  }

  private List<Load> loads(List<LoadReader.Stated> stated, double rpm, boolean inherited) {
    double driven = rpm > 0 ? rpm : requireNonNullElse(shaftSpeed, 0.0);
    List<Load> loads = new ArrayList<>(stated.size());
    for (LoadReader.Stated load : stated) {
      if (load.byPower() && (driven == 0 || !(motion instanceof Motion.Turning))) {
        load.keys()
            .fault(
                "power",
                "a power gives no torque while the shaft does not turn steadily",
                "write torque instead");
      } else if (load.byPower() && rpm == 0) {
        load.keys().warn("power", "at a standstill it is taken as the torque at {} rpm", driven);
      } else if (load.byPower() && inherited) {
        speedsUnderPower.add(rpm);
      }
      loads.add(load.atSpeed(driven));
    }
    return List.copyOf(loads);
  }

  private List<Double> radialLoads(Section step) {
    Map<String, Double> given = bySupport(step.section("radial_loads"));
    List<Double> loads = new ArrayList<>(2);
    for (String name : seats.names()) {
      Section seat = seats.section(name);
      boolean refused =
          seats.isFaulty(name)
              || step.isFaulty("radial_loads")
              || given.size() < step.section("radial_loads").names().size();
      if (!given.containsKey(name) && !seat.has("radial_load") && !refused) {
        if (step.has("radial_loads")) {
          step.section("radial_loads")
              .fault(name, "missing", "add it here, or give the support a radial_load");
        } else {
          seat.fault(
              "radial_load",
              "missing",
              "give the reaction (0 if there is none), or describe the shaft's loads");
        }
      }
      loads.add(given.getOrDefault(name, seat.number("radial_load", 0)));
    }
    return List.copyOf(loads);
  }

  private List<Double> rotatingLoads(Section step) {
    Map<String, Double> given = bySupport(step.section("rotating_loads"));
    List<Double> loads = new ArrayList<>(2);
    for (String name : seats.names()) {
      loads.add(given.getOrDefault(name, seats.section(name).number("rotating_load", 0)));
    }
    return loads.stream().anyMatch(load -> load > 0) ? List.copyOf(loads) : List.of();
  }

  private Map<String, Double> bySupport(Section loads) {
    Map<String, Double> found = new HashMap<>();
    for (String written : seats.names().isEmpty() ? Set.<String>of() : loads.names()) {
      String name = Scalars.option(written, seats.names(), loads.place(written), reading.findings);
      if (name != null) {
        found.put(name, loads.number(written, 0));
      }
    }
    return found;
  }
}
