package dev.raceway.report.section;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Numbers;
import dev.raceway.mechanics.Calculation;
import dev.raceway.mechanics.beam.Flexibility;
import dev.raceway.mechanics.shaft.ShaftRater;
import dev.raceway.mechanics.statics.ElementForces;
import dev.raceway.mechanics.statics.Lever;
import dev.raceway.mechanics.statics.PointLoad;
import dev.raceway.mechanics.statics.ShaftLoads;
import dev.raceway.mechanics.statics.Trace;
import dev.raceway.mechanics.workings.LoadLines;
import dev.raceway.report.document.Cell;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.drawing.LoadSymbol;
import dev.raceway.report.drawing.ShaftLayout;
import dev.raceway.report.page.Document;
import dev.raceway.result.Bending;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.result.SupportResult;
import dev.raceway.result.Working;
import dev.raceway.scenario.DutyStep;
import dev.raceway.scenario.Load;
import dev.raceway.scenario.Orientation;
import dev.raceway.scenario.Rotation;
import dev.raceway.scenario.ShaftScenario;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** From the stated powers to the loads on the supports, for the step that is drawn. */
public final class ReactionSection {
  private static final int LOADS_WORKED = 3;
  private static final List<String> SUMS =
      List.of("Fx (N)", "Fy (N)", "Fz (N)", "Mxy (N·mm)", "Mxz (N·mm)");

  private final Document page;
  private final ShaftScenario shaft;
  private final ShaftRecommendation design;
  private final DutyStep step;
  private final boolean vertical;

  private ReactionSection(Document page, ShaftScenario shaft, ShaftRecommendation design) {
    this.page = page;
    this.shaft = shaft;
    this.design = design;
    step = ShaftLayout.drawnStep(shaft, design);
    vertical = shaft.conditions().orientation() == Orientation.VERTICAL;
  }

  /** A load's forces in N, and their moments about x = 0 in N·mm. */
  private record Effect(double x, double y, double z, double bendY, double bendZ) {
    static Effect of(PointLoad load, double scale) {
      return new Effect(
          scale * load.xN(),
          scale * load.yN(),
          scale * load.zN(),
          scale * (load.bendYNmm() + load.atMm() * load.yN()),
          scale * (load.bendZNmm() + load.atMm() * load.zN()));
    }

    Effect plus(Effect other) {
      return new Effect(
          x + other.x, y + other.y, z + other.z, bendY + other.bendY, bendZ + other.bendZ);
    }

    Stream<String> figures() {
      return Stream.of(x, y, z, bendY, bendZ).map(ReactionSection::figure);
    }
  }

  public static void write(Document page, ShaftScenario shaft, ShaftRecommendation design) {
    ReactionSection section = new ReactionSection(page, shaft, design);
    Map<String, List<String>> cases = section.cases();
    if (section.step.loads().isEmpty() && cases.isEmpty()) {
      return;
    }
    page.heading("Forces and reactions");
    if (!section.step.loads().isEmpty()) {
      section.sizes();
      section.reactions(section.forces());
    }
    section.otherCases(cases);
  }

  static boolean meshes(Load load) {
    return load instanceof Load.Gear
        || load instanceof Load.BevelGear
        || load instanceof Load.WormGear;
  }

  private void sizes() {
    Map<String, List<Working>> columns = new LinkedHashMap<>();
    List<String> inLine = new ArrayList<>();
    for (int i = 0; i < step.loads().size(); i++) {
      Load load = step.loads().get(i);
      boolean byPower =
          shaft.origin().lines().containsKey(InputSection.loadKey(shaft, step, i) + ".power");
      List<Working> lines = LoadLines.of(load, step.speedRpm(), byPower && step.speedRpm() > 0);
      if (lines.size() > 1 && columns.size() < LOADS_WORKED) {
        columns.put(name(i), lines);
      } else if (!lines.isEmpty()) {
        inLine.add(
            name(i)
                + ": "
                + lines.stream().map(this::inLine).collect(Collectors.joining("; "))
                + ".");
      }
    }
    if (!columns.isEmpty()) {
      WorkingTable.write(page, columns);
    }
    if (!inLine.isEmpty()) {
      page.formula(String.join(" ", inLine));
    }
  }

