package dev.raceway.guidance;

import static java.util.Objects.requireNonNull;

import dev.raceway.bearing.Bearing;
import dev.raceway.guidance.facts.Candidate;
import dev.raceway.guidance.facts.CandidateBearing;
import dev.raceway.guidance.facts.CandidateGroup;
import dev.raceway.guidance.facts.Judged;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The verdicts on bearings and arrangements. One on a whole group is kept once for all its members.
 */
final class Judgements {

  private IdentityHashMap<Judged, Verdicts> verdicts = new IdentityHashMap<>();
  private final IdentityHashMap<CandidateGroup, List<Candidate>> members = new IdentityHashMap<>();

  /** Sorts the candidates into their groups, and returns those. */
  Set<CandidateGroup> group(List<Candidate> candidates) {
    if (verdicts.isEmpty()) {
      verdicts = new IdentityHashMap<>(2 * candidates.size());
    }
    Map<CandidateGroup, List<Candidate>> sorted = new LinkedHashMap<>();
    for (Candidate candidate : candidates) {
      sorted
          .computeIfAbsent(CandidateGroup.of(candidate), group -> new ArrayList<>())
          .add(candidate);
    }
    sorted.forEach(
        (group, own) -> {
          Verdicts shared = new Verdicts(null);
          members.put(group, own);
          verdicts.put(group, shared);
          own.forEach(candidate -> verdicts.put(candidate, new Verdicts(shared)));
        });
    return sorted.keySet();
  }

  /** What is excluded with its whole group needs no verdict of its own, unless it is named. */
  List<CandidateBearing> bearings(List<Candidate> candidates) {
    IdentityHashMap<Bearing, List<Candidate>> known = new IdentityHashMap<>(candidates.size());
    List<List<Candidate>> sorted = new ArrayList<>();
    for (Candidate candidate : candidates) {
      if (candidate.named() || !on(candidate).excluded()) {
        List<Candidate> alike = known.get(candidate.bearing());
        if (alike == null
            || alike.get(0).named() != candidate.named()
            || alike.get(0).asked() != candidate.asked()) {
          alike = new ArrayList<>(4);
          known.put(candidate.bearing(), alike);
          sorted.add(alike);
        }
        alike.add(candidate);
      }
    }
    return sorted.stream().map(CandidateBearing::of).toList();
  }

  /** Returns the candidates or the layout that the verdict holds for. */
  List<? extends Judged> add(Judged subject, Verdict verdict) {
    List<? extends Judged> own =
        subject instanceof CandidateBearing bearing ? bearing.candidates() : List.of(subject);
    for (Judged one : own) {
      verdicts.computeIfAbsent(one, unjudged -> new Verdicts(null)).add(verdict);
    }
    return subject instanceof CandidateGroup group ? requireNonNull(members.get(group)) : own;
  }

  Verdicts on(Judged subject) {
    return verdicts.getOrDefault(subject, Verdicts.NONE);
  }
}
