package dev.raceway.input.yaml;

import dev.raceway.input.units.Limits;
import dev.raceway.input.units.UnitSpelling;
import dev.raceway.input.yaml.Node.Mapping;
import dev.raceway.input.yaml.Node.Scalar;
import dev.raceway.input.yaml.Node.Sequence;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Builds node trees from SnakeYAML's events. Working from events keeps each scalar's text, lets the
 * limits hold before memory is spent, and never constructs what a tag names.
 */
public final class YamlTree {
  private static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");

  /** One document: a tree unless the syntax is broken, and what was wrong on the way. */
  public record Parsed(@Nullable Node root, List<Fault> faults) {}

  private record Anchored(Node node, int values, int depth) {}

  private final String file;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private final List<Fault> faults = new ArrayList<>();
  private int linesBefore;
  private int values;
  private int aliases;
  private int deepest;

  private YamlTree(String file) {
    this.file = file;
  }

  public static List<Parsed> parse(String text, String file) {
    YamlTree tree = new YamlTree(file);
    List<Parsed> documents = new ArrayList<>();
    for (Iterator<YamlText.Part> parts = YamlText.split(text, file); parts.hasNext(); ) {
      Parsed parsed = tree.document(parts.next());
      if (tree.values > Limits.VALUES || tree.aliases > Limits.ALIASES) {
        return List.of(parsed);
      }
      if (parsed.root() == null || !parsed.root().isBlank()) {
        documents.add(parsed);
      }
      if (documents.size() > Limits.LIST_ITEMS) {
        String problem = "the file holds more than " + Limits.LIST_ITEMS + " documents";
        return List.of(new Parsed(null, List.of(new Fault(file, 0, "", problem, "split it"))));
      }
    }
    return documents;
  }

  private Parsed document(YamlText.Part part) {
    if (!part.faults().isEmpty()) {
      return new Parsed(null, part.faults());
    }
    linesBefore = part.linesBefore();
    anchors.clear();
    faults.clear();
    try {
      Parser events = events(part.text());
      events.getEvent();
      if (!events.getEvent().is(Event.ID.DocumentStart)) {
        return new Parsed(new Scalar("", 0), List.of());
      }
      Node root = node(events, "", 0);
      events.getEvent();
      if (!events.checkEvent(Event.ID.StreamEnd)) {
        throw refusal(
            events.getEvent(),
            "",
            "a second document starts here",
            "put --- on a line of its own before it");
      }
      return new Parsed(root, List.copyOf(faults));
    } catch (MarkedYAMLException e) {
      faults.add(syntaxFault(e));
    } catch (YAMLException | IllegalArgumentException e) {
      faults.add(
          new Fault(
              file,
              linesBefore + 1,
              "",
              "this is not YAML or JSON: " + e.getMessage(),
              "save it as plain UTF-8 text"));
    } catch (BadInputException e) {
      faults.addAll(e.faults());
    }
    return new Parsed(null, List.copyOf(faults));
  }

