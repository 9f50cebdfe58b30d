package dev.raceway.report.cad;

import dev.raceway.report.document.Terminal;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.HexFormat;
import java.util.List;

/** An ASCII DXF file of release 12, which every CAD program reads. Lengths are millimetres. */
final class Dxf {
  /** What is exact and what is only typical lie apart, so that either can be switched off. */
  enum Layer {
    BEARINGS(7, "CONTINUOUS"),
    BEARINGS_SCHEMATIC(8, "CONTINUOUS"),
    SHAFT(7, "CONTINUOUS"),
    SHAFT_SCHEMATIC(8, "CONTINUOUS"),
    CENTRE_LINES(1, "CENTER"),
    LOAD_LINES(5, "CENTER"),
    TEXT(3, "CONTINUOUS");

    private final int colour;
    private final String lineType;

    Layer(int colour, String lineType) {
      this.colour = colour;
      this.lineType = lineType;
    }
  }

  record Point(double x, double y) {}

  /** The longest string that release 12 allows. */
  private static final int MOST_LETTERS = 255;

  private final StringBuilder entities = new StringBuilder();
  private final DoubleSummaryStatistics across = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics up = new DoubleSummaryStatistics();

  void line(Layer layer, Point from, Point to) {
    entity("LINE", layer);
    point(10, from);
    point(11, to);
  }

  /** A closed outline between two corners. */
  void rectangle(Layer layer, double x1, double y1, double x2, double y2) {
    entity("POLYLINE", layer);
    put(entities, 66, 1, 10, 0.0, 20, 0.0, 30, 0.0, 70, 1);
    for (Point corner :
        List.of(new Point(x1, y1), new Point(x2, y1), new Point(x2, y2), new Point(x1, y2))) {
      entity("VERTEX", layer);
      point(10, corner);
    }
    entity("SEQEND", layer);
  }

  void circle(Layer layer, Point centre, double radius) {
    entity("CIRCLE", layer);
    point(10, centre);
    put(entities, 40, radius);
  }

  void text(Point at, double height, boolean centred, String text) {
    entity("TEXT", Layer.TEXT);
    point(10, at);
    put(entities, 40, height, 1, escaped(text));
    if (centred) {
      put(entities, 72, 1);
      point(11, at);
    }
    across.accept(at.x() + text.length() * height * (centred ? 0.45 : 0.9));
    up.accept(at.y() + height);
  }

  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    put(out, 0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1009", 9, "$INSUNITS", 70, 4);
    put(out, 9, "$EXTMIN", 10, across.getMin(), 20, up.getMin(), 30, 0.0);
    put(out, 9, "$EXTMAX", 10, across.getMax(), 20, up.getMax(), 30, 0.0);
    put(out, 0, "ENDSEC", 0, "SECTION", 2, "TABLES", 0, "TABLE", 2, "LTYPE", 70, 2);
    put(out, 0, "LTYPE", 2, "CONTINUOUS", 70, 0, 3, "Solid", 72, 65, 73, 0, 40, 0.0);
    put(out, 0, "LTYPE", 2, "CENTER", 70, 0, 3, "Dash and dot", 72, 65, 73, 4, 40, 12.0);
    put(out, 49, 8.0, 49, -1.5, 49, 1.0, 49, -1.5, 0, "ENDTAB");
    put(out, 0, "TABLE", 2, "LAYER", 70, Layer.values().length);
    for (Layer layer : Layer.values()) {
      put(out, 0, "LAYER", 2, layer.name(), 70, 0, 62, layer.colour, 6, layer.lineType);
    }
    put(out, 0, "ENDTAB", 0, "ENDSEC", 0, "SECTION", 2, "ENTITIES");
    out.append(entities);
    put(out, 0, "ENDSEC", 0, "EOF");
    return out.toString();
  }

  private void entity(String type, Layer layer) {
    put(entities, 0, type, 8, layer.name());
  }

  private void point(int code, Point point) {
    put(entities, code, point.x(), code + 10, point.y(), code + 20, 0.0);
    across.accept(point.x());
    up.accept(point.y());
  }

  /** Group codes, each followed by its value. */
  private static void put(StringBuilder out, Object... pairs) {
    for (Object item : pairs) {
      out.append(item instanceof Double value ? decimal(value) : item).append('\n');
    }
  }

  private static String decimal(double value) {
    return BigDecimal.valueOf(Math.round(value * 1e4), 4).stripTrailingZeros().toPlainString();
  }

  /** Plain ASCII on one line, in which no character starts a control code. */
  private static String escaped(String text) {
    StringBuilder out = new StringBuilder();
    String clean = Terminal.clean(text);
    for (int i = 0; i < clean.length() && out.length() + 7 <= MOST_LETTERS; i++) {
      char c = clean.charAt(i);
      if (c < ' ' || c > '~' || c == '\\' || c == '^' || clean.startsWith("%%", i)) {
        out.append("\\U+").append(HexFormat.of().withUpperCase().toHexDigits(c));
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }
}
