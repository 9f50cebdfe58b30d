package dev.raceway.search.explain;

import static java.util.Objects.requireNonNull;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Construction;
import dev.raceway.bearing.Hold;
import dev.raceway.bearing.Numbers;
import dev.raceway.bearing.Words;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.result.WhyNot;
import dev.raceway.scenario.Support;
import dev.raceway.search.finish.ShaftSearch;
import dev.raceway.search.loop.Contender;
import dev.raceway.search.options.Candidates;
import dev.raceway.search.options.Design;
import dev.raceway.search.options.DesignSpace;
import dev.raceway.search.options.JudgedLayout;
import dev.raceway.search.options.Offer;
import dev.raceway.search.options.RatedCatalog;
import dev.raceway.search.options.SeatOption;
import dev.raceway.search.options.ShaftCase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Says where a bearing or a type dropped out, or what ranked it lower. */
public final class ShaftWhyNot {

  private final ShaftSearch search;
  private final DesignSpace space;
  private final ShaftCase shaft;
  private final Query query;
  private final List<WhyNot.Finding> findings = new ArrayList<>();

  private ShaftWhyNot(ShaftSearch search, Query query) {
    this.search = search;
    space = search.space;
    this.query = query;
    shaft = space.shaft;
  }

  /** Accounts for the query against these ranked designs. */
  public static WhyNot of(ShaftSearch search, List<Design> ranked, Query query) {
    return new ShaftWhyNot(search, query).answer(ranked);
  }

  private WhyNot answer(List<Design> ranked) {
    List<Design> designs = new ArrayList<>();
    List<String> seats = new ArrayList<>();
    for (int support = 0; support < shaft.supports(); support++) {
      Optional<Design> best = search.bestWith(support, query::isIn);
      if (best.isPresent()) {
        designs.add(best.get());
        seats.add(shaft.nameOf(support));
      }
      dropOuts(support);
    }
    if (designs.isEmpty()) {
      failingPairs();
      if (findings.isEmpty()) {
        findings.add(
            new WhyNot.Finding(
                shaft.nameOf(0), "partner", "every design that was tried with it fails"));
      }
      findings.sort(Comparator.comparingInt(finding -> stageOf(finding.id())));
      return Standing.fails(query.name(), findings);
    }
    String where = seats.size() == shaft.supports() ? "" : " at " + Words.listed(seats) + " only";
    return new Standing(shaft.objective(), ranked)
        .passes(query.name(), where, Collections.min(designs, Contender.ORDER), findings);
  }

  private void dropOuts(int support) {
    if (shaft.bearings.get(support).stream()
        .noneMatch(pick -> query.matches().test(pick.bearing()))) {
      findings.add(notTried(support));
      return;
    }
    Map<String, SeatOption> byRole = new LinkedHashMap<>();
    for (JudgedLayout layout : shaft.layouts) {
      for (SeatOption option : space.options(layout, support)) {
        // Beside a partner that fails, a radial bearing would be blamed for the partner's fault.
        if (query.matches().test(option.last().bearing())) {
          String role =
              layout.scheme().duty(support) == Hold.NONE ? "floating" : "holding the shaft";
          byRole.merge(role, option, Failures::nearer);
        }
      }
    }
    if (byRole.isEmpty()) {
      findings.add(notTried(support));
    }
    byRole.forEach(
        (role, option) -> {
          CheckId dropped = option.dropped();
          if (dropped != null) {
            String place = shaft.nameOf(support) + (shaft.supports() == 1 ? "" : ", " + role);
            String who =
                option.name().equals(query.name()) ? "" : "the nearest, " + option.name() + ": ";
            findings.add(
                new WhyNot.Finding(
                    place,
                    dropped == CheckId.RULES ? Failures.firstRule(option) : dropped.id(),
                    who + Failures.of(shaft, option)));
          }
        });
  }

  private WhyNot.Finding notTried(int support) {
    Support seat = shaft.scenario.supports().get(support);
    Bearing entry = query.entry();
    List<Bearing> ofBore =
        shaft.pools.get(support).stream().map(Offer::bearing).filter(query.matches()).toList();
    if (seat.bearing() != null) {
      return new WhyNot.Finding(
          seat.name(), "bearing", "the scenario names " + seat.bearing().designation() + " here");
    }
    if (entry != null && !RatedCatalog.isUsable(entry)) {
      return new WhyNot.Finding(
          seat.name(),
          "ratings",
          entry.type().isForShafts()
              ? "the catalogue lacks its load ratings"
              : "it is not a rolling bearing for a shaft");
    }
    if (ofBore.isEmpty()) {
      String size = Funnel.describe(seat.boreMm());
      boolean fits =
          entry != null
              && entry.boreMm() >= seat.boreMm().min()
              && entry.boreMm() <= seat.boreMm().max();
      String detail =
          entry == null
              ? "the catalogue has none with ratings and a bore of " + size
              : Numbers.fill("its bore is {} mm, and the seat is {}", entry.boreMm(), size);
      return new WhyNot.Finding(
          seat.name(), fits ? "set" : "bore", fits ? "it is not made as such a set" : detail);
    }
    if (ofBore.stream().noneMatch(bearing -> Candidates.isWithinLimits(seat, bearing))) {
      return new WhyNot.Finding(
          seat.name(),
          "limits",
          "the types, makers, designs or set stated for this support leave it out");
    }
    return new WhyNot.Finding(
        seat.name(),
        CheckId.AXIAL_LOCATION.id(),
        Construction.takesRadialLoad(ofBore.get(0))
            ? "it cannot play this support's part in holding the shaft"
            : "it takes thrust alone, and the thrust here is too slight for a separate thrust bearing; thrust_types asks for one");
  }

  /** For a candidate that passes alone, but with no partner. */
  private void failingPairs() {
    for (int support = 0; support < shaft.supports(); support++) {
      List<Design> nearest = search.nearest(space.with(support, query::isIn), 1);
      if (!nearest.isEmpty()) {
        Design design = nearest.get(0);
        if (design.isFeasible()) {
          // So many others failed their late checks that this one was not tried.
          continue;
        }
        String failures = String.join("; ", Failures.of(shaft, design));
        findings.add(
            new WhyNot.Finding(
                shaft.nameOf(support),
                requireNonNull(Check.firstFailure(design.failures())).id().id(),
                "as " + design.describe() + ", " + failures));
      } else if (passesAlone(support)) {
        Check beyond = space.beyondReach();
        findings.add(
            beyond != null
                ? new WhyNot.Finding(
                    shaft.nameOf(support),
                    beyond.id().id(),
                    "it passes here, but the shaft does not: " + beyond.describe())
                : new WhyNot.Finding(
                    shaft.nameOf(support),
                    "partner",
                    "it passes here, but nothing that could go with it passes at another support"));
      }
    }
  }

  private boolean passesAlone(int support) {
    return shaft.layouts.stream()
        .flatMap(layout -> space.survivors(layout, support).stream())
        .anyMatch(option -> query.isIn(option));
  }

  private static int stageOf(String id) {
    List<String> stages = new ArrayList<>(List.of("bearing", "ratings", "bore", "set", "limits"));
    int rules = stages.size();
    Arrays.stream(CheckId.values()).forEach(check -> stages.add(check.id()));
    stages.add("partner");
    return stages.contains(id) ? stages.indexOf(id) : rules;
  }
}
