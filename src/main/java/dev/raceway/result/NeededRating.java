package dev.raceway.result;

import dev.raceway.bearing.BearingType;
import dev.raceway.scenario.Role;
import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.Nullable;

/**
 * What a bearing of one type would need at one support, when no listed one fits. It is worked out
 * with the load factors of the listed bearing that comes nearest.
 *
 * @param role whether the figures include the thrust that a locating bearing takes
 * @param dynamicRatingN null when life is no requirement
 * @param ratedAs the designation of that bearing
 */
@RecordBuilder
public record NeededRating(
    String support,
    BearingType type,
    Role role,
    @Nullable Double dynamicRatingN,
    double staticRatingN,
    String ratedAs) {}
