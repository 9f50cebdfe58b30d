package dev.raceway.report.section;

import dev.raceway.report.document.Cell;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.options.Format;
import dev.raceway.report.options.UnitSystem;
import dev.raceway.report.page.Document;
import dev.raceway.report.writer.Csv;
import dev.raceway.report.writer.Json;
import dev.raceway.result.Part;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A list of parts to order, of one design or of many. */
public final class PartsList {
  private static final int PLACES_SHOWN = 8;

  private PartsList() {}

  /** The parts, with each designation on one line. */
  public static String render(List<Part> parts, Format format) {
    List<Part> merged = Part.merged(parts);
    return switch (format) {
      case JSON -> Json.pretty(merged);
      case JSONL -> merged.stream().map(Json::line).collect(Collectors.joining());
      case CSV -> csv(merged);
      default -> {
        Document page = new Document("Parts list", new DisplayUnits(UnitSystem.METRIC));
        table(page, merged);
        yield page.render(format, false);
      }
    };
  }

  public static void table(Document page, List<Part> parts) {
    Document.Rows rows = page.table("Quantity", "Designation", "Maker", "Kind", "Used at");
    for (Part part : parts) {
      List<String> places = part.usedAt();
      int more = places.size() - PLACES_SHOWN;
      String usedAt =
          more > 1
              ? String.join(", ", places.subList(0, PLACES_SHOWN)) + " and " + more + " more"
              : String.join(", ", places);
      rows.row(
          Stream.of(
                  String.valueOf(part.quantity()),
                  part.designation(),
                  part.maker(),
                  part.kind().replace('_', ' '),
                  usedAt)
              .map(Cell::verbatim)
              .toList());
    }
  }

  private static String csv(List<Part> parts) {
    StringBuilder out =
        new StringBuilder(Csv.row(List.of("designation", "maker", "kind", "quantity", "used_at")));
    for (Part part : parts) {
      out.append(
          Csv.row(
              List.of(
                  part.designation(), part.maker(), part.kind(), part.quantity(), part.usedAt())));
    }
    return out.toString();
  }
}
