package dev.raceway.cli.option;

import dev.raceway.cli.output.Streams;
import dev.raceway.cli.output.WholeFile;
import dev.raceway.report.options.Format;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The {@code --format} and {@code --out} options. */
public final class OutputOptions {
  private static final Map<String, Format> EXTENSIONS =
      Map.of(
          "txt",
          Format.TEXT,
          "json",
          Format.JSON,
          "jsonl",
          Format.JSONL,
          "ndjson",
          Format.JSONL,
          "csv",
          Format.CSV,
          "md",
          Format.MARKDOWN,
          "markdown",
          Format.MARKDOWN,
          "html",
          Format.HTML,
          "htm",
          Format.HTML,
          "dxf",
          Format.DXF);

  /** Text under one of these names would be a file that no program opens. */
  private static final Set<String> NOT_WRITTEN =
      Set.of("pdf", "xlsx", "xls", "docx", "dwg", "png", "svg");

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      converter = FormatNames.class,
      completionCandidates = FormatNames.class,
      description = "${COMPLETION-CANDIDATES}. Default: by the extension of --out, else text.")
  private @Nullable Format format;

  @Mixin private OutOption out = new OutOption();

  /**
   * The format to write.
   *
   * @param offered those that the command can write; none means all but the drawing
   */
  public Format format(Format... offered) {
    List<Format> known =
        offered.length > 0
            ? List.of(offered)
            : List.copyOf(EnumSet.complementOf(EnumSet.of(Format.DXF)));
    Format chosen = anyFormat();
    if (!known.contains(chosen)) {
      String fix = "use " + known.stream().map(Format::id).collect(Collectors.joining(", "));
      throw new BadInputException(
          new Fault("", 0, "--format", "this command does not write " + chosen.id(), fix));
    }
    return chosen;
  }

  /** The format of a command that reports on a design, and so can also draw it. */
  public Format anyFormat() {
    Path file = out.file();
    return format != null ? format : file == null ? Format.TEXT : formatOf(file);
  }

  /** The format that a file's extension stands for; text when it stands for none. */
  public static Format formatOf(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    String extension = name.substring(name.lastIndexOf('.') + 1);
    if (name.contains(".") && NOT_WRITTEN.contains(extension)) {
      String mend = "end the name in .txt, .json, .jsonl, .csv, .md, .html or .dxf";
      throw new BadInputException(
          new Fault(file.toString(), 0, "", "Raceway writes no ." + extension + " files", mend));
    }
    return EXTENSIONS.getOrDefault(extension, Format.TEXT);
  }

  /** The file to write, or null for standard output. */
  public @Nullable Path file() {
    return out.file();
  }

  /** Refuses to write over one of these files, which the command reads. */
  public void protect(List<Path> inputs) {
    WholeFile.refuseToReplace(out.file(), inputs);
  }

  /** Whether the result goes to a screen that shows colour. */
  public boolean colour(Streams streams) {
    return out.file() == null && streams.colour();
  }

  public void write(Streams streams, WholeFile.Content content) throws IOException {
    out.write(streams, content);
  }

  public void print(Streams streams, String text) throws IOException {
    out.print(streams, text);
  }

  /** The names of the formats, to read and to offer. */
  static final class FormatNames implements ITypeConverter<Format>, Iterable<String> {
    @Override
    public Format convert(String text) {
      String name = text.toLowerCase(Locale.ROOT);
      Format format = name.equals("text") ? Format.TEXT : EXTENSIONS.get(name);
      if (format == null) {
        throw new TypeConversionException("'" + text + "'; use " + String.join(", ", this));
      }
      return format;
    }

    @Override
    public Iterator<String> iterator() {
      return Stream.of(Format.values()).map(Format::id).iterator();
    }
  }
}
