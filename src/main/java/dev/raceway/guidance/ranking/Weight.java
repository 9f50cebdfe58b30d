package dev.raceway.guidance.ranking;

/** A term of the balanced score. Where its rule is switched off, the term counts nothing. */
public sealed interface Weight {

  /** What is counted at so many points each. */
  enum Counted {
    BELOW_MINIMUM_LOAD,
    CAUTION,
    GRAVE_CAUTION,
    SEPARATE_THRUST_BEARING,
    SECOND_PART,
    SECOND_TYPE,
    PART_OF_MACHINE
  }

  /** Points for each time that something occurs. */
  record Each(Counted counted, double points) implements Weight {}

  /** For a rating over {@code ampleReserve} times what is needed, by its natural logarithm. */
  record Oversize(double ampleReserve, double pointsPerLog, double mostPoints) implements Weight {}

  /** Rises evenly from nothing at a share of the allowed speed to these points at the limit. */
  record NearSpeedLimit(double easyShare, double points) implements Weight {}

  /** A design that skids or runs dry ranks below every sound one, whatever the objective. */
  record SoundFirst() implements Weight {}

  /** The first ranks show so many families. */
  record FamiliesShown(int families, int amongFirst) implements Weight {}
}
