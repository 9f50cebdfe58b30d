package dev.raceway.input.scenario;

import dev.raceway.bearing.lookup.Lookup;
import dev.raceway.input.keys.FaultLog;
import dev.raceway.input.table.Encoding;
import dev.raceway.input.units.Limits;
import dev.raceway.input.yaml.Position;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What the readers of one scenario share. */
public final class Reading {
  final Lookup lookup;
  public final FaultLog findings = new FaultLog();

  /** The scenario's own name, or one made from its file's. */
  final String name;

  /** What paths in the scenario are relative to; null when it may name no file. */
  public final @Nullable Path folder;

  public final Encoding encoding;

  private int steps;
  private int stepLoads;

  public Reading(Lookup lookup, String name, @Nullable Path folder, Encoding encoding) {
    this.lookup = lookup;
    this.name = name;
    this.folder = folder;
    this.encoding = encoding;
  }

  /** Counts a duty step against the limits, and ends the reading past them. */
  void countStep(Position place, int loads) {
    stepLoads += loads;
    if (++steps > Limits.STEPS) {
      throw place.refusal(
          "the scenario has more than " + Limits.STEPS + " duty steps",
          "merge like steps into classes");
    }
    if (stepLoads > Limits.STEP_LOADS) {
      throw place.refusal(
          "duty steps times loads exceed " + Limits.STEP_LOADS, "merge like steps into classes");
    }
  }
}
