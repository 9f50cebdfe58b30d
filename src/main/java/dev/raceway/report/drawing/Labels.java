package dev.raceway.report.drawing;

import dev.raceway.report.document.Markup;
import dev.raceway.report.document.Terminal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Places blocks of text beside a shaft. They move along it to keep apart, with a leader to their
 * place, and take further lanes only when one is too short.
 */
final class Labels {
  private static final double LINE = 13.5;
  private static final double GAP = 8;
  private static final double LEADER = 9;
  private static final double SMALL_LETTER = 6.2;

  private final boolean upright;
  private final double length;
  private final List<Label> labels = new ArrayList<>();

  private record Line(String text, boolean bold) {
    double width() {
      return (bold ? 1.08 * Svg.LETTER : SMALL_LETTER) * Terminal.width(text);
    }
  }

  private record Label(double at, List<Line> lines, String colour) {
    double width() {
      return lines.stream().mapToDouble(Line::width).max().orElse(0);
    }

    double height() {
      return LINE * lines.size();
    }
  }

  Labels(boolean upright, double length) {
    this.upright = upright;
    this.length = length;
  }

  /** The title is bold, and may be empty. */
  void add(double at, String title, List<String> lines, String colour) {
    List<Line> block = new ArrayList<>();
    if (!title.isEmpty()) {
      block.add(new Line(Svg.shortened(title, 36), true));
    }
    lines.forEach(line -> block.add(new Line(line, false)));
    labels.add(new Label(at, block, colour));
    labels.sort(Comparator.comparingDouble(Label::at));
    if (lanes() > 1) {
      stackThoseOfOnePlace();
    }
  }

  private void stackThoseOfOnePlace() {
    for (int i = labels.size() - 1; i > 0; i--) {
      if (labels.get(i).at() == labels.get(i - 1).at()) {
        labels.get(i - 1).lines().addAll(labels.remove(i).lines());
      }
    }
  }

  /** The room that they need across the shaft. */
  double depth() {
    return labels.isEmpty() ? 0 : LEADER + lanes() * laneDepth();
  }

  /** From v outward: toward +v for a side of 1, toward -v for -1. */
  void draw(Markup on, Frame frame, double v, int side) {
    Markup leaders = frame.group(on).set("stroke-width", 0.6);
    int lanes = lanes();
    for (int lane = 0; lane < lanes; lane++) {
      List<Label> row = lane(lane, lanes);
      double[] middles = spread(row);
      double edge = v + side * (LEADER + lane * laneDepth());
      for (int i = 0; i < middles.length; i++) {
        Label label = row.get(i);
        if (lane > 0 || Math.abs(middles[i] - label.at()) > 0.2 * extent(label)) {
          Svg.line(leaders, label.at(), v, middles[i], edge, label.colour());
        }
        write(on, label, frame.x(middles[i], edge), frame.y(middles[i], edge), side);
      }
    }
  }

  private void write(Markup on, Label label, double x, double y, int side) {
    double top = y - label.height() * (upright ? 0.5 : side < 0 ? 1 : 0) - 3;
    String anchor = !upright ? "middle" : side < 0 ? "end" : "start";
    for (Line line : label.lines()) {
      top += LINE;
      if (line.bold()) {
        Svg.rimmed(Svg.text(on, x, top, anchor, line.text())).set("font-weight", 600);
      } else {
        Svg.note(on, x, top, anchor, line.text(), label.colour());
      }
    }
  }

  /** The middles of a lane's labels: each run that touches is centred on its places. */
  private double[] spread(List<Label> row) {
    int count = row.size();
    double[] offset = new double[count];
    for (int i = 1; i < count; i++) {
      offset[i] = offset[i - 1] + (extent(row.get(i - 1)) + extent(row.get(i))) / 2;
    }
    double[] middles = new double[count];
    for (int i = 0; i < count; i++) {
      // Isotonic regression of the places less their offsets, in its max-min form.
      double start = -Double.MAX_VALUE;
      for (int from = 0; from <= i; from++) {
        double least = Double.MAX_VALUE;
        double sum = 0;
        for (int to = from; to < count; to++) {
          sum += row.get(to).at() - offset[to];
          least = to >= i ? Math.min(least, sum / (to - from + 1)) : least;
        }
        start = Math.max(start, least);
      }
      double latest = length - offset[count - 1] - extent(row.get(count - 1)) / 2;
      middles[i] = offset[i] + Math.max(extent(row.get(0)) / 2, Math.min(start, latest));
    }
    return middles;
  }

  private int lanes() {
    int lanes = 1;
    for (int lane = 0; lane < lanes && lanes < labels.size(); lane++) {
      if (lane(lane, lanes).stream().mapToDouble(this::extent).sum() > length) {
        lanes++;
        lane = -1;
      }
    }
    return lanes;
  }

  private List<Label> lane(int lane, int lanes) {
    List<Label> row = new ArrayList<>();
    for (int i = lane; i < labels.size(); i += lanes) {
      row.add(labels.get(i));
    }
    return row;
  }

  private double extent(Label label) {
    return GAP + (upright ? label.height() : label.width());
  }

  private double laneDepth() {
    return 4 + labels.stream().mapToDouble(l -> upright ? l.width() : l.height()).max().orElse(0);
  }
}