  private String inLine(Working line) {
    return String.join(
        " = ",
        line.formula(),
        line.numbers(),
        WorkingTable.result(line.value(), line.unit(), page.units()));
  }

  private String name(int load) {
    return (load + 1) + " " + LoadSymbol.name(step.loads().get(load));
  }

  private Effect forces() {
    Document.Rows rows =
        page.table(Stream.concat(Stream.of("Force on the shaft", "x (mm)"), SUMS.stream()).toList())
            .alignRightFrom(1);
    double scale = step.loadScale().max();
    if (step.axialLoadN() != 0) {
      row(rows, "Axial load", DisplayUnits.NONE, new Effect(scale * step.axialLoadN(), 0, 0, 0, 0));
    }
    for (int i = 0; i < step.loads().size(); i++) {
      Load load = step.loads().get(i);
      if (!(load instanceof Load.Unbalance)) {
        row(rows, name(i), figure(load.atMm()), Effect.of(LoadSymbol.forceOf(load, shaft), scale));
      }
    }
    PointLoad weight = ownWeight();
    if (weight != null) {
      row(rows, "The shaft's weight", figure(weight.atMm()), Effect.of(weight, 1));
    }
    Effect sum = sum(step, shaft.rotation() == Rotation.NEGATIVE ? -1 : 1, 1);
    row(rows, "Sum", "", sum);
    Bending bending = design.bending();
    if (design.supports().size() > 2 && bending != null) {
      for (int i = 0; i < bending.reactions().size(); i++) {
        Bending.Reaction force = bending.reactions().get(i);
        SupportResult seat = design.supports().get(i);
        double at = requireNonNull(seat.loadCentreAtMm());
        String name =
            Numbers.fill(
                "Reaction at {}, Fr {}", seat.name(), figure(Math.hypot(force.yN(), force.zN())));
        row(
            rows,
            name,
            figure(at),
            new Effect(0, force.yN(), force.zN(), at * force.yN(), at * force.zN()));
      }
    }
    page.note(scope());
    return sum;
  }

  private String scope() {
    StringJoiner words = new StringJoiner(" ");
    words.add("Moments are about x = 0: Mxy = x Fy and Mxz = x Fz, with any couple.");
    if (step.loads().stream().anyMatch(ReactionSection::meshes)) {
      words.add(
          "At the mesh angle φ, Fy = -Fr cos φ - Ft sin φ and Fz = -Fr sin φ + Ft cos φ, where Ft is positive on a driven wheel that turns the positive way; its thrust adds -Fx (d/2) cos φ to Mxy and -Fx (d/2) sin φ to Mxz.");
    }
    if (design.supports().size() > 2) {
      words.add(
          "The reactions are those of the elastic shaft; with the loads they add up to zero.");
    }
    if (shaft.duty().size() > 1) {
      words.add(
          Numbers.fill(
              "This is step {} of {}.", shaft.duty().indexOf(step) + 1, shaft.duty().size()));
    }
    if (step.loadScale().max() != 1) {
      words.add("The forces are scaled by " + Numbers.plain(step.loadScale().max()) + ".");
    }
    return words.toString();
  }

  private @Nullable PointLoad ownWeight() {
    Bending bending = design.bending();
    if (bending == null || !shaft.body().ownWeight()) {
      return null;
    }
    Flexibility body = new Flexibility(SlopeSection.body(shaft, bending));
    double down = -body.weightN();
    return new PointLoad(
        body.centreOfGravityMm(), vertical ? down : 0, vertical ? 0 : down, 0, 0, 0, 0);
  }

