package dev.raceway.mechanics.directions;

import dev.raceway.scenario.DutyStep;
import dev.raceway.scenario.Load;
import dev.raceway.scenario.LoadBevelGearBuilder;
import dev.raceway.scenario.LoadGearBuilder;
import dev.raceway.scenario.LoadWormGearBuilder;
import dev.raceway.scenario.LoadWrapBuilder;
import dev.raceway.scenario.Rotation;
import dev.raceway.scenario.ShaftScenario;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A direction that the scenario leaves at its default. Setting 0 is that default.
 *
 * @param key where it would be written
 * @param load its place in a step's loads; the loads at that place in all steps count as one
 */
record OpenDirection(String key, Kind kind, int load) {

  private static final int ANGLE_STEP_DEG = 30;

  /** The keys that give a direction. */
  enum Kind {
    ROTATION("rotation", "negative"),
    ROLE("role", "driving"),
    APEX("apex", "negative"),
    HAND("hand", "left"),
    MESH_ANGLE("mesh_angle", null),
    DIRECTION("direction", null);

    final String key;

    /** The choice that is not the default; null for an angle. */
    final @Nullable String other;

    Kind(String key, @Nullable String other) {
      this.key = key;
      this.other = other;
    }
  }

  static List<OpenDirection> in(ShaftScenario scenario) {
    Set<String> written = scenario.origin().lines().keySet();
    Map<List<Object>, OpenDirection> open = new LinkedHashMap<>();
    for (int step = 0; step < scenario.duty().size(); step++) {
      List<Load> loads = scenario.duty().get(step).loads();
      for (int index = 0; index < loads.size(); index++) {
        String item = itemKey(scenario, step, index);
        for (Kind kind : kindsOf(loads.get(index), loads.size() == 1)) {
          boolean ofShaft = kind == Kind.ROTATION;
          String key = ofShaft ? kind.key : item + "." + kind.key;
          if (written.contains(item) && !written.contains(key)) {
            int place = ofShaft ? -1 : index;
            open.putIfAbsent(List.of(kind, place), new OpenDirection(key, kind, place));
          }
        }
      }
    }
    return open.values().stream().sorted((a, b) -> a.kind.compareTo(b.kind)).toList();
  }

  int settings() {
    return kind.other == null ? 360 / ANGLE_STEP_DEG : 2;
  }

  /** As a scenario would state this setting. */
  String written(int setting) {
    return key + ": " + (kind.other == null ? setting * ANGLE_STEP_DEG + " deg" : kind.other);
  }

  ShaftScenario set(ShaftScenario scenario, int setting) {
    if (setting == 0) {
      return scenario;
    }
    if (kind == Kind.ROTATION) {
      return scenario.withRotation(Rotation.NEGATIVE);
    }
    List<DutyStep> duty = new ArrayList<>(scenario.duty());
    for (int step = 0; step < duty.size(); step++) {
      List<Load> loads = new ArrayList<>(duty.get(step).loads());
      if (load < loads.size()
          && !scenario
              .origin()
              .lines()
              .containsKey(itemKey(scenario, step, load) + "." + kind.key)) {
        loads.set(load, turned(loads.get(load), setting * ANGLE_STEP_DEG));
        duty.set(step, duty.get(step).withLoads(loads));
      }
    }
    return scenario.withDuty(duty);
  }

  private static String itemKey(ShaftScenario scenario, int step, int load) {
    String own = "duty." + (step + 1) + ".loads";
    return (scenario.origin().lines().containsKey(own) ? own : "loads") + "." + (load + 1);
  }

  // Turning a shaft's only load about the axis changes no reaction's size.
  private static List<Kind> kindsOf(Load load, boolean alone) {
    List<Kind> kinds = new ArrayList<>();
    if (load instanceof Load.Gear || load instanceof Load.BevelGear) {
      kinds.addAll(List.of(Kind.ROTATION, Kind.ROLE, Kind.MESH_ANGLE));
    }
    if (load instanceof Load.BevelGear) {
      kinds.add(Kind.APEX);
    } else if (load instanceof Load.WormGear) {
      kinds.addAll(List.of(Kind.ROTATION, Kind.HAND, Kind.MESH_ANGLE));
    } else if (load instanceof Load.Wrap) {
      kinds.add(Kind.DIRECTION);
    }
    kinds.removeIf(kind -> alone && kind.other == null);
    return kinds;
  }

  private Load turned(Load original, double angleDeg) {
    boolean mesh = kind == Kind.MESH_ANGLE;
    if (original instanceof Load.Gear gear) {
      return LoadGearBuilder.builder(gear)
          .drive(kind == Kind.ROLE ? Load.Drive.DRIVING : gear.drive())
          .meshAngleDeg(mesh ? angleDeg : gear.meshAngleDeg())
          .build();
    }
    if (original instanceof Load.BevelGear gear) {
      return LoadBevelGearBuilder.builder(gear)
          .drive(kind == Kind.ROLE ? Load.Drive.DRIVING : gear.drive())
          .apex(kind == Kind.APEX ? Load.Side.NEGATIVE : gear.apex())
          .meshAngleDeg(mesh ? angleDeg : gear.meshAngleDeg())
          .build();
    }
    if (original instanceof Load.WormGear gear) {
      return LoadWormGearBuilder.builder(gear)
          .hand(kind == Kind.HAND ? Load.Hand.LEFT : gear.hand())
          .meshAngleDeg(mesh ? angleDeg : gear.meshAngleDeg())
          .build();
    }
    return original instanceof Load.Wrap wrap && kind == Kind.DIRECTION
        ? LoadWrapBuilder.builder(wrap).directionDeg(angleDeg).build()
        : original;
  }
}
