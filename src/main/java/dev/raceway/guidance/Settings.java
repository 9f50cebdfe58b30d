package dev.raceway.guidance;

import static java.util.Objects.requireNonNull;

import dev.raceway.guidance.facts.Setting;
import dev.raceway.guidance.practice.SettingKey;
import dev.raceway.result.Assumption;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The conditions and requirements of one scenario, as stated or as the rules assumed them. */
public final class Settings {

  private final Map<String, Setting> byKey = new HashMap<>();
  private final List<Assumption> assumptions = new ArrayList<>();

  Settings() {}

  void state(Setting setting) {
    byKey.put(setting.key(), setting);
  }

  /** Returns false when the key has a value already. */
  boolean assume(Setting setting, String because, String rule) {
    if (byKey.putIfAbsent(setting.key(), setting) != null) {
      return false;
    }
    assumptions.add(new Assumption(setting.key(), setting.value(), because, rule));
    return true;
  }

  List<Assumption> assumptions() {
    return List.copyOf(assumptions);
  }

  public boolean has(SettingKey key) {
    return byKey.containsKey(key.path());
  }

  public boolean isStated(SettingKey key) {
    return has(key) && required(key).stated();
  }

  public double number(SettingKey key) {
    return required(key).number();
  }

  /** The number, or null when the key has no value or holds a choice. */
  public @Nullable Double numberIfAny(SettingKey key) {
    return has(key) && key.choiceNamed(required(key).value()) == null ? number(key) : null;
  }

  public <E extends Enum<E>> E choice(SettingKey key, Class<E> type) {
    return type.cast(requireNonNull(key.choiceNamed(required(key).value())));
  }

  /** The choice, or null when the key has no value or holds a number. */
  public <E extends Enum<E>> @Nullable E choiceIfAny(SettingKey key, Class<E> type) {
    return has(key) ? type.cast(key.choiceNamed(required(key).value())) : null;
  }

  private Setting required(SettingKey key) {
    Setting setting = byKey.get(key.path());
    if (setting == null) {
      throw new BadInputException(
          new Fault(
              "",
              0,
              key.path(),
              "has no value, since a house rule switched its default off",
              "state it in the scenario, or assume it in a house rule"));
    }
    return setting;
  }
}
