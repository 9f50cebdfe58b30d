package dev.raceway.input.keys;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.input.units.UnitSpelling;
import dev.raceway.input.yaml.Node;
import dev.raceway.input.yaml.Node.Mapping;
import dev.raceway.input.yaml.Node.Scalar;
import dev.raceway.input.yaml.Node.Sequence;
import dev.raceway.input.yaml.Position;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Copies of a tree with one key changed. The tree itself is never changed: aliases share parts. */
public final class Trees {
  private Trees() {}

  /** Whether a value stands at the path, on the way to it or below it. */
  public static boolean isTaken(Node node, List<String> path) {
    if (path.isEmpty() || !(node instanceof Mapping map)) {
      return true;
    }
    Node child = map.get(path.get(0));
    return child != null && isTaken(child, path.subList(1, path.size()));
  }

  /** Sets the value at a path, and makes the maps on the way. */
  public static Node put(Node node, List<String> path, Node value) {
    if (path.isEmpty()) {
      return value;
    }
    Map<String, Node> entries =
        new LinkedHashMap<>(node instanceof Mapping map ? map.entries() : Map.of());
    String key =
        node instanceof Mapping map
            ? requireNonNullElse(map.spelling(path.get(0)), path.get(0))
            : path.get(0);
    Node child = entries.getOrDefault(key, new Scalar("", value.line()));
    entries.put(key, put(child, path.subList(1, path.size()), value));
    return new Mapping(entries, node.line());
  }

  /**
   * Sets or, with null, removes the value at a dotted key. A number counts a list's items from 1,
   * and {@code *} stands for every name or item.
   */
  public static Node edit(
      Node node, Shape shape, String dotted, @Nullable Node value, Position place) {
    if (node instanceof Sequence list) {
      return editItems(list, shape, dotted, value, place);
    }
    Map<String, Node> entries =
        new LinkedHashMap<>(node instanceof Mapping map ? map.entries() : Map.of());
    Mapping map = new Mapping(entries, node.line());
    String head = head(map, dotted);
    String rest = dotted.substring(Math.min(dotted.length(), head.length() + 1));
    List<String> keys =
        head.equals("*")
            ? List.copyOf(entries.keySet())
            : List.of(requireNonNullElse(map.spelling(head), head));
    for (String key : keys) {
      Node old = entries.get(key);
      Shape inner = shapeAt(shape, List.of(key));
      if (old == null && value == null) {
        continue;
      }
      if (old == null && !rest.isEmpty() && shape instanceof Shape.Named) {
        throw place.refusal(
            "there is no " + UnitSpelling.quote(key),
            "the names are " + String.join(", ", entries.keySet()));
      }
      Node child = requireNonNullElse(old, new Scalar("", node.line()));
      if (!rest.isEmpty()) {
        entries.put(key, edit(child, requireNonNullElse(inner, Shape.WORDS), rest, value, place));
      } else if (value == null) {
        entries.remove(key);
      } else {
        entries.put(key, onLine(value, child.line()));
      }
    }
    return entries.isEmpty() && node instanceof Scalar ? node : map;
  }

  private static Node editItems(
      Sequence list, Shape shape, String dotted, @Nullable Node value, Position place) {
    String head = dotted.split("\\.", 2)[0];
    String rest = dotted.substring(Math.min(dotted.length(), head.length() + 1));
    Shape inner = requireNonNullElse(shapeAt(shape, List.of("1")), Shape.WORDS);
    List<Node> items = new ArrayList<>();
    boolean found = false;
    for (int i = 0; i < list.items().size(); i++) {
      Node item = list.items().get(i);
      boolean meant = head.equals("*") || head.equals(String.valueOf(i + 1));
      found |= meant;
      if (!meant) {
        items.add(item);
      } else if (!rest.isEmpty()) {
        items.add(edit(item, inner, rest, value, place));
      } else if (value != null) {
        items.add(onLine(value, item.line()));
      }
    }
    if (!found) {
      throw place.refusal(
          "the list has no item " + UnitSpelling.quote(head),
          "count its items from 1 to " + list.items().size());
    }
    return new Sequence(items, list.line());
  }

  /** The first part of a dotted key. A name may itself hold dots. */
  private static String head(Mapping map, String dotted) {
    for (int end = dotted.length(); end > 0; end = dotted.lastIndexOf('.', end - 1)) {
      if (map.spelling(dotted.substring(0, end)) != null) {
        return dotted.substring(0, end);
      }
    }
    return dotted.split("\\.", 2)[0];
  }

  private static Node onLine(Node node, int line) {
    if (node instanceof Mapping map) {
      Map<String, Node> entries = new LinkedHashMap<>();
      map.entries().forEach((key, value) -> entries.put(key, onLine(value, line)));
      return new Mapping(entries, line);
    }
    return node instanceof Sequence list
        ? new Sequence(list.items().stream().map(item -> onLine(item, line)).toList(), line)
        : node.at(line);
  }

  /** What may be written at a path, or null if the table of keys does not know it. */
  public static @Nullable Shape shapeAt(Shape shape, List<String> path) {
    if (path.isEmpty()) {
      return shape;
    }
    List<String> rest = path.subList(1, path.size());
    if (shape instanceof Shape.Group group) {
      Key key = group.find(path.get(0));
      return key == null ? null : shapeAt(key.shape(), rest);
    } else if (shape instanceof Shape.Named named) {
      return shapeAt(named.item(), rest);
    } else if (shape instanceof Shape.ListOf list) {
      return path.get(0).matches("[1-9]\\d{0,2}") ? shapeAt(list.item(), rest) : null;
    }
    Collection<? extends Shape> options =
        shape instanceof Shape.Either either
            ? List.of(either.first(), either.second())
            : shape instanceof Shape.Kinds kinds ? kinds.byKind().values() : List.of();
    return options.stream()
        .map(option -> shapeAt(option, path))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** As maps, lists and strings, with known keys and choices in their usual spelling. */
  public static Object plain(Node node, @Nullable Shape shape) {
    if (node instanceof Scalar scalar) {
      Shape single = shape instanceof Shape.Either either ? either.first() : shape;
      List<String> ids = single instanceof Shape.Options options ? options.ids() : List.of();
      return ids.stream()
          .filter(id -> UnitSpelling.fold(id).equals(UnitSpelling.fold(scalar.text())))
          .findFirst()
          .orElse(scalar.text());
    }
    if (node instanceof Sequence list) {
      Shape item = shape == null ? null : shapeAt(shape, List.of("1"));
      return list.items().stream().map(each -> plain(each, item)).toList();
    }
    Mapping map = (Mapping) node;
    Shape own = shape instanceof Shape.Either either ? either.second() : shape;
    if (own instanceof Shape.Kinds kinds && map.get("kind") instanceof Scalar kind) {
      own =
          kinds.byKind().entrySet().stream()
              .filter(
                  entry -> UnitSpelling.fold(entry.getKey()).equals(UnitSpelling.fold(kind.text())))
              .map(Map.Entry::getValue)
              .findFirst()
              .orElse(null);
    }
    Map<String, Object> plain = new LinkedHashMap<>();
    for (Map.Entry<String, Node> entry : map.entries().entrySet()) {
      Key key = own instanceof Shape.Group group ? group.find(entry.getKey()) : null;
      Shape inner = own == null ? null : shapeAt(own, List.of(entry.getKey()));
      plain.put(key == null ? entry.getKey() : key.name(), plain(entry.getValue(), inner));
    }
    return plain;
  }
}
