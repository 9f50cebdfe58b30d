package dev.raceway;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.raceway.input.keys.ScenarioKeys;
import dev.raceway.input.keys.SupportKeys;
import dev.raceway.report.writer.Json;
import dev.raceway.scenario.Scenario;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds {@code key-effects.yaml}: a stated key reaches every figure that the physics ties it to.
 */
class KeyEffectsTest {
  private static final int SEEDS = 3;

  /** They hold other keys, or are only printed. */
  private static final Set<String> NO_INPUTS =
      Set.of("name", "project", "format", "$schema", "supports", "conditions", "requirements");

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final JsonNode TABLE = read();

  static Stream<Named<JsonNode>> rows() {
    return TABLE
        .required("rows")
        .valueStream()
        .map(row -> Named.of(row.required("key").asText(), row));
  }

  @Test
  void everyKeyHasARow() {
    List<String> keys = new ArrayList<>(ScenarioKeys.ONE_SHAFT.names());
    keys.removeAll(NO_INPUTS);
    ScenarioKeys.REQUIREMENTS.names().forEach(key -> keys.add("requirements." + key));
    ScenarioKeys.CONDITIONS.names().forEach(key -> keys.add("conditions." + key));
    SupportKeys.SUPPORT.names().forEach(key -> keys.add("supports.A." + key));
    ScenarioKeys.STEP.names().forEach(key -> keys.add("duty.0." + key));
    assertThat(rows().map(Named::getName)).containsExactlyInAnyOrderElementsOf(keys);
  }

  @ParameterizedTest
  @MethodSource("rows")
  void theKeyMovesItsFigures(JsonNode row) {
    assertThat(Stream.of("up", "down", "moves", "says")).anyMatch(row::has);
    for (int seed = 0; seed < SEEDS; seed++) {
      ObjectNode scenario = merge(varied(new Random(seed)), row.path("in"));
      JsonNode before = answer(scenario, row, "from");
      JsonNode after = answer(scenario, row, "to");
      for (JsonNode name : row.path("up")) {
        assertThat(number(after, name))
            .as("%s, seed %d", name, seed)
            .isGreaterThan(number(before, name));
      }
      for (JsonNode name : row.path("down")) {
        assertThat(number(after, name))
            .as("%s, seed %d", name, seed)
            .isLessThan(number(before, name));
      }
      for (JsonNode name : row.path("moves")) {
        assertThat(figure(after, name))
            .as("%s, seed %d", name, seed)
            .isNotEqualTo(figure(before, name));
      }
      if (row.has("says")) {
        String text = row.get("says").asText();
        assertThat(List.of(before.toString().contains(text), after.toString().contains(text)))
            .as("%s, seed %d", text, seed)
            .containsExactly(false, true);
      }
    }
  }

  static Stream<Named<JsonNode>> idleRows() {
    return rows().filter(row -> row.getPayload().has("idle"));
  }

  @ParameterizedTest
  @MethodSource("idleRows")
  void aKeyWithoutEffectIsNamed(JsonNode row) {
    JsonNode result = answer(merge(TABLE.get("base"), row.get("idle")), row, "to");
    String key = row.get("key").asText().replaceAll(".*\\.", "");
    assertThat(
            result.findValues("warnings").stream()
                .flatMap(JsonNode::valueStream)
                .map(JsonNode::asText))
        .anyMatch(
            warning -> warning.contains(key) && warning.matches(".*(no effect|not checked).*"));
  }

  /** The base scenario, at a speed and loads within a tenth of its own. */
  private static JsonNode varied(Random random) {
    ObjectNode base = TABLE.get("base").deepCopy();
    base.put("speed", Math.round(base.get("speed").asDouble() * random.nextDouble(0.9, 1.1)));
    for (JsonNode seat : base.get("supports")) {
      ((ObjectNode) seat)
          .put(
              "radial_load",
              Math.round(seat.get("radial_load").asDouble() * random.nextDouble(0.9, 1.1)));
    }
    return base;
  }

  private static JsonNode answer(ObjectNode base, JsonNode row, String value) {
    ObjectNode scenario = base.deepCopy();
    if (row.has(value)) {
      JsonPointer key = JsonPointer.compile("/" + row.get("key").asText().replace('.', '/'));
      scenario.withObject(key.head()).set(key.last().getMatchingProperty(), row.get(value));
    }
    boolean named = scenario.get("supports").valueStream().allMatch(seat -> seat.has("bearing"));
    // Only a shaft that slides has no speed.
    if (!scenario.has("motion") && !scenario.has("oscillation") && !scenario.has("speed")) {
      scenario.put("speed", 1450);
    }
    Scenario read = Scenarios.RACEWAY.parse(scenario.toString());
    try {
      return JSON.readTree(
          Json.line(named ? Scenarios.RACEWAY.check(read) : Scenarios.RACEWAY.select(read, 1)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double number(JsonNode result, JsonNode name) {
    assertThat(figure(result, name).isNumber()).as("%s is a number", name).isTrue();
    return figure(result, name).asDouble();
  }

  private static JsonNode figure(JsonNode result, JsonNode name) {
    String text = name.asText();
    String path =
        text.startsWith("/")
            ? text
            : text.startsWith("B.")
                ? "/supports/1/bearings/0/" + text.substring(2)
                : "/supports/0/bearings/0/" + text;
    JsonNode figure = result.at("/recommendations/0" + path.replace('.', '/'));
    assertThat(figure.isMissingNode()).as("%s is missing", name).isFalse();
    return figure;
  }

  /** A null removes a key. */
  private static ObjectNode merge(JsonNode base, JsonNode change) {
    ObjectNode merged = base.isObject() ? base.deepCopy() : JSON.createObjectNode();
    for (Map.Entry<String, JsonNode> field : change.properties()) {
      JsonNode value = field.getValue();
      if (value.isNull()) {
        merged.remove(field.getKey());
      } else {
        merged.set(
            field.getKey(), value.isObject() ? merge(merged.path(field.getKey()), value) : value);
      }
    }
    return merged;
  }

  // Jackson's own YAML reader leaves aliases unresolved.
  private static JsonNode read() {
    try {
      return JSON.valueToTree(
          new org.yaml.snakeyaml.Yaml()
              .load(Files.readString(Path.of("src/test/resources/key-effects.yaml"))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
