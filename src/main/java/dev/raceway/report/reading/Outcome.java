package dev.raceway.report.reading;

import dev.raceway.bearing.Choice;
import dev.raceway.report.document.Tone;
import dev.raceway.result.Check;
import dev.raceway.result.Recommendation;
import dev.raceway.result.Result;
import org.jspecify.annotations.Nullable;

/** What can be said of a design or a run in one word. Unknown never counts as passed. */
public enum Outcome implements Choice {
  PASSED(Tone.GOOD),
  FAILED(Tone.BAD),
  /** Nothing failed, but some check could not be made. */
  NOT_PROVEN(Tone.DOUBT),
  NOTHING_FITS(Tone.BAD);

  private final Tone tone;

  Outcome(Tone tone) {
    this.tone = tone;
  }

  public static Outcome of(Result result) {
    Recommendation first = Designs.first(result);
    return first == null ? NOTHING_FITS : of(first);
  }

  public static Outcome of(Recommendation design) {
    if (!Designs.checksWith(Check.Status.FAILED, design).isEmpty()) {
      return FAILED;
    }
    if (!Designs.checksWith(Check.Status.NOT_CHECKED, design).isEmpty()) {
      return NOT_PROVEN;
    }
    return design.feasible() ? PASSED : FAILED;
  }

  /** The id, which here tells a pass with cautions from a clean one. */
  public static String verdict(@Nullable Recommendation design) {
    if (design == null) {
      return NOTHING_FITS.id();
    }
    return passesWithCautions(design) ? "passed_with_cautions" : of(design).id();
  }

  public static boolean passesWithCautions(Recommendation design) {
    return !design.cautions().isEmpty() && of(design) == PASSED;
  }

  public Tone tone() {
    return tone;
  }
}
