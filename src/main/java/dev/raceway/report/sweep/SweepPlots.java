package dev.raceway.report.sweep;

import static java.util.Objects.requireNonNull;

import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.drawing.Plot;
import dev.raceway.report.page.Document;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The plots of a sweep. */
final class SweepPlots {
  private static final Pattern NUMBER_AND_UNIT = Pattern.compile("(-?\\d+(?:\\.\\d+)?) ?(\\D*)");

  private SweepPlots() {}

  /** Where an input's values lie on an axis: at their number, or else at 1, 2, 3 and so on. */
  private record Scale(String key, Plot.Axis axis, Map<String, Double> places) {
    static Scale of(Sweep.Input input) {
      Map<String, Double> numbers = new HashMap<>();
      Set<String> units = new TreeSet<>();
      for (String value : input.values()) {

        Matcher written = NUMBER_AND_UNIT.matcher(value);
        if (written.matches()) {
          numbers.put(value, Double.parseDouble(written.group(1)));
          units.add(written.group(2));
        }
      }
      if (numbers.size() < input.values().size() || units.size() > 1) {
        return inOrder(input);
      }
      String unit = String.join("", units);
      String label = input.key() + (unit.isEmpty() ? "" : " (" + unit + ")");
      return new Scale(input.key(), new Plot.Axis(label, false), numbers);
    }

    static Scale inOrder(Sweep.Input input) {
      Map<String, Double> order = new HashMap<>();
      input.values().forEach(value -> order.put(value, order.size() + 1.0));
      return new Scale(input.key(), new Plot.Axis(input.key(), false, input.values()), order);
    }

    double place(Sweep.Point point) {
      return requireNonNull(places.get(point.values().get(key)));
    }
  }

  /** Life and mass along the one input, with a line for each design. */
  static void lines(Document page, Sweep sweep) {
    DisplayUnits units = page.units();
    line(page, sweep, new Plot.Axis("Life (h)", true), Sweep.Point::lifeH, "Least bearing life");
    line(
        page,
        sweep,
        new Plot.Axis(units.heading("Mass", "kg"), false),
        point -> point.massKg() == null ? null : units.value(point.massKg(), "kg"),
        "Mass");
  }

  private static void line(
      Document page,
      Sweep sweep,
      Plot.Axis up,
      Function<Sweep.Point, @Nullable Double> figure,
      String name) {
    Scale across = Scale.of(sweep.inputs().get(0));
    Plot plot = new Plot(across.axis(), up);
    for (List<Sweep.Point> run : SweepReport.runs(sweep.points())) {
      List<Plot.Point> dots = new ArrayList<>();
      for (Sweep.Point point : run) {
        Double value = figure.apply(point);
        if (value != null) {
          dots.add(new Plot.Point(across.place(point), value, point.answer()));
        }
      }
      plot.add(run.get(0).answer(), Plot.Style.DOTTED_LINE, dots);
    }
    if (!plot.isEmpty()) {
      page.picture(plot.svg(), name + " of the best choice; a new colour is a new design.");
    }
  }

  /** The answer at each pair of values. */
  static void map(Document page, Sweep sweep) {
    Scale up = Scale.inOrder(sweep.inputs().get(0));
    Scale across = Scale.inOrder(sweep.inputs().get(1));
    Plot plot = new Plot(across.axis(), up.axis());
    sweep
        .letters()
        .forEach(
            (answer, letter) -> {
              List<Sweep.Point> points =
                  sweep.points().stream().filter(point -> point.answer().equals(answer)).toList();
              boolean none = points.get(0).design() == null;
              String label = none ? "" : letter;
              if (none) {
                plot.grey(answer);
              }
              plot.add(
                  none ? answer : letter + ": " + answer,
                  Plot.Style.TILES,
                  points.stream()
                      .map(point -> new Plot.Point(across.place(point), up.place(point), label))
                      .toList());
            });
    page.picture(plot.svg(), "The best choice at each pair of values.");
  }
}
