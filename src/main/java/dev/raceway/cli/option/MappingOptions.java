package dev.raceway.cli.option;

import dev.raceway.cli.output.Streams;
import dev.raceway.input.catalog.CatalogFile;
import dev.raceway.input.catalog.mapping.Column;
import dev.raceway.input.catalog.mapping.ImportOptions;
import dev.raceway.input.table.Encoding;
import dev.raceway.input.table.Text;
import dev.raceway.report.document.Terminal;
import dev.raceway.report.writer.TextTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to read a foreign catalogue file. */
public final class MappingOptions {
  @Option(
      names = "--map",
      paramLabel = "COLUMN=FIELD",
      description = "What a column holds, by its header or '#3'. The field 'ignore' leaves it out.")
  private Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--unit",
      paramLabel = "FIELD=UNIT",
      description =
          "The unit of a field or column; 'length', 'force' and 'speed' stand for all that state none.")
  private Map<String, String> units = new LinkedHashMap<>();

  @Option(
      names = "--maker",
      paramLabel = "NAME",
      description = "The maker, for rows that name none.")
  private @Nullable String maker;

  @Option(names = "--type", paramLabel = "TYPE", description = "The type, for rows that name none.")
  private @Nullable String type;

  @Option(
      names = "--set",
      paramLabel = "FIELD=VALUE",
      description = "Likewise for any other field, such as contact_angle_deg=40.")
  private Map<String, String> values = new LinkedHashMap<>();

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook. Default: the first.")
  private @Nullable String sheet;

  @Mixin private EncodingOption text = new EncodingOption();

  public Encoding encoding() {
    return text.encoding;
  }

  /** Whether nothing but the encoding is given. */
  public boolean isEmpty() {
    return options().equals(ImportOptions.of(encoding()));
  }

  public ImportOptions options() {
    Map<String, String> all = new LinkedHashMap<>(values);
    if (maker != null) {
      all.put("maker", maker);
    }
    if (type != null) {
      all.put("type", type);
    }
    return new ImportOptions(sheet, columns, units, all, encoding());
  }

  /** The bytes of the file, or of standard input for {@code -}. */
  public static byte[] bytes(Path file, Streams streams) throws IOException {
    return file.toString().equals("-")
        ? Text.bytes(name(file), streams.in())
        : Text.bytes(name(file), file);
  }

  public static String name(Path file) {
    return file.toString().equals("-") ? "standard input" : file.toString();
  }

  /** Shows what was made of each column. */
  public static void explain(CatalogFile file, Streams streams) {
    TextTable table = new TextTable("#", "Column", "Read as", "Unit", "Note").alignRight(0);
    List<String> unused = new ArrayList<>();
    for (Column column : file.columns()) {
      String number = Integer.toString(column.index() + 1);
      if (column.field().isEmpty() && column.note().isEmpty()) {
        unused.add(column.header().isEmpty() ? "#" + number : column.header());
      } else {
        table.row(
            number,
            column.header(),
            column.field().isEmpty() ? "left out" : column.field(),
            column.unit(),
            column.note());
      }
    }
    StringBuilder text = new StringBuilder(table.render());
    if (!unused.isEmpty()) {
      text.append(Terminal.paragraph("Left out: ", String.join(", ", unused)));
    }
    Map<String, Integer> estimated = new TreeMap<>();
    file.entries()
        .forEach(
            entry -> entry.estimated().forEach(field -> estimated.merge(field, 1, Integer::sum)));
    if (!estimated.isEmpty()) {
      String counts =
          estimated.entrySet().stream()
              .map(each -> each.getKey() + " (" + each.getValue() + ")")
              .collect(Collectors.joining(", "));
      text.append(Terminal.paragraph("Marked as estimated: ", counts));
    }
    streams.say(text.toString().stripTrailing());
  }
}
