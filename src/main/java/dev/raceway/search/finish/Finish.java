package dev.raceway.search.finish;

import dev.raceway.bearing.Hold;
import dev.raceway.guidance.AuditTrail;
import dev.raceway.guidance.Verdicts;
import dev.raceway.guidance.advice.Adviser;
import dev.raceway.guidance.advice.Assembly;
import dev.raceway.guidance.advice.Duty;
import dev.raceway.mechanics.Note;
import dev.raceway.mechanics.contact.BearingModel;
import dev.raceway.mechanics.rating.Rating;
import dev.raceway.mechanics.rating.RatingSheet;
import dev.raceway.mechanics.reference.ContactDuty;
import dev.raceway.mechanics.reference.InternalSheet;
import dev.raceway.mechanics.shaft.BendingSheet;
import dev.raceway.mechanics.shaft.Scheme;
import dev.raceway.mechanics.shaft.ShaftRater;
import dev.raceway.result.BearingResult;
import dev.raceway.result.BearingResultBuilder;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.result.SupportResult;
import dev.raceway.scenario.Range;
import dev.raceway.scenario.Role;
import dev.raceway.scenario.Support;
import dev.raceway.search.options.Design;
import dev.raceway.search.options.SeatOption;
import dev.raceway.search.options.ShaftCase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A design's bearings with their advice, and their inside at the clearance that it leaves. */
final class Finish {

  /** One bearing or set. */
  record Fitted(Duty duty, @Nullable ContactDuty contacts, @Nullable InternalSheet inside) {

    static Fitted of(Duty duty, @Nullable ContactDuty contacts, @Nullable Range clearanceUm) {
      return new Fitted(
          duty, contacts, contacts == null ? null : new InternalSheet(contacts, clearanceUm));
    }

    /** At both ends of its working clearance, between which another partner's fits could put it. */
    Stream<Fitted> atExtremes() {
      Range um = duty.advice().workingClearanceUm();
      return um == null
          ? Stream.of(this)
          : Stream.of(um.min(), um.max())
              .map(end -> of(duty, contacts, Range.of(Math.max(0, end))));
    }

    List<Check> failures() {
      Check late = inside == null ? null : inside.failure(duty.bearing().designation());
      return Stream.concat(duty.sheet().failures().stream(), Stream.ofNullable(late)).toList();
    }

    List<Note> notes() {
      return inside == null
          ? duty.sheet().notes()
          : Stream.concat(duty.sheet().notes().stream(), inside.notes().stream()).toList();
    }

    /** A wide curve of life against clearance is for the first design. */
    BearingResult result(boolean wide) {
      return BearingResultBuilder.builder(duty.result())
          .advice(duty.advice())
          .analysis(
              duty.result()
                  .analysis()
                  .withInternal(
                      inside == null ? null : inside.figures(wide),
                      inside == null ? BearingModel.whyNone(duty.bearing()) : inside.doubt()))
          .build();
    }
  }

  final @Nullable BendingSheet bending;
  final List<SupportResult> supports = new ArrayList<>();

  /** For each support; empty at those that got no advice. */
  final List<List<Fitted>> bearings = new ArrayList<>();

  final AuditTrail audit;

  private final ShaftCase shaft;
  private final Design design;

  /**
   * Advises the whole design, or one of its options alone: under the least loads that any partner
   * leaves it, and without what a partner adds to its fits and heat.
   */
  Finish(
      ShaftCase shaft,
      Adviser adviser,
      Design design,
      Map<String, String> sharedGroups,
      @Nullable SeatOption alone) {
    this.shaft = shaft;
    this.design = design;
    bending = alone == null ? shaft.rater.bending(design.scheme(), design.mounts()) : null;
    List<List<Rating>> ratings = new ArrayList<>(design.assessment().supports());
    if (alone != null) {
      ratings.set(alone.support(), alone.ratings());
    }
    design
        .options()
        .forEach(option -> supports.add(support(option, ratings.get(option.support()))));
    List<SupportResult> wanted = alone == null ? supports : List.of(supports.get(alone.support()));
    Adviser.Advised advised =
        adviser.advise(
            new Assembly(
                design.scheme().arrangement(),
                supports,
                ratings.stream().map(own -> own.stream().map(Rating::seat).toList()).toList(),
                wanted,
                sharedGroups));
    audit = advised.audit();
    Iterator<Duty> duties = advised.duties().iterator();
    for (int support = 0; support < supports.size(); support++) {
      List<Fitted> own = new ArrayList<>();
      for (Rating rating :
          alone == null || alone.support() == support ? ratings.get(support) : List.<Rating>of()) {
        Duty duty = duties.next();
        own.add(Fitted.of(duty, rating.contacts(), duty.advice().workingClearanceUm()));
      }
      bearings.add(own);
    }
  }

  static List<Check> ruleCheck(Verdicts verdicts) {
    return verdicts.excluded()
        ? List.of(Check.verdict(CheckId.RULES, false, verdicts.exclusions()))
        : List.of();
  }

  private SupportResult support(SeatOption option, List<Rating> ratings) {
    int index = option.support();
    Scheme scheme = design.scheme();
    List<BearingResult> rated = new ArrayList<>();
    Rating mate =
        scheme.opposes(index)
            ? design.assessment().supports().get(scheme.mateOf(index)).get(0)
            : null;
    for (Rating rating : ratings) {
      rated.add(
          RatingSheet.of(
              rating,
              design.assessment().sizing(rating),
              ruleCheck(option.bearings().get(rated.size()).verdicts()),
              mate,
              shaft.rater.slopeOmitted(design.mounts(), index)));
    }
    Hold holds = Collections.min(List.of(scheme.duty(index), option.hold()));
    Support seat = shaft.scenario.supports().get(index);
    boolean placed = seat.atMm() != null || seat.loadCentreAtMm() != null;
    double centre = design.assessment().loadCentresMm().get(index);
    return new SupportResult(
        seat.name(),
        holds == Hold.NONE ? Role.FLOATING : Role.LOCATING,
        holds,
        placed ? centre - ShaftRater.centreShiftMm(scheme, index, option) : null,
        placed ? centre : null,
        rated.get(0).radialLoadN(),
        Math.max(rated.get(0).axialLoadN(), rated.get(rated.size() - 1).axialLoadN()),
        rated,
        bending == null ? null : bending.slopeDeg(index),
        bending == null ? null : bending.spring(index));
  }
}
