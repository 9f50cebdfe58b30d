package dev.raceway.report.section;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Figure;
import dev.raceway.report.document.Cell;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.document.Tone;
import dev.raceway.report.page.Document;
import dev.raceway.report.reading.Estimates;
import dev.raceway.result.NearMiss;
import dev.raceway.result.NeededRating;
import dev.raceway.result.OtherPart;
import dev.raceway.result.Relaxation;
import dev.raceway.result.Result;
import java.util.List;
import java.util.StringJoiner;

/** What to try when nothing fits, and what might do better. */
public final class WayOutSection {
  private WayOutSection() {}

  public static void write(Document page, Result result) {
    changes(page, result);
    details(page, result);
  }

  public static void changes(Document page, Result result) {
    UnprovenSection.write(page, result);
    if (!result.relaxations().isEmpty()) {
      Document.Rows rows =
          page.heading("Any one of these changes would work").table("Change", "To", "Allows");
      for (Relaxation change : result.relaxations()) {
        // The value was proved as it is written; rounded to other units it might just fail.
        Cell value = Cell.verbatim(page.units().both(change.value()));
        rows.row(Cell.verbatim(change.key()), value, Cell.verbatim(change.design()));
      }
    }
  }

  /** The nearest misses, the ratings to ask for and other kinds of part. */
  public static void details(Document page, Result result) {
    if (!result.nearestMisses().isEmpty()) {
      Document.Rows rows = page.heading("Nearest misses").table("Design", "Fails on");
      for (NearMiss miss : result.nearestMisses()) {
        rows.row(Cell.verbatim(miss.design()), Cell.of(String.join("; ", miss.failures())));
      }
    }
    if (!result.needed().isEmpty()) {
      needed(page, result.needed());
    }
    if (!result.otherParts().isEmpty()) {
      otherParts(page, result.otherParts());
    }
  }

  private static void needed(Document page, List<NeededRating> all) {
    DisplayUnits units = page.units();
    Document.Rows rows =
        page.heading("Ratings to ask a maker for")
            .table("At", "Type", "Role", "Least C", "Least C0", "With the factors of");
    for (NeededRating needed : all) {
      rows.row(
          Cell.verbatim(needed.support()),
          Cell.of(needed.type().label()),
          Cell.of(needed.role().label()),
          Cell.verbatim(units.quantity(needed.dynamicRatingN(), "N")),
          Cell.verbatim(units.quantity(needed.staticRatingN(), "N")),
          Cell.verbatim(needed.ratedAs()));
    }
    page.note(
        "They meet life and static safety only. Check the bearing that is offered with its own figures.");
  }

  private static void otherParts(Document page, List<OtherPart> parts) {
    DisplayUnits units = page.units();
    Document.Rows rows =
        page.heading("Other parts that fit the bore (listed, NOT CHECKED)")
            .table("At", "Part", "Type", units.heading("d×D×B", "mm"), "Rating", "Note");
    for (OtherPart part : parts) {
      Bearing bearing = part.bearing();
      rows.row(
          Cell.verbatim(part.support()),
          Cell.verbatim(bearing.designation()),
          Cell.of(bearing.type().label()),
          Cell.verbatim(RankingSection.size(bearing, units)),
          part.rated() ? Cell.of(ratings(bearing, units)) : Cell.of("not rated", Tone.DOUBT),
          Cell.of(part.note().replaceFirst("^not rated: ", "")));
    }
  }

  private static String ratings(Bearing bearing, DisplayUnits units) {
    StringJoiner ratings = new StringJoiner(", ");
    for (Figure figure : List.of(Figure.DYNAMIC_RATING_N, Figure.STATIC_RATING_N)) {
      if (figure.of(bearing) != null) {
        String rating =
            Estimates.mark(Estimates.of(bearing, figure), units.quantity(figure.of(bearing), "N"));
        ratings.add((figure == Figure.DYNAMIC_RATING_N ? "C " : "C0 ") + rating);
      }
    }
    return ratings.toString();
  }
}
