package dev.raceway.report.document;

import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.Nullable;

/**
 * One cell of a table.
 *
 * @param verbatim whether it stays as it is under other units
 * @param usage the share of a limit that is used, for a bar; otherwise null
 * @param merit for a bar that is fuller the better the figure is; otherwise null
 * @param second a line under the text, which only HTML shows
 */
@RecordBuilder
public record Cell(
    String text,
    Tone tone,
    boolean verbatim,
    @Nullable Double usage,
    @Nullable Merit merit,
    String second) {
  /**
   * A figure beside the best of its row.
   *
   * @param share 1 for the best
   * @param limitAt the share that would just pass; null without a limit
   */
  public record Merit(double share, @Nullable Double limitAt) {}

  public static Cell of(String text) {
    return of(text, Tone.PLAIN);
  }

  public static Cell of(String text, Tone tone) {
    return new Cell(text, tone, false, null, null, "");
  }

  public static Cell verbatim(String text) {
    return new Cell(text, Tone.PLAIN, true, null, null, "");
  }

  public Cell withText(String value) {
    return CellBuilder.builder(this).text(value).build();
  }

  public Cell withSecond(String value) {
    return CellBuilder.builder(this).second(value).build();
  }

  public Cell withUsage(@Nullable Double value) {
    return CellBuilder.builder(this).usage(value).build();
  }

  public Cell withMerit(double share, @Nullable Double limitAt) {
    return CellBuilder.builder(this).merit(new Merit(share, limitAt)).build();
  }
}
