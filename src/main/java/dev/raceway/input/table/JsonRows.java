package dev.raceway.input.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A JSON list of objects, or one object a line, as a table whose header is their keys. */
final class JsonRows extends TableReader {
  private static final Pattern START = Pattern.compile("\\s*+(?:\\[\\s*+)?\\{\\s*+\"");
  private static final int MOST_KEYS = 1000;

  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final Deque<TableRow> rows = new ArrayDeque<>();

  static boolean isJson(String text) {
    return START.matcher(text).lookingAt();
  }

  JsonRows(String name, Encoding.Decoding source) {
    super(name, source.notes());
    try (JsonParser json = new JsonFactory().createParser(source.text())) {
      int line = 0;
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token == JsonToken.START_OBJECT) {
          // Findings go by line, so objects that share one are counted on.
          line = Math.max(line + 1, json.currentLocation().getLineNr());
          List<String> cells = new ArrayList<>();
          members(json, "", cells);
          rows.add(new TableRow(line, cells));
        } else if (token.isScalarValue()) {
          throw notFlat(json);
        }
      }
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
      throw new BadInputException(
          new Fault(
              name, line, "", "this is not valid JSON", "check its quotes, commas and brackets"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    rows.addFirst(new TableRow(0, List.copyOf(columns.keySet())));
  }

  /** The key of an inner object names a group of columns, as in "dimensions d". */
  private void members(JsonParser json, String group, List<String> cells) throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = clean(group + json.currentName());
      JsonToken value = json.nextToken();
      if (value == JsonToken.START_OBJECT) {
        members(json, key + " ", cells);
        continue;
      }
      int column = columns.computeIfAbsent(key, unused -> columns.size());
      if (column >= MOST_KEYS) {
        throw notFlat(json);
      }
      while (cells.size() <= column) {
        cells.add("");
      }
      cells.set(column, value == JsonToken.START_ARRAY ? items(json) : text(json));
    }
  }

  private String items(JsonParser json) throws IOException {
    StringJoiner items = new StringJoiner(";");
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (!json.currentToken().isScalarValue()) {
        throw notFlat(json);
      }
      items.add(text(json));
    }
    return items.toString();
  }

  private static String text(JsonParser json) throws IOException {
    return json.currentToken() == JsonToken.VALUE_NULL ? "" : clean(json.getText());
  }

  private BadInputException notFlat(JsonParser json) {
    return new BadInputException(
        new Fault(
            name,
            json.currentLocation().getLineNr(),
            "",
            "this JSON is not a list of flat objects",
            "write one object a row, such as [{\"designation\": \"6208\", \"d\": 40}]"));
  }

  @Override
  @Nullable TableRow read() {
    return rows.poll();
  }
}
