package dev.raceway.cli.command;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Numbers;
import dev.raceway.bearing.lookup.Label;
import dev.raceway.bearing.lookup.Lookup;
import dev.raceway.bearing.lookup.TradeNames;
import dev.raceway.bearing.names.CodePart;
import dev.raceway.bearing.names.Decoded;
import dev.raceway.bearing.names.Decoder;
import dev.raceway.bearing.names.Equivalent;
import dev.raceway.cli.option.CatalogOptions;
import dev.raceway.cli.option.OutputOptions;
import dev.raceway.cli.output.Exit;
import dev.raceway.cli.output.Streams;
import dev.raceway.input.catalog.Lookups;
import dev.raceway.report.options.Format;
import dev.raceway.report.writer.Json;
import dev.raceway.report.writer.TextTable;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code raceway decode}. */
@Command(name = "decode", description = "Explain a designation part by part.")
final class DecodeCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "DESIGNATION",
      description = "Such as 6208-2RZ/P63, NN 3012 K, UCP 210 or 011.40.1000; quotes are optional.")
  private List<String> words = List.of();

  @Mixin private CatalogOptions catalog = new CatalogOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  private record Explained(
      String designation,
      @Nullable String note,
      @Nullable BearingType type,
      @Nullable Double boreMm,
      boolean complete,
      List<ExplainedPart> parts,
      @Nullable Entry catalog) {}

  private record ExplainedPart(
      String code, CodePart.Kind kind, String meaning, @Nullable String source) {}

  private record Entry(
      String designation,
      String maker,
      double boreMm,
      double outerDiameterMm,
      double widthMm,
      @Nullable String note) {}

  @Override
  public int run(Streams streams) throws IOException {
    Format format = output.format(Format.TEXT, Format.JSON);
    Lookup lookup = Lookups.of(catalog.load(streams).catalog());
    Explained explained = explain(String.join(" ", words).strip(), lookup);
    output.print(streams, format == Format.JSON ? Json.pretty(explained) : text(explained));
    return Exit.OK;
  }

  private static Explained explain(String name, Lookup lookup) {
    Label label = Label.of(name, List.of());
    String code = label.code();
    Decoded decoded = Decoder.decode(code, label.maker());
    Optional<Lookup.Match> match = lookup.find(name);
    String note = null;
    if (!decoded.isComplete() && !label.gost()) {
      List<Equivalent> rows = Lookups.equivalents().meaning(code);
      if (rows.stream().map(Equivalent::designation).distinct().count() == 1) {
        Equivalent row = rows.get(0);
        decoded = Decoder.decode(row.designation());
        note =
            Numbers.fill(
                "{} is {} for {} ({}){}.",
                code,
                row.owner(),
                row.designation(),
                row.source(),
                row.caution() == null ? "" : "; " + row.caution());
      }
    }
    if ((!decoded.isRecognised() || label.gost()) && note == null) {
      String meant =
          TradeNames.of(code)
              .map(TradeNames.Reading::designation)
              .or(() -> match.map(found -> found.bearing().shownAs()))
              .orElse("");
      decoded = Decoder.decodeListed(meant);
      note = decoded.isRecognised() ? Numbers.fill("{} is read as {}.", name, meant) : null;
    }
    if (!decoded.isRecognised() && note == null) {
      throw unknown(name, lookup, "is not a designation that Raceway can read");
    }
    List<ExplainedPart> parts = decoded.parts().stream().map(DecodeCommand::part).toList();
    Entry entry = match.map(DecodeCommand::entry).orElse(null);
    return new Explained(
        name,
        note == null ? oldReading(code) : note,
        decoded.type(),
        decoded.boreMm(),
        decoded.isComplete(),
        parts,
        entry);
  }

  /** The fault for a name that means nothing, with the nearest designations. */
  static BadInputException unknown(String name, Lookup lookup, String problem) {
    List<String> nearest = lookup.nearest(name);
    String mend =
        nearest.isEmpty()
            ? "give a designation such as 6208-2RZ or NU 208 E"
            : "did you mean " + String.join(", ", nearest) + "?";
    return new BadInputException(new Fault("", 0, "", "'" + name + "' " + problem, mend));
  }

  /** Old drawings carry codes such as 7208, which now mean another bearing. */
  private static @Nullable String oldReading(String code) {
    return Lookups.equivalents().listing(code).stream()
        .filter(row -> row.isOldCode() && !row.designation().equals(row.number()))
        .findFirst()
        .map(row -> Numbers.fill("As an old GB code, {} meant {}.", code, row.designation()))
        .orElse(null);
  }

  private static ExplainedPart part(CodePart part) {
    String source = part.source().isEmpty() ? null : part.source();
    return new ExplainedPart(part.code(), part.kind(), part.meaning(), source);
  }

  private static Entry entry(Lookup.Match match) {
    Bearing found = match.bearing();
    return new Entry(
        found.designation(),
        found.maker(),
        found.boreMm(),
        found.outerDiameterMm(),
        found.widthMm(),
        match.note());
  }

  private static String text(Explained explained) {
    TextTable table = new TextTable("Code", "Part", "Meaning", "Source");
    for (ExplainedPart part : explained.parts()) {
      String source = Objects.requireNonNullElse(part.source(), "");
      table.row(
          part.code(),
          part.kind().label(),
          part.meaning(),
          source.replace("Bearing Handbook", "Handbook"));
    }
    return explained.designation()
        + (explained.note() == null ? "" : "\n" + explained.note())
        + "\n\n"
        + table.render()
        + "\n"
        + text(explained.catalog())
        + "\n";
  }

  private static String text(@Nullable Entry entry) {
    if (entry == null) {
      return "Not in the catalogue.";
    }
    return Numbers.fill(
        "{}: {} {}, {} × {} × {} mm.",
        entry.note() == null ? "In the catalogue" : "A scenario takes it as",
        entry.maker(),
        entry.designation(),
        Numbers.significant(entry.boreMm(), 6),
        Numbers.significant(entry.outerDiameterMm(), 6),
        Numbers.significant(entry.widthMm(), 6));
  }
}
