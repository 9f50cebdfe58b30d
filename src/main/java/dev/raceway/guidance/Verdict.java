package dev.raceway.guidance;

import dev.raceway.bearing.Numbers;
import dev.raceway.mechanics.Note;
import org.jspecify.annotations.Nullable;

/** What one rule concluded about one bearing or arrangement. */
public final class Verdict {

  /** The kinds of conclusion. */
  public enum Kind {
    EXCLUSION,
    POINTS,
    STATIC_SAFETY,
    CAUTION,
    REMARK
  }

  private final String rule;
  private final Kind kind;
  private final double amount;
  private final String template;
  private final @Nullable Object[] figures;

  Verdict(String rule, Kind kind, double amount, String template, @Nullable Object[] figures) {
    this.rule = rule;
    this.kind = kind;
    this.amount = amount;
    this.template = template;
    this.figures = figures;
  }

  public String rule() {
    return rule;
  }

  public Kind kind() {
    return kind;
  }

  /** The points, negative for a preference; or the static safety. */
  public double amount() {
    return amount;
  }

  /** Written only on demand: of thousands of verdicts, a few dozen are ever read. */
  public String because() {
    return Numbers.fill(template, figures);
  }

  Note note() {
    return kind == Kind.CAUTION ? Note.caution(template, figures) : Note.remark(template, figures);
  }

  String effect() {
    return switch (kind) {
      case EXCLUSION -> "excludes";
      case POINTS ->
          Numbers.fill("{} by {} points", amount < 0 ? "prefers" : "disfavours", Math.abs(amount));
      case STATIC_SAFETY -> Numbers.fill("requires a static safety of {}", amount);
      case CAUTION -> "warns";
      case REMARK -> "remarks";
    };
  }
}
