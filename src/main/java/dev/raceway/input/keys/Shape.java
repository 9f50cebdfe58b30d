package dev.raceway.input.keys;

import dev.raceway.bearing.words.Keyword;
import dev.raceway.input.units.Dimension;
import dev.raceway.input.units.Limits;
import dev.raceway.input.units.UnitSpelling;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What may be written under a key. One table of these drives reading, suggestions and the schema.
 */
public sealed interface Shape {
  Shape FLAG = new Flag();
  Shape WORDS = new Words();

  /** True or false. */
  record Flag() implements Shape {}

  /** Free text, such as a name or a designation. */
  record Words() implements Shape {}

  /** A quantity of one of the dimensions, within bounds. A bare number has the first. */
  @RecordBuilder
  record Amount(List<Dimension> dimensions, double min, boolean aboveMin, double max, boolean whole)
      implements Shape {
    Amount positive() {
      return ShapeAmountBuilder.builder(this).min(0).aboveMin(true).build();
    }

    Amount from(double least) {
      return ShapeAmountBuilder.builder(this).min(least).aboveMin(false).build();
    }

    Amount upTo(double most) {
      return ShapeAmountBuilder.builder(this).max(most).build();
    }

    Amount wholeNumber() {
      return ShapeAmountBuilder.builder(this).whole(true).build();
    }

    public boolean allows(double value) {
      return (aboveMin ? value > min : value >= min)
          && value <= max
          && (!whole || value == Math.rint(value));
    }
  }

  record Options(List<Keyword> choices) implements Shape {
    public List<String> ids() {
      return choices.stream().map(Keyword::id).toList();
    }
  }

  /** A list. Single values may also stand alone or on one line, with commas between them. */
  record ListOf(Shape item, int max) implements Shape {}

  /** A map whose keys the user names, such as the supports. */
  record Named(Shape item, int max, String tooMany, String mend) implements Shape {}

  /** A map whose {@code kind} decides which other keys it has. */
  record Kinds(Map<String, Group> byKind) implements Shape {}

  /** One of two shapes, told apart by what is written. */
  record Either(Shape first, Shape second) implements Shape {}

  /** A map with fixed keys. */
  final class Group implements Shape {
    private final Map<String, Key> byName = new LinkedHashMap<>();
    private final Map<String, Key> byFoldedName = new HashMap<>();

    private Group(Collection<Key> keys) {
      for (Key key : keys) {
        byName.put(key.name(), key);
        byFoldedName.put(key.name().replace("_", ""), key);
      }
    }

    public Collection<Key> keys() {
      return byName.values();
    }

    public Set<String> names() {
      return byName.keySet();
    }

    public @Nullable Key find(String written) {
      Key exact = byName.get(written);
      return exact != null ? exact : byFoldedName.get(UnitSpelling.fold(written));
    }

    Group plus(Key... more) {
      return plus(group(more));
    }

    Group plus(Group more) {
      List<Key> all = new ArrayList<>(keys());
      all.addAll(more.keys());
      return new Group(all);
    }
  }

  static Amount amount(Dimension... dimensions) {
    return new Amount(
        List.of(dimensions), Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);
  }

  static Amount positive(Dimension... dimensions) {
    return amount(dimensions).positive();
  }

  static Shape oneOf(Keyword[] choices) {
    return new Options(List.of(choices));
  }

  static Shape listOf(Shape item) {
    return new ListOf(item, Limits.LIST_ITEMS);
  }

  static Group group(Key... keys) {
    return new Group(List.of(keys));
  }

  /** A single value, or {@code {min, max}}. */
  static Shape range(Amount each) {
    return range(each, each);
  }

  static Shape range(Shape single, Amount each) {
    return new Either(
        single,
        group(
            Key.required("min", each, "The lower end"),
            Key.required("max", each, "The upper end")));
  }
}
