package dev.raceway.search.explain;

import static dev.raceway.search.explain.Failures.isFurther;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Numbers;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.result.FunnelStage;
import dev.raceway.scenario.Range;
import dev.raceway.search.finish.ShaftSearch;
import dev.raceway.search.options.DesignSpace;
import dev.raceway.search.options.JudgedLayout;
import dev.raceway.search.options.Offer;
import dev.raceway.search.options.SeatOption;
import dev.raceway.search.options.ShaftCase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How many catalogue entries each stage leaves, and which stage removed the last. */
public final class Funnel {

  private static final Set<CheckId> ALWAYS_SHOWN =
      EnumSet.of(CheckId.RULES, CheckId.STATIC_SAFETY, CheckId.LIFE, CheckId.SPEED);

  private final ShaftSearch search;
  private final DesignSpace space;
  private final ShaftCase shaft;
  private final List<FunnelStage> stages = new ArrayList<>();

  public Funnel(ShaftSearch search) {
    this.search = search;
    space = search.space;
    shaft = space.shaft;
  }

  public List<FunnelStage> stages(boolean anyDesign) {
    boolean named = ShaftCase.isNamed(shaft.scenario);
    addWhole("catalogue", shaft.catalog.whole().entries().size());
    if (!named) {
      addWhole("rated bearings for shafts", shaft.catalog.usable());
    }
    add(named ? "named" : "bore", support -> shaft.pools.get(support).stream().map(Offer::entry));
    if (!named) {
      add(
          "stated limits and place in an arrangement",
          support -> shaft.bearings.get(support).stream().map(Offer::entry));
    }
    List<IdentityHashMap<Bearing, Optional<CheckId>>> furthest = new ArrayList<>();
    for (int support = 0; support < shaft.supports(); support++) {
      furthest.add(furthestOfEntries(support));
    }
    for (CheckId check : CheckId.values()) {
      Optional<CheckId> stage = Optional.of(check);
      if (ALWAYS_SHOWN.contains(check)
          || furthest.stream()
              .anyMatch(entries -> entries.values().stream().anyMatch(stage::equals))) {
        add(
            check.label(),
            support ->
                furthest.get(support).entrySet().stream()
                    .filter(entry -> isFurther(entry.getValue().orElse(null), check))
                    .map(Map.Entry::getKey));
      }
    }
    if (!anyDesign && stages.get(stages.size() - 1).candidates() > 0) {
      addWhole("together as a design", 0);
    }
    return stages;
  }

  /** Why no design passes, from the arrangement that came furthest. */
  public String diagnosis() {
    SeatOption nearest = null;
    for (int support = 0; support < shaft.supports(); support++) {
      if (shaft.bearings.get(support).isEmpty()) {
        return unfilled(support);
      }
    }
    for (JudgedLayout layout : shaft.layouts) {
      // An arrangement that cannot hold the shaft is no cause while another can.
      boolean beside =
          shaft.rater.fault(layout.scheme()) != null
              && shaft.layouts.stream()
                  .anyMatch(other -> shaft.rater.fault(other.scheme()) == null);
      SeatOption weakest = beside ? null : weakestSupport(layout);
      if (weakest != null && (nearest == null || isFurther(weakest.dropped(), nearest.dropped()))) {
        nearest = weakest;
      }
    }
    if (nearest == null) {
      return "No bearing within the stated limits can take its place in an arrangement that holds the shaft.";
    }
    return nearest.dropped() == null ? failingTogether() : lastRemoved(nearest, nearest.dropped());
  }

  static String describe(Range bore) {
    return bore.min() == bore.max()
        ? Numbers.fill("{} mm", bore.min())
        : Numbers.fill("{} to {} mm", bore.min(), bore.max());
  }

  private String unfilled(int support) {
    String size = describe(shaft.scenario.supports().get(support).boreMm());
    return shaft.pools.get(support).isEmpty()
        ? Numbers.fill(
            "The catalogue has no rated bearing with a bore of {} for support {}.",
            size,
            shaft.nameOf(support))
        : Numbers.fill(
            "No bearing with a bore of {} meets the types, makers and role stated for support {}.",
            size,
            shaft.nameOf(support));
  }

