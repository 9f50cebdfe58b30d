package dev.raceway.report.section;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Numbers;
import dev.raceway.bearing.Words;
import dev.raceway.mechanics.contact.BearingModel;
import dev.raceway.mechanics.contact.InnerGeometry;
import dev.raceway.mechanics.heat.SpeedRating;
import dev.raceway.report.document.Cell;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.drawing.ElementLoads;
import dev.raceway.report.drawing.Plot;
import dev.raceway.report.page.Document;
import dev.raceway.report.reading.Designs;
import dev.raceway.report.reading.Estimates;
import dev.raceway.report.reading.Placed;
import dev.raceway.result.Analysis;
import dev.raceway.result.Analysis.ClearanceLife;
import dev.raceway.result.Analysis.Frequencies;
import dev.raceway.result.Analysis.Heat;
import dev.raceway.result.Analysis.Internal;
import dev.raceway.result.Recommendation;
import dev.raceway.scenario.Range;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The inside of a design's bearings: element loads, reference life, heat and frequencies. */
public final class InsideSection {
  private final List<Placed> seats;
  private final DisplayUnits units;
  private final List<List<Cell>> rows = new ArrayList<>();

  private InsideSection(List<Placed> seats, DisplayUnits units) {
    this.seats = seats;
    this.units = units;
  }

  /** One table for each shaft, with its bearings side by side. */
  public static void figures(Document page, Recommendation design) {
    figures(page, Designs.seats(design));
  }

  public static void figures(Document page, List<Placed> shown) {
    shown.stream()
        .collect(Collectors.groupingBy(Placed::shaft, LinkedHashMap::new, Collectors.toList()))
        .forEach((shaft, seats) -> new InsideSection(seats, page.units()).write(page, shaft));
  }

  /** The loads on the elements, and life against working clearance. */
  public static void pictures(Document page, Recommendation design) {
    DisplayUnits units = page.units();
    Map<String, Internal> insides = new LinkedHashMap<>();
    for (Placed seat : Designs.seats(design)) {
      Internal inside = seat.result().analysis().internal();
      if (inside != null && inside.maxElementLoadN() > 0) {
        insides.put(seat.label(), inside);
      }
    }
    if (insides.isEmpty()) {
      return;
    }
    page.picture(
        ElementLoads.draw(insides, units),
        "The load on each element of the most loaded row, with the radial load pointing down. Each bearing has its own scale."
            + (insides.values().stream().anyMatch(Internal::geometryEstimated)
                ? " The count and size of the elements are estimated."
                : ""));
    Plot plot =
        new Plot(
            new Plot.Axis(units.heading("Working clearance", "µm"), false),
            new Plot.Axis("Reference life over its best (%)", false));
    insides.forEach((label, inside) -> addCurve(plot, label, inside, units));
    if (!plot.isEmpty()) {
      page.picture(
          plot.svg(),
          "Reference life against working clearance; below zero is preload. The marks are the clearance that is rated and the ends of the advised range, with the life there.");
    }
  }

