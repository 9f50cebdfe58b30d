package dev.raceway.result;

import io.soabase.recordbuilder.core.RecordBuilder;

/**
 * A value that a rule filled in.
 *
 * @param key the scenario key that would state it
 * @param value with its unit, as a scenario would write it
 * @param rule the id of the rule
 */
@RecordBuilder
public record Assumption(String key, String value, String because, String rule) {}