  private String lastRemoved(SeatOption option, CheckId check) {
    if (shaft.layouts.stream().allMatch(layout -> layout.verdicts().excluded())) {
      return "The rules exclude every arrangement: "
          + option.layout().verdicts().exclusions()
          + ".";
    }
    String detail = Failures.of(shaft, option);
    return Numbers.fill(
        "The {} check removed the last candidates for support {}. The nearest was {}: {}.",
        check,
        shaft.nameOf(option.support()),
        option.shownAs(),
        detail);
  }

  private String failingTogether() {
    Check beyond = space.beyondReach();
    if (beyond != null) {
      return "The shaft itself fails: " + beyond.describe() + ".";
    }
    return search.nearest(space::screened, 1).stream()
        .map(design -> design.isFeasible() ? search.finishing.finished(design) : design)
        .flatMap(design -> Stream.ofNullable(Check.firstFailure(design.failures())))
        .map(
            failure ->
                Numbers.fill(
                    "Each support has bearings that pass alone, but the {} check removed the last combinations of them.",
                    failure.id()))
        .findFirst()
        .orElse("Each support has bearings that pass, but they make no arrangement together.");
  }

  /** The furthest option of the support that comes least far; null when one has no options. */
  private @Nullable SeatOption weakestSupport(JudgedLayout layout) {
    SeatOption weakest = null;
    for (int support = 0; support < shaft.supports(); support++) {
      SeatOption best =
          space.options(layout, support).stream().reduce(Failures::nearer).orElse(null);
      if (best == null) {
        return null;
      }
      // Of three or more supports that fail the same check, the one that misses it by most is
      // named.
      boolean worse =
          weakest == null
              || (shaft.supports() > 2
                  ? Failures.nearer(best, weakest).equals(weakest)
                  : isFurther(weakest.dropped(), best.dropped()));
      weakest = worse ? best : weakest;
    }
    return weakest;
  }

  /** For each entry, the last check that it reaches in any part; empty when it passes them all. */
  private IdentityHashMap<Bearing, Optional<CheckId>> furthestOfEntries(int support) {
    IdentityHashMap<Bearing, Optional<CheckId>> furthest =
        new IdentityHashMap<>(shaft.pools.get(support).size());
    for (Offer pick : shaft.bearings.get(support)) {
      reach(furthest, pick, pick.verdicts().excluded() ? CheckId.RULES : CheckId.AXIAL_LOCATION);
    }
    for (JudgedLayout layout : shaft.layouts) {
      for (SeatOption option : space.options(layout, support)) {
        if (option.dropped() != CheckId.RULES && option.dropped() != CheckId.AXIAL_LOCATION) {
          option.bearings().forEach(pick -> reach(furthest, pick, option.dropped()));
        }
      }
    }
    return furthest;
  }

  private static void reach(
      IdentityHashMap<Bearing, Optional<CheckId>> furthest, Offer pick, @Nullable CheckId dropped) {
    furthest.merge(
        pick.entry(),
        Optional.ofNullable(dropped),
        (old, now) -> isFurther(now.orElse(null), old.orElse(null)) ? now : old);
  }

  private void addWhole(String stage, int count) {
    Map<String, Integer> bySupport = new LinkedHashMap<>();
    shaft.scenario.supports().forEach(support -> bySupport.put(support.name(), count));
    stages.add(new FunnelStage(stage, count, bySupport));
  }

  private void add(String stage, IntFunction<Stream<Bearing>> left) {
    Set<Bearing> all = Collections.newSetFromMap(new IdentityHashMap<>(shaft.pools.get(0).size()));
    Map<String, Integer> bySupport = new LinkedHashMap<>();
    for (int support = 0; support < shaft.supports(); support++) {
      Set<Bearing> own =
          Collections.newSetFromMap(new IdentityHashMap<>(shaft.pools.get(support).size()));
      left.apply(support).forEach(own::add);
      bySupport.put(shaft.nameOf(support), own.size());
      all.addAll(own);
    }
    stages.add(new FunnelStage(stage, all.size(), bySupport));
  }
}
