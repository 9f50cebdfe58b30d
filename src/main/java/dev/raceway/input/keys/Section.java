package dev.raceway.input.keys;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Numbers;
import dev.raceway.bearing.words.Keyword;
import dev.raceway.input.units.Limits;
import dev.raceway.input.units.Quantity;
import dev.raceway.input.yaml.Position;
import dev.raceway.scenario.Origin;
import dev.raceway.scenario.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A map of a document whose values are parsed. A getter gives null for what is not stated and also
 * for what is faulty; {@link #has} tells the two apart, so that one mistake makes one fault.
 */
public final class Section {
  /** A value as parsed: a Quantity, Keyword, Boolean, String, Section or list of entries. */
  record Entry(@Nullable Object value, Position place) {}

  private final Position place;
  private final FaultLog findings;
  private final Shape.@Nullable Group keys;
  private final Map<String, Entry> entries;

  /** Without {@code keys}, the user names them. */
  public Section(
      Position place, FaultLog findings, Shape.@Nullable Group keys, Map<String, Entry> entries) {
    this.place = place;
    this.findings = findings;
    this.keys = keys;
    this.entries = entries;
  }

  public Position place() {
    return place;
  }

  public Position place(String key) {
    Entry entry = entries.get(key);
    return entry == null ? place.child(key, place.line()) : entry.place();
  }

  /** The keys that are written, in their order. */
  public Set<String> names() {
    return entries.keySet();
  }

  public boolean has(String key) {
    return entry(key) != null;
  }

  /** Whether the key is written but its value was refused. */
  public boolean isFaulty(String key) {
    Entry entry = entry(key);
    return entry != null && entry.value() == null;
  }

  public <T> @Nullable T get(String key, Class<T> type) {
    Entry entry = entry(key);
    return entry != null && type.isInstance(entry.value()) ? type.cast(entry.value()) : null;
  }

  public @Nullable Double number(String key) {
    Quantity quantity = get(key, Quantity.class);
    return quantity == null ? null : Double.valueOf(quantity.value());
  }

  public double number(String key, double otherwise) {
    return requireNonNullElse(number(key), otherwise);
  }

  public @Nullable String text(String key) {
    return get(key, String.class);
  }

  public boolean flag(String key) {
    return Objects.equals(get(key, Boolean.class), true);
  }

  /** A value of {@link Shape#range}. */
  public @Nullable Range range(String key) {
    Double single = number(key);
    Double min = single != null ? single : section(key).number("min");
    Double max = single != null ? single : section(key).number("max");
    if (min != null && max != null && min > max) {
      fault(key, "min is more than max", "swap them");
      return null;
    }
    return min == null || max == null ? null : new Range(min, max);
  }

  /** The map under the key; an empty one when there is none. */
  public Section section(String key) {
    Section section = get(key, Section.class);
    return section != null ? section : new Section(place(key), findings, null, Map.of());
  }

  /** The sound items of the list under the key. */
  public <T> List<T> list(String key, Class<T> type) {
    List<T> items = new ArrayList<>();
    List<?> list = get(key, List.class);
    for (Object item : list == null ? List.of() : list) {
      if (item instanceof Entry entry && type.isInstance(entry.value())) {
        items.add(type.cast(entry.value()));
      }
    }
    return items;
  }

  /** This map, with the parent's keys where it states neither them nor their rivals. */
  public Section over(Section parent) {
    Map<String, Entry> merged = new LinkedHashMap<>(parent.entries);
    for (Key key : keys == null ? List.<Key>of() : keys.keys()) {
      if (key.rival() != null && (has(key.name()) || has(key.rival()))) {
        merged.remove(key.name());
        merged.remove(key.rival());
      }
    }
    merged.putAll(entries);
    return new Section(entries.isEmpty() ? parent.place : place, findings, keys, merged);
  }

  public void fault(String key, String problem, String mend) {
    findings.add(place(key).fault(problem, mend));
  }

  public void fault(String problem, String mend) {
    findings.add(place.fault(problem, mend));
  }

  /** Tells the user of something legal but doubtful, or of a default; see {@link Numbers#fill}. */
  public void warn(String key, String template, Object... values) {
    findings.warn(place(key).key() + ": " + Numbers.fill(template, values));
  }

  /** Where each key of this map stands, down to those of its lists' items. */
  public Origin origin() {
    Map<String, Integer> lines = new HashMap<>();
    addLines("", lines);
    return new Origin(place.file(), Collections.unmodifiableMap(lines), stated());
  }

  private List<Origin.Stated> stated() {
    List<Origin.Stated> all = new ArrayList<>();
    addStated(List.of(), this, all);
    return List.copyOf(all);
  }

  private static void addStated(List<String> key, @Nullable Object value, List<Origin.Stated> all) {
    if (value instanceof Section section) {
      section.entries.forEach((name, entry) -> addStated(below(key, name), entry.value(), all));
    } else if (value instanceof List<?> items) {
      // A long duty cycle is in the scenario's own steps.
      boolean steps = key.get(key.size() - 1).equals("duty") && items.size() > Limits.LOADS;
      for (int i = 0; !steps && i < items.size(); i++) {
        addStated(below(key, String.valueOf(i + 1)), ((Entry) items.get(i)).value(), all);
      }
    } else if (value instanceof Quantity quantity) {
      String number = Numbers.significant(quantity.value(), 6);
      all.add(new Origin.Stated(key, (number + " " + quantity.dimension().unit()).strip()));
    } else if (value != null) {
      all.add(
          new Origin.Stated(key, value instanceof Keyword choice ? choice.id() : value.toString()));
    }
  }

  private static List<String> below(List<String> key, String name) {
    List<String> path = new ArrayList<>(key);
    path.add(name);
    return Collections.unmodifiableList(path);
  }

  public void addLines(String prefix, Map<String, Integer> lines) {
    entries.forEach((name, entry) -> addLines(prefix + name, entry, lines));
  }

  private static void addLines(String key, Entry entry, Map<String, Integer> lines) {
    lines.put(key, entry.place().line());
    if (entry.value() instanceof Section section) {
      section.addLines(key + ".", lines);
    } else if (entry.value() instanceof List<?> items && items.size() <= Limits.LOADS) {
      for (int i = 0; i < items.size(); i++) {
        addLines(key + "." + (i + 1), (Entry) items.get(i), lines);
      }
    }
  }

  private @Nullable Entry entry(String key) {
    Entry entry = entries.get(key);
    if (entry == null && keys != null && !keys.names().contains(key)) {
      throw new IllegalArgumentException(key + " is not in the table of keys");
    }
    return entry;
  }
}