  private Parser events(String text) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    // SnakeYAML's time grows with the square of its look-ahead.
    StreamReader reader =
        new StreamReader(text) {
          @Override
          public int peek(int ahead) {
            if (ahead > Limits.WORD_LENGTH) {
              throw new Position(file, linesBefore + getLine() + 1, "")
                  .refusal(
                      "a value is longer than " + Limits.WORD_LENGTH + " characters", "shorten it");
            }
            return super.peek(ahead);
          }
        };
    return new ParserImpl(reader, options);
  }

  private Fault syntaxFault(MarkedYAMLException e) {
    String context = String.valueOf(e.getContext());
    boolean unclosed = context.contains("flow") || context.contains("quoted");
    Mark mark =
        unclosed || context.contains("simple key") ? e.getContextMark() : e.getProblemMark();
    String mend =
        unclosed
            ? "close the bracket or quote that opens here, and put commas between its entries"
            : "write key: value, line up keys of one level, and quote text that holds : or starts with a sign";
    return new Fault(
        file, mark == null ? 0 : line(mark), "", "this is not valid YAML: " + e.getProblem(), mend);
  }

  private Node node(Parser events, String key, int depth) {
    Event event = events.getEvent();
    if (event instanceof AliasEvent alias) {
      Anchored known = anchors.get(alias.getAnchor());
      if (known == null) {
        throw refusal(
            event,
            key,
            "no anchor &" + alias.getAnchor() + " is complete before this alias",
            "define it earlier in the same document");
      }
      if (++aliases > Limits.ALIASES) {
        throw refusal(
            event, "", "the file has more than " + Limits.ALIASES + " aliases", "split it");
      }
      count(event, known.values(), depth + known.depth());
      return known.node();
    }
    int valuesBefore = values;
    int deepestBefore = deepest;
    deepest = depth;
    count(event, 1, depth);
    Node node;
    if (event instanceof ScalarEvent scalar) {
      boolean isNull = scalar.isPlain() && NULLS.contains(scalar.getValue());
      node = new Scalar(isNull ? "" : scalar.getValue().strip(), line(event.getStartMark()));
    } else if (event instanceof MappingStartEvent start) {
      node = mapping(events, start, key, depth);
    } else {
      List<Node> items = new ArrayList<>();
      while (!events.checkEvent(Event.ID.SequenceEnd)) {
        items.add(node(events, join(key, String.valueOf(items.size() + 1)), depth + 1));
      }
      events.getEvent();
      node = new Sequence(items, line(event.getStartMark()));
    }
    if (event instanceof NodeEvent named && named.getAnchor() != null) {
      anchors.put(named.getAnchor(), new Anchored(node, values - valuesBefore, deepest - depth));
    }
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  private void count(Event event, int more, int depth) {
    values += more;
    deepest = Math.max(deepest, depth);
    if (values > Limits.VALUES) {
      throw refusal(
          event,
          "",
          "the file holds more than " + Limits.VALUES + " values, counting what aliases repeat",
          "split it, or move long duty cycles to CSV files");
    }
    if (depth > Limits.NESTING) {
      throw refusal(
          event,
          "",
          "nesting deeper than " + Limits.NESTING + " levels",
          "no scenario needs that many; check the brackets");
    }
  }

  private Node mapping(Parser events, MappingStartEvent start, String key, int depth) {
    Map<String, Node> entries = new LinkedHashMap<>(4);
    Map<String, Integer> seen = new HashMap<>();
    List<Node> merged = new ArrayList<>();
    String previous = "";
    int previousEnd = -2;
    while (!events.checkEvent(Event.ID.MappingEnd)) {
      Event keyEvent = events.peekEvent();
      int line = line(keyEvent.getStartMark());
      if (!(node(events, key, depth + 1) instanceof Scalar written)) {
        throw refusal(keyEvent, key, "a key must be a name", "write key: value");
      }
      values--;
      String name = written.text();
      Event valueEvent = events.peekEvent();
      Node value = node(events, join(key, name), depth + 1).at(line);
      boolean lone = start.isFlow() && value.isBlank();
      // Between braces YAML ends a value at any comma, the one in 1,7 kN too.
      if (lone
          && keyEvent.getStartMark().getIndex() == previousEnd + 1
          && entries.get(previous) instanceof Scalar head
          && isDigit(head.text(), head.text().length() - 1)
          && isDigit(name, 0)
          && head.text().length() < Limits.WORD_LENGTH) {
        entries.put(previous, new Scalar(head.text() + "," + name, head.line()));
        previousEnd = keyEvent.getEndMark().getIndex();
        continue;
      }
      previousEnd = (lone ? keyEvent : valueEvent).getEndMark().getIndex();
      int colon = name.indexOf(':');
      if (lone && colon > 0) {
        value = new Scalar(name.substring(colon + 1).strip(), line);
        name = name.substring(0, colon);
      }
      previous = name;
      if (name.equals("<<")) {
        merged.addAll(value instanceof Sequence list ? list.items() : List.of(value));
        continue;
      }
      Integer first = seen.putIfAbsent(UnitSpelling.fold(name), line);
      if (first == null) {
        entries.put(name, value);
      } else if (faults.size() <= Limits.FAULTS) {
        faults.add(
            new Fault(
                file,
                line,
                join(key, name),
                "the key is repeated: it is also on line " + first,
                "keep one of the two"));
      }
    }
    events.getEvent();
    for (Node source : merged) {
      if (!(source instanceof Mapping map)) {
        throw refusal(
            start,
            join(key, "<<"),
            "only keys and values can be merged",
            "write <<: *anchor, with the anchor on a map");
      }
      map.entries()
          .forEach(
              (name, value) -> {
                if (seen.putIfAbsent(UnitSpelling.fold(name), value.line()) == null) {
                  entries.put(name, value);
                }
              });
    }
    return new Mapping(entries, line(start.getStartMark()));
  }

  private static boolean isDigit(String text, int index) {
    return !text.isEmpty() && Character.isDigit(text.charAt(index));
  }

  private static String join(String parent, String name) {
    String shown = name.length() > 80 ? name.substring(0, 80) : name;
    return parent.isEmpty() ? shown : parent + "." + shown;
  }

  private int line(Mark mark) {
    return linesBefore + mark.getLine() + 1;
  }

  private BadInputException refusal(Event event, String key, String problem, String mend) {
    return new Position(file, line(event.getStartMark()), key).refusal(problem, mend);
  }
}
