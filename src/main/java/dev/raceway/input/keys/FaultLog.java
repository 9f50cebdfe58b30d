package dev.raceway.input.keys;

import dev.raceway.input.units.Limits;
import dev.raceway.scenario.Fault;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The faults and warnings of one scenario, each once, and no more than anyone would read. */
public final class FaultLog {
  private final Set<Fault> faults = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private int faultsLeftOut;
  private int warningsLeftOut;

  public void add(Fault fault) {
    if (faults.size() < Limits.FAULTS) {
      faults.add(fault);
    } else {
      faultsLeftOut++;
    }
  }

  public void warn(String warning) {
    if (warnings.size() < Limits.WARNINGS) {
      warnings.add(warning);
    } else if (!warnings.contains(warning)) {
      warningsLeftOut++;
    }
  }

  public boolean hasFaults() {
    return !faults.isEmpty();
  }

  /** File by file, in the order of the lines. */
  public List<Fault> faults() {
    List<String> files = faults.stream().map(Fault::file).distinct().toList();
    List<Fault> sorted = new ArrayList<>(faults);
    sorted.sort(
        Comparator.<Fault>comparingInt(f -> files.indexOf(f.file())).thenComparingInt(Fault::line));
    if (faultsLeftOut > 0) {
      String file = files.get(files.size() - 1);
      sorted.add(new Fault(file, 0, "", faultsLeftOut + " more faults", "fix those above first"));
    }
    return List.copyOf(sorted);
  }

  /** The warnings since the last call, so that each shaft of a machine gets its own. */
  public List<String> takeWarnings() {
    List<String> taken = new ArrayList<>(warnings);
    if (warningsLeftOut > 0) {
      taken.add(warningsLeftOut + " more warnings about the input are not shown");
    }
    warnings.clear();
    warningsLeftOut = 0;
    return List.copyOf(taken);
  }
}