  private Effect sum(DutyStep of, int sense, int thrustSense) {
    double scale = of.loadScale().max();
    PointLoad weight = ownWeight();
    Effect sum = new Effect(thrustSense * scale * of.axialLoadN(), 0, 0, 0, 0);
    for (Load load : of.loads()) {
      sum = sum.plus(Effect.of(ElementForces.of(load, sense, thrustSense, vertical), scale));
    }
    return weight == null || of.loads().isEmpty() ? sum : sum.plus(Effect.of(weight, 1));
  }

  private void reactions(Effect sum) {
    List<SupportResult> seats = design.supports();
    if (seats.size() != 2 || seats.stream().anyMatch(seat -> seat.loadCentreAtMm() == null)) {
      return;
    }
    Map<String, List<Working>> columns = new LinkedHashMap<>();
    for (int at = 0; at < 2; at++) {
      SupportResult seat = seats.get(at);
      double own = requireNonNull(seat.loadCentreAtMm());
      double other = requireNonNull(seats.get(1 - at).loadCentreAtMm());
      Calculation lines = new Calculation();
      Bearing bearing = seat.bearings().get(0).bearing();
      Double middle = seat.atMm();
      if (middle != null && middle != own) {
        boolean outward = (own - middle) * ShaftRater.loadCentreOffsetMm(bearing) < 0;
        lines.add(
            "Load centre",
            "x = middle ± (a - B / 2)",
            own,
            "mm",
            "geometry",
            "{} {} ({} - {} / 2)",
            term(middle),
            outward ? "-" : "+",
            bearing.loadCentreMm(),
            bearing.widthMm());
      }
      lines.add(
          "Radial load",
          "Fr = √((x' Fy - Mxy)² + (x' Fz - Mxz)²) / |x' - x|",
          lever(at).share(sum.y, sum.z, sum.bendY, sum.bendZ),
          "N",
          "moments about the other support's load centre x'",
          "√((%s × %s - %s)² + (%1$s × %s - %s)²) / |%1$s - %s|"
              .formatted(
                  term(other),
                  term(sum.y),
                  term(sum.bendY),
                  term(sum.z),
                  term(sum.bendZ),
                  term(own)));
      rotating(lines, at, other);
      columns.put("Support " + seat.name(), lines.toList());
    }
    WorkingTable.write(page, columns);
    if (design.bearings().stream()
        .map(bearing -> bearing.analysis().internal())
        .anyMatch(inside -> inside != null && inside.solvedWithShaft())) {
      page.note(
          "Shaft and bearings are then solved together. The bearings take their tilting moments too, so they are rated at loads that differ from these.");
    }
  }

  /** Unknown phases count as the worst, so the shares of rotating forces add up. */
  private void rotating(Calculation lines, int support, double otherMm) {
    Lever lever = lever(support);
    StringJoiner numbers = new StringJoiner(" + ");
    double total = 0;
    for (Load load : step.loads()) {
      if (load instanceof Load.Unbalance mass) {
        double force = step.loadScale().max() * ElementForces.centrifugal(mass, step.speedRpm());
        total += lever.share(force, 0, force * mass.atMm(), 0);
        numbers.add(
            "%s × |%s - %s| / |%2$s - %s|"
                .formatted(term(force), term(otherMm), term(mass.atMm()), term(lever.ownMm())));
      }
    }
    if (total > 0) {
      lines.add(
          "Rotating load",
          "R = Σ F |x' - xF| / |x' - x|",
          total,
          "N",
          "likewise",
          numbers.toString());
    }
  }

  private Lever lever(int support) {
    List<SupportResult> seats = design.supports();
    return seats.size() != 2
        ? Lever.alone()
        : Lever.between(
            requireNonNullElse(seats.get(support).loadCentreAtMm(), 0.0),
            requireNonNullElse(seats.get(1 - support).loadCentreAtMm(), 1.0));
  }

