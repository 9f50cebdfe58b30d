package dev.raceway.input.catalog.checks;

import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects what is found in one file. */
public final class CatalogFindings {
  private final String file;
  private final List<Finding> found = new ArrayList<>();

  public CatalogFindings(String file) {
    this.file = file;
  }

  public void error(int line, String key, String problem, String mend) {
    add(Finding.Severity.ERROR, line, key, problem, mend);
  }

  public void warn(int line, String key, String problem, String mend) {
    add(Finding.Severity.WARNING, line, key, problem, mend);
  }

  public void add(Finding.Severity severity, int line, String key, String problem, String mend) {
    found.add(new Finding(severity, new Fault(file, line, key, problem, mend)));
  }

  public void addAll(CatalogFindings other) {
    found.addAll(other.found);
  }

  /** Everything found, by line. */
  public List<Finding> all() {
    return found.stream().sorted(Comparator.comparingInt(each -> each.fault().line())).toList();
  }

  /** Stops where reading on would make no sense. */
  public void throwErrors() {
    List<Fault> errors = all().stream().filter(Finding::isError).map(Finding::fault).toList();
    if (!errors.isEmpty()) {
      throw new BadInputException(errors);
    }
  }
}
