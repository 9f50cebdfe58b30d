package dev.raceway.input.catalog.mapping;

import dev.raceway.bearing.BearingBuilder;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.names.Decoded;
import dev.raceway.input.catalog.fields.Fields;
import dev.raceway.input.table.TableRow;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A row whose words are read and whose figures wait for their units.
 *
 * @param given by field, what stands in for empty cells: words, and figures in Raceway's units
 * @param estimated the fields of {@code given} that neither the file nor the user states
 */
public record Draft(
    TableRow row,
    String designation,
    BearingType type,
    @Nullable Decoded name,
    Map<String, String> given,
    Set<String> estimated) {

  /** A builder with every word set. */
  BearingBuilder builder(String finalDesignation) {
    BearingBuilder entry = new BearingBuilder(finalDesignation, type);
    given.forEach(
        (field, text) -> {
          if (!Fields.isNumeric(field)) {
            Fields.set(entry, field, text);
          }
        });
    return entry;
  }
}
