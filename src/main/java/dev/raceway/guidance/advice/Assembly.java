package dev.raceway.guidance.advice;

import dev.raceway.result.BearingResult;
import dev.raceway.result.SupportResult;
import dev.raceway.scenario.Arrangement;
import java.util.List;
import java.util.Map;

/**
 * A shaft's rated bearings, as they are put to the rules for advice.
 *
 * @param advised the supports that get advice: all of them, or one that is taken alone
 * @param sharedGroups by designation, the wider clearance that other shafts of the machine order
 */
public record Assembly(
    Arrangement arrangement,
    List<SupportResult> supports,
    List<SupportResult> advised,
    Map<String, String> sharedGroups) {

  List<BearingResult> bearings() {
    return advised.stream().flatMap(support -> support.bearings().stream()).toList();
  }
}
