package dev.raceway.report.drawing;

import static java.util.Objects.requireNonNull;

import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.document.Markup;
import dev.raceway.report.document.Terminal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** An x-y plot as SVG. Each named series gets a colour and a place in the legend. */
public final class Plot {
  private static final List<String> COLOURS =
      List.of(
          Svg.BLUE, Svg.ORANGE, "#1d7d5a", "#8a4a9e", "#a38200", "#2f9bc4", "#b3266b", "#4d4d4d");
  private static final String GREY = "#b4bfc9";
  private static final double LEFT = 84;
  private static final double RIGHT = Svg.WIDTH - 34;
  private static final double TOP = 14;
  private static final double BOTTOM = 290;

  private final Axis across;
  private final Axis up;
  private final List<Series> series = new ArrayList<>();
  private final Map<String, String> colours = new LinkedHashMap<>();

  /**
   * On a log axis, points at or below 0 are left out.
   *
   * @param names where there are any, the axis has a place for each, at 1, 2, 3 and so on
   */
  public record Axis(String label, boolean log, List<String> names) {
    public Axis(String label, boolean log) {
      this(label, log, List.of());
    }
  }

  /** The label is printed beside a mark, and shown on hovering over any other point. */
  public record Point(double x, double y, String label) {}

  /** How a series is drawn. */
  public enum Style {
    /** Small grey dots, as a background. */
    CLOUD,
    LINE,
    DOTTED_LINE,
    /** Dots with their labels. */
    MARKS,
    /** Cells that fill two named axes, each with its label. */
    TILES
  }

  private record Series(String name, Style style, List<Point> points) {}

  public Plot(Axis across, Axis up) {
    this.across = across;
    this.up = up;
  }

  /** Series of one name share a colour. A line of one point is drawn as a dot. */
  public Plot add(String name, Style style, List<Point> points) {
    List<Point> shown =
        points.stream().filter(p -> fits(p.x(), across) && fits(p.y(), up)).toList();
    if (!shown.isEmpty()) {
      series.add(new Series(name, style, shown));
      long used = colours.values().stream().filter(COLOURS::contains).count();
      colours.putIfAbsent(
          name, style == Style.CLOUD ? GREY : COLOURS.get((int) (used % COLOURS.size())));
    }
    return this;
  }

  /** Makes the series of this name, which is still to be added, grey. */
  public Plot grey(String name) {
    colours.put(name, GREY);
    return this;
  }

  public boolean isEmpty() {
    return series.isEmpty();
  }

  public Markup svg() {
    Markup legend = new Markup("g");
    double height = legend(legend);
    Markup svg = Svg.canvas(height, up.label() + " against " + across.label());
    PlotAxis xs = axis(Point::x, across);
    PlotAxis ys = axis(Point::y, up);
    frame(svg, xs, ys);
    List<List<Point>> lines = new ArrayList<>();
    for (Series one : series) {
      List<Point> placed =
          one.points().stream().map(p -> new Point(x(xs, p.x()), y(ys, p.y()), p.label())).toList();
      String colour = requireNonNull(colours.get(one.name()));
      if (one.style() == Style.TILES) {
        tiles(svg, colour, placed);
      } else {
        draw(svg, one.style(), colour, placed, lines);
      }
      if (one.style() == Style.LINE || one.style() == Style.DOTTED_LINE) {
        lines.add(placed);
      }
    }
    return svg.add(legend);
  }

  private static boolean fits(double value, Axis axis) {
    return Double.isFinite(value) && (!axis.log() || value > 0);
  }

  private PlotAxis axis(ToDoubleFunction<Point> coordinate, Axis axis) {
    if (!axis.names().isEmpty()) {
      return PlotAxis.ofPlaces(axis.names().size());
    }
    double[] values =
        series.stream()
            .flatMap(one -> one.points().stream())
            .mapToDouble(coordinate)
            .sorted()
            .toArray();
    return values.length == 0
        ? new PlotAxis(1, 10, axis.log())
        : new PlotAxis(values[0], values[values.length - 1], axis.log());
  }

  private static double x(PlotAxis axis, double value) {
    return LEFT + (RIGHT - LEFT) * axis.share(value);
  }

  private static double y(PlotAxis axis, double value) {
    return BOTTOM - (BOTTOM - TOP) * axis.share(value);
  }

  private void frame(Markup svg, PlotAxis xs, PlotAxis ys) {
    Markup frame = svg.child("g").set("fill", Svg.SOFT).set("font-size", 11);
    for (double tick : xs.ticks()) {
      Svg.line(frame, x(xs, tick), TOP, x(xs, tick), BOTTOM, "#e5e9ed");
      Svg.text(
          frame,
          x(xs, tick),
          BOTTOM + 16,
          "middle",
          tick(tick, across, (RIGHT - LEFT) / xs.ticks().size()));
    }
    for (double tick : ys.ticks()) {
      Svg.line(frame, LEFT, y(ys, tick), RIGHT, y(ys, tick), "#e5e9ed");
      Svg.text(frame, LEFT - 7, y(ys, tick) + 4, "end", tick(tick, up, LEFT - 16));
    }
    Svg.line(frame, LEFT, TOP, LEFT, BOTTOM, Svg.SOFT);
    Svg.line(frame, LEFT, BOTTOM, RIGHT, BOTTOM, Svg.SOFT);
    Svg.text(svg, (LEFT + RIGHT) / 2, BOTTOM + 35, "middle", across.label());
    Svg.text(svg, -(TOP + BOTTOM) / 2, 13, "middle", up.label()).set("transform", "rotate(-90)");
  }

