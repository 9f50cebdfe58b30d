package dev.raceway.input.catalog.checks;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Numbers;
import dev.raceway.bearing.names.Decoded;
import dev.raceway.bearing.names.Decoder;
import dev.raceway.bearing.words.Keyword;
import org.jspecify.annotations.Nullable;

/** An entry under examination, with the line that it came from. */
public record CheckedRow(int line, Bearing bearing, CatalogFindings findings) {
  /** The entry's designation, if it follows the numbering of the entry's type. */
  static @Nullable Decoded name(Bearing bearing) {
    Decoded name = Decoder.decode(bearing.designation());
    return name.type() == bearing.type() ? name : null;
  }

  /** Reports an error; the problem is filled as by {@link Numbers#fill}. */
  void error(Keyword field, String mend, String problem, @Nullable Object... values) {
    report(true, field, mend, problem, values);
  }

  public void warn(Keyword field, String mend, String problem, @Nullable Object... values) {
    report(false, field, mend, problem, values);
  }

  void report(
      boolean error, Keyword field, String mend, String problem, @Nullable Object... values) {
    findings.add(
        error ? Finding.Severity.ERROR : Finding.Severity.WARNING,
        line,
        field.id(),
        bearing.designation() + ": " + Numbers.fill(problem, values),
        mend);
  }
}
