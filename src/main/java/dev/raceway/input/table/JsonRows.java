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
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * JSON objects as a table whose header is their keys. They may stand in a list, one a line, or
 * under their designations, and any of these inside an object that wraps them.
 */
final class JsonRows extends TableReader {
  private static final Pattern START = Pattern.compile("\\s*+(?:\\[\\s*+)?\\{\\s*+\"");
  private static final Pattern NUMBER = Pattern.compile("[\\d.]+");
  private static final Pattern DIGIT = Pattern.compile("\\d");
  private static final int MOST_KEYS = 1000;
  private static final int MOST_NESTING = 12;

  /** A designation and three dimensions. */
  private static final int FEWEST_CELLS = 4;

  /**
   * One JSON object.
   *
   * @param values its single values, and its lists of them as one text
   * @param objects the objects under its keys
   * @param lists the lists of objects under its keys
   */
  private record Item(
      int line,
      Map<String, String> values,
      Map<String, Item> objects,
      Map<String, List<Item>> lists) {

    /** The key of an inner object names a group of columns, as in "dimensions d". */
    Map<String, String> cells() {
      Map<String, String> cells = new LinkedHashMap<>(values);
      objects.forEach(
          (group, inner) ->
              inner.cells().forEach((key, text) -> cells.put(group + " " + key, text)));
      lists.keySet().forEach(key -> cells.put(key, "[a list]"));
      return cells;
    }

    /** Designations have digits, and the names of groups seldom do. */
    boolean isKeyedByDesignation() {
      return values.values().stream().filter(NUMBER.asMatchPredicate()).count() < FEWEST_CELLS - 1
          && 2 * objects.keySet().stream().filter(DIGIT.asPredicate()).count() > objects.size();
    }

    Item named(String designation) {
      Map<String, String> all = new LinkedHashMap<>();
      if (!values.containsValue(designation)) {
        all.put("designation", designation);
      }
      all.putAll(values);
      return new Item(line, all, objects, lists);
    }
  }

  /** Objects that stand together under a key. */
  private record Group(String key, List<Item> items) {
    boolean isLike(Group other) {
      Map<String, String> mine = items.get(0).cells();
      return 2 * other.items.get(0).cells().keySet().stream().filter(mine::containsKey).count()
          > mine.size();
    }

    long size() {
      return (long) items.size() * items.get(0).cells().size();
    }
  }

  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final Deque<TableRow> rows = new ArrayDeque<>();
  private final Set<String> unread = new LinkedHashSet<>();

  static boolean isJson(String text) {
    return START.matcher(text).lookingAt();
  }

  JsonRows(String name, Encoding.Decoding source) {
    super(name, source.notes());
    try (JsonParser json = new JsonFactory().createParser(source.text())) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token == JsonToken.START_OBJECT) {
          boolean listed = !json.getParsingContext().getParent().inRoot();
          Item item = item(json);
          (listed && item.values().size() >= FEWEST_CELLS ? List.of(item) : unwrapped(item))
              .forEach(this::add);
        } else if (token.isScalarValue()) {
          throw notATable(json.currentLocation().getLineNr());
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

  @Override
  public List<String> notes() {
    return unread.isEmpty()
        ? super.notes()
        : Stream.concat(
                super.notes().stream(),
                Stream.of(TableRow.listed("key", unread) + ": beside the table, and not read"))
            .toList();
  }

  @Override
  @Nullable TableRow read() {
    return rows.poll();
  }

  /** The largest group of objects in a wrapper, and those like it; else the item itself. */
  private List<Item> unwrapped(Item item) {
    List<Group> groups = new ArrayList<>();
    List<String> others = new ArrayList<>();
    collect("", item, groups, others);
    if (groups.isEmpty()) {
      return List.of(item);
    }
    Group largest = Collections.max(groups, Comparator.comparingLong(Group::size));
    List<Item> items = new ArrayList<>();
    for (Group group : groups) {
      if (group.isLike(largest)) {
        items.addAll(group.items());
      } else {
        others.add(group.key());
      }
    }
    unread.addAll(others);
    return items;
  }

  private static void collect(String key, Item item, List<Group> groups, List<String> others) {
    others.addAll(item.values().keySet());
    List<Group> found = new ArrayList<>();
    item.lists().forEach((name, items) -> found.add(new Group(name, items)));
    Group keyed =
        new Group(
            key,
            item.objects().entrySet().stream()
                .map(each -> each.getValue().named(each.getKey()))
                .toList());
    if (item.isKeyedByDesignation() && holdsRows(keyed)) {
      groups.add(keyed);
    } else {
      item.objects().forEach((name, inner) -> collect(name, inner, groups, others));
    }
    for (Group group : found) {
      if (holdsRows(group)) {
        groups.add(group);
      } else {
        group.items().forEach(inner -> collect(group.key(), inner, groups, others));
      }
    }
  }

  private static boolean holdsRows(Group group) {
    return group.items().stream()
        .anyMatch(
            item ->
                item.cells().size() - item.lists().size() >= FEWEST_CELLS
                    && !item.isKeyedByDesignation());
  }

  private void add(Item item) {
    // Findings go by line, so objects that share one are counted on.
    TableRow last = rows.peekLast();
    int line = Math.max(last == null ? 1 : last.line() + 1, item.line());
    List<String> cells = new ArrayList<>();
    for (Map.Entry<String, String> cell : item.cells().entrySet()) {
      int column = columns.computeIfAbsent(cell.getKey(), unused -> columns.size());
      if (column >= MOST_KEYS) {
        throw notATable(item.line());
      }
      while (cells.size() <= column) {
        cells.add("");
      }
      cells.set(column, cell.getValue());
    }
    rows.add(new TableRow(line, cells));
  }

  private Item item(JsonParser json) throws IOException {
    int line = json.currentLocation().getLineNr();
    if (json.getParsingContext().getNestingDepth() > MOST_NESTING) {
      throw notATable(line);
    }
    Item item = new Item(line, new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = clean(json.currentName());
      JsonToken value = json.nextToken();
      if (value == JsonToken.START_OBJECT) {
        item.objects().put(key, item(json));
      } else if (value == JsonToken.START_ARRAY) {
        list(json, key, item);
      } else {
        item.values().put(key, text(json));
      }
    }
    return item;
  }

  private void list(JsonParser json, String key, Item parent) throws IOException {
    StringJoiner values = new StringJoiner(";");
    List<Item> objects = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (json.currentToken() == JsonToken.START_OBJECT) {
        objects.add(item(json));
      } else if (json.currentToken().isScalarValue()) {
        values.add(text(json));
      } else {
        throw notATable(json.currentLocation().getLineNr());
      }
    }
    if (objects.isEmpty()) {
      parent.values().put(key, values.toString());
    } else {
      parent.lists().put(key, objects);
    }
  }

  private static String text(JsonParser json) throws IOException {
    return json.currentToken() == JsonToken.VALUE_NULL ? "" : clean(json.getText());
  }

  private BadInputException notATable(int line) {
    return new BadInputException(
        new Fault(
            name,
            line,
            "",
            "this JSON is not a list of flat objects",
            "write one object a row, such as [{\"designation\": \"6208\", \"d\": 40}]"));
  }
}
