package dev.raceway.input.units;

/** How much input is read. Each limit lies well above real use and within a 256 MiB heap. */
public final class Limits {
  public static final int FILE_BYTES = 8 << 20;
  public static final int WORD_LENGTH = 10_000;
  public static final int NESTING = 20;
  public static final int ALIASES = 50_000;

  /** In one file, counting what aliases repeat. */
  public static final int VALUES = 500_000;

  /** In one scenario, over all its shafts. */
  public static final int STEPS = 50_000;

  /** Loads times the steps that they act in, in one scenario. */
  public static final int STEP_LOADS = 500_000;

  public static final int LOADS = 100;
  public static final int SUPPORTS = 12;
  public static final int SECTIONS = 60;
  public static final int SHAFTS = 200;
  public static final int LIST_ITEMS = 10_000;
  public static final int SHEET_ROWS = 200_000;
  public static final int SHEET_COLUMNS = 1000;
  public static final int FAULTS = 100;
  public static final int WARNINGS = 20;

  private Limits() {}
}
