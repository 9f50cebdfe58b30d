package dev.raceway.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.raceway.input.editing.YamlWriter;
import dev.raceway.input.keys.ScenarioKeys;
import dev.raceway.input.keys.Shape;
import dev.raceway.scenario.ApplicationProfile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the schema against the reader, with a validator that knows nothing of either. */
class SchemaTest {
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
  private static final com.networknt.schema.Schema SCHEMA = REGISTRY.getSchema(Schema.text());

  private static final String MACHINE =
      """
      shafts:
        one:
          speed: 9
          supports: {A: {bearing: 6208, at: 0}, B: {bore: {min: 30, max: 40}, at: 90, types: insert_ball}}
          duty: [{share: 100, loads: [{kind: mass, at: 5, mass: 1 kg}]}]
      machine: {max_distinct_bearings: 2, through_bored: true}
      conditions: {cleanliness: 0.5, preload: light}
      """;

  @Test
  void isAValidSchema() {
    // The validator carries this meta-schema in its jar.
    com.networknt.schema.Schema draft =
        REGISTRY.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_7.getDialectId()));
    assertThat(draft.validate(Schema.text(), InputFormat.JSON)).isEmpty();
  }

  @Test
  void theReferenceNamesEveryKeyOfAShaft() throws IOException {
    String page = Files.readString(Path.of("docs/scenario.md"));
    assertThat(keysOf(ScenarioKeys.ONE_SHAFT).filter(key -> !page.contains("`" + key + "`")))
        .isEmpty();
  }

  private static Stream<String> keysOf(Shape shape) {
    if (shape instanceof Shape.Group group) {
      return group.keys().stream()
          .flatMap(key -> Stream.concat(Stream.of(key.name()), keysOf(key.shape())));
    } else if (shape instanceof Shape.Either either) {
      return Stream.concat(keysOf(either.first()), keysOf(either.second()));
    } else if (shape instanceof Shape.Kinds kinds) {
      return kinds.byKind().values().stream().flatMap(SchemaTest::keysOf);
    } else if (shape instanceof Shape.Named named) {
      return keysOf(named.item());
    }
    return shape instanceof Shape.ListOf list ? keysOf(list.item()) : Stream.of();
  }

  @Test
  void acceptsWhatTheReaderAccepts() {
    assertThat(Inputs.faults(MACHINE)).isEmpty();
    assertThat(SCHEMA.validate(MACHINE, InputFormat.YAML)).isEmpty();
    for (ApplicationProfile application : ApplicationProfile.all()) {
      assertThat(SCHEMA.validate(Starters.of(application), InputFormat.YAML))
          .as(application.id())
          .isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          speed                             | 9
          shafts.one.sped                   | 9
          shafts.one.speed                  | -1
          shafts.one.speed                  | fast
          shafts.one.supports.A.stiffness   | soft
          shafts.one.supports.A.bearing     | {type: rod_end}
          shafts.one.supports.B.types       | [round]
          shafts.one.duty.1.duration        | 5
          shafts.one.duty.1.loads.1.kind    | weight
          shafts.one.duty.1.loads.1.radius  | 5
          machine.max_distinct_bearings     | 1.5
          conditions.cleanliness            | 2
          """)
  void refusesWhatTheReaderRefuses(String key, String value) {
    ScenarioDocument wrong = Inputs.document(MACHINE).with(key, value);
    assertThat(wrong.faults()).isNotEmpty();
    assertThat(SCHEMA.validate(YamlWriter.write(wrong.tree()), InputFormat.YAML)).isNotEmpty();
  }
}
