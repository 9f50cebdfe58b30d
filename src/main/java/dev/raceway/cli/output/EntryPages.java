package dev.raceway.cli.output;

import dev.raceway.bearing.Accessory;
import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Catalog;
import dev.raceway.bearing.Figure;
import dev.raceway.bearing.Numbers;
import dev.raceway.input.catalog.CatalogEntry;
import dev.raceway.input.catalog.builtin.Correction;
import dev.raceway.input.catalog.fields.Fields;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.options.Format;
import dev.raceway.report.options.UnitSystem;
import dev.raceway.report.page.Document;
import dev.raceway.report.section.InsideSection;
import dev.raceway.report.writer.Csv;
import dev.raceway.report.writer.Json;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes catalogue entries in every format. */
public final class EntryPages {
  private static final String ESTIMATE = "~";

  private EntryPages() {}

  public static void list(List<Bearing> entries, Format format, boolean colour, Writer out)
      throws IOException {
    switch (format) {
      case JSON -> Json.write(entries.stream().map(CatalogEntry::listed).toList(), true, out);
      case JSONL -> entries.forEach(entry -> Json.write(CatalogEntry.listed(entry), false, out));
      case CSV -> csv(entries, out);
      case TEXT, MARKDOWN, HTML, DXF ->
          out.write(entries.isEmpty() ? "" : table(entries).render(format, colour));
    }
  }

  /** A catalogue file in Raceway's columns. */
  public static void csv(List<Bearing> entries, Writer out) throws IOException {
    Set<String> details = new TreeSet<>();
    entries.forEach(entry -> details.addAll(entry.details().keySet()));
    out.write(Csv.row(Stream.concat(Fields.names().stream(), details.stream()).toList()));
    for (Bearing entry : entries) {
      List<@Nullable Object> cells = new ArrayList<>(Fields.of(entry).values());
      details.forEach(detail -> cells.add(entry.details().get(detail)));
      out.write(Csv.row(cells));
    }
  }

  public static String entry(Bearing entry, Catalog catalog, Format format, boolean colour)
      throws IOException {
    List<Correction> corrections = Correction.of(entry);
    List<Accessory> accessories = catalog.accessories().fitting(entry);
    if (format == Format.CSV) {
      StringWriter out = new StringWriter();
      csv(List.of(entry), out);
      return out.toString();
    }
    if (format == Format.JSON || format == Format.JSONL) {
      Map<String, @Nullable Object> tree =
          InsideSection.withEntry(CatalogEntry.whole(entry, catalog), entry);
      return format == Format.JSON ? Json.pretty(tree) : Json.line(tree);
    }
    Map<String, @Nullable Object> fields = Fields.of(entry);
    fields.remove("estimated");
    Document page = page(entry.designation() + " (" + entry.maker() + ")");
    fieldTable(page, fields, entry.details(), entry.estimated());
    if (entry.dynamicRatingN() == null && entry.type().isForShafts()) {
      page.paragraph("The source gives no dynamic rating, so this entry is never recommended.");
    }
    List<String> namesakes =
        catalog.named(entry.designation()).stream()
            .filter(other -> !other.maker().equals(entry.maker()))
            .map(other -> other.maker() + " " + other.designation())
            .toList();
    if (!namesakes.isEmpty()) {
      page.paragraph("Also listed: " + String.join(", ", namesakes) + ".");
    }
    InsideSection.entry(page, entry);
    correctionTable(page, corrections);
    if (!accessories.isEmpty()) {
      Document.Rows rows = page.heading("Accessories").table("Designation", "Kind", "Source");
      accessories.forEach(each -> rows.row(each.designation(), each.kind().label(), each.source()));
    }
    return page.render(format, colour);
  }