  /** Each sense of the steps that decide a life; empty when the tables above say it all. */
  private Map<String, List<String>> cases() {
    Set<Integer> steps = new TreeSet<>(List.of(shaft.duty().indexOf(step)));
    design.bearings().stream()
        .flatMap(bearing -> bearing.damage().stream().limit(1))
        .forEach(worst -> steps.add(worst.step() - 1));
    ShaftLoads loads = ShaftLoads.of(shaft);
    List<Trace> radial =
        IntStream.range(0, loads.isIndeterminate() ? 0 : design.supports().size())
            .mapToObj(support -> loads.radial(support, lever(support)))
            .toList();
    int pushes = shaft.axialLoadReverses() ? 2 : 1;
    Map<List<String>, String> rows = new LinkedHashMap<>();
    for (int index : steps) {
      for (int sense = 0; sense < loads.senses(); sense++) {
        boolean back = sense / pushes == 1;
        boolean pulled = sense % pushes == 1;
        int turn = back || shaft.rotation() == Rotation.NEGATIVE ? -1 : 1;
        int loadCase = index * loads.senses() + sense;
        Stream<String> sums = sum(shaft.duty().get(index), turn, pulled ? -1 : 1).figures();
        rows.putIfAbsent(
            Stream.concat(
                    sums.limit(loads.followsPositions() ? SUMS.size() : 1),
                    radial.stream().map(load -> forLife(load, loadCase)))
                .toList(),
            (shaft.duty().size() > 1 ? "Step " + (index + 1) : "As stated")
                + (back ? ", turning back" : "")
                + (pulled ? ", thrust reversed" : ""));
      }
    }
    Map<String, List<String>> cases = new LinkedHashMap<>();
    rows.forEach((figures, name) -> cases.put(name, figures));
    boolean needed = loads.followsPositions() ? cases.size() > 1 : step.loadScale().max() != 1;
    return needed || varies(cases) ? cases : Map.of();
  }

  private static boolean varies(Map<String, List<String>> cases) {
    return cases.values().stream().flatMap(List::stream).anyMatch(text -> text.endsWith(")"));
  }

  private static String forLife(Trace load, int loadCase) {
    String steady = figure(load.steady(loadCase));
    String peak = figure(load.peak(loadCase));
    return steady.equals(peak) ? peak : steady + " (" + peak + ")";
  }

  private void otherCases(Map<String, List<String>> cases) {
    if (cases.isEmpty()) {
      return;
    }
    boolean forces = shaft.duty().stream().anyMatch(each -> !each.loads().isEmpty());
    List<String> headings = new ArrayList<>(List.of("Load case"));
    headings.addAll(forces ? SUMS : SUMS.subList(0, 1));
    design.supports().stream()
        .limit(cases.values().iterator().next().size() + 1 - headings.size())
        .forEach(seat -> headings.add("Fr at " + seat.name() + " (N)"));
    Document.Rows rows = page.table(headings).alignRightFrom(1);
    cases.forEach(
        (name, figures) ->
            rows.row(
                Stream.concat(Stream.of(name), figures.stream()).map(Cell::verbatim).toList()));
    page.note(
        "Each bearing is rated in the case that is worst for it."
            + (varies(cases)
                ? " Life takes the first figure, and static safety the peak in brackets: a fixed load F with a rotating one R counts as F + R² / (F + R) and peaks at F + R, and a range of load scale counts as (least + 2 largest) / 3."
                : ""));
  }

  private static void row(Document.Rows rows, String name, String at, Effect effect) {
    rows.row(Stream.concat(Stream.of(name, at), effect.figures()).map(Cell::verbatim).toList());
  }

  private static String term(double value) {
    String figure = figure(value);
    return figure.startsWith("-") ? "(" + figure + ")" : figure;
  }

  /** Trigonometry leaves a trace of a force that should vanish. */
  static String figure(double value) {
    return Math.abs(value) < 1e-6 ? "0" : Numbers.significant(value, 5);
  }
}
