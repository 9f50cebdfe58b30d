package dev.raceway.result;

import io.soabase.recordbuilder.core.RecordBuilder;

/**
 * One conclusion of one rule.
 *
 * @param subject what it concerns: a setting, a support, some bearings or an arrangement
 * @param effect what it did, starting with a verb such as "excludes"
 * @param because the reason, with this scenario's numbers
 * @param house whether the rule is the user's own
 */
@RecordBuilder
public record FiredRule(
    String id, String subject, String effect, String because, String source, boolean house) {}
