package dev.raceway.report.options;

import dev.raceway.bearing.Choice;

/** What a result can be written as. */
public enum Format implements Choice {
  TEXT,
  JSON,
  /** JSON on one line. */
  JSONL,
  CSV,
  MARKDOWN,
  HTML,
  /** The design to scale, for CAD. */
  DXF
}
