package dev.raceway.input.sheet;

import dev.raceway.input.keys.Key;
import dev.raceway.input.keys.Scalars;
import dev.raceway.input.keys.ScenarioKeys;
import dev.raceway.input.keys.Shape;
import dev.raceway.input.keys.SupportKeys;
import dev.raceway.input.keys.Trees;
import dev.raceway.input.units.UnitSpelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a shaft sheet: dotted keys, or short forms such as {@code life} and {@code
 * A.bore}.
 */
final class SheetHeadings implements Columns.Headings {
  /** Stands for each support of a row. */
  static final String EVERY = "*";

  private static final Map<String, String> SYMBOLS =
      Map.of(
          "n", "speed", "rpm", "speed", "fa", "axial_load", "fr", "radial_load", "shaft", "name");

  // Other names need a dot, or "radial_load tons" would load a support called tons.
  private static final Pattern NAME_FIRST = Pattern.compile("([abcABC123])[ _-]+(.+)");
  private static final Pattern NAME_LAST = Pattern.compile("(.+?)[ _-]+([abcABC123])");
  private static final Pattern END_OF_RANGE =
      Pattern.compile("(?i)(bore|load_scale)[ _-](min|max)");

  @Override
  public Columns.@Nullable Target resolve(String heading) {
    for (List<String> path : readings(heading)) {
      Shape shape = Trees.shapeAt(ScenarioKeys.ONE_SHAFT, path);
      if (shape != null && fitsInACell(shape)) {
        return new Columns.Target(path, shape);
      }
    }
    return null;
  }

  private static List<List<String>> readings(String heading) {
    List<String> parts = parts(heading);
    List<List<String>> readings = new ArrayList<>();
    readings.add(parts);
    readings.add(under(parts, "conditions"));
    readings.add(under(parts, "requirements"));
    readings.add(under(parts, "supports", EVERY));
    if (ScenarioKeys.ONE_SHAFT.find(parts.get(0)) == null && !parts.get(0).isEmpty()) {
      readings.add(under(parts, "supports"));
    }
    Matcher first = NAME_FIRST.matcher(heading);
    if (first.matches()) {
      readings.add(
          under(parts(first.group(2)), "supports", first.group(1).toUpperCase(Locale.ROOT)));
    }
    Matcher last = NAME_LAST.matcher(heading);
    if (last.matches()) {
      readings.add(under(parts(last.group(1)), "supports", last.group(2).toUpperCase(Locale.ROOT)));
    }
    return readings;
  }

  private static List<String> parts(String heading) {
    String dotted = END_OF_RANGE.matcher(heading).replaceAll("$1.$2");
    List<String> parts =
        new ArrayList<>(Arrays.stream(dotted.split("\\.", -1)).map(String::strip).toList());
    String last = parts.get(parts.size() - 1);
    parts.set(parts.size() - 1, SYMBOLS.getOrDefault(UnitSpelling.fold(last), last));
    return parts;
  }

  private static List<String> under(List<String> parts, String... parents) {
    return Stream.concat(Stream.of(parents), parts.stream()).toList();
  }

  private static boolean fitsInACell(Shape shape) {
    if (shape instanceof Shape.Either either) {
      return fitsInACell(either.first()) || fitsInACell(either.second());
    }
    return Scalars.isScalar(shape instanceof Shape.ListOf list ? list.item() : shape);
  }

  @Override
  public Collection<String> usual() {
    Set<String> usual =
        new LinkedHashSet<>(List.of("name", "speed", "bore", "A.radial_load", "life"));
    for (Shape.Group group :
        List.of(
            ScenarioKeys.ONE_SHAFT,
            ScenarioKeys.CONDITIONS,
            ScenarioKeys.REQUIREMENTS,
            SupportKeys.SUPPORT)) {
      group.keys().stream()
          .filter(key -> fitsInACell(key.shape()))
          .map(Key::name)
          .forEach(usual::add);
    }
    for (String key : SupportKeys.SUPPORT.names()) {
      usual.add("A." + key);
      usual.add("B." + key);
    }
    return usual;
  }
}
