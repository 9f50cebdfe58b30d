package dev.raceway.report.section;

import dev.raceway.bearing.Numbers;
import dev.raceway.bearing.Words;
import dev.raceway.report.document.Cell;
import dev.raceway.report.document.Tone;
import dev.raceway.report.page.Document;
import dev.raceway.report.reading.Designs;
import dev.raceway.result.Confirm;
import dev.raceway.result.Result;
import dev.raceway.result.ShaftRecommendation;

/** The designs that only a maker can prove, kept apart from those that pass. */
public final class UnprovenSection {
  private UnprovenSection() {}

  public static void write(Document page, Result result) {
    if (!result.unproven().isEmpty()) {
      Document.Rows rows =
          page.heading("NOT PROVEN: designs to ask the maker about")
              .table("Design", "Ask for", "Because");
      for (ShaftRecommendation design : result.unproven()) {
        String name = Designs.describe(design);
        for (Confirm one : design.confirm()) {
          rows.row(Cell.verbatim(name), Cell.of(question(one), Tone.DOUBT), Cell.of(one.because()));
          name = "";
        }
      }
      page.note(
          "They break no known limit, and do not pass. With the maker's figure, describe the bearing and check it.");
    }
  }

  /** The first of them in a sentence; empty when there is none. */
  public static String first(Result result) {
    return result.unproven().stream()
        .findFirst()
        .map(
            design ->
                "Not proven: "
                    + Designs.describe(design)
                    + ", if the maker confirms "
                    + Words.listed(
                        design.confirm().stream().map(UnprovenSection::question).toList())
                    + ".")
        .orElse("");
  }

  private static String question(Confirm one) {
    return Numbers.fill(
        "a {} of {} {} for {} at {}",
        one.figure(),
        one.needed(),
        one.unit(),
        one.designation(),
        one.support());
  }
}
