package dev.raceway.report.section;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Numbers;
import dev.raceway.mechanics.statics.PointLoad;
import dev.raceway.mechanics.workings.SlopeByHand;
import dev.raceway.report.document.Cell;
import dev.raceway.report.drawing.LoadSymbol;
import dev.raceway.report.drawing.ShaftLayout;
import dev.raceway.report.page.Document;
import dev.raceway.result.Bending;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.result.SupportResult;
import dev.raceway.scenario.DutyStep;
import dev.raceway.scenario.Load;
import dev.raceway.scenario.Orientation;
import dev.raceway.scenario.ShaftBody;
import dev.raceway.scenario.ShaftScenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The slope at each support again, by a way that a checker can follow from the forces. */
public final class SlopeSection {
  private static final int STATIONS_SHOWN = 10;
  private static final int SUPPORTS_SHOWN = 3;

  private SlopeSection() {}

  public static void write(Document page, ShaftScenario shaft, ShaftRecommendation design) {
    Bending bending = design.bending();
    if (bending == null || bending.line().size() < 2 || bending.reactions().isEmpty()) {
      return;
    }
    DutyStep step = ShaftLayout.drawnStep(shaft, design);
    List<SupportResult> seats = design.supports();
    double[] centres =
        seats.stream().mapToDouble(seat -> requireNonNull(seat.loadCentreAtMm())).toArray();
    List<SlopeByHand.Force> inY = new ArrayList<>();
    List<SlopeByHand.Force> inZ = new ArrayList<>();
    double scale = step.loadScale().max();
    for (Load load : step.loads()) {
      PointLoad force = LoadSymbol.forceOf(load, shaft);
      inY.add(new SlopeByHand.Force(load.atMm(), scale * force.yN(), scale * force.bendYNmm()));
      inZ.add(new SlopeByHand.Force(load.atMm(), scale * force.zN(), scale * force.bendZNmm()));
    }
    for (int i = 0; i < centres.length; i++) {
      inY.add(new SlopeByHand.Force(centres[i], bending.reactions().get(i).yN(), 0));
      inZ.add(new SlopeByHand.Force(centres[i], bending.reactions().get(i).zN(), 0));
    }
    boolean weighs =
        shaft.body().ownWeight() && shaft.conditions().orientation() != Orientation.VERTICAL;
    SlopeByHand y = new SlopeByHand(body(shaft, bending), inY, weighs);
    SlopeByHand z = new SlopeByHand(body(shaft, bending), inZ, false);
    Document.Rows rows =
        page.table(
                "Slope by hand",
                "Span to",
                "Bending y",
                "Bending z",
                "Shear y",
                "Shear z",
                "Chord y",
                "Chord z",
                "θ (mrad)",
                "θ (°)")
            .alignRightFrom(2);
    for (int i : steepest(seats)) {
      int next = i + 1 < centres.length ? i + 1 : i - 1;
      SlopeByHand.Turn bentY = y.againstChord(centres[i], centres[next]);
      SlopeByHand.Turn bentZ = z.againstChord(centres[i], centres[next]);
      double chordY = chord(bending, centres[i], centres[next], Bending.LinePoint::yMm);
      double chordZ = chord(bending, centres[i], centres[next], Bending.LinePoint::zMm);
      double slope =
          Math.hypot(
              bentY.bending() + bentY.shear() + chordY, bentZ.bending() + bentZ.shear() + chordZ);
      Stream<String> figures =
          Stream.of(
                  bentY.bending(),
                  bentZ.bending(),
                  bentY.shear(),
                  bentZ.shear(),
                  chordY,
                  chordZ,
                  slope,
                  Math.toDegrees(slope) / 1000)
              .map(angle -> Math.abs(angle) < 1e-9 ? "0" : Numbers.significant(1000 * angle, 3));
      rows.row(
          Stream.concat(Stream.of(seats.get(i).name(), seats.get(next).name()), figures)
              .map(Cell::verbatim)
              .toList());
    }
    page.formula(
        "In mrad, for the forces above. Bending = -∫ M (x' - x) / (L E I) dx over the span L to x' (Mohr's integral); shear = ∫ V / (L k G A) dx, with Cowper's k; the chord joins the seats as they give. "
            + stiffness(shaft, bending)
            + moments(inY, y, z)
            + " The check of misalignment takes the beam model's largest slope in any load case, plus the stated misalignment.");
  }

  /** Of many supports, the few where the shaft slopes most. */
  private static List<Integer> steepest(List<SupportResult> seats) {
    return IntStream.range(0, seats.size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -requireNonNullElse(seats.get(i).slopeDeg(), 0.0)))
        .limit(SUPPORTS_SHOWN)
        .sorted()
        .toList();
  }

  /** The shaft as it was analysed. */
  static ShaftBody body(ShaftScenario shaft, Bending bending) {
    return shaft
        .body()
        .withSections(
            bending.sections().get(0).fromMm(),
            bending.sections().stream()
                .map(s -> new ShaftBody.Segment(s.toMm() - s.fromMm(), s.diameterMm(), s.boreMm()))
                .toList());
  }

  private static String stiffness(ShaftScenario shaft, Bending bending) {
    String sections =
        bending.sections().stream()
            .map(
                s ->
                    Numbers.fill(
                        "{}{} to x = {}",
                        s.diameterMm(),
                        s.boreMm() > 0 ? "/" + Numbers.plain(s.boreMm()) : "",
                        s.toMm()))
            .collect(Collectors.joining(", "));
    return Numbers.fill(
        "E = {} MPa, and I = π (d⁴ - di⁴) / 64 with d in mm = {}.",
        shaft.body().elasticModulusMpa(),
        sections);
  }

  /** On both sides of a place where a couple acts. */
  private static String moments(List<SlopeByHand.Force> forces, SlopeByHand y, SlopeByHand z) {
    double[] stations =
        forces.stream().mapToDouble(SlopeByHand.Force::atMm).distinct().sorted().toArray();
    if (stations.length > STATIONS_SHOWN) {
      return "";
    }
    DoubleFunction<String> both = x -> "(" + moment(y, x) + ", " + moment(z, x) + ")";
    StringJoiner words = new StringJoiner("; ", " M in N·m in the two planes: ", ".");
    for (double x : stations) {
      String before = both.apply(x);
      String after = both.apply(Math.nextUp(x));
      words.add(
          before + (after.equals(before) ? "" : " then " + after) + " at " + Numbers.plain(x));
    }
    return words.toString();
  }

  private static String moment(SlopeByHand plane, double atMm) {
    double moment = plane.momentNmm(atMm) / 1000;
    return Math.abs(moment) < 1e-5 ? "0" : Numbers.plain(moment);
  }

  private static double chord(
      Bending bending, double fromMm, double toMm, ToDoubleFunction<Bending.LinePoint> plane) {
    return (at(bending.line(), toMm, plane) - at(bending.line(), fromMm, plane)) / (toMm - fromMm);
  }

  private static double at(
      List<Bending.LinePoint> line, double mm, ToDoubleFunction<Bending.LinePoint> plane) {
    int after = 1;
    while (after + 1 < line.size() && line.get(after).atMm() < mm) {
      after++;
    }
    Bending.LinePoint one = line.get(after - 1);
    Bending.LinePoint two = line.get(after);
    double share = (mm - one.atMm()) / (two.atMm() - one.atMm());
    return (1 - share) * plane.applyAsDouble(one) + share * plane.applyAsDouble(two);
  }
}
