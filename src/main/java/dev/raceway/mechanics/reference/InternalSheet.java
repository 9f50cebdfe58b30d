package dev.raceway.mechanics.reference;

import dev.raceway.bearing.Numbers;
import dev.raceway.mechanics.Note;
import dev.raceway.mechanics.contact.InnerGeometry;
import dev.raceway.mechanics.contact.LoadDistribution;
import dev.raceway.mechanics.contact.LoneBearing;
import dev.raceway.mechanics.contact.RowLoading;
import dev.raceway.result.Analysis;
import dev.raceway.result.Analysis.ClearanceLife;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.scenario.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes out the inside of one bearing, for the few designs that are reported. */
public final class InternalSheet {

  /** Why a load has no equilibrium, and the fix. */
  public static final String NO_EQUILIBRIUM =
      "its load has no equilibrium: radial load pushes the rings of an angular contact bearing apart, and no thrust holds them together; state the thrust that the opposite bearing gives, or take a set";

  /** The curve of a long spectrum is drawn from its most damaging steps. */
  private static final int STEPS_IN_CURVE = 6;

  /** Where the curve is drawn, in multiples of the usual clearance. */
  private static final double[] CURVE = {-1.5, -1, -0.5, -0.25, 0, 0.5, 1, 2, 3};

  /** Of the largest load along a roller, the share on its end from which edge stress is likely. */
  private static final double EDGE_SHARE = 1.0 / 3;

  /** Usual clearances cost a ball bearing a fifth of its basic life; more than that is news. */
  private static final double UNSEEN_SHARE = 0.7;

  private static final double CENTRIFUGAL_DM_N = 1e6;

  private final ContactDuty duty;
  private final double clearanceUm;
  private final @Nullable Range advisedUm;
  private final @Nullable ReferenceLife life;
  private final @Nullable ReferenceLife tiltedBack;
  private @Nullable ContactDuty sample;
  private double sampleLifeH;

  /**
   * The bearing at its stated working clearance, or else at the middle of the advised range. Where
   * the reference life decides, it keeps the clearance that the search rated it at.
   */
  public InternalSheet(ContactDuty duty, @Nullable Range advisedUm) {
    this.duty = duty;
    Double stated = duty.statedClearanceUm();
    this.advisedUm = stated == null ? advisedUm : null;
    double usual =
        advisedUm == null || duty.demand().decides()
            ? ContactDuty.usualClearanceUm(duty.bearing())
            : (advisedUm.min() + advisedUm.max()) / 2;
    clearanceUm = stated == null ? usual : stated;
    life = ReferenceLife.of(duty, clearanceUm, true);
    ContactDuty back = duty.tiltedBack();
    tiltedBack = back == null ? null : ReferenceLife.of(back, clearanceUm, true);
  }

  /**
   * Null without an equilibrium.
   *
   * @param wide whether the curve is to reach beyond the advised range of clearance
   */
  public Analysis.@Nullable Internal figures(boolean wide) {
    if (life == null) {
      return null;
    }
    InnerGeometry geometry = duty.model().geometry();
    LoadDistribution worst = life.worst();
    boolean balls = duty.bearing().type().isBall();
    boolean varies = duty.hasClearance() && Double.isFinite(life.basicH());
    List<ClearanceLife> ends = varies ? ends(life) : List.of();
    return new Analysis.Internal(
        geometry.elements(),
        geometry.diameterMm(),
        geometry.pitchMm(),
        balls ? null : geometry.lengthMm(),
        geometry.estimated(),
        duty.hasClearance() ? clearanceUm : null,
        duty.demand().decides(),
        duty.isSolvedWithShaft(),
        worst.maxElementLoadN(),
        worst.worstRow().maxPressureMpa(),
        worst.radialUm(),
        worst.radialStiffnessNPerUm(),
        balls ? worst.axialStiffnessNPerUm() : null,
        worst.momentNm() < 1e-6 ? 0 : worst.momentNm(),
        known(life.basicH()),
        known(duty.demand().a1() * life.modifiedH()),
        tiltedBack == null ? null : known(tiltedBack.basicH()),
        worst.worstRow().elementLoadsN(),
        ends,
        varies ? curve(life, ends, wide) : List.of());
  }

