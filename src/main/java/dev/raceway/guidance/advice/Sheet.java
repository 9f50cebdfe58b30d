package dev.raceway.guidance.advice;

import dev.raceway.bearing.Numbers;
import dev.raceway.guidance.Consultation;
import dev.raceway.guidance.facts.Guide;
import dev.raceway.mechanics.Note;
import dev.raceway.mechanics.fits.Fit;
import dev.raceway.mechanics.fits.WorkingClearance;
import dev.raceway.result.Advice;
import dev.raceway.result.Check;
import dev.raceway.result.CheckId;
import dev.raceway.scenario.Lubrication;
import dev.raceway.scenario.Range;
import dev.raceway.scenario.Ring;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes down what the rules advise for one duty. */
public final class Sheet {
  /** A line that is written, and waits for its reason to enter the audit. */
  public final class WrittenLine {
    private final String effect;

    private WrittenLine(String effect) {
      this.effect = effect;
    }

    public void because(Guide guide, String reason, @Nullable Object... figures) {
      guide.note(subject, effect, reason, figures);
    }
  }

  private final String subject;
  private final Consultation consultation;
  private final Order order;
  private final Map<Topic, List<Advice.Line>> lines = new EnumMap<>(Topic.class);
  private final List<Note> notes = new ArrayList<>();
  private final List<Check> failures = new ArrayList<>();
  private final Map<Ring, Derived.AdvisedFit> seats = new EnumMap<>(Ring.class);
  private @Nullable Range driveUpUm;
  private @Nullable Double neededInterferenceUm;
  private @Nullable Range workingClearanceUm;
  private @Nullable Double intervalH;
  private @Nullable Double refillG;

  Sheet(String subject, Consultation consultation, Order order) {
    this.subject = subject;
    this.consultation = consultation;
    this.order = order;
  }

  /** The support and the bearing, as the audit names them. */
  public String subject() {
    return subject;
  }

  public Order order() {
    return order;
  }

  /** Writes a line. Its gist, up to the first colon or semicolon, is the effect in the audit. */
  public WrittenLine advise(Topic topic, String text, @Nullable Object... figures) {
    String line = Numbers.fill(text, figures);
    lines
        .computeIfAbsent(topic, first -> new ArrayList<>(2))
        .add(new Advice.Line(topic.title(), line, consultation.firingRule()));
    return new WrittenLine("advises on " + topic.label() + ": " + Phrases.gist(line));
  }

  /** Raises a doubt that bears on the verdict of every design that holds this duty. */
  public void caution(Guide guide, String doubt, @Nullable Object... figures) {
    add(guide, Note.caution(doubt, figures));
  }

  /** The same, where the figures point to early damage. */
  public void graveCaution(Guide guide, String doubt, @Nullable Object... figures) {
    add(guide, Note.grave(doubt, figures));
  }

  /** The same, where the bearing would be left without lubricant. */
  public void runsDry(Guide guide, String doubt, @Nullable Object... figures) {
    add(guide, Note.unsound(doubt, figures));
  }

  /** Remarks on every design that holds this duty. */
  public void warn(Guide guide, String warning, @Nullable Object... figures) {
    add(guide, Note.remark(warning, figures));
  }

  /** Fails every design that holds this duty, since it could not run as it is advised. */
  public void fail(Guide guide, CheckId check, String reason, @Nullable Object... figures) {
    String text = Numbers.fill(reason, figures);
    failures.add(Check.verdict(check, false, subject + ": " + text));
    guide.note(subject, "fails the check of " + check.label(), text);
  }

  /** Puts another fit in place of the table's. */
  public void seat(Derived.AdvisedFit seating) {
    seats.put(seating.ring(), seating);
  }

  /** The fit that stands for this ring: the table's, unless a rule has changed it. */
  public Derived.AdvisedFit seating(Derived.TableFit fit) {
    return seats.computeIfAbsent(fit.ring(), ring -> fit.seating());
  }

  /** Null when no rule has given this ring a zone. */
  public @Nullable Fit fit(Ring ring) {
    Derived.AdvisedFit seating = seats.get(ring);
    return seating == null ? null : seating.fit();
  }

  /** The radial clearance that is lost by driving the ring up its taper. */
  public void driveUp(Range reductionUm) {
    driveUpUm = reductionUm;
  }

  /** The interference that acts on this ring's raceway; null when it is not known. */
  @Nullable Range strainUm(Ring ring) {
    if (ring == Ring.INNER && driveUpUm != null) {
      return driveUpUm.times(1 / WorkingClearance.SHARE_OF_INTERFERENCE);
    }
    Derived.AdvisedFit seating = seats.get(ring);
    Range interference = interference(fit(ring));
    // A hollow shaft yields, so that less of the interference widens the ring.
    return seating == null || interference == null
        ? null
        : interference.times(1 / seating.hollowFactor());
  }

  public void needInterference(double micrometres) {
    neededInterferenceUm = Phrases.tenths(micrometres);
  }

  public void clear(ClearanceChoice choice) {
    order.clearance(choice.group());
    WorkingClearance working = choice.working();
    if (working != null) {
      Range extremes = working.extremesUm();
      workingClearanceUm =
          new Range(Phrases.tenths(extremes.min()), Phrases.tenths(extremes.max()));
    }
  }

  public void regreaseEvery(double hours) {
    intervalH = hours;
  }

  public void refillWith(double grams) {
    refillG = Phrases.about(grams);
  }

  public List<Check> failures() {
    return failures;
  }

  public List<Note> notes() {
    return notes;
  }

  Advice advice(Lubrication lubrication) {
    List<Advice.Line> all = new ArrayList<>();
    lines.values().forEach(all::addAll);
    Fit shaft = fit(Ring.INNER);
    Fit housing = fit(Ring.OUTER);
    return new Advice(
        order.designation(),
        shaft == null ? null : shaft.zone().name(),
        housing == null ? null : housing.zone().name(),
        order.clearanceGroup(),
        order.toleranceClass(),
        lubrication.id(),
        intervalH,
        shaft == null ? null : shaft.limitsUm(),
        interference(shaft),
        neededInterferenceUm,
        housing == null ? null : housing.limitsUm(),
        interference(housing),
        workingClearanceUm,
        refillG,
        List.copyOf(all));
  }

  private void add(Guide guide, Note note) {
    notes.add(note);
    guide.note(subject, "warns", note.text());
  }

  private static @Nullable Range interference(@Nullable Fit fit) {
    return fit == null ? null : fit.interferenceUm();
  }
}
