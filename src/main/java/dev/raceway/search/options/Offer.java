package dev.raceway.search.options;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.SetKind;
import dev.raceway.bearing.lookup.MatchedSets;
import dev.raceway.guidance.Verdicts;
import dev.raceway.guidance.facts.Job;
import dev.raceway.guidance.practice.CostEstimate;
import dev.raceway.mechanics.rating.RunningEstimates;
import dev.raceway.scenario.Precision;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A bearing or set, ready to be rated. The catalogue keeps it unjudged; a shaft has a copy for each
 * job at each support.
 *
 * @param entry the catalogue entry that it is, or is made of
 * @param bearing with its gaps estimated
 * @param foldKey equal for the variants of one bearing
 * @param part equal wherever one order number serves
 * @param cost unjudged, relative and in the normal class
 */
@RecordBuilder
public record Offer(
    Bearing entry,
    Bearing bearing,
    String foldKey,
    String part,
    double cost,
    Job job,
    Verdicts verdicts,
    double staticSafety) {

  static Offer of(Bearing entry, @Nullable SetKind set) {
    Bearing single = RunningEstimates.completed(entry);
    Bearing bearing = set == null || entry.set() == set ? single : MatchedSets.of(single, set);
    // Width tells needle bearings apart; among the others, closed variants may be wider.
    boolean byWidth = bearing.type() == BearingType.NEEDLE_ROLLER;
    StringJoiner key = new StringJoiner("|");
    key.add(bearing.maker()).add(bearing.type().name()).add(bearing.series());
    key.add(Integer.toString(10 * bearing.count() + bearing.rows()));
    key.add(Long.toString(Math.round(100 * bearing.boreMm())));
    key.add(Long.toString(Math.round(100 * bearing.outerDiameterMm())));
    key.add(Long.toString(byWidth ? Math.round(100 * bearing.widthMm()) : 0));
    // A scenario may give one name to bearings of its own that differ.
    String part = bearing.designation() + "|" + key;
    return new Offer(
        entry,
        bearing,
        key.toString(),
        part,
        CostEstimate.relative(bearing, Precision.NORMAL),
        Job.COMBINED,
        Verdicts.NONE,
        0);
  }
}
