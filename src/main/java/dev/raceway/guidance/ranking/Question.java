package dev.raceway.guidance.ranking;

/** What the search asks the rules for. */
public sealed interface Question {

  /** The designs are ranked by their balanced score. */
  record BalancedRanking() implements Question {}

  /** The scenario neither names a bearing nor fixes the type of every support. */
  record TypesAreOpen() implements Question {}

  /** The shaft is chosen together with others. */
  record PartOfMachine() implements Question {}

  /**
   * The shaft runs in one case with others, and in their oil.
   *
   * @param grade 0 while only the method is settled
   */
  record SharedOil(String method, double grade, String shafts) implements Question {}

  /** The shaft ends inside its gear case. */
  record InsideCase(String because) implements Question {}

  /** The user keeps this bearing in stock. */
  record InStock(String designation) implements Question {}
}
