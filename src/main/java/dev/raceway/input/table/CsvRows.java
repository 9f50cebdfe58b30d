package dev.raceway.input.table;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of separated text. */
final class CsvRows extends TableReader {
  // On a tie the earlier one wins: a file with semicolons may hold as many decimal commas.
  private static final String SEPARATORS = "\t;|,；，";
  private static final int SAMPLE_LINES = 60;
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

  private final CsvParser parser;
  private final char separator;
  private final int declaringLines;

  CsvRows(String name, Encoding.Decoding source) {
    super(name, source.notes());
    String text = source.text();
    boolean declared = text.length() > 4 && text.regionMatches(true, 0, "sep=", 0, 4);
    separator = declared ? text.charAt(4) : guessSeparator(text);
    declaringLines = declared ? 1 : 0;
    try {
      parser = new CsvFactory().enable(CsvParser.Feature.TRIM_SPACES).createParser(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
  }

  @Override
  @Nullable TableRow read() {
    int line = 0;
    try {
      if (parser.nextToken() == null) {
        return null;
      }
      line = parser.currentLocation().getLineNr();
      List<String> cells = new ArrayList<>();
      while (parser.nextToken() == JsonToken.VALUE_STRING) {
        cells.add(clean(parser.getText()));
      }
      return new TableRow(line, line <= declaringLines ? List.of() : cells);
    } catch (IOException e) {
      throw new BadInputException(
          new Fault(
              name,
              line,
              "",
              "a quoted cell does not end where it should",
              "close the quote, and double any quote inside the cell"));
    }
  }

  @Override
  public char separator() {
    return separator;
  }

  /** The separator that gives the most lines the same number of cells. */
  private static char guessSeparator(String text) {
    String sample =
        QUOTED.matcher(text.substring(0, Math.min(text.length(), 1 << 16))).replaceAll("");
    List<String> lines =
        sample.lines().filter(line -> !line.isBlank()).limit(SAMPLE_LINES).toList();
    char best = ',';
    int bestLines = 0;
    long bestCount = 0;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char candidate = SEPARATORS.charAt(i);
      Map<Long, Integer> linesByCount = new HashMap<>();
      for (String line : lines) {
        long count = line.chars().filter(c -> c == candidate).count();
        if (count > 0) {
          int agreeing = linesByCount.merge(count, 1, Integer::sum);
          // Decimal commas are many, but a stray semicolon in each row cuts fewer cells.
          boolean mayBeDecimals = candidate == ',' && best != ',' && count <= bestCount;
          if ((mayBeDecimals ? agreeing * 0.7 : agreeing) > bestLines) {
            best = candidate;
            bestLines = agreeing;
            bestCount = count;
          }
        }
      }
    }
    return best;
  }
}
