package dev.raceway.report.section;

import dev.raceway.bearing.Numbers;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.page.Document;
import dev.raceway.report.reading.Designs;
import dev.raceway.report.reading.Estimates;
import dev.raceway.result.Bending;
import dev.raceway.result.MachineRecommendation;
import dev.raceway.result.Recommendation;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.result.SupportResult;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How each elastic shaft bends, and what that asks of its supports. */
public final class BendingSection {
  private BendingSection() {}

  /** In full, it adds the figures at each load and what the model assumes. */
  public static void write(Document page, Recommendation design, boolean full) {
    for (MachineRecommendation.Shaft shaft : Designs.shafts(design)) {
      Bending bending = shaft.design().bending();
      if (bending != null) {
        page.heading(
            "Bending of " + (shaft.name().isEmpty() ? "the shaft" : "shaft " + shaft.name()));
        Document tables = page.part("bending");
        Document left = tables.part("figures");
        totals(left, shaft.design(), bending);
        supports(left, shaft.design());
        loads(tables.part("figures"), bending, full);
        if (full) {
          page.note(String.join(" ", bending.notes()));
        }
      }
    }
  }

  private static void totals(Document page, ShaftRecommendation design, Bending bending) {
    DisplayUnits units = page.units();
    boolean estimated = isEstimated(design);
    Document.Rows rows = page.table("", "");
    if (bending.deflectionMm() != null) {
      rows.row(
          "Largest deflection",
          Estimates.mark(estimated, units.quantity(rounded(bending.deflectionMm()), "mm"))
              + " at x = "
              + units.quantity(bending.deflectionAtMm(), "mm"));
    }
    rows.row(
        bending.criticalSpeedsRpm().size() == 1 ? "First critical speed" : "Critical speeds",
        bending.criticalSpeedsRpm().stream()
            .map(speed -> Estimates.mark(estimated, units.quantity(speed, "rpm")))
            .collect(Collectors.joining(", ")));
    if (bending.noseStiffnessNPerUm() != null) {
      rows.row(
          "Radial stiffness at the nose",
          Estimates.mark(estimated, units.quantity(rounded(bending.noseStiffnessNPerUm()), "N/µm"))
              + " at x = "
              + units.quantity(bending.noseAtMm(), "mm"));
    }
  }

  private static void supports(Document page, ShaftRecommendation design) {
    DisplayUnits units = page.units();
    boolean many = design.supports().size() > 2;
    List<String> headings =
        new ArrayList<>(
            List.of(
                "Support",
                units.heading("x", "mm"),
                units.heading("Fr", "N"),
                units.heading("Slope", "°"),
                units.heading("Stiffness", "N/µm")));
    if (many) {
      headings.add(units.heading("Fr changes by", "N") + "*");
    }
    Document.Rows rows = page.table(headings).alignRightFrom(1);
    for (SupportResult support : design.supports()) {
      SupportResult.Spring spring = support.spring();
      if (spring != null) {
        List<String> cells =
            List.of(
                support.name(),
                units.number(support.atMm(), "mm"),
                units.number(support.radialLoadN(), "N"),
                units.number(rounded(support.slopeDeg()), "°"),
                spring.stiffnessNPerUm() == null
                    ? "rigid"
                    : Estimates.mark(
                        spring.estimated(),
                        units.number(rounded(spring.stiffnessNPerUm()), "N/µm")),
                units.number(rounded(spring.offsetLoadN()), "N"));
        rows.row(cells.subList(0, headings.size()).toArray(String[]::new));
      }
    }
    if (many) {
      page.note("* At most, if one seat stands 0.05 mm out of line.");
    }
  }

  /** In brief only the gears, whose teeth feel the shaft's bending. */
  private static void loads(Document page, Bending bending, boolean full) {
    DisplayUnits units = page.units();
    List<Bending.AtLoad> loads =
        bending.atLoads().stream()
            .filter(load -> full || load.kind().contains("gear") || load.kind().contains("worm"))
            .toList();
    if (loads.isEmpty()) {
      return;
    }
    Document.Rows rows =
        page.table(
                "Load",
                units.heading("x", "mm"),
                units.heading("Deflection", "mm"),
                units.heading("Slope", "°"))
            .alignRightFrom(1);
    for (Bending.AtLoad load : loads) {
      rows.row(
          load.kind().replace('_', ' '),
          units.number(load.atMm(), "mm"),
          units.number(rounded(load.deflectionMm()), "mm"),
          units.number(rounded(load.slopeDeg()), "°"));
    }
  }

  /** Whether the bending rests on a guessed shaft or an estimated stiffness. */
  public static boolean isEstimated(ShaftRecommendation design) {
    Bending bending = design.bending();
    return bending != null
        && (bending.shaftEstimated()
            || design.supports().stream()
                .map(SupportResult::spring)
                .anyMatch(spring -> spring != null && spring.estimated()));
  }

  // Three digits are all that a beam model has, and rounding leaves a trace where nothing bends.
  private static @Nullable Double rounded(@Nullable Double figure) {
    return figure == null
        ? null
        : Double.valueOf(Math.abs(figure) < 1e-7 ? "0" : Numbers.significant(figure, 3));
  }
}
