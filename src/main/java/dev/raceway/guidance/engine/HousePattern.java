package dev.raceway.guidance.engine;

import java.util.List;

/**
 * One pattern in the condition of a house rule, as it is written.
 *
 * @param type the class that it matches, without its package
 * @param fromMemory whether it matches facts, and not what follows a {@code from}
 * @param optional whether it stands under a {@code not} or beside an alternative, so that the rule
 *     can fire without it
 */
public record HousePattern(
    RuleFile file,
    int line,
    String rule,
    String type,
    List<String> constraints,
    boolean fromMemory,
    boolean optional) {}
