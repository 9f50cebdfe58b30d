package dev.raceway.guidance.facts;

/** Something that a rule can exclude, prefer or disfavour. */
public sealed interface Judged permits Candidate, CandidateBearing, CandidateGroup, Layout {}
