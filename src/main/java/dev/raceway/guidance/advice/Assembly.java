package dev.raceway.guidance.advice;

import dev.raceway.mechanics.seat.BearingSeat;
import dev.raceway.result.SupportResult;
import dev.raceway.scenario.Arrangement;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A shaft's rated bearings, as they are put to the rules for advice.
 *
 * @param seats for each support, those of its bearings
 * @param advised the supports that get advice: all of them, or one that is taken alone
 * @param sharedGroups by designation, the wider clearance that other shafts of the machine order
 */
public record Assembly(
    Arrangement arrangement,
    List<SupportResult> supports,
    List<List<BearingSeat>> seats,
    List<SupportResult> advised,
    Map<String, String> sharedGroups) {

  Stream<BearingSeat> advisedSeats() {
    return advised.stream().flatMap(support -> seats.get(supports.indexOf(support)).stream());
  }
}
