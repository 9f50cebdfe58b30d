package dev.raceway.report.section;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Words;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.document.Markup;
import dev.raceway.report.drawing.BearingSection;
import dev.raceway.report.drawing.Plot;
import dev.raceway.report.drawing.ShaftDrawing;
import dev.raceway.report.drawing.ShaftLayout;
import dev.raceway.report.drawing.Svg;
import dev.raceway.report.page.Document;
import dev.raceway.report.reading.Designs;
import dev.raceway.report.reading.Placed;
import dev.raceway.result.DesignPoint;
import dev.raceway.result.MachineRecommendation;
import dev.raceway.result.Recommendation;
import dev.raceway.result.Result;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.result.SlewingResult;
import dev.raceway.scenario.MachineScenario;
import dev.raceway.scenario.Scenario;
import dev.raceway.scenario.ShaftScenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;

/** The drawings and plots of a report. */
public final class PictureSection {
  /** A section that is lower than this, in pixels, is also shown enlarged. */
  private static final double LEGIBLE = 13;

  private static final double ENLARGED = 64;

  private PictureSection() {}

  /** The shaft, a machine's shafts at one scale, or a slewing ring's limit curves. */
  public static void design(Document page, Scenario scenario, Recommendation design) {
    if (scenario instanceof ShaftScenario shaft && design instanceof ShaftRecommendation chosen) {
      ShaftLayout layout = ShaftLayout.of(shaft, chosen);
      double scale = ShaftDrawing.fittingScale(layout);
      ShaftDrawing drawing = new ShaftDrawing(layout, page.units(), scale);
      page.picture(drawing.draw(), drawing.caption());
      if (layout.mounted().stream().anyMatch(part -> heightMm(part.bearing()) * scale < LEGIBLE)) {
        page.picture(
            enlarged(layout, page.units()),
            "The upper half of each bearing, enlarged. The inside is typical of its type.");
      }
    } else if (scenario instanceof MachineScenario machine) {
      machine(page, machine, design);
    } else {
      Designs.seats(design).forEach(seat -> limitCurves(page, seat));
    }
  }

  /** The shaft and its loads without bearings, for a scenario that nothing fits. */
  public static void bareShaft(Document page, Scenario scenario) {
    if (scenario instanceof ShaftScenario shaft) {
      ShaftLayout layout = ShaftLayout.of(shaft, null);
      ShaftDrawing drawing =
          new ShaftDrawing(layout, page.units(), ShaftDrawing.fittingScale(layout));
      page.picture(drawing.draw(), drawing.caption());
    }
  }

  public static void landscape(Document page, Result result) {
    DisplayUnits units = page.units();
    Function<DesignPoint, Plot.Point> place =
        point ->
            new Plot.Point(units.value(point.massKg(), "kg"), point.systemLifeH(), point.design());
    List<Plot.Point> front =
        result.landscape().stream()
            .filter(DesignPoint::pareto)
            .sorted(Comparator.comparingDouble(DesignPoint::massKg))
            .map(place)
            .toList();
    Plot plot =
        new Plot(
                new Plot.Axis(units.heading("Mass", "kg"), true),
                new Plot.Axis("System life (h)", true))
            .add(
                "Feasible designs",
                Plot.Style.CLOUD,
                result.landscape().stream().map(place).toList())
            .add("Pareto front", Plot.Style.DOTTED_LINE, front);
    if (plot.isEmpty()) {
      return;
    }
    List<Plot.Point> ranked = new ArrayList<>();
    for (Recommendation design : result.recommendations()) {
      double life = requireNonNullElse(Designs.systemLifeH(design), Double.NaN);
      ranked.add(
          new Plot.Point(units.value(design.massKg(), "kg"), life, String.valueOf(design.rank())));
    }
    page.heading("Life against mass")
        .picture(
            plot.add("Ranked designs", Plot.Style.MARKS, ranked).svg(),
            "A sample of "
                + Words.count(result.landscape().size(), "feasible design")
                + ". None of them is both lighter and longer-lived than one on the Pareto front."
                + " System life is that of all bearings together, so it is shorter than each one's."
                + " Some masses and lives may rest on estimates.");
  }

