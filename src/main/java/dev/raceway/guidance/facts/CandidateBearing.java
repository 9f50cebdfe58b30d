package dev.raceway.guidance.facts;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Closure;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.function.Predicate;

/**
 * All the {@link Candidate}s of one bearing, at every support and in every job. A verdict on it
 * holds for each of them, so a rule about the bearing itself fires once. Internal: house rules
 * match {@link Candidate}.
 */
@RecordBuilder
public record CandidateBearing(
    String designation,
    BearingType type,
    String design,
    Closure closure,
    int count,
    boolean ball,
    boolean named,
    boolean asked,
    Bearing bearing,
    List<Candidate> candidates)
    implements Judged {

  /** Of one bearing, and all named and asked for alike. */
  public static CandidateBearing of(List<Candidate> candidates) {
    Candidate any = candidates.get(0);
    return new CandidateBearing(
        any.designation(),
        any.type(),
        any.design(),
        any.closure(),
        any.count(),
        any.ball(),
        any.named(),
        any.asked(),
        any.bearing(),
        candidates);
  }

  public boolean isOfferedAt(String support) {
    return candidates.stream().anyMatch(candidate -> candidate.support().equals(support));
  }

  /** Only at this support. */
  public CandidateBearing at(String support) {
    return only(candidate -> candidate.support().equals(support));
  }

  /** Only in these jobs. */
  public CandidateBearing doing(Job... jobs) {
    return only(candidate -> List.of(jobs).contains(candidate.job()));
  }

  private CandidateBearing only(Predicate<Candidate> wanted) {
    return CandidateBearingBuilder.builder(this)
        .candidates(candidates.stream().filter(wanted).toList())
        .build();
  }
}
