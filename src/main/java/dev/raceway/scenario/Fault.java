package dev.raceway.scenario;

import io.soabase.recordbuilder.core.RecordBuilder;

/**
 * One thing wrong with an input.
 *
 * @param file the file's name as the user gave it, or empty when it is not known
 * @param line counted from 1, or 0 when the fault has no line
 * @param key the dotted path or column, or empty
 * @param problem what is wrong
 * @param mend what to do about it
 */
@RecordBuilder
public record Fault(String file, int line, String key, String problem, String mend) {
  /** The fault as {@code file:line: key: problem; mend}. */
  public String describe() {
    String place = file.isEmpty() ? "" : file + (line > 0 ? ":" + line : "") + ": ";
    return place
        + (key.isEmpty() ? "" : key + ": ")
        + problem
        + (mend.isEmpty() ? "" : "; " + mend);
  }
}
