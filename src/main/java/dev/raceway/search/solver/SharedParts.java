package dev.raceway.search.solver;

import dev.raceway.search.solver.Decision.PlannedSupport;
import dev.raceway.search.solver.Decision.PlannedType;
import dev.raceway.search.solver.ValueRanges.Family;
import dev.raceway.search.solver.ValueRanges.SupportRange;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What further part numbers and types must cost a design that is partly decided. Each support that
 * is still open either takes a part that is already in use, though it would do better alone with
 * another, or brings in a new one. Without this bound, branch and bound would try every mixture of
 * like parts.
 */
final class SharedParts {

  private final List<SupportRange> supports;
  private final long perPart;
  private final long perType;

  /** Supports that could share a part number, as those of one bore can. */
  private final List<List<Integer>> groups = new ArrayList<>();

  SharedParts(List<SupportRange> supports, long perPart, long perType) {
    this.supports = supports;
    this.perPart = perPart;
    this.perType = perType;
  }

  /** For these decisions, in any order; exact once every support has its bearing. */
  static long leastPoints(List<Decision> decided) {
    if (decided.size() < 2) {
      return 0;
    }
    SharedParts shared = decided.get(0).arrangement().sharedParts;
    @Nullable Family[] types = new Family[shared.supports.size()];
    @Nullable Option[] options = new Option[types.length];
    for (Decision decision : decided) {
      if (decision instanceof PlannedType type) {
        types[type.support] = type.family();
      } else if (decision instanceof PlannedSupport support) {
        options[support.support] = support.option();
      }
    }
    return shared.leastPoints(types, options);
  }

  private long leastPoints(@Nullable Family[] types, @Nullable Option[] options) {
    long points = -perPart - perType;
    List<String> families = new ArrayList<>();
    for (List<Integer> group : groups()) {
      List<String> parts = new ArrayList<>();
      List<String> withPart = new ArrayList<>();
      List<String> typed = new ArrayList<>();
      for (int support : group) {
        if (options[support] != null) {
          addNew(parts, options[support].part());
          addNew(withPart, options[support].family());
        }
        if (types[support] != null) {
          addNew(typed, types[support].first().family());
          addNew(families, types[support].first().family());
        }
      }
      long regret = 0;
      boolean untyped = false;
      for (int support : group) {
        Family type = types[support];
        untyped |= type == null;
        if (type == null && !typed.isEmpty()) {
          regret += regretOfTypes(supports.get(support), typed);
        } else if (type != null
            && options[support] == null
            && withPart.contains(type.first().family())) {
          regret += regretOfParts(supports.get(support), type, parts);
        }
      }
      // A family stands for its part while none of its bearings is decided.
      points += Math.max(1, parts.size() + typed.size() - withPart.size()) * perPart;
      points += Math.min(regret, perPart + (untyped && groups.size() == 1 ? perType : 0));
    }
    return points + Math.max(1, families.size()) * perType;
  }

  /** What a support loses by keeping to the types in use, up to the price of another. */
  private long regretOfTypes(SupportRange support, List<String> inUse) {
    long least = perPart + perType;
    for (String name : inUse) {
      Family family = support.byName.get(name);
      least =
          family == null ? least : Math.min(least, family.least.points() - support.least.points());
    }
    return least;
  }

  /** The same for the parts in use. */
  private long regretOfParts(SupportRange support, Family type, List<String> inUse) {
    long least = perPart;
    for (String part : inUse) {
      Option same = support.byPart().get(part);
      least =
          same == null
              ? least
              : Math.min(least, ValueRanges.points(same.balancedBound()) - type.least.points());
    }
    return Math.max(0, least);
  }

  private List<List<Integer>> groups() {
    for (int support = groups.isEmpty() ? 0 : supports.size();
        support < supports.size();
        support++) {
      Set<String> own = supports.get(support).byPart().keySet();
      List<Integer> joined = new ArrayList<>(List.of(support));
      for (List<Integer> group : List.copyOf(groups)) {
        if (group.stream()
            .anyMatch(other -> !Collections.disjoint(own, supports.get(other).byPart().keySet()))) {
          joined.addAll(group);
          groups.remove(group);
        }
      }
      groups.add(joined);
    }
    return groups;
  }

  private static void addNew(List<String> names, String name) {
    if (!names.contains(name)) {
      names.add(name);
    }
  }
}
