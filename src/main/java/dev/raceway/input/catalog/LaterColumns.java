package dev.raceway.input.catalog;

import dev.raceway.input.catalog.checks.Finding;
import dev.raceway.input.catalog.fields.Fields;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Keeps a stored catalogue opening when the name of one of its own columns becomes Raceway's: such
 * a column is left out with a warning where it would be an error.
 */
final class LaterColumns {
  private LaterColumns() {}

  /** Reads the file, and again without each later field that has an error. */
  static CatalogFile read(Function<Set<String>, CatalogFile> without) {
    Map<String, Fault> leftOut = new LinkedHashMap<>();
    while (true) {
      try {
        CatalogFile file = without.apply(leftOut.keySet());
        if (!leaveOut(file.errors(), leftOut)) {
          List<Finding> findings = new ArrayList<>();
          leftOut.values().forEach(cause -> findings.add(warning(cause)));
          findings.addAll(file.findings());
          return new CatalogFile(file.columns(), file.rows(), file.entries(), findings);
        }
      } catch (BadInputException refused) {
        if (!leaveOut(refused.faults(), leftOut)) {
          throw refused;
        }
      }
    }
  }

  private static boolean leaveOut(List<Fault> errors, Map<String, Fault> leftOut) {
    int before = leftOut.size();
    errors.stream()
        .filter(error -> Fields.isLaterAddition(error.key()))
        .forEach(error -> leftOut.putIfAbsent(error.key(), error));
    return leftOut.size() > before;
  }

  private static Finding warning(Fault cause) {
    return new Finding(
        Finding.Severity.WARNING,
        new Fault(
            cause.file(),
            cause.line(),
            cause.key(),
            cause.problem() + ", so the whole column is left out",
            "rename the column if it is your own; otherwise " + cause.mend()));
  }
}
