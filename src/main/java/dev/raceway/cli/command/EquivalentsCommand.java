package dev.raceway.cli.command;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.lookup.Label;
import dev.raceway.bearing.lookup.Lookup;
import dev.raceway.bearing.lookup.MakerNumbers;
import dev.raceway.bearing.lookup.TradeNames;
import dev.raceway.bearing.names.Decoded;
import dev.raceway.bearing.names.Decoder;
import dev.raceway.bearing.names.Equivalent;
import dev.raceway.bearing.names.Equivalents;
import dev.raceway.bearing.names.MakerPrefix;
import dev.raceway.cli.option.CatalogOptions;
import dev.raceway.cli.option.OutputOptions;
import dev.raceway.cli.output.Exit;
import dev.raceway.cli.output.Streams;
import dev.raceway.input.catalog.Lookups;
import dev.raceway.report.options.Format;
import dev.raceway.report.writer.Json;
import dev.raceway.report.writer.TextTable;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code raceway catalog equivalents}. */
@Command(
    name = "equivalents",
    description = "Give a bearing's number at other makers, or what an old code stands for.")
final class EquivalentsCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "NAME",
      description = "A designation, an old code or another maker's number; quotes are optional.")
  private List<String> words = List.of();

  @Mixin private CatalogOptions catalog = new CatalogOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  /**
   * One thing that the name can mean.
   *
   * @param reading how the name leads to the designation
   */
  private record Meaning(String designation, String reading, List<Other> equivalents) {}

  private record Other(
      @Nullable String maker, String number, @Nullable String caution, String source) {}

  @Override
  public int run(Streams streams) throws IOException {
    Format format = output.format(Format.TEXT, Format.JSON);
    Lookup lookup = Lookups.of(catalog.load(streams).catalog());
    List<Meaning> meanings = meanings(String.join(" ", words).strip(), lookup);
    output.print(
        streams,
        format == Format.JSON
            ? Json.pretty(meanings)
            : meanings.stream().map(EquivalentsCommand::text).collect(Collectors.joining("\n")));
    return Exit.OK;
  }

  private static List<Meaning> meanings(String name, Lookup lookup) {
    Equivalents equivalents = Lookups.equivalents();
    Optional<MakerPrefix> prefix = MakerPrefix.of(name, List.of());
    String code = prefix.map(MakerPrefix::designation).orElse(name);
    Map<String, String> readings = new LinkedHashMap<>();
    equivalents.of(code).stream()
        .findFirst()
        .ifPresent(row -> readings.put(row.designation(), "the designation itself"));
    for (Equivalent row : equivalents.listing(code)) {
      if (!row.isOldCode() || prefix.isEmpty() || prefix.get().maker().equals("GB")) {
        readings.putIfAbsent(row.designation(), reading(code, row));
      }
    }
    Optional<Lookup.Match> match = lookup.find(name);
    match.ifPresent(
        found ->
            readings.putIfAbsent(
                found.bearing().designation(),
                found.note() == null
                    ? "the designation itself"
                    : "a scenario takes " + name + " as this"));
    Label label = Label.of(name, List.of());
    Decoded typed = Decoder.decode(label.code(), label.maker());
    if (readings.isEmpty() && typed.isComplete() && !MakerNumbers.of(name, typed).isEmpty()) {
      readings.put(label.code(), "the designation itself");
    }
    if (readings.isEmpty()) {
      throw DecodeCommand.unknown(name, lookup, "is in neither the catalogue nor the equivalents");
    }
    return readings.entrySet().stream()
        .map(
            reading -> {
              String designation = reading.getKey();
              String named =
                  match
                      .map(Lookup.Match::bearing)
                      .filter(entry -> entry.designation().equals(designation))
                      .map(entry -> asNamed(entry, label))
                      .orElse(designation);
              return meaning(designation, named, reading.getValue(), equivalents);
            })
        .toList();
  }

  /** The name with all its suffixes, in a form that the decoder reads. */
  private static String asNamed(Bearing entry, Label label) {
    String named = entry.shownAs();
    return Decoder.decodeListed(named).isRecognised()
        ? named
        : TradeNames.of(label.code())
            .map(TradeNames.Reading::designation)
            .orElse(entry.designation());
  }

  private static String reading(String code, Equivalent row) {
    boolean hidden = row.isOldCode() && Decoder.decode(code).isRecognised();
    return code + " is " + row.owner() + (hidden ? "; today it names another bearing" : "");
  }

  private static Meaning meaning(
      String designation, String named, String reading, Equivalents equivalents) {
    List<Other> others =
        Stream.concat(
                MakerNumbers.of(designation, Decoder.decodeListed(named)).stream(),
                equivalents.of(designation).stream())
            .map(row -> new Other(row.maker(), row.number(), row.caution(), row.source()))
            .toList();
    return new Meaning(designation, reading, others);
  }

  private static String text(Meaning meaning) {
    String shown = meaning.designation().replaceFirst("-(2?)LS", "-$1RS");
    String heading = shown + " (" + meaning.reading() + ")\n\n";
    if (meaning.equivalents().isEmpty()) {
      return heading + "The tables give no other number for it.\n";
    }
    TextTable table = new TextTable("Maker", "Number", "Source");
    for (Other other : meaning.equivalents()) {
      table.row(
          Objects.requireNonNullElse(other.maker(), "not legible"),
          other.number() + (other.caution() == null ? "" : " (" + other.caution() + ")"),
          other.source());
    }
    return heading + table.render();
  }
}