  /** Why there are no figures, or what makes them doubtful; or null. */
  public @Nullable String doubt() {
    if (life == null) {
      return NO_EQUILIBRIUM;
    }
    List<String> doubts = new ArrayList<>();
    if (duty.model().geometry().misfit() > InnerGeometry.DOUBTFUL_MISFIT) {
      doubts.add(
          "the estimated geometry fits the ratings poorly; state elements and element_diameter");
    }
    if (duty.topSpeedRpm() * duty.model().geometry().pitchMm() > CENTRIFUGAL_DM_N) {
      doubts.add("above dm n = 1000000 centrifugal force matters, and it is left out");
    }
    return doubts.isEmpty() ? null : String.join("; ", doubts);
  }

  /** What the contacts say of the bearing that its checks do not. */
  public List<Note> notes() {
    if (life == null) {
      return duty.demand().decides() ? List.of() : List.of(Note.remark(NO_EQUILIBRIUM));
    }
    List<Note> notes = new ArrayList<>(lifeNotes(life));
    notes.addAll(duty.bearing().type().isBall() ? shoulderNotes(life) : edgeNotes(life.worst()));
    return notes;
  }

  /**
   * The check that fails at the advised clearance, though it passed at the one assumed; or null.
   */
  public @Nullable Check failure(String subject) {
    if (life == null || advisedUm == null || !passesAtAssumedClearance(life)) {
      return null;
    }
    double middle = (advisedUm.min() + advisedUm.max()) / 2;
    double hours = worseH(life) * at(life, middle).lifeH() / life.basicH();
    Check check = Check.atLeast(CheckId.LIFE, hours, duty.demand().requiredH(), "h");
    return check.holds()
        ? null
        : check.withNote(
            Numbers.fill(
                "of {}, at the working clearance of about {} µm that the advised fits leave; state working_clearance to rate another",
                subject,
                Math.round(middle)));
  }

  private boolean passesAtAssumedClearance(ReferenceLife whole) {
    double hours = worseH(whole);
    return duty.demand().decides()
        && duty.hasClearance()
        && Double.isFinite(hours)
        && hours >= duty.demand().requiredH();
  }

  /** At the stated reliability, in the worse sense of the tilt. */
  private double worseH(ReferenceLife whole) {
    ContactDuty.Demand demand = duty.demand();
    ReferenceLife other = tiltedBack == null ? whole : tiltedBack;
    return demand.a1()
        * (demand.decides() && demand.modified()
            ? Math.min(whole.modifiedH(), other.modifiedH())
            : Math.min(whole.basicH(), other.basicH()));
  }

  private List<Note> lifeNotes(ReferenceLife whole) {
    ContactDuty.Demand demand = duty.demand();
    double hours = worseH(whole);
    if (!demand.decides()) {
      boolean unseen =
          hours < demand.requiredH()
              && demand.catalogueH() >= demand.requiredH()
              && hours < UNSEEN_SHARE * demand.catalogueH();
      return unseen
          ? List.of(
              Note.grave(
                  "with its clearance and tilt the reference life is {} h, below the required {} h; the basic life does not see them. State life_basis: reference to size for it",
                  hours,
                  demand.requiredH()))
          : List.of();
    }
    if (!passesAtAssumedClearance(whole)) {
      return List.of();
    }
    List<Note> notes = new ArrayList<>();
    for (ClearanceLife end : ends(whole)) {
      double life = hours * end.lifeH() / whole.basicH();
      if (life < demand.requiredH()) {
        notes.add(
            Note.remark(
                "with all tolerances at one extreme its working clearance is {} µm, and its life {} h",
                Math.round(end.clearanceUm()),
                life));
      }
    }
    return notes;
  }

