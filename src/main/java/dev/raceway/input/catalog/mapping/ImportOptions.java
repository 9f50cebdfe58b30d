package dev.raceway.input.catalog.mapping;

import dev.raceway.input.table.Encoding;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a foreign file.
 *
 * @param columns a field, or {@code ignore}, by a column's header or by {@code #} and its number
 * @param units a unit by field, by header, or by {@code length}, {@code force}, {@code speed} or
 *     {@code mass}
 * @param values by field, the value for the rows that give none
 */
public record ImportOptions(
    @Nullable String sheet,
    Map<String, String> columns,
    Map<String, String> units,
    Map<String, String> values,
    Encoding encoding) {
  public static final ImportOptions NONE = of(Encoding.GUESSED);

  /** Nothing but the encoding. */
  public static ImportOptions of(Encoding encoding) {
    return new ImportOptions(null, Map.of(), Map.of(), Map.of(), encoding);
  }
}
