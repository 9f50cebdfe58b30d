package dev.raceway.search.machine;

import dev.raceway.guidance.advice.Duty;
import dev.raceway.result.Advice;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds where the shafts of a machine take one bearing in different clearance groups. */
final class SharedOrders {

  /** The standard groups, narrowest first. Those of a precision class are chosen seat by seat. */
  private static final List<String> GROUPS = List.of("CN", "C3", "C4", "C5");

  private final Map<List<String>, Integer> widest = new HashMap<>();

  SharedOrders(List<List<Duty>> shafts) {
    shafts.forEach(
        shaft -> shaft.forEach(duty -> widest.merge(partOf(duty), groupOf(duty), Math::max)));
  }

  /** By designation, the wider group that another shaft needs. */
  Map<String, String> widerThan(List<Duty> shaft) {
    Map<String, String> wider = new HashMap<>();
    for (Duty duty : shaft) {
      int own = groupOf(duty);
      int most = widest.getOrDefault(partOf(duty), own);
      if (own >= 0 && most > own && duty.traits().clearance() == null) {
        wider.put(duty.bearing().designation(), GROUPS.get(most));
      }
    }
    return wider;
  }

  private static List<String> partOf(Duty duty) {
    return List.of(duty.bearing().maker(), duty.bearing().designation());
  }

  private static int groupOf(Duty duty) {
    Advice advice = duty.advice();
    return advice.clearance() == null || !"normal".equals(advice.toleranceClass())
        ? -1
        : GROUPS.indexOf(advice.clearance());
  }
}