  private static String tick(double value, Axis axis, double room) {
    if (!axis.names().isEmpty()) {
      return Svg.shortened(axis.names().get((int) value - 1), (int) (room / 5.5));
    }
    return DisplayUnits.digits(value, 6).replace(".00e", "e");
  }

  private void tiles(Markup svg, String colour, List<Point> points) {
    double width = (RIGHT - LEFT) / across.names().size();
    double height = (BOTTOM - TOP) / up.names().size();
    for (Point point : points) {
      Svg.box(
              svg,
              point.x() - width / 2,
              point.y() - height / 2,
              point.x() + width / 2,
              point.y() + height / 2)
          .set("fill", colour)
          .set("stroke", "#fff")
          .set("stroke-width", Math.min(2, Math.min(width, height) / 10));
      if (height > 12 && width > Svg.LETTER * (1 + point.label().length())) {
        Svg.text(svg, point.x(), point.y() + 4, "middle", point.label())
            .set("fill", "#fff")
            .set("font-weight", 600);
      }
    }
  }

  private static void draw(
      Markup svg, Style style, String colour, List<Point> points, List<List<Point>> lines) {
    Markup group = svg.child("g").set("fill", colour);
    if (style == Style.LINE || style == Style.DOTTED_LINE) {
      double[] corners =
          points.stream().flatMapToDouble(p -> DoubleStream.of(p.x(), p.y())).toArray();
      group
          .child("polyline")
          .set("points", Svg.list(corners))
          .set("fill", "none")
          .set("stroke", colour)
          .set("stroke-width", 1.8);
    }
    if (style == Style.LINE && points.size() > 1) {
      return;
    }
    for (Point point : points) {
      Markup dot =
          Svg.circle(
              group,
              point.x(),
              point.y(),
              style == Style.MARKS ? 5 : style == Style.CLOUD ? 2.3 : 3);
      if (style == Style.MARKS) {
        dot.set("stroke", "#fff").set("stroke-width", 1.2);
      }
      if (!point.label().isEmpty()) {
        dot.child("title").text(point.label());
      }
    }
    if (style == Style.MARKS) {
      labels(group, points, lines);
    }
  }

  /**
   * Each label takes the first corner of its mark that no mark, label or line is in, where there is
   * one.
   */
  private static void labels(Markup group, List<Point> points, List<List<Point>> lines) {
    List<double[]> taken = new ArrayList<>();
    points.forEach(p -> taken.add(new double[] {p.x() - 4, p.x() + 4, p.y() + 4}));
    for (Point point : points) {
      String text = Svg.shortened(point.label(), 30);
      double width = Svg.LETTER * Terminal.width(text);
      double[] spot = {point.x() + 7, point.x() + 7 + width, point.y() - 5};
      for (int corner = 0; corner < 16; corner++) {
        double left = corner % 2 == 0 ? point.x() + 7 : point.x() - 7 - width;
        double[] tried = {
          left, left + width, point.y() + new double[] {-5, 14, -18, 27}[corner % 8 / 2]
        };
        boolean inside = left > LEFT && tried[1] < Svg.WIDTH && tried[2] > 10 && tried[2] < BOTTOM;
        boolean clear = corner >= 8 || lines.stream().noneMatch(line -> crosses(line, tried));
        if (inside
            && clear
            && taken.stream()
                .noneMatch(
                    t -> tried[0] < t[1] && t[0] < tried[1] && Math.abs(t[2] - tried[2]) < 11)) {
          spot = tried;
          break;
        }
      }
      taken.add(spot);
      Svg.text(group, spot[0], spot[2], "start", text)
          .set("font-weight", 600)
          .set("stroke", "#fff")
          .set("stroke-width", 3)
          .set("paint-order", "stroke");
    }
  }

  /** A label's spot is its left end, right end and baseline. */
  private static boolean crosses(List<Point> line, double[] spot) {
    for (int i = 1; i < line.size(); i++) {
      Point from = line.get(i - 1);
      Point to = line.get(i);
      int steps = 1 + (int) (Math.hypot(to.x() - from.x(), to.y() - from.y()) / 3);
      for (int step = 0; step <= steps; step++) {
        double x = from.x() + (to.x() - from.x()) * step / steps;
        double y = from.y() + (to.y() - from.y()) * step / steps;
        if (x > spot[0] && x < spot[1] && y > spot[2] - 10 && y < spot[2] + 1) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the height of the whole plot. */
  private double legend(Markup on) {
    double x = LEFT;
    double y = BOTTOM + 58;
    int longest =
        colours.keySet().stream()
            .mapToInt(name -> Terminal.width(Svg.shortened(name, 60)))
            .max()
            .orElse(0);
    double width = 30 + 0.9 * Svg.LETTER * longest;
    for (Map.Entry<String, String> entry : colours.entrySet()) {
      String name = Svg.shortened(entry.getKey(), 60);
      if (x + width > Svg.WIDTH && x > LEFT) {
        x = LEFT;
        y += 18;
      }
      Svg.circle(on, x + 5, y - 4, 4.5).set("fill", entry.getValue());
      Svg.text(on, x + 15, y, "start", name);
      x += width;
    }
    return y + 8;
  }
}
