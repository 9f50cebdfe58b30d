package dev.raceway.report.cad;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Numbers;
import dev.raceway.report.cad.Dxf.Layer;
import dev.raceway.report.cad.Dxf.Point;
import dev.raceway.report.drawing.LoadSymbol;
import dev.raceway.report.drawing.ShaftLayout;
import dev.raceway.report.reading.Designs;
import dev.raceway.report.reading.Placed;
import dev.raceway.report.section.VerdictSection;
import dev.raceway.result.Advice;
import dev.raceway.result.Bending;
import dev.raceway.result.Recommendation;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.scenario.MachineScenario;
import dev.raceway.scenario.Scenario;
import dev.raceway.scenario.ShaftScenario;
import dev.raceway.scenario.SlewingScenario;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A design in section at full size. x is the scenario's own and the first shaft's axis is y = 0; a
 * machine's further shafts lie below it.
 */
public final class CadDrawing {
  private final Dxf dxf = new Dxf();

  /** The lower edge of what is drawn so far; null before the first shaft. */
  private @Nullable Double bottomMm;

  private CadDrawing() {}

  /** Without a design, it holds the bare shafts and says so. */
  public static String dxf(Scenario scenario, @Nullable Recommendation design) {
    CadDrawing drawing = new CadDrawing();
    String verdict =
        design == null
            ? "NOTHING FITS: no bearings are drawn."
            : (scenario instanceof MachineScenario ? "Of the machine as a whole: " : "")
                + VerdictSection.checks(design, "It does not pass.");
    Map<ShaftScenario, ShaftRecommendation> shafts =
        design == null ? Map.of() : Designs.byScenario(scenario, design);
    if (scenario instanceof SlewingScenario) {
      drawing.ring(scenario.name(), design, verdict);
    }
    for (ShaftScenario shaft : Designs.statedShafts(scenario)) {

      drawing.shaft(ShaftLayout.of(shaft, shafts.get(shaft)), verdict);
    }
    return drawing.dxf.toString();
  }

  private void shaft(ShaftLayout layout, String verdict) {
    double radius = layout.largestDiameterMm() / 2;
    double letter = Math.max(radius / 16, (layout.toMm() - layout.fromMm()) / 150);
    double axis = bottomMm == null ? 0 : bottomMm - radius - 10 * letter;
    boolean stated = !layout.scenario().body().sections().isEmpty();
    Layer steel = stated ? Layer.SHAFT : Layer.SHAFT_SCHEMATIC;
    for (Bending.Stretch section : layout.sections()) {
      for (double diameter : new double[] {section.diameterMm(), section.boreMm()}) {
        if (diameter > 0 && section.toMm() > section.fromMm()) {
          dxf.rectangle(
              steel, section.fromMm(), axis - diameter / 2, section.toMm(), axis + diameter / 2);
        }
      }
    }
    dxf.line(
        Layer.CENTRE_LINES,
        new Point(layout.fromMm() - 2 * letter, axis),
        new Point(layout.toMm() + 2 * letter, axis));
    Map<Double, StringJoiner> numbers = new LinkedHashMap<>();
    layout
        .loads()
        .forEach(
            load ->
                numbers
                    .computeIfAbsent(load.atMm(), at -> new StringJoiner(", "))
                    .add(String.valueOf(load.number())));
    numbers.forEach(
        (at, names) -> {
          dxf.line(
              Layer.CENTRE_LINES,
              new Point(at, axis - radius),
              new Point(at, axis + radius + 2.5 * letter));
          dxf.text(new Point(at, axis + radius + 3 * letter), letter, true, names.toString());
        });
    List<String> notes = new ArrayList<>(List.of(layout.scenario().name() + ". " + verdict));
    for (ShaftLayout.Mounted part : layout.mounted()) {
      Bearing bearing = part.bearing();
      double half = bearing.widthMm() / 2;
      for (int side : new int[] {1, -1}) {
        dxf.rectangle(
            Layer.BEARINGS,
            part.atMm() - half,
            axis + side * bearing.nominalBoreMm() / 2,
            part.atMm() + half,
            axis + side * bearing.outerDiameterMm() / 2);
      }
      SectionOutline.draw(dxf, bearing, new Point(part.atMm(), axis), part.facing());
      dxf.text(new Point(part.atMm(), axis + radius + letter), letter, true, part.seat().place());
      notes.add(describe(part.seat()));
    }
    layout.loads().forEach(load -> notes.add(describe(load)));
    notes.add(
        "In mm, at full size. What lies on a SCHEMATIC layer is typical only, and no housing is drawn.");
    if (layout.step().loadScale().max() != 1) {
      notes.add(
          Numbers.fill("The loads are {} times those stated.", layout.step().loadScale().max()));
    }
    if (!layout.toScale()) {
      notes.add("The scenario gives no span: the distance between the bearings is NOT TO SCALE.");
    }
    notes(new Point(layout.fromMm(), axis - radius), letter, notes);
  }

  /** A slewing ring's envelope, with its axis upright at x = 0. */
  private void ring(String name, @Nullable Recommendation design, String verdict) {
    List<String> notes = new ArrayList<>(List.of(name + ". " + verdict));
    double radius = 100;
    for (Placed seat : design == null ? List.<Placed>of() : Designs.seats(design)) {
      Bearing ring = seat.bearing();
      radius = ring.outerDiameterMm() / 2;
      for (int side : new int[] {1, -1}) {
        dxf.rectangle(Layer.BEARINGS, side * ring.boreMm() / 2, 0, side * radius, ring.widthMm());
      }
      dxf.line(Layer.CENTRE_LINES, new Point(0, 0), new Point(0, 1.5 * ring.widthMm()));
      notes.add(describe(seat));
      notes.add("In mm, at full size. The envelope only: teeth and bolt holes are not drawn.");
    }
    notes(new Point(-radius, 0), radius / 50, notes);
  }

  private void notes(Point corner, double letter, List<String> lines) {
    double y = corner.y() - letter;
    for (String line : lines) {
      y -= 1.8 * letter;
      dxf.text(new Point(corner.x(), y), letter, false, line);
    }
    bottomMm = y;
  }

  private static String describe(LoadSymbol load) {
    return Numbers.fill(
        "{}: {} at x = {}{}",
        load.number(),
        LoadSymbol.name(load.load()),
        load.atMm(),
        load.diameterMm() > 0 ? ", diameter " + Numbers.plain(load.diameterMm()) : "");
  }

  private static String describe(Placed seat) {
    Bearing bearing = seat.bearing();
    Advice advice = seat.result().advice();
    StringJoiner words = new StringJoiner(", ", seat.place() + ": ", "");
    words.add(advice == null ? bearing.designation() : advice.orderDesignation());
    words.add(
        Stream.of(bearing.nominalBoreMm(), bearing.outerDiameterMm(), bearing.widthMm())
            .map(length -> Numbers.significant(length, 6))
            .collect(Collectors.joining(" x ")));
    if (advice != null && advice.shaftFit() != null) {
      words.add("shaft " + advice.shaftFit());
    }
    if (advice != null && advice.housingFit() != null) {
      words.add("housing " + advice.housingFit());
    }
    return words.toString();
  }
}