  private List<ClearanceLife> ends(ReferenceLife whole) {
    return advisedUm == null
        ? List.of()
        : List.of(at(whole, advisedUm.min()), at(whole, advisedUm.max()));
  }

  private List<Note> shoulderNotes(ReferenceLife whole) {
    ContactDuty.Force force = duty.peak();
    LoadDistribution peak =
        force.thrustN() == 0
            ? null
            : ReferenceLife.alone(
                duty,
                new LoneBearing(duty.model().mounted(clearanceUm, duty.preloadN(), 1)),
                force);
    double needed =
        (peak == null ? whole.worst() : peak)
            .rows().stream().mapToDouble(RowLoading::shoulderShare).max().orElse(0);
    double ballMm = duty.model().geometry().diameterMm();
    return needed <= duty.model().shoulderShare()
        ? List.of()
        : List.of(
            Note.caution(
                "its contact ellipses need a shoulder {} mm high, and it is estimated to have {} mm; ask the maker whether the balls ride over the edge",
                Numbers.significant(needed * ballMm, 3),
                Numbers.significant(duty.model().shoulderShare() * ballMm, 3)));
  }

  private static List<Note> edgeNotes(LoadDistribution worst) {
    RowLoading row = worst.worstRow();
    long percent = Math.round(100 * row.endShare());
    if (row.endShare() > EDGE_SHARE) {
      return List.of(
          Note.grave(
              "edge loading: the ends of its rollers carry {} % of the highest load along them, and the true edge stress is higher than calculated; lessen the tilt or the load, or ask the maker for a deeper profile",
              percent));
    }
    return percent == 0 || worst.momentNm() < 1e-6
        ? List.of()
        : List.of(
            Note.remark(
                "the tilt brings edge loading: the ends of its rollers carry {} % of the highest load along them",
                percent));
  }

  private List<ClearanceLife> curve(ReferenceLife whole, List<ClearanceLife> ends, boolean wide) {
    TreeSet<ClearanceLife> points =
        new TreeSet<>(Comparator.comparingDouble(ClearanceLife::clearanceUm));
    points.add(new ClearanceLife(clearanceUm, whole.basicH()));
    points.addAll(ends);
    double usual = ContactDuty.usualClearanceUm(duty.bearing());
    for (int i = 0; wide && i < CURVE.length; i++) {
      points.add(at(whole, CURVE[i] * usual));
    }
    return List.copyOf(points);
  }

  // The bearing alone shows how life changes; the whole calculation sets its level.
  private ClearanceLife at(ReferenceLife whole, double otherUm) {
    if (sample == null) {
      sample =
          duty.withSteps(
              IntStream.range(0, duty.steps().size())
                  .boxed()
                  .sorted(Comparator.comparingDouble(step -> -whole.stepDamage().get(step)))
                  .limit(STEPS_IN_CURVE)
                  .map(step -> alone(duty.steps().get(step)))
                  .toList());
      boolean same = duty.steps().size() <= STEPS_IN_CURVE && !duty.isSolvedWithShaft();
      sampleLifeH = same ? whole.basicH() : lifeH(sample, clearanceUm);
    }
    return new ClearanceLife(otherUm, whole.basicH() * lifeH(sample, otherUm) / sampleLifeH);
  }

  private static ContactDuty.Step alone(ContactDuty.Step step) {
    return new ContactDuty.Step(
        step.turnsPerHour(),
        step.ratingFactor(),
        step.aIsoOfLoad(),
        step.senses().stream()
            .map(force -> new ContactDuty.Force(force.radialN(), force.thrustN(), null))
            .toList());
  }

  private static double lifeH(ContactDuty duty, double clearanceUm) {
    ReferenceLife found = ReferenceLife.of(duty, clearanceUm, false);
    return found == null ? Double.NaN : found.basicH();
  }

  private static @Nullable Double known(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
