package dev.raceway.report.document;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An HTML or SVG element. Text and attribute values are always escaped. */
public final class Markup {
  private static final Set<String> VOID = Set.of("meta", "br");
  private static final Set<String> IN_LINE =
      Set.of("td", "th", "small", "span", "strong", "tspan", "br");

  private final String tag;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final List<Object> children = new ArrayList<>();

  public Markup(String tag) {
    this.tag = tag;
  }

  public Markup set(String name, String value) {
    attributes.put(name, value);
    return this;
  }

  public Markup set(String name, double value) {
    return set(name, coordinate(value));
  }

  public String tag() {
    return tag;
  }

  /** An attribute; empty when it is not set. */
  public String get(String name) {
    return attributes.getOrDefault(name, "");
  }

  public List<Markup> elements() {
    return children.stream().filter(Markup.class::isInstance).map(Markup.class::cast).toList();
  }

  public Markup text(String text) {
    children.add(text);
    return this;
  }

  public Markup add(Markup child) {
    children.add(child);
    return this;
  }

  /** Adds a new element and returns that. */
  public Markup child(String childTag) {
    Markup child = new Markup(childTag);
    add(child);
    return child;
  }

  public static String coordinate(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }

  /** The element as HTML; an SVG drawing is also well-formed XML. */
  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    write(out);
    return out.toString();
  }

  private void write(StringBuilder out) {
    out.append('<').append(tag);
    attributes.forEach(
        (name, value) ->
            out.append(' ').append(name).append("=\"").append(escape(value)).append('"'));
    if (VOID.contains(tag)) {
      out.append("/>");
    } else {
      out.append('>');
      for (Object child : children) {
        if (child instanceof Markup element) {
          element.write(out);
        } else {
          out.append(escape(child.toString()));
        }
      }
      out.append("</").append(tag).append('>');
    }
    out.append(IN_LINE.contains(tag) ? "" : "\n");
  }

  private static String escape(String text) {
    return Terminal.clean(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
