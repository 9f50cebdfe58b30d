package dev.raceway.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raceway.input.editing.YamlWriter;
import dev.raceway.input.keys.Key;
import dev.raceway.input.keys.Scalars;
import dev.raceway.input.keys.ScenarioKeys;
import dev.raceway.input.keys.Shape;
import dev.raceway.scenario.ApplicationProfile;
import dev.raceway.scenario.Fault;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever is typed, the readers give a scenario or clear faults, never another exception. */
class RandomInputTest {
  private static final int ROUNDS = 600;

  private static final List<String> SCRAPS =
      List.of(
          "",
          "0",
          "-1",
          "1e15",
          "1e-15",
          "1,700",
          ".nan",
          "~",
          "true",
          "x",
          "A",
          "5 km/h",
          "1 km",
          "6208",
          "7208 C/DB",
          "DB",
          "linear",
          "gear",
          "[]",
          "{}",
          "[1]",
          "[[]]",
          "[{}]",
          "{A: 1}",
          "{min: 1}",
          "{kind: belt}",
          "[{kind: worm}]",
          "[{share: 100}]",
          "{type: rod_end}",
          "{amplitude: 1}",
          "&a ",
          "*a",
          "<<: ",
          "? ",
          "- ",
          ": ",
          ",",
          ".",
          "{",
          "}",
          "[",
          "]",
          "\"",
          "'",
          "\"\\U7fffffff\"",
          "\n",
          "\n---\n",
          "\t",
          "#",
          "|",
          "!!map ",
          "%",
          "\u0001",
          "\u0085",
          "\u2028",
          "：",
          "½");

  private static final String MACHINE =
      """
      conditions: {oil_grade: 68}
      shafts:
        a: &a {speed: 9, supports: {A: {bore: 40, radial_load: 100}, B: {bearing: 6208, radial_load: 100}}}
        b: {<<: *a, conditions: {shock: light}, duty: [{duration: 1, radial_loads: {A: 50}}]}
      machine: {centre_distances: [{between: [a, b], distance: 90}], through_bored: [a], stock: [6208]}
      """;

  private static final List<String> SOUND =
      Stream.concat(
              Stream.of(MACHINE, MACHINE, Starters.blank()),
              ApplicationProfile.all().stream().map(Starters::of))
          .map(text -> text.replaceAll(" *#.*", "").strip())
          .toList();

  private final Random random = new Random(43);

  @Test
  void damagedText() {
    int sound = 0;
    for (int i = 0; i < ROUNDS; i++) {
      String text = damaged(pick(SOUND));
      for (ScenarioDocument read : Inputs.READER.sandboxed().parse(text, "random.yaml")) {
        sound += isSound(read, text) ? 1 : 0;
      }
    }
    assertThat(sound).isBetween(1, ROUNDS / 2);
  }

  @Test
  void anyValueUnderAnyKey() {
    int sound = 0;
    for (int i = 0; i < ROUNDS; i++) {
      ScenarioDocument read = Inputs.READER.sandboxed().parse(pick(SOUND), "random.yaml").get(0);
      StringBuilder edits = new StringBuilder(read.name());
      for (int edit = random.nextInt(3); edit >= 0; edit--) {
        String key =
            anyKey(read.name().equals("random") ? ScenarioKeys.MACHINE : ScenarioKeys.ONE_SHAFT);
        String value = pick(SCRAPS);
        edits.append('\n').append(key).append(" = ").append(value);
        read = random.nextInt(5) == 0 ? read.without(key) : read.with(key, value);
      }
      sound += isSound(read, edits.toString()) ? 1 : 0;
    }
    assertThat(sound).isBetween(1, ROUNDS / 2);
  }

  @Test
  void damagedSheets(@TempDir Path folder) throws IOException {
    String sheet =
        "name,n [rpm],bore,A.at,B.at,loads.1.kind,loads.1.at,loads.1.y,duty.1.share,types\nP,9,40,0,90,force,5,100,100,rod_end\n";
    int sound = 0;
    for (int i = 0; i < ROUNDS / 4; i++) {
      String text =
          random.nextBoolean()
              ? damaged(sheet)
              : sheet
                  .replace("types", anyKey(ScenarioKeys.ONE_SHAFT))
                  .replace("rod_end", pick(SCRAPS));
      for (ScenarioDocument read : TablesTest.rows(folder, text)) {
        sound += isSound(read, text) ? 1 : 0;
      }
    }
    assertThat(sound).isPositive();
  }

  private static boolean isSound(ScenarioDocument read, String input) {
    try {
      assertThat(YamlWriter.write(read.tree())).isNotEmpty();
      List<Fault> faults = read.faults();
      for (Fault fault : faults) {
        assertThat(List.of(fault.file(), fault.problem(), fault.mend()))
            .as(input)
            .doesNotContain("");
      }
      return faults.isEmpty();
    } catch (RuntimeException e) {
      throw new AssertionError(input, e);
    }
  }

  private String damaged(String sound) {
    StringBuilder text = new StringBuilder(sound);
    for (int edit = random.nextInt(3); edit >= 0; edit--) {
      int at = random.nextInt(text.length());
      text.replace(at, Math.min(text.length(), at + random.nextInt(8)), pick(SCRAPS));
    }
    return text.toString();
  }

  /** A dotted key that follows the table of keys down to a random depth. */
  private String anyKey(Shape shape) {
    if (shape instanceof Shape.Either either) {
      return anyKey(random.nextBoolean() ? either.first() : either.second());
    } else if (shape instanceof Shape.Kinds kinds) {
      return anyKey(pick(List.copyOf(kinds.byKind().values())));
    } else if (shape instanceof Shape.Named named) {
      return deeper(pick(List.of("*", "*", "A", "a")), named.item());
    } else if (shape instanceof Shape.ListOf list) {
      return deeper("1", list.item());
    } else if (shape instanceof Shape.Group group) {
      List<Key> all = List.copyOf(group.keys());
      Key key = pick(all);
      // A second draw favours the keys that lead deeper.
      key = Scalars.isScalar(key.shape()) ? pick(all) : key;
      return deeper(key.name(), key.shape());
    }
    return "";
  }

  private String deeper(String head, Shape shape) {
    String rest = random.nextInt(6) == 0 ? "" : anyKey(shape);
    return rest.isEmpty() ? head : head + "." + rest;
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
