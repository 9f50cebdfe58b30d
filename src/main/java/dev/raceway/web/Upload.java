package dev.raceway.web;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.raceway.input.catalog.CatalogEntry;
import dev.raceway.input.catalog.CatalogFile;
import dev.raceway.input.catalog.checks.CatalogFindings;
import dev.raceway.input.catalog.checks.Finding;
import dev.raceway.input.catalog.mapping.Column;
import dev.raceway.input.catalog.mapping.ColumnMapper;
import dev.raceway.input.catalog.mapping.ImportOptions;
import dev.raceway.input.catalog.mapping.TableLayout;
import dev.raceway.input.table.TableReader;
import dev.raceway.input.table.TableRow;
import dev.raceway.report.writer.Json;
import dev.raceway.scenario.BadInputException;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A user's catalogue file that comes with a request and goes with it. The parameter describes it as
 * JSON, and its bytes lead the body.
 */
final class Upload {
  static final String PARAMETER = "catalog";

  private static final int MAX_BYTES = 2 << 20;
  private static final int MOST_FINDINGS = 200;
  private static final int MOST_SHOWN = 5;
  private static final int HEAD_ROWS = 200;
  private static final ObjectMapper JSON = new ObjectMapper();

  /**
   * What was understood of the file.
   *
   * @param example the cells of its first row below the header
   * @param usable the rows without an error
   * @param findings the first of them, errors ahead
   * @param entries the first of those that are usable
   */
  private record Understood(
      List<Column> columns,
      List<String> example,
      int rows,
      int usable,
      int findingCount,
      List<Finding> findings,
      List<?> entries) {}

  private final String name;
  private final byte[] bytes;
  private final ImportOptions options;
  private final boolean alone;

  private Upload(Call call) throws IOException {
    JsonNode about = parse(call.required(PARAMETER));
    int size = about.path("bytes").asInt(0);
    if (size < 1) {
      throw Call.bad(PARAMETER, "the file is empty", "choose a CSV or XLSX file");
    }
    if (size > MAX_BYTES) {
      throw new Refusal(
          HttpStatus.CONTENT_TOO_LARGE,
          "the catalogue is larger than " + (MAX_BYTES >> 20) + " MiB",
          "start the server with --catalog for a file of this size");
    }
    name = about.path("name").asText("catalogue");
    bytes = call.leading(size);
    String sheet = about.path("sheet").asText("");
    options =
        new ImportOptions(
            sheet.isEmpty() ? null : sheet,
            map(about.path("columns")),
            map(about.path("units")),
            map(about.path("values")),
            Call.encoding(about.path("encoding").asText("")));
    alone = about.path("alone").asBoolean();
  }

  static boolean isIn(Call call) {
    return call.text(PARAMETER) != null;
  }

  /**
   * The desk for this request. Call this before {@link Call#body}, and what it returns on a worker.
   * Rows with an error are left out, as the page has told its user.
   */
  static Supplier<Desk> desk(Call call, Desk served) throws IOException {
    if (!isIn(call)) {
      return () -> served;
    }
    Upload upload = new Upload(call);
    return () -> {
      CatalogFile file = upload.read();
      if (file.entries().isEmpty()) {
        throw new BadInputException(file.errors());
      }
      return served.with(upload.name, upload.bytes, file.entries(), upload.alone);
    };
  }

  /** Answers with what is made of each column, and with what is wrong or doubtful. */
  static void explain(Call call, Workers workers) throws IOException {
    Upload upload = new Upload(call);
    call.answer(Call.JSON, call.await(workers, () -> Json.line(upload.understood())));
  }

  private CatalogFile read() {
    return CatalogFile.foreign(name, bytes, options);
  }

  private Understood understood() {
    List<TableRow> head = head();
    TableLayout layout = TableLayout.of(head, options);
    List<TableRow> body = layout == null ? head.stream().skip(1).toList() : layout.body();
    CatalogFile file;
    try {
      file = read();
    } catch (BadInputException refused) {
      // The columns are still shown, since mapping them is the fix.
      List<Finding> errors =
          refused.faults().stream().map(each -> new Finding(Finding.Severity.ERROR, each)).toList();
      file = new CatalogFile(columns(head, layout), 0, List.of(), errors);
    }
    return new Understood(
        file.columns(),
        body.stream()
            .limit(MOST_SHOWN)
            .max(Comparator.comparingInt(TableRow::filled))
            .map(TableRow::cells)
            .orElse(List.of()),
        file.rows(),
        file.entries().size(),
        file.findings().size(),
        file.findings().stream()
            .sorted(Comparator.comparing(Finding::severity))
            .limit(MOST_FINDINGS)
            .toList(),
        file.entries().stream().limit(MOST_SHOWN).map(CatalogEntry::listed).toList());
  }

  private List<TableRow> head() {
    List<TableRow> rows = new ArrayList<>();
    try (TableReader table = CatalogFile.open(name, bytes, options)) {
      for (TableRow row = table.next();
          row != null && rows.size() < HEAD_ROWS;
          row = table.next()) {
        rows.add(row);
      }
    }
    return rows;
  }

  private List<Column> columns(List<TableRow> head, @Nullable TableLayout layout) {
    if (layout != null) {
      return ColumnMapper.map(layout, options, true, Set.of(), new CatalogFindings(name));
    }
    List<Column> columns = new ArrayList<>();
    for (String header : head.isEmpty() ? List.<String>of() : head.get(0).cells()) {
      columns.add(new Column(columns.size(), header, "", "", ""));
    }
    return columns;
  }

  private static JsonNode parse(String text) {
    try {
      return JSON.readTree(text);
    } catch (JacksonException notJson) {
      throw Call.bad(PARAMETER, "this is not JSON", "send an object with name and bytes");
    }
  }

  private static Map<String, String> map(JsonNode node) {
    Map<String, String> map = new LinkedHashMap<>();
    node.properties().forEach(entry -> map.put(entry.getKey(), entry.getValue().asText()));
    return map;
  }
}
