package dev.raceway.result;

import io.soabase.recordbuilder.core.RecordBuilder;

/**
 * A figure that only the maker can give, and that a design rests on.
 *
 * @param figure such as {@code limiting speed}
 * @param needed the least that the maker must confirm
 * @param because why Raceway cannot tell
 */
@RecordBuilder
public record Confirm(
    String support,
    String designation,
    String figure,
    double needed,
    String unit,
    String because) {}