  private static void machine(Document page, MachineScenario machine, Recommendation design) {
    Map<ShaftScenario, ShaftLayout> layouts = new LinkedHashMap<>();
    for (MachineRecommendation.Shaft shaft : Designs.shafts(design)) {
      machine.shafts().stream()
          .filter(stated -> stated.name().equals(shaft.name()))
          .forEach(stated -> layouts.put(stated, ShaftLayout.of(stated, shaft.design())));
    }
    double scale =
        0.85 * layouts.values().stream().mapToDouble(ShaftDrawing::fittingScale).min().orElse(1);
    page.heading("The shafts")
        .note(
            "All shafts are drawn to one scale. A break in a shaft means that the scenario gives no span for it.");
    layouts.forEach(
        (shaft, layout) ->
            page.subheading(shaft.name())
                .picture(new ShaftDrawing(layout, page.units(), scale).draw(), ""));
  }

  private static double heightMm(Bearing bearing) {
    return (bearing.outerDiameterMm() - bearing.nominalBoreMm()) / 2;
  }

  private static Markup enlarged(ShaftLayout layout, DisplayUnits units) {
    Map<String, ShaftLayout.Mounted> distinct = new LinkedHashMap<>();
    layout.mounted().forEach(part -> distinct.putIfAbsent(part.bearing().shownAs(), part));
    List<ShaftLayout.Mounted> parts = List.copyOf(distinct.values());
    double room = Svg.WIDTH / parts.size();
    double scale =
        parts.stream()
            .map(ShaftLayout.Mounted::bearing)
            .mapToDouble(b -> Math.min(ENLARGED / heightMm(b), 0.7 * room / b.widthMm()))
            .min()
            .orElse(1);
    Markup svg = Svg.canvas(ENLARGED + 62, "The bearings in section");
    for (int i = 0; i < parts.size(); i++) {
      ShaftLayout.Mounted part = parts.get(i);
      double x = (i + 0.5) * room;
      new BearingSection(part.bearing(), scale).upperHalf(svg, x, ENLARGED + 4, part.facing());
      Svg.text(svg, x, ENLARGED + 40, "middle", Svg.shortened(part.bearing().shownAs(), 28))
          .set("font-weight", 600);
      Svg.text(
              svg,
              x,
              ENLARGED + 55,
              "middle",
              units.withUnit(RankingSection.size(part.bearing(), units), "mm"))
          .set("fill", Svg.SOFT);
    }
    return svg;
  }

  private static void limitCurves(Document page, Placed seat) {
    SlewingResult ring = seat.result().slewing();
    if (ring == null) {
      return;
    }
    DisplayUnits units = page.units();
    String estimated = ring.capacitiesEstimated() ? " (estimate)" : "";
    Plot plot =
        new Plot(
            new Plot.Axis(units.heading("Thrust", "kN"), false),
            new Plot.Axis(units.heading("Tilting moment", "kN·m"), false));
    Function<Boolean, String> name =
        working -> (working ? "Working limit, 30000 revolutions" : "Static limit") + estimated;
    for (boolean working : new boolean[] {false, true}) {
      List<SlewingResult.Point> curve = working ? ring.workingCurve() : ring.staticCurve();
      plot.add(
          name.apply(working),
          Plot.Style.LINE,
          curve.stream().map(p -> point(p.axialLoadN(), p.tiltingMomentNm(), "", units)).toList());
    }
    // The cases lie close together, where their names would cover each other and the curves.
    List<String> cases = ring.loadPoints().stream().map(p -> p.name()).distinct().toList();
    StringJoiner key = new StringJoiner("; ", " ", ".").setEmptyValue("");
    cases.forEach(each -> key.add((cases.indexOf(each) + 1) + ": " + each));
    for (boolean working : new boolean[] {false, true}) {
      plot.add(
          name.apply(working),
          Plot.Style.MARKS,
          ring.loadPoints().stream()
              .filter(p -> p.working() == working)
              .map(
                  p ->
                      point(
                          p.axialLoadN(),
                          p.tiltingMomentNm(),
                          String.valueOf(cases.indexOf(p.name()) + 1),
                          units))
              .toList());
    }
    if (!plot.isEmpty()) {
      page.picture(
          plot.svg(),
          "Limit curves of "
              + seat.bearing().shownAs()
              + ". Each load case must lie below the curve of its colour by the required factor."
              + key);
    }
  }

  private static Plot.Point point(
      double thrustN, double momentNm, String label, DisplayUnits units) {
    return new Plot.Point(
        units.value(thrustN / 1000, "kN"), units.value(momentNm / 1000, "kN·m"), label);
  }
}
