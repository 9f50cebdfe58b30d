package dev.raceway.guidance;

import io.soabase.recordbuilder.core.RecordBuilder;

/**
 * One rule of the rule book.
 *
 * @param subject the name of its file, such as {@code types}
 * @param text its DRL
 * @param house whether it is the user's own
 */
@RecordBuilder
public record RuleInfo(
    String id, String subject, String summary, String source, String text, boolean house) {}