  public static String accessory(Accessory part, Format format, boolean colour) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("designation", part.designation());
    fields.put("kind", part.kind().id());
    fields.put("shaft_diameter_mm", part.shaftDiameterMm());
    fields.put("ring_bore_mm", part.ringBoreMm());
    fields.put("outer_diameter_mm", part.outerDiameterMm());
    fields.put("width_mm", part.widthMm());
    fields.put("thread", part.thread());
    fields.put("mass_kg", part.massKg());
    fields.put("nut", part.nut());
    fields.put("washer", part.washer());
    fields.put("fits", part.fits());
    fields.put("source", part.source());
    List<Correction> corrections = Correction.of(part.source(), part.designation());
    if (format == Format.CSV) {
      fields.putAll(part.details());
      return Csv.row(List.copyOf(fields.keySet())) + Csv.row(new ArrayList<>(fields.values()));
    }
    if (format == Format.JSON || format == Format.JSONL) {
      fields.put("details", part.details());
      fields.put("corrections", corrections);
      return format == Format.JSON ? Json.pretty(fields) : Json.line(fields);
    }
    Document page = page(part.designation());
    fields.put("fits", part.fits().isEmpty() ? null : String.join(", ", part.fits()));
    fieldTable(page, fields, part.details(), List.of());
    correctionTable(page, corrections);
    return page.render(format, colour);
  }

  public static Document page(String title) {
    return new Document(title, new DisplayUnits(UnitSystem.METRIC));
  }

  private static Document table(List<Bearing> entries) {
    Document page = page("");
    Document.Rows rows =
        page.table(
                "Designation",
                "Maker",
                "Type",
                "d x D x B mm",
                "C kN",
                "C0 kN",
                "Grease rpm",
                "Oil rpm",
                "Mass kg")
            .alignRight(4, 5, 6, 7, 8);
    for (Bearing entry : entries) {
      rows.row(
          entry.designation(),
          entry.maker(),
          entry.type().label(),
          cell(entry, Figure.BORE_MM, 1)
              + "x"
              + cell(entry, Figure.OUTER_DIAMETER_MM, 1)
              + "x"
              + cell(entry, Figure.WIDTH_MM, 1),
          cell(entry, Figure.DYNAMIC_RATING_N, 1000),
          cell(entry, Figure.STATIC_RATING_N, 1000),
          cell(entry, Figure.GREASE_SPEED_RPM, 1),
          cell(entry, Figure.OIL_SPEED_RPM, 1),
          cell(entry, Figure.MASS_KG, 1));
    }
    String count = entries.size() == 1 ? "1 entry" : entries.size() + " entries";
    return page.paragraph(
        count + ". A dash is a figure that is not known, " + ESTIMATE + " an estimate.");
  }

  private static String cell(Bearing entry, Figure figure, double divisor) {
    Double value = figure.of(entry);
    if (value == null) {
      return "-";
    }
    return (entry.estimated().contains(figure.id()) ? ESTIMATE : "")
        + Numbers.significant(value / divisor, 5);
  }

  private static void fieldTable(
      Document page,
      Map<String, @Nullable Object> fields,
      Map<String, Double> details,
      List<String> estimated) {
    Map<String, @Nullable Object> all = new LinkedHashMap<>(fields);
    all.remove("source");
    all.remove("also_from");
    all.putAll(details);
    all.put("source", fields.get("source"));
    all.put("also_from", fields.get("also_from"));
    Document.Rows rows = page.table("Field", "Value");
    all.forEach(
        (field, value) -> {
          if (value != null) {
            String text =
                value instanceof Double number ? Numbers.significant(number, 7) : value.toString();
            rows.row(field, text + (estimated.contains(field) ? " (estimated)" : ""));
          }
        });
  }

  private static void correctionTable(Document page, List<Correction> corrections) {
    if (!corrections.isEmpty()) {
      Document.Rows rows =
          page.heading("Corrections to the print (model-labelled)")
              .table("Field", "Printed", "Used", "Evidence");
      corrections.forEach(
          each ->
              rows.row(
                  each.field(),
                  each.printed().isEmpty() ? "-" : each.printed(),
                  each.used().isEmpty() ? "-" : each.used(),
                  each.evidence()));
    }
  }
}
