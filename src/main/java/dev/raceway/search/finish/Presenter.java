package dev.raceway.search.finish;

import dev.raceway.bearing.Words;
import dev.raceway.guidance.DesignNotes;
import dev.raceway.guidance.Verdict;
import dev.raceway.mechanics.Note;
import dev.raceway.result.BearingResult;
import dev.raceway.result.Part;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.result.SupportResult;
import dev.raceway.search.options.Design;
import dev.raceway.search.options.DesignSpace;
import dev.raceway.search.options.Offer;
import dev.raceway.search.options.SeatOption;
import dev.raceway.search.options.ShaftCase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes finished designs out as recommendations. */
public final class Presenter {

  private static final int MOST_VARIANTS = 12;
  private static final int MOST_RULE_REASONS = 4;

  private final ShaftSearch search;
  private final DesignSpace space;
  private final ShaftCase shaft;
  private final Finishing finishing;

  public Presenter(ShaftSearch search) {
    this.search = search;
    space = search.space;
    shaft = search.shaft;
    finishing = search.finishing;
  }

  /** Without variants; when brief, without its load margin too. Its advice enters the audit. */
  public ShaftRecommendation present(Design design, int rank, boolean brief) {
    Finish finish = finishing.of(design);
    shaft.consultation.record(finish.audit);
    List<SupportResult> supports =
        IntStream.range(0, shaft.supports())
            .mapToObj(
                support ->
                    finish
                        .supports
                        .get(support)
                        .withBearings(
                            finish.bearings.get(support).stream()
                                .map(one -> one.result(rank == 1 && !brief))
                                .toList()))
            .toList();
    List<BearingResult> bearings =
        supports.stream().flatMap(support -> support.bearings().stream()).toList();
    double life = design.assessment().systemLifeH();
    DesignNotes notes = notes(design);
    return new ShaftRecommendation(
        rank,
        design.isFeasible(),
        design.scheme().arrangement(),
        design.massKg(),
        design.cost(),
        shaft.catalog.costBasis(bearings.stream().map(BearingResult::bearing).toList()),
        design.options().stream().mapToDouble(SeatOption::sizeCm3).sum(),
        Double.isFinite(life) ? life : null,
        brief ? null : LoadMargin.of(design, shaft.rater),
        bearings.stream().mapToDouble(BearingResult::frictionTorqueNm).sum(),
        bearings.stream().mapToDouble(BearingResult::powerLossW).sum(),
        design.score(),
        reasons(design),
        notes.warnings(),
        Stream.of(
                Finish.ruleCheck(design.layout().verdicts()),
                design.assessment().checks(),
                design.lateFailures())
            .flatMap(List::stream)
            .toList(),
        supports,
        List.of(),
        Part.merged(
            finishing.duties(design).stream().flatMap(duty -> duty.parts().stream()).toList()),
        finish.bending == null ? null : finish.bending.bending(),
        notes.cautions(),
        design.isFeasible() ? List.of() : Unproven.questions(search, design));
  }

  private List<String> reasons(Design design) {
    if (!design.isFeasible()) {
      return List.of();
    }
    List<String> reasons = new ArrayList<>();

    Map<String, Verdict> byRule = new LinkedHashMap<>();
    design.options().stream()
        .flatMap(option -> option.bearings().stream())
        .flatMap(pick -> pick.verdicts().of(Verdict.Kind.POINTS).stream())
        .filter(verdict -> verdict.amount() < 0)
        .forEach(verdict -> byRule.putIfAbsent(verdict.rule(), verdict));
    byRule.values().stream()
        .sorted(Comparator.comparingDouble(Verdict::amount))
        .limit(MOST_RULE_REASONS)
        .forEach(verdict -> reasons.add(Words.sentence(verdict.because())));
    design.layout().verdicts().of(Verdict.Kind.POINTS).stream()
        .filter(verdict -> verdict.amount() < 0)
        .min(Comparator.comparingDouble(Verdict::amount))
        .ifPresent(verdict -> reasons.add(Words.sentence(verdict.because())));
    if (shaft.supports() > 1
        && design.options().stream().map(SeatOption::name).distinct().count() == 1) {
      reasons.add(
          "One part number serves " + (shaft.supports() == 2 ? "both ends." : "every support."));
    }
    return reasons;
  }

  private DesignNotes notes(Design design) {
    DesignNotes notes = new DesignNotes(shaft.consultation);
    notes.ofDesign(shaft.rater.doubtsOfShaft());
    notes.ofDesign(design.notes());
    for (SeatOption option : design.options()) {
      int support = option.support();
      for (int index = 0; index < option.bearings().size(); index++) {
        Offer pick = option.bearings().get(index);
        for (List<Note> own :
            List.of(
                design.lateNotes(support, index),
                design.assessment().supports().get(support).get(index).notes(),
                pick.verdicts().notes())) {
          notes.ofSeat(pick.bearing().shownAs(), shaft.nameOf(support), own);
        }
      }
    }
    return notes;
  }

  /** The bearings that were folded into this design and pass in its place. */
  public List<String> variants(Design design) {
    Map<String, List<String>> places = new TreeMap<>();
    for (int support = 0; support < shaft.supports(); support++) {
      SeatOption own = design.options().get(support);
      for (SeatOption other : space.options(design.layout(), support)) {
        if (other.dropped() == null
            && other.radial().outerDiameterMm() == own.radial().outerDiameterMm()
            && other.foldKey().equals(own.foldKey())
            && !other.name().equals(own.name())) {
          List<SeatOption> swapped = new ArrayList<>(design.options());
          swapped.set(support, other);
          if (finishing.passes(space.design(swapped))) {
            places
                .computeIfAbsent(other.name(), name -> new ArrayList<>())
                .add(shaft.nameOf(support));
          }
        }
      }
    }
    return places.entrySet().stream()
        .limit(MOST_VARIANTS)
        .map(
            variant ->
                variant.getKey()
                    + (variant.getValue().size() == shaft.supports()
                        ? ""
                        : " at " + Words.listed(variant.getValue())))
        .toList();
  }
}
