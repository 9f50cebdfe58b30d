package dev.raceway.cli.batch;

import dev.raceway.cli.output.Streams;
import dev.raceway.report.options.Format;
import dev.raceway.report.section.PartsList;
import dev.raceway.result.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The parts of every scenario's first design, added up. A design that fails is not ordered. */
final class PartsSink implements Sink {
  private final Destination out;
  private final Format format;
  private final Streams streams;
  private final Map<List<String>, Line> lines = new LinkedHashMap<>();
  private int leftOut;

  private static final class Line {
    int quantity;
    final List<String> usedAt = new ArrayList<>();
  }

  PartsSink(Destination out, Format format, Streams streams) {
    this.out = out;
    this.format = format;
    this.streams = streams;
  }

  @Override
  public void take(Answered answered) {
    if (!(answered instanceof Answered.Solved solved) || !solved.result().feasible()) {
      leftOut++;
      return;
    }
    for (Part part : solved.result().recommendations().get(0).parts()) {
      Line line =
          lines.computeIfAbsent(
              List.of(part.designation(), part.maker(), part.kind()), key -> new Line());
      line.quantity += part.quantity();
      line.usedAt.add(solved.result().scenario() + " (" + String.join(", ", part.usedAt()) + ")");
    }
  }

  @Override
  public void finish() {
    List<Part> parts = new ArrayList<>();
    lines.forEach(
        (key, line) ->
            parts.add(new Part(key.get(0), key.get(1), key.get(2), line.quantity, line.usedAt)));
    parts.sort(Comparator.comparing(Part::kind).thenComparing(Part::designation));
    out.write(PartsList.render(parts, format));
    if (leftOut > 0) {
      streams.warn("the parts list leaves out the scenarios without a design: " + leftOut);
    }
  }
}