  /** A catalogue entry's JSON fields, with what follows from the entry alone. */
  public static Map<String, @Nullable Object> withEntry(
      Map<String, @Nullable Object> own, Bearing entry) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>(own);
    InnerGeometry row = BearingModel.geometryOf(entry);
    fields.put("inner_geometry", row == null ? null : geometry(row));
    fields.put("frequency_orders", row == null ? null : orders(row));
    fields.put("thermal_speed_rating_rpm", SpeedRating.rpm(entry));
    return fields;
  }

  /** The same for people. */
  public static void entry(Document page, Bearing entry) {
    InnerGeometry row = BearingModel.geometryOf(entry);
    Double rating = SpeedRating.rpm(entry);
    if (rating != null) {
      page.paragraph(
          Numbers.fill(
              "Thermal speed rating by ISO 15312: {} rpm (calculated).",
              Math.round(rating / 10) * 10));
    }
    if (row == null) {
      return;
    }
    page.heading("Defect frequencies")
        .paragraph(
            Numbers.fill(
                "For {} elements of {} mm in a row, on a pitch diameter of {} mm{}",
                row.elements(),
                row.diameterMm(),
                row.pitchMm(),
                row.estimated()
                    ? ". This geometry is estimated: one element more or less moves the rings' frequencies by 10 to 18 %."
                    : "."))
        .table("Defect", "For each turn of the inner ring")
        .alignRight(1)
        .row("Outer ring (BPFO)", Numbers.plain(row.outerPassOrder()))
        .row("Inner ring (BPFI)", Numbers.plain(row.innerPassOrder()))
        .row("Element's spin (BSF)", Numbers.plain(row.spinOrder()))
        .row("Element's strikes (2 BSF)", Numbers.plain(2 * row.spinOrder()))
        .row("Cage (FTF)", Numbers.plain(row.cageOrder(false)));
  }

  private static Map<String, Object> geometry(InnerGeometry row) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("elements", row.elements());
    fields.put("element_diameter_mm", row.diameterMm());
    fields.put("pitch_diameter_mm", row.pitchMm());
    fields.put("geometry_estimated", row.estimated());
    return fields;
  }

  private static Map<String, Object> orders(InnerGeometry row) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("outer", row.outerPassOrder());
    fields.put("inner", row.innerPassOrder());
    fields.put("element", row.spinOrder());
    fields.put("element_strike", 2 * row.spinOrder());
    fields.put("cage", row.cageOrder(false));
    return fields;
  }

  private static void addCurve(Plot plot, String label, Internal inside, DisplayUnits units) {
    double best =
        inside.lifeByClearance().stream().mapToDouble(ClearanceLife::lifeH).max().orElse(1);
    Function<ClearanceLife, Plot.Point> place =
        point ->
            new Plot.Point(
                units.value(point.clearanceUm(), "µm"),
                100 * point.lifeH() / best,
                units.quantity(point.lifeH(), "h"));
    Double rated = inside.workingClearanceUm();
    plot.add(label, Plot.Style.LINE, inside.lifeByClearance().stream().map(place).toList());
    plot.add(
        label,
        Plot.Style.MARKS,
        inside.lifeByClearance().stream()
            .filter(
                point ->
                    Double.valueOf(point.clearanceUm()).equals(rated)
                        || inside.lifeAtClearanceEnds().contains(point))
            .map(place)
            .toList());
  }

  private void write(Document page, String shaft) {
    contacts();
    heat();
    frequencies();
    if (rows.isEmpty()) {
      return;
    }
    Document.Rows table =
        page.heading("Inside the bearings" + (shaft.isEmpty() ? "" : " of shaft " + shaft))
            .table(Stream.concat(Stream.of("Figure"), seats.stream().map(Placed::label)).toList());
    rows.forEach(table::row);
    Map<String, List<String>> notes = new LinkedHashMap<>();
    for (Placed seat : seats) {
      String note = seat.result().analysis().internalNote();
      if (note != null) {
        notes.computeIfAbsent(note, text -> new ArrayList<>()).add(seat.place());
      }
    }
    notes.forEach((note, places) -> page.note("At " + Words.listed(places) + ": " + note + "."));
  }

  private void contacts() {
    inside(
        "Elements in a row",
        one -> one.elements() + " × " + units.quantity(one.elementDiameterMm(), "mm"));
    row(
        "Working clearance",
        Analysis::internal,
        one -> units.quantity(one.workingClearanceUm(), "µm"));
    row(
        "Tilt",
        Analysis::internal,
        one -> one.solvedWithShaft() ? "solved with the shaft" : "held at the misalignment");
    inside("Largest element load", one -> units.quantity(one.maxElementLoadN(), "N"));
    inside("Contact pressure", one -> units.quantity(one.maxPressureMpa(), "MPa"));
    inside("Radial deflection", one -> units.quantity(one.radialDeflectionUm(), "µm"));
    inside("Radial stiffness", one -> units.quantity(one.radialStiffnessNPerUm(), "N/µm"));
    inside(
        "Tilting moment",
        one ->
            one.tiltingMomentNm() == 0
                ? DisplayUnits.NONE
                : units.quantity(one.tiltingMomentNm(), "N·m"));
    inside("Reference life L10rh", one -> units.quantity(one.referenceLifeH(), "h"));
    inside("Modified reference life", one -> units.quantity(one.modifiedReferenceLifeH(), "h"));
    inside("L10rh, tilted the other way", one -> units.quantity(one.oppositeTiltLifeH(), "h"));
    inside("L10rh at the least clearance", one -> atEnd(one, 0));
    inside("L10rh at the most clearance", one -> atEnd(one, 1));
  }

  private void heat() {
    row("Thermal speed rating", Analysis::thermalSpeedRatingRpm, rpm -> units.quantity(rpm, "rpm"));
    heat(
        "Thermally safe speed",
        one ->
            units.quantity(one.safeSpeedRpm(), "rpm")
                + " at "
                + units.quantity(one.safeAtC(), "°C"));
    heat("Cooling oil flow", one -> units.quantity(one.oilFlowLPerMin(), "l/min"));
    heat("Running temperature", this::temperature);
  }

  private void frequencies() {
    frequency(
        "Defect frequencies at",
        one -> units.quantity(one.speedRpm(), "rpm") + ", " + one.elements() + " elements");
    frequency("Outer ring (BPFO)", one -> units.quantity(one.outerHz(), "Hz"));
    frequency("Inner ring (BPFI)", one -> units.quantity(one.innerHz(), "Hz"));
    frequency("Element (2 BSF)", one -> units.quantity(one.elementStrikeHz(), "Hz"));
    frequency("Cage (FTF)", one -> units.quantity(one.cageHz(), "Hz"));
  }

  private String atEnd(Internal inside, int end) {
    if (inside.lifeAtClearanceEnds().isEmpty()) {
      return DisplayUnits.NONE;
    }
    ClearanceLife point = inside.lifeAtClearanceEnds().get(end);
    return units.quantity(point.lifeH(), "h") + " at " + units.quantity(point.clearanceUm(), "µm");
  }

  private String temperature(Heat heat) {
    Range range = heat.runningTemperatureRangeC();
    Double rated = heat.runningTemperatureC();
    return range == null || rated == null
        ? DisplayUnits.NONE
        : Numbers.fill(
            "{} ({} to {})",
            units.quantity(Math.rint(rated), "°C"),
            units.number(Math.rint(range.min()), "°C"),
            units.number(Math.rint(range.max()), "°C"));
  }

  private void inside(String label, Function<Internal, String> words) {
    row(
        label,
        Analysis::internal,
        one -> Estimates.mark(one.geometryEstimated(), words.apply(one)));
  }

  private void heat(String label, Function<Heat, String> words) {
    row(label, Analysis::heat, one -> Estimates.mark(true, words.apply(one)));
  }

  private void frequency(String label, Function<Frequencies, String> words) {
    row(
        label,
        Analysis::frequencies,
        one -> Estimates.mark(one.geometryEstimated(), words.apply(one)));
  }

  /** A line that applies to no bearing is left out. */
  private <T> void row(
      String label, Function<Analysis, @Nullable T> part, Function<T, String> words) {
    List<String> cells = new ArrayList<>();
    for (Placed seat : seats) {
      T figures = part.apply(seat.result().analysis());
      cells.add(figures == null ? DisplayUnits.NONE : words.apply(figures));
    }
    if (!cells.stream().allMatch(DisplayUnits.NONE::equals)) {
      rows.add(Stream.concat(Stream.of(label), cells.stream()).map(Cell::verbatim).toList());
    }
  }
}
