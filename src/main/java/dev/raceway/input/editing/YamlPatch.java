package dev.raceway.input.editing;

import dev.raceway.input.Form;
import dev.raceway.input.ScenarioDocument;
import dev.raceway.input.keys.Trees;
import dev.raceway.input.yaml.YamlTree;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.CollectionNode;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * Changes a scenario's text where its tree has changed, and so keeps the writer's comments and
 * layout. Where that fails, as it may with anchors, the text is written anew.
 */
public final class YamlPatch {
  private record Splice(int from, int to, String text) {}

  private final String text;
  private final List<Splice> splices = new ArrayList<>();

  private YamlPatch(String text) {
    this.text = text;
  }

  /**
   * A text that holds {@code after}.
   *
   * @param before what {@link ScenarioDocument#tree} gives for the text
   */
  public static String apply(String text, Map<String, ?> before, Map<String, ?> after) {
    String anew = YamlWriter.write(after);
    String patched = new YamlPatch(text.replace("\r\n", "\n")).patched(before, after);
    return patched != null && contents(patched).equals(contents(anew)) ? patched : anew;
  }

  /** What the reader finds in a text, in a form in which the order of keys counts. */
  private static List<String> contents(String text) {
    List<String> contents = new ArrayList<>();
    for (YamlTree.Parsed parsed : YamlTree.parse(text, "")) {
      parsed.faults().forEach(fault -> contents.add(fault.describe()));
      if (parsed.root() instanceof dev.raceway.input.yaml.Node.Mapping root) {
        contents.add(YamlWriter.inLine(Trees.plain(root, Form.of(root).keys())));
      }
    }
    return contents;
  }

  private @Nullable String patched(Map<String, ?> before, Map<String, ?> after) {
    try {
      if (!patch(new Yaml().compose(new StringReader(text)), before, after, 0)) {
        return null;
      }
    } catch (YAMLException unreadable) {
      return null;
    }
    splices.sort(Comparator.comparingInt(Splice::from).thenComparingInt(Splice::to));
    StringBuilder patched = new StringBuilder();
    int done = 0;
    for (Splice splice : splices) {
      if (splice.from < done) {
        return null;
      }
      patched.append(text, done, splice.from).append(splice.text);
      done = splice.to;
    }
    return patched.append(text, done, text.length()).toString();
  }

  /** Returns false, and changes nothing, when the node's owner has to write it anew. */
  private boolean patch(@Nullable Node node, Object before, Object after, int depth) {
    if (node == null) {
      return false;
    }
    if (YamlWriter.inLine(List.of(before)).equals(YamlWriter.inLine(List.of(after)))) {
      return true;
    }
    int kept = splices.size();
    if (node instanceof MappingNode map
        && before instanceof Map<?, ?> old
        && after instanceof Map<?, ?> now) {
      List<Entry> entries = map.getValue().stream().map(this::entry).toList();
      if (patchEntries(
          map, entries, List.copyOf(old.entrySet()), List.copyOf(now.entrySet()), depth)) {
        return true;
      }
    } else if (node instanceof SequenceNode list
        && before instanceof List<?> old
        && after instanceof List<?> now
        && patchItems(list, old, now, depth)) {
      return true;
    }
    splices.subList(kept, splices.size()).clear();
    boolean small = !(after instanceof Map || after instanceof List) || isFlat(after);
    if (isBlock(node) || depth == 0 || start(node) == end(node) || !small) {
      return false;
    }
    splices.add(new Splice(start(node), end(node), YamlWriter.inLine(after)));
    return true;
  }

  private record Entry(Node key, Node value, int from, int to) {}

  private Entry entry(NodeTuple tuple) {
    return new Entry(
        tuple.getKeyNode(),
        tuple.getValueNode(),
        start(tuple.getKeyNode()),
        end(tuple.getValueNode()));
  }

