package dev.raceway.mechanics;

import dev.raceway.bearing.Numbers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the checks leave unsaid. A caution is a doubt that bears on the verdict: the verdict counts
 * it, and it ranks a design down. A remark only informs.
 */
public final class Note {

  /** How much a note matters. */
  public enum Gravity {
    REMARK,
    /** A figure is uncertain, or the design needs care. */
    CAUTION,
    /** The figures as calculated point to early damage. */
    GRAVE,
    /** They say that the bearing skids or runs dry. */
    UNSOUND
  }

  private final Gravity gravity;
  private final String template;
  private final @Nullable Object[] figures;

  private Note(Gravity gravity, String template, @Nullable Object[] figures) {
    this.gravity = gravity;
    this.template = template;
    this.figures = figures;
  }

  /** Each {@code {}} is replaced by the next figure. */
  public static Note caution(String template, @Nullable Object... figures) {
    return new Note(Gravity.CAUTION, template, figures);
  }

  public static Note grave(String template, @Nullable Object... figures) {
    return new Note(Gravity.GRAVE, template, figures);
  }

  public static Note unsound(String template, @Nullable Object... figures) {
    return new Note(Gravity.UNSOUND, template, figures);
  }

  public static boolean anyUnsound(List<Note> notes) {
    for (Note note : notes) {
      if (note.gravity == Gravity.UNSOUND) {
        return true;
      }
    }
    return false;
  }

  public static Note remark(String template, @Nullable Object... figures) {
    return new Note(Gravity.REMARK, template, figures);
  }

  public Gravity gravity() {
    return gravity;
  }

  /** Grave or not. */
  public boolean isCaution() {
    return gravity != Gravity.REMARK;
  }

  /** Written only on demand, since most designs are never reported. */
  public String text() {
    return Numbers.fill(template, figures);
  }
}
