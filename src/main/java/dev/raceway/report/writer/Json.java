package dev.raceway.report.writer;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.raceway.bearing.Numbers;
import dev.raceway.bearing.words.Keyword;
import dev.raceway.report.document.RecordField;
import dev.raceway.report.reading.Designs;
import dev.raceway.report.reading.Outcome;
import dev.raceway.result.BearingResult;
import dev.raceway.result.MachineRecommendation;
import dev.raceway.result.OtherPart;
import dev.raceway.result.Recommendation;
import dev.raceway.result.Result;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes a tree of records, maps, collections and plain values as JSON, with names in snake case.
 * It streams, because an ObjectMapper takes too long to start. The output ends in a line feed.
 */
public final class Json {
  /** Enough for any price or size, and few enough to hide differences between platforms. */
  public static final int DIGITS = 7;

  private static final JsonFactory FACTORY =
      new JsonFactory().disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);

  private static final Map<Class<?>, Set<String>> IN_LINE =
      Map.of(
          BearingResult.class, Set.of("bearing", "slewing", "sizing", "analysis"),
          OtherPart.class, Set.of("bearing"),
          MachineRecommendation.Shaft.class, Set.of("design"));

  private Json() {}

  public static String pretty(Object value) {
    return text(value, true);
  }

  public static String line(Object value) {
    return text(value, false);
  }

  /** Writes the value and leaves the writer open. */
  public static void write(Object value, boolean pretty, Writer out) {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      if (pretty) {
        json.setPrettyPrinter(indented());
      }
      value(json, value);
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String text(Object value, boolean pretty) {
    StringWriter out = new StringWriter();
    write(value, pretty, out);
    return out.toString();
  }

  private static DefaultPrettyPrinter indented() {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    return new DefaultPrettyPrinter(
            Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator(""))
        .withObjectIndenter(indenter)
        .withArrayIndenter(indenter);
  }

  private static void value(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value == null) {
      json.writeNull();
    } else if (value instanceof String text) {
      json.writeString(text);
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value instanceof Number number) {
      number(json, number.doubleValue());
    } else if (value instanceof Keyword choice) {
      json.writeString(choice.id());
    } else if (value instanceof Enum<?> constant) {
      json.writeString(constant.name().toLowerCase(Locale.ROOT));
    } else if (value instanceof Collection<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        value(json, item);
      }
      json.writeEndArray();
    } else {
      json.writeStartObject();
      members(json, value);
      json.writeEndObject();
    }
  }

  private static void number(JsonGenerator json, double number) throws IOException {
    if (Double.isFinite(number)) {
      json.writeNumber(Numbers.significant(number, DIGITS));
    } else {
      json.writeNull();
    }
  }

  private static void members(JsonGenerator json, Object owner) throws IOException {
    if (owner instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        Object key = entry.getKey();
        json.writeFieldName(key instanceof Keyword choice ? choice.id() : String.valueOf(key));
        value(json, entry.getValue());
      }
      return;
    }
    Set<String> inLine = IN_LINE.getOrDefault(owner.getClass(), Set.of());
    for (RecordField field : RecordField.all(owner.getClass())) {
      Object value = field.of(owner);
      if (inLine.contains(field.name())) {
        if (value != null) {
          members(json, value);
        }
      } else if (!isAbsentLandscape(owner, field)) {
        json.writeFieldName(field.name());
        value(json, value);
      }
      if (field.name().equals("feasible")) {
        verdict(json, owner);
      }
    }
  }

  /** What follows from the checks and cautions, and so is no component of the record. */
  private static void verdict(JsonGenerator json, Object owner) throws IOException {
    if (owner instanceof Result result) {
      members(json, Map.of("verdict", Outcome.verdict(Designs.first(result))));
      members(json, Map.of("cautions", result.cautions()));
    } else if (owner instanceof Recommendation design) {
      members(json, Map.of("verdict", Outcome.verdict(design)));
      if (design instanceof MachineRecommendation) {
        members(json, Map.of("cautions", design.cautions()));
      }
    }
  }

  private static boolean isAbsentLandscape(Object owner, RecordField field) {
    return owner instanceof Result result
        && field.name().equals("landscape")
        && result.landscape().isEmpty();
  }
}
