package dev.raceway.input.keys;

import static java.util.Objects.requireNonNull;

import dev.raceway.input.keys.Section.Entry;
import dev.raceway.input.units.Dimension;
import dev.raceway.input.units.Limits;
import dev.raceway.input.units.UnitSpelling;
import dev.raceway.input.yaml.Node;
import dev.raceway.input.yaml.Node.Mapping;
import dev.raceway.input.yaml.Node.Scalar;
import dev.raceway.input.yaml.Node.Sequence;
import dev.raceway.input.yaml.Position;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks a tree against a shape and parses its values. What it refuses, it reports and leaves null.
 */
public final class Binder {
  private final FaultLog findings;

  public Binder(FaultLog findings) {
    this.findings = findings;
  }

  public Section section(Mapping map, Shape.Group keys, Position place) {
    Map<String, Entry> entries = new LinkedHashMap<>(8);
    Set<String> misspelt = new HashSet<>();
    map.entries()
        .forEach(
            (written, value) -> {
              Key key = keys.find(written);
              if (key == null) {
                refuseKey(written, keys, place, value.line()).ifPresent(misspelt::add);
              } else if (!value.isBlank()) {
                entries.put(key.name(), entry(value, key.shape(), place, key.name()));
              } else if (key.shape() instanceof Shape.Amount amount
                  && amount.dimensions().contains(Dimension.FORCE)) {
                findings.warn(
                    place.child(key.name(), 0).key() + ": left empty, so it counts as not stated");
              }
            });
    for (Key key : keys.keys()) {
      Entry entry = entries.get(key.name());
      if (entry != null && key.rival() != null && entries.containsKey(key.rival())) {
        refuse(
            entry.place(),
            "both " + key.rival() + " and " + key.name() + " are given",
            "keep one of the two");
      } else if (entry == null && (key.isRequired() || misspelt.contains(key.name()))) {
        Position missing = place.child(key.name(), place.line());
        entries.put(key.name(), new Entry(null, missing));
        if (!misspelt.contains(key.name())) {
          refuse(missing, "missing", "add it: " + Scalars.hint(key));
        }
      }
    }
    return new Section(place, findings, keys, entries);
  }

  private Optional<String> refuseKey(String written, Shape.Group keys, Position parent, int line) {
    Optional<String> meant = UnitSpelling.nearest(written, keys.names());
    String quoted = UnitSpelling.quote(written);
    Position place = parent.child(quoted.substring(1, quoted.length() - 1), line);
    String home = ScenarioKeys.homeOf(written);
    String elsewhere = home == null ? "" : "it belongs " + home;
    String mend =
        meant
            .map(
                name ->
                    "did you mean " + name + "?" + (home == null ? "" : " Or else " + elsewhere))
            .orElse(
                home == null ? "the keys here are " + String.join(", ", keys.names()) : elsewhere);
    refuse(place, "unknown key", mend);
    return meant;
  }

  private Entry entry(Node node, Shape shape, Position parent, String name) {
    Position place = parent.child(name, node.line());
    return new Entry(value(node, shape, place), place);
  }

  private @Nullable Object value(Node node, Shape shape, Position place) {
    if (shape instanceof Shape.Either either) {
      return value(node, fits(node, either.second()) ? either.second() : either.first(), place);
    }
    if (shape instanceof Shape.ListOf list && !(node instanceof Mapping)) {
      if (node instanceof Sequence sequence) {
        return list(sequence.items(), list, place);
      }
      if (Scalars.isScalar(list.item()) && node instanceof Scalar line) {
        List<Node> items = new ArrayList<>();
        for (String item : line.text().split("[,;|]", Limits.LIST_ITEMS + 1)) {
          items.add(new Scalar(item.strip(), line.line()));
        }
        return list(items, list, place);
      }
    } else if (node instanceof Mapping map) {
      if (shape instanceof Shape.Group keys) {
        return section(map, keys, place);
      } else if (shape instanceof Shape.Named named) {
        return named(map, named, place);
      } else if (shape instanceof Shape.Kinds kinds) {
        return kind(map, kinds, place);
      }
    } else if (node instanceof Scalar scalar && Scalars.isScalar(shape)) {
      return Scalars.parse(scalar.text(), shape, place, findings);
    }
    String found =
        node instanceof Scalar scalar
            ? UnitSpelling.quote(scalar.text())
            : node instanceof Sequence ? "a list" : "a map of keys";
    refuse(place, found + " cannot stand here", "write " + Scalars.describe(shape));
    return null;
  }

  private static boolean fits(Node node, Shape shape) {
    if (node instanceof Scalar scalar) {
      return shape instanceof Shape.Amount
          ? scalar.text().chars().anyMatch(Character::isDigit)
          : Scalars.isScalar(shape);
    }
    return node instanceof Mapping && shape instanceof Shape.Group;
  }

  private @Nullable List<Entry> list(List<Node> items, Shape.ListOf shape, Position place) {
    if (items.size() > shape.max()) {
      refuse(
          place,
          items.size() + " items are more than the limit of " + shape.max(),
          "combine or leave out some");
      return null;
    }
    List<Entry> entries = new ArrayList<>(items.size());
    for (int i = 0; i < items.size(); i++) {
      if (!items.get(i).isBlank()) {
        entries.add(entry(items.get(i), shape.item(), place, String.valueOf(i + 1)));
      }
    }
    return entries;
  }

  private @Nullable Section named(Mapping map, Shape.Named shape, Position place) {
    if (map.entries().size() > shape.max()) {
      refuse(place, map.entries().size() + " " + shape.tooMany(), shape.mend());
      return null;
    }
    Map<String, Entry> entries = new LinkedHashMap<>(4);
    map.entries()
        .forEach(
            (name, value) -> {
              if (name.isEmpty()
                  || name.length() > 80
                  || name.chars().anyMatch(Character::isISOControl)) {
                refuse(
                    place,
                    UnitSpelling.quote(name) + " cannot be a name",
                    "use 1 to 80 characters on one line");
              } else if (!value.isBlank()) {
                entries.put(name, entry(value, shape.item(), place, name));
              } else if (shape.item() instanceof Shape.Group) {
                entries.put(
                    name, entry(new Mapping(Map.of(), value.line()), shape.item(), place, name));
              }
            });
    return new Section(place, findings, null, entries);
  }

  private @Nullable Section kind(Mapping map, Shape.Kinds shape, Position place) {
    Set<String> kinds = shape.byKind().keySet();
    if (!(map.get("kind") instanceof Scalar written) || written.isBlank()) {
      refuse(
          place.child("kind", place.line()), "missing", "write one of " + String.join(", ", kinds));
      return null;
    }
    String kind =
        Scalars.option(written.text(), kinds, place.child("kind", written.line()), findings);
    return kind == null ? null : section(map, requireNonNull(shape.byKind().get(kind)), place);
  }

  private void refuse(Position place, String problem, String mend) {
    findings.add(place.fault(problem, mend));
  }
}
