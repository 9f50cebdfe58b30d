package dev.raceway.guidance.facts;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Construction;
import dev.raceway.bearing.Hold;
import dev.raceway.bearing.Housing;
import dev.raceway.bearing.RunsOn;
import dev.raceway.bearing.Seat;
import dev.raceway.bearing.SetKind;
import org.jspecify.annotations.Nullable;

/**
 * All the {@link Candidate}s of one type and build, for one job at one support. A verdict on it
 * holds for each of them. A rule that needs no size, series or closure matches this, and so fires
 * far less often. Internal: house rules match {@link Candidate}.
 */
public record CandidateGroup(
    String support,
    Job job,
    BearingType type,
    String design,
    int count,
    boolean ball,
    boolean named,
    boolean asked,
    int rows,
    @Nullable SetKind set,
    Seat seat,
    @Nullable Housing housing,
    RunsOn runsOn,
    Hold hold,
    boolean needsOpposing)
    implements Judged {

  public static CandidateGroup of(Candidate candidate) {
    Bearing bearing = candidate.bearing();
    return new CandidateGroup(
        candidate.support(),
        candidate.job(),
        candidate.type(),
        candidate.design(),
        candidate.count(),
        candidate.ball(),
        candidate.named(),
        candidate.asked(),
        bearing.rows(),
        bearing.set(),
        bearing.seat(),
        bearing.housing(),
        bearing.runsOn(),
        bearing.hold(),
        Construction.needsOpposing(bearing));
  }

  // The generated one is slow under the quick compiler, and every candidate asks for it.
  @Override
  public int hashCode() {
    return ((support.hashCode() * 31 + job.name().hashCode()) * 31 + type.name().hashCode()) * 31
        + design.hashCode()
        + 7 * count
        + 961 * seat.name().hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CandidateGroup that
        && job == that.job
        && type == that.type
        && count == that.count
        && named == that.named
        && asked == that.asked
        && rows == that.rows
        && set == that.set
        && seat == that.seat
        && housing == that.housing
        && runsOn == that.runsOn
        && hold == that.hold
        && needsOpposing == that.needsOpposing
        && design.equals(that.design)
        && support.equals(that.support);
  }

  public BearingKind kind() {
    return BearingKind.of(type, count, rows);
  }
}