  private boolean patchEntries(
      MappingNode map,
      List<Entry> entries,
      List<Map.Entry<?, ?>> old,
      List<Map.Entry<?, ?>> now,
      int depth) {
    if (entries.size() != old.size() || old.isEmpty() || now.isEmpty()) {
      return false;
    }
    Set<Object> oldKeys = old.stream().map(Map.Entry::getKey).collect(Collectors.toSet());
    Set<Object> newKeys = now.stream().map(Map.Entry::getKey).collect(Collectors.toSet());
    int column = entries.get(0).key.getStartMark().getColumn();
    int i = 0;
    int j = 0;
    while (i < old.size() || j < now.size()) {
      boolean gone = i < old.size() && !newKeys.contains(old.get(i).getKey());
      boolean added = j < now.size() && !oldKeys.contains(now.get(j).getKey());
      if (gone != added && !isBlock(map)) {
        return false;
      } else if (gone && !added) {
        if (!removeLines(entries.get(i).from, entries.get(i++).to)) {
          return false;
        }
      } else if (added && !gone) {
        String lines = lines(now.get(j++), column);
        int at = i == 0 ? entries.get(0).from : endOfLine(entries.get(i - 1).to);
        splices.add(new Splice(at, at, i == 0 ? lines + newLine(column) : newLine(column) + lines));
      } else if (i == old.size() || j == now.size()) {
        return false;
      } else {
        Entry entry = entries.get(i);
        Map.Entry<?, ?> was = old.get(i++);
        Map.Entry<?, ?> is = now.get(j++);
        if (!patch(entry.value, was.getValue(), is.getValue(), depth + 1)) {
          if (!isBlock(map)) {
            return false;
          }
          splices.add(new Splice(entry.from, entry.to, lines(is, column)));
        } else if (!was.getKey().equals(is.getKey())) {
          splices.add(new Splice(entry.from, end(entry.key), YamlWriter.inLine(is.getKey())));
        }
      }
    }
    return true;
  }

  /** Handles changed items, items added at the end, and one item taken out. */
  private boolean patchItems(SequenceNode list, List<?> old, List<?> now, int depth) {
    List<Node> items = list.getValue();
    if (items.size() != old.size()
        || now.isEmpty()
        || (old.size() != now.size() && !isBlock(list))) {
      return false;
    }
    if (now.size() < old.size()) {
      int gone = 0;
      while (gone < now.size() && old.get(gone).equals(now.get(gone))) {
        gone++;
      }
      int dash = text.lastIndexOf('-', start(items.get(gone)) - 1);
      return now.size() == old.size() - 1 && dash >= 0 && removeLines(dash, end(items.get(gone)));
    }
    for (int i = 0; i < old.size(); i++) {
      Node item = items.get(i);
      if (!patch(item, old.get(i), now.get(i), depth + 1)) {
        splices.add(new Splice(start(item), end(item), YamlWriter.inLine(now.get(i))));
      }
    }
    int at = endOfLine(end(list));
    for (Object item : now.subList(old.size(), now.size())) {
      String dash = newLine(list.getStartMark().getColumn()) + "- ";
      splices.add(new Splice(at, at, dash + YamlWriter.inLine(item)));
    }
    return true;
  }

  /** Only what has its first line to itself can be taken out. */
  private boolean removeLines(int from, int to) {
    int lineStart = text.lastIndexOf('\n', from - 1) + 1;
    return text.substring(lineStart, from).isBlank()
        && splices.add(new Splice(lineStart, Math.min(text.length(), endOfLine(to) + 1), ""));
  }

  private static String lines(Map.Entry<?, ?> entry, int column) {
    String lines = YamlWriter.write(Map.of(String.valueOf(entry.getKey()), entry.getValue()));
    return lines.stripTrailing().replace("\n", newLine(column));
  }

  private static String newLine(int column) {
    return "\n" + " ".repeat(column);
  }

  private static boolean isFlat(Object value) {
    Collection<?> parts = value instanceof Map<?, ?> map ? map.values() : (List<?>) value;
    return parts.stream().noneMatch(part -> part instanceof Map);
  }

  private static boolean isBlock(Node node) {
    return node instanceof CollectionNode<?> parts && parts.getFlowStyle() == FlowStyle.BLOCK;
  }

  private int start(Node node) {
    return offset(node.getStartMark());
  }

  /** A block's own end lies past the comments that follow it. */
  private int end(Node node) {
    if (isBlock(node) && node instanceof MappingNode map) {
      return end(map.getValue().get(map.getValue().size() - 1).getValueNode());
    }
    if (isBlock(node) && node instanceof SequenceNode list) {
      return end(list.getValue().get(list.getValue().size() - 1));
    }
    return offset(node.getEndMark());
  }

  private int offset(Mark mark) {
    return text.offsetByCodePoints(0, mark.getIndex());
  }

  private int endOfLine(int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }
}
