package dev.raceway.bearing.words;

/** A constant with the name that scenarios, catalogues and results use. */
public interface Keyword {
  String name();

  /** The name in files, such as {@code deep_groove_ball}. */
  default String id() {
    return Spellings.id(name());
  }

  /** The name in a sentence, such as "deep groove ball". */
  default String label() {
    return Spellings.label(id());
  }
}
