package dev.raceway.web;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.raceway.input.ScenarioDocument;
import dev.raceway.input.editing.YamlPatch;
import dev.raceway.input.sheet.Spectrum;
import dev.raceway.input.units.Limits;
import dev.raceway.report.writer.Json;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps the page's form and its YAML in step. The page sends its text with every change. */
final class Editor {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int MOST_CHANGES = 2000;

  /**
   * The text after a change, and what it holds.
   *
   * @param tree null when the form cannot show the text
   */
  private record Draft(String text, @Nullable Object tree, List<Fault> faults) {}

  private record Steps(Object steps, List<Fault> warnings) {}

  /** A map as pairs: a JavaScript object would reorder supports that are called 2 and 1. */
  private record Pairs(List<List<Object>> pairs) {}

  private final Desk served;
  private final Workers workers;

  Editor(Desk served, Workers workers) {
    this.served = served;
    this.workers = workers;
  }

  /**
   * Takes {@code text}, and to change it either a whole {@code tree} or a list of {@code changes}.
   */
  void answer(Call call) throws IOException {
    Supplier<Desk> desk = Upload.desk(call, served);
    JsonNode request = parse(call.body());
    Supplier<String> edited = () -> Json.line(edit(desk.get(), request));
    // Reading a catalogue is real work; an edit alone must not wait behind searches.
    call.answer(Call.JSON, Upload.isIn(call) ? call.await(workers, edited) : edited.get());
  }

  /**
   * Takes a pasted table as {@code text} and the names of the {@code supports}; gives its steps and
   * warnings.
   */
  static void steps(Call call) throws IOException {
    JsonNode request = parse(call.body());
    Set<String> supports = new LinkedHashSet<>();
    request
        .path("supports")
        .valueStream()
        .limit(Limits.SUPPORTS)
        .forEach(name -> supports.add(name.asText()));
    Spectrum.Pasted pasted = Spectrum.pasted(request.path("text").asText(), supports);
    call.answer(Call.JSON, Json.line(new Steps(pairs(pasted.steps()), pasted.warnings())));
  }

  private static Draft edit(Desk desk, JsonNode request) {
    String text = request.path("text").asText();
    if (request.has("tree") || request.has("changes")) {
      ScenarioDocument document = desk.read(text);
      Map<String, Object> after =
          request.has("tree")
              ? map(request.get("tree"))
              : changed(document, request.get("changes"));
      text = YamlPatch.apply(text, document.tree(), after);
    }
    return draft(desk, text);
  }

  private static Map<String, Object> changed(ScenarioDocument document, JsonNode changes) {
    if (changes.size() > MOST_CHANGES) {
      throw Call.bad("changes", "there are more than " + MOST_CHANGES, "send fewer");
    }
    ScenarioDocument changed = document;
    for (JsonNode change : changes) {
      changed =
          Changes.apply(
              changed,
              new Changes.Change(change.path("key").asText(), change.path("value").asText()));
    }
    if (!changed.faults().isEmpty()) {
      throw new BadInputException(changed.faults());
    }
    return changed.tree();
  }

  private static Draft draft(Desk desk, String text) {
    try {
      ScenarioDocument document = desk.read(text);
      Map<String, Object> tree = document.tree();
      List<Fault> faults = document.faults();
      // A fault with a line and no key, where nothing could be read, is one of syntax.
      boolean broken =
          tree.isEmpty()
              && faults.stream().anyMatch(fault -> fault.line() > 0)
              && !text.strip().equals("{}");
      return new Draft(text, broken ? null : pairs(tree), faults);
    } catch (BadInputException bad) {
      return new Draft(text, null, bad.faults());
    }
  }

  private static JsonNode parse(byte[] body) throws IOException {
    try {
      JsonNode request = JSON.readTree(body);
      if (request.path("text").isTextual()) {
        return request;
      }
      throw Call.bad("text", "the scenario's text is missing", "send it as a string");
    } catch (JacksonException notJson) {
      throw Call.bad("", "the request is not JSON", "send an object with text");
    }
  }

  private static Object pairs(Object value) {
    if (value instanceof Map<?, ?> map) {
      return new Pairs(
          map.entrySet().stream()
              .map(entry -> List.<Object>of(entry.getKey(), pairs(entry.getValue())))
              .toList());
    }
    return value instanceof List<?> items ? items.stream().map(Editor::pairs).toList() : value;
  }

  private static Map<String, Object> map(JsonNode node) {
    Map<String, Object> map = new LinkedHashMap<>();
    node.path("pairs").forEach(pair -> map.put(pair.path(0).asText(), plain(pair.path(1))));
    return map;
  }

  private static Object plain(JsonNode node) {
    if (node.isArray()) {
      return node.valueStream().map(Editor::plain).toList();
    }
    return node.isObject() ? map(node) : node.asText();
  }
}
