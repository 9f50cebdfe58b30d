package dev.raceway.guidance.engine;

/** A fact that is one row of a table, where one rule stands for every row under its own id. */
public interface RuleRow {
  /** What takes the place of the star in the rule's name. */
  String rowId();
}
