package dev.raceway.input.editing;

import dev.raceway.input.ScenarioDocument;
import dev.raceway.input.units.Limits;
import dev.raceway.input.yaml.Position;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/** Writes a tree such as {@link ScenarioDocument#tree} gives as a scenario file. */
public final class YamlWriter {
  private static final int MAX_ON_ONE_LINE = 80;
  private static final Resolver RESOLVER = new Resolver();

  private YamlWriter() {}

  /** Values are maps, lists, text, numbers or booleans. Null and empty text are left out. */
  public static String write(Map<String, ?> tree) {
    return text(node(tree, 0));
  }

  /** A value on one line, fit to stand anywhere. */
  static String inLine(Object value) {
    String list = text(new SequenceNode(Tag.SEQ, List.of(node(value, 1)), FlowStyle.FLOW)).strip();
    return list.substring(1, list.length() - 1);
  }

  private static String text(org.yaml.snakeyaml.nodes.Node root) {
    DumperOptions options = new DumperOptions();
    options.setSplitLines(false);
    options.setIndicatorIndent(2);
    options.setIndentWithIndicator(true);
    options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
    StringWriter text = new StringWriter();
    new Yaml(options).serialize(root, text);
    return text.toString();
  }

  private static org.yaml.snakeyaml.nodes.Node node(Object value, int depth) {
    if (depth > Limits.NESTING) {
      throw new Position("", 0, "")
          .refusal(
              "nesting deeper than " + Limits.NESTING + " levels", "no scenario needs that many");
    }
    if (value instanceof Map<?, ?> map) {
      List<NodeTuple> entries = new ArrayList<>();
      map.forEach(
          (key, item) -> {
            if (isStated(item)) {
              entries.add(new NodeTuple(scalar(String.valueOf(key)), node(item, depth + 1)));
            }
          });
      return new MappingNode(Tag.MAP, entries, style(map, map.values(), depth));
    }
    if (value instanceof Collection<?> items) {
      return new SequenceNode(
          Tag.SEQ,
          items.stream().filter(YamlWriter::isStated).map(item -> node(item, depth + 1)).toList(),
          style(items, items, depth));
    }
    return scalar(String.valueOf(value));
  }

  private static boolean isStated(@Nullable Object value) {
    return value != null && !(value instanceof String text && text.isBlank());
  }

  private static FlowStyle style(Object whole, Collection<?> parts, int depth) {
    boolean flat =
        parts.stream().noneMatch(part -> part instanceof Map || part instanceof Collection);
    return depth > 0 && flat && whole.toString().length() <= MAX_ON_ONE_LINE
        ? FlowStyle.FLOW
        : FlowStyle.BLOCK;
  }

  // 6208 and true stay bare; what another YAML reader would change, such as 0330, is quoted.
  private static ScalarNode scalar(String text) {
    boolean bare = text.matches("-?(0|[1-9]\\d*)(\\.\\d+)?|true|false");
    Tag tag = bare ? RESOLVER.resolve(NodeId.scalar, text, true) : Tag.STR;
    ScalarStyle style = text.contains("\n") ? ScalarStyle.DOUBLE_QUOTED : ScalarStyle.PLAIN;
    return new ScalarNode(tag, text, null, null, style);
  }
}
