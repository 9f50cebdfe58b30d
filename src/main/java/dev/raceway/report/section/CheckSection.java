package dev.raceway.report.section;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Numbers;
import dev.raceway.report.document.Cell;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.document.FieldName;
import dev.raceway.report.page.Document;
import dev.raceway.report.reading.Designs;
import dev.raceway.report.reading.Estimates;
import dev.raceway.report.reading.Placed;
import dev.raceway.result.Check;
import dev.raceway.result.PreloadResult;
import dev.raceway.result.Recommendation;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.result.SlewingResult;
import dev.raceway.result.StepDamage;
import dev.raceway.result.Working;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/** The checks of a design, the duty steps that wear it, and its calculation. */
public final class CheckSection {
  private CheckSection() {}

  public static void checks(Document page, ShaftRecommendation design) {
    Document.Rows rows =
        page.table("Of", "Check", "Result", "Value", "Limit", "Note").alignRight(3, 4);
    String label =
        design.bearings().stream().anyMatch(b -> b.slewing() != null) ? "Design" : "Shaft";
    for (Check check : design.checks()) {
      rows.row(cells(label, check, false, false, page.units()));
      label = "";
    }
    for (Placed seat : Designs.seats(design)) {
      label = seat.label();
      for (Check check : seat.result().checks()) {
        boolean value = Estimates.value(seat.result(), check.id());
        boolean limit = Estimates.limit(seat.result(), check.id());
        rows.row(cells(label, check, value, limit, page.units()));
        label = "";
      }
    }
  }

  /** Preload and stiffness in a line each, for an answer that leaves out the other figures. */
  public static void preload(Document page, Recommendation design) {
    List<Placed> seats =
        Designs.seats(design).stream().filter(seat -> seat.result().preload() != null).toList();
    if (seats.isEmpty()) {
      return;
    }
    DisplayUnits units = page.units();
    Document.Rows rows =
        page.heading("Preload")
            .table("At", "Class", "By", "Force", "Axial stiffness", "Lift-off load");
    rows.alignRightFrom(3);
    for (Placed seat : seats) {
      PreloadResult preload = requireNonNull(seat.result().preload());
      rows.row(
          seat.label(),
          preload.preloadClass() == null ? DisplayUnits.NONE : preload.preloadClass().label(),
          preload.method().label(),
          Estimates.mark(preload.forceEstimated(), units.quantity(preload.forceN(), "N")),
          Estimates.mark(
              preload.forceEstimated(), units.quantity(preload.axialStiffnessNPerUm(), "N/µm")),
          Estimates.mark(preload.forceEstimated(), units.quantity(preload.liftOffLoadN(), "N")));
    }
  }

  public static void damage(Document page, Recommendation design, int stepsShown) {
    List<Placed> seats =
        Designs.seats(design).stream().filter(seat -> !seat.result().damage().isEmpty()).toList();
    if (seats.isEmpty()) {
      return;
    }
    DisplayUnits units = page.units();
    Document.Rows rows =
        page.heading("Duty steps that do the most damage")
            .table(
                "At", "Step", "Time (%)", "Speed (rpm)", units.heading("Load P", "N"), "Damage (%)")
            .alignRightFrom(2);
    for (Placed seat : seats) {
      String label = seat.label();
      for (StepDamage step : seat.result().damage().stream().limit(stepsShown).toList()) {
        rows.row(
            Cell.verbatim(label),
            Cell.verbatim(stepName(step.step(), step.name())),
            Cell.of(Numbers.significant(step.timePercent(), 3)),
            Cell.of(Numbers.plain(step.speedRpm())),
            Cell.of(units.number(step.equivalentLoadN(), "N")),
            Cell.of(Numbers.significant(step.damagePercent(), 3)));
        label = "";
      }
    }
  }

  /** The load cases of a slewing ring, against its limit curves. */
  public static void loadCases(Document page, Recommendation design) {
    DisplayUnits units = page.units();
    for (Placed seat : Designs.seats(design)) {
      SlewingResult ring = seat.result().slewing();
      if (ring == null) {
        continue;
      }
      String thrust = units.heading("Thrust", "N");
      String moment = units.heading("Moment", "N·m");
      Document.Rows rows =
          page.heading("Load cases")
              .table("Case", "Curve", thrust, moment, "Factor to the curve")
              .alignRightFrom(2);
      for (SlewingResult.LoadPoint point : ring.loadPoints()) {
        rows.row(
            point.name(),
            point.working() ? "working" : "static",
            units.number(point.axialLoadN(), "N"),
            units.number(point.tiltingMomentNm(), "N·m"),
            Estimates.mark(ring.capacitiesEstimated(), RankingSection.factor(point.factor())));
      }
      if (ring.largestBoltForceN() != null) {
        String force = Estimates.mark(true, units.quantity(ring.largestBoltForceN(), "N"));
        page.paragraph("Largest bolt force: " + force + ". The bolts need the maker's check.");
      }
    }
  }

  /** So many of the bearings that come nearest to a limit, in their order along the shaft. */
  public static List<Placed> nearestToLimits(Recommendation design, int most) {
    List<Placed> seats = new ArrayList<>(Designs.seats(design));
    seats.retainAll(
        seats.stream()
            .sorted(Comparator.comparingDouble(seat -> -usage(seat)))
            .limit(most)
            .toList());
    return seats;
  }

  public static void workings(Document page, List<Placed> seats) {
    if (seats.stream().allMatch(seat -> seat.result().workings().isEmpty())) {
      return;
    }
    page.heading("Calculation").note("Formulas take their numbers in metric units.");
    int each = seats.size() == 3 ? 3 : 2;
    for (int from = 0; from < seats.size(); from += each) {
      Map<String, List<Working>> columns = new LinkedHashMap<>();
      seats.stream()
          .skip(from)
          .limit(each)
          .forEach(seat -> columns.put(seat.label(), seat.result().workings()));
      WorkingTable.write(page, columns);
    }
    List<String> estimated = new ArrayList<>();
    for (Placed seat : seats) {
      List<String> names =
          seat.bearing().estimated().stream().map(name -> FieldName.of(name).label()).toList();
      if (!names.isEmpty()) {
        estimated.add(String.join(", ", names) + " of " + seat.bearing().shownAs());
      }
    }
    if (!estimated.isEmpty()) {
      page.formula(
          "Estimated, not from the source: "
              + String.join("; ", new LinkedHashSet<>(estimated))
              + ".");
    }
  }

  private static double usage(Placed seat) {
    return seat.result().checks().stream()
        .mapToDouble(check -> check.holds() ? requireNonNullElse(CheckCells.usage(check), 0.0) : 2)
        .max()
        .orElse(0);
  }

  static String stepName(int step, String name) {
    String number = String.valueOf(step);
    return name.isEmpty() || name.equalsIgnoreCase("step " + number) ? number : number + " " + name;
  }

  private static List<Cell> cells(
      String label,
      Check check,
      boolean valueEstimated,
      boolean limitEstimated,
      DisplayUnits units) {
    return List.of(
        Cell.verbatim(label),
        Cell.of(check.id().label()),
        CheckCells.status(check).withUsage(CheckCells.usage(check)),
        Cell.of(CheckCells.value(check, valueEstimated, units)),
        Cell.of(CheckCells.limit(check, limitEstimated, units)),
        Cell.of(requireNonNullElse(check.note(), "")));
  }
}
