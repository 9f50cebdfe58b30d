package dev.raceway.report;

import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.document.FieldName;
import dev.raceway.report.document.RecordField;
import dev.raceway.report.reading.Designs;
import dev.raceway.report.reading.Estimates;
import dev.raceway.report.reading.Outcome;
import dev.raceway.report.reading.Placed;
import dev.raceway.report.section.RankingSection;
import dev.raceway.report.section.UnprovenSection;
import dev.raceway.report.section.VerdictSection;
import dev.raceway.report.writer.Csv;
import dev.raceway.result.BearingResult;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.result.MachineRecommendation;
import dev.raceway.result.OtherPart;
import dev.raceway.result.Recommendation;
import dev.raceway.result.Relaxation;
import dev.raceway.result.Result;
import dev.raceway.result.ShaftRecommendation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A result as one CSV row for each bearing of each design. */
final class ResultCsv {
  private static final List<String> COLUMNS =
      List.of(
          ("scenario result rank arrangement shaft support role designation maker type count"
                  + " bore_mm outer_diameter_mm width_mm dynamic_rating_n static_rating_n"
                  + " radial_load_n axial_load_n equivalent_load_n basic_life_h modified_life_h"
                  + " life_h static_safety allowed_speed_rpm speed_margin friction_torque_nm"
                  + " preload_n axial_stiffness_n_per_um life_revolutions mass_kg design_mass_kg"
                  + " design_cost cost_basis system_life_h load_margin order_designation shaft_fit"
                  + " housing_fit clearance tolerance_class lubrication relubrication_interval_h"
                  + " failed not_checked estimated assumed notes verdict cautions load_scale"
                  + " required_dynamic_rating_n required_static_rating_n reliability_percent"
                  + " slope_deg deflection_mm critical_speed_rpm")
              .split(" "));

  private final Result result;
  private final DisplayUnits units;
  private final StringBuilder out = new StringBuilder();

  private ResultCsv(Result result, DisplayUnits units) {
    this.result = result;
    this.units = units;
  }

  static String write(Result result, DisplayUnits units) {
    return new ResultCsv(result, units).write();
  }

  private String write() {
    out.append(Csv.row(COLUMNS.stream().map(name -> FieldName.column(name, units)).toList()));
    for (Recommendation design : result.recommendations()) {
      for (MachineRecommendation.Shaft shaft : Designs.shafts(design)) {
        Designs.seats(shaft).forEach(seat -> bearing(design, shaft.design(), seat));
      }
    }
    if (result.recommendations().isEmpty()) {
      Map<String, @Nullable Object> row = start(Outcome.NOTHING_FITS.id());
      row.put("notes", notes(null));
      row.put("verdict", Outcome.verdict(null));
      end(row);
    }
    for (OtherPart part : result.otherParts()) {
      Map<String, @Nullable Object> row = start(part.rated() ? "not_checked" : "not_rated");
      copy(part.bearing(), row);
      row.put("support", part.support());
      row.put("notes", part.note());
      end(row);
    }
    return out.toString();
  }

  private void bearing(Recommendation design, ShaftRecommendation shaft, Placed seat) {
    BearingResult figures = seat.result();
    Map<String, @Nullable Object> row = start(Outcome.of(design).id());
    Stream.of(seat.bearing(), figures.slewing(), figures, figures.sizing(), figures.advice())
        .forEach(part -> copy(part, row));
    if (figures.preload() != null) {
      row.put("preload_n", figures.preload().forceN());
      row.put("axial_stiffness_n_per_um", figures.preload().axialStiffnessNPerUm());
    }
    row.put("rank", design.rank());
    row.put("arrangement", shaft.arrangement());
    row.put("shaft", seat.shaft());
    row.put("support", seat.support().name());
    row.put("role", seat.support().role());
    row.put("speed_margin", RankingSection.speedMargin(seat));
    row.put("design_mass_kg", design.massKg());
    row.put("design_cost", design.cost());
    row.put("cost_basis", Designs.costBasis(design));
    row.put("system_life_h", Designs.systemLifeH(design));
    row.put("slope_deg", seat.support().slopeDeg());
    if (shaft.bending() != null) {
      row.put("deflection_mm", shaft.bending().deflectionMm());
      row.put("critical_speed_rpm", shaft.bending().criticalSpeedRpm());
    }
    row.put("load_margin", shaft.loadMargin());
    row.put("failed", checks(Check.Status.FAILED, shaft, figures));
    row.put("not_checked", checks(Check.Status.NOT_CHECKED, shaft, figures));
    row.put("notes", notes(design));
    row.put("verdict", Outcome.verdict(design));
    row.put("cautions", design.cautions().size());
    end(row);
  }

  private static List<CheckId> checks(
      Check.Status status, ShaftRecommendation shaft, BearingResult figures) {
    return Stream.concat(shaft.checks().stream(), figures.checks().stream())
        .filter(check -> check.status() == status)
        .map(Check::id)
        .distinct()
        .toList();
  }

  private String notes(@Nullable Recommendation design) {
    List<String> notes = new ArrayList<>();
    if (result.diagnosis() != null) {
      notes.add(units.sentence(result.diagnosis()));
    }
    if (design != null
        && Designs.seats(design).stream().map(Placed::result).anyMatch(Estimates::capacities)) {
      notes.add(VerdictSection.ESTIMATED_CAPACITIES);
    }
    if (!result.unproven().isEmpty()) {
      notes.add(units.sentence(UnprovenSection.first(result)));
    }
    for (Relaxation change : result.relaxations()) {
      notes.add("With " + change.key() + " " + units.both(change.value()) + ": " + change.design());
    }
    Designs.warnings(result, design).forEach(warning -> notes.add(units.sentence(warning)));
    return String.join(" | ", notes);
  }

  private Map<String, @Nullable Object> start(String outcome) {
    Map<String, @Nullable Object> row = new HashMap<>();
    row.put("scenario", result.scenario());
    row.put("result", outcome);
    row.put("load_scale", result.loadScale() == null ? 1 : result.loadScale().max());
    row.put(
        "assumed",
        result.assumptions().stream()
            .map(assumed -> assumed.key() + " " + units.sentence(assumed.value()))
            .toList());
    return row;
  }

  private static void copy(@Nullable Object part, Map<String, @Nullable Object> row) {
    if (part != null) {
      RecordField.all(part.getClass()).forEach(field -> row.put(field.name(), field.of(part)));
    }
  }

  private void end(Map<String, @Nullable Object> row) {
    if (row.get("estimated") instanceof List<?> names) {
      row.put("estimated", names.stream().map(n -> FieldName.column(n.toString(), units)).toList());
    }
    List<@Nullable Object> cells = new ArrayList<>();
    for (String column : COLUMNS) {
      Object cell = row.get(column);
      cells.add(
          cell instanceof Double figure ? units.value(figure, FieldName.of(column).unit()) : cell);
    }
    out.append(Csv.row(cells));
  }
}
