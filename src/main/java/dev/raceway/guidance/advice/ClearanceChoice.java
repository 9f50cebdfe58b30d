package dev.raceway.guidance.advice;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Hold;
import dev.raceway.bearing.Numbers;
import dev.raceway.bearing.Seat;
import dev.raceway.guidance.table.Row;
import dev.raceway.guidance.table.Table;
import dev.raceway.mechanics.fits.WorkingClearance;
import dev.raceway.scenario.Range;
import dev.raceway.scenario.Ring;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The smallest clearance group that fits and heat do not use up, or else the largest there is.
 *
 * @param working null when an interference is not known
 * @param whenCold whether a cold light-alloy housing takes more than the warm shaft does
 */
public record ClearanceChoice(
    Duty duty,
    String group,
    Range deliveredUm,
    double heatUm,
    @Nullable WorkingClearance working,
    boolean whenCold) {

  /** Tries the groups from the least that the rules allow; empty where the table does not reach. */
  public static List<ClearanceChoice> of(Derived.LeastGroup least) {
    List<ClearanceChoice> choice = List.of();
    for (Row groups : groups(least)) {
      for (String group : groups.columnsFrom(least.group())) {
        if (groups.has(group) && (choice.isEmpty() || choice.get(0).usedUp())) {
          choice = List.of(worked(least.duty(), group, groups.range(group)));
        }
      }
    }
    return choice;
  }

  /** This very group; empty where the table does not hold it. */
  public static List<ClearanceChoice> exactly(Derived.LeastGroup least, String group) {
    String listed = standard(group);
    return groups(least).stream()
        .filter(groups -> groups.columnsFrom("up_to").contains(listed) && groups.has(listed))
        .map(groups -> worked(least.duty(), group, groups.range(listed)))
        .toList();
  }

  /** Whether the inner ring's growth alone exceeds the widest group, whatever the fits. */
  public static boolean heatJams(Bearing bearing, double shaftWarmerK) {
    double heat = WorkingClearance.growthUm(bearing.meanDiameterMm(), shaftWarmerK);
    List<Row> own =
        Table.find("clearance", bearing.nominalBoreMm(), bearing.type(), bearing.seat());
    return (own.isEmpty() && isLikeDeepGroove(bearing) ? deepGroove(bearing) : own)
        .stream()
            .anyMatch(
                groups ->
                    groups.columnsFrom("C2").stream()
                        .filter(groups::has)
                        .allMatch(group -> groups.range(group).max() < heat));
  }

  /**
   * For a bearing that no table holds: the same group of a deep groove bearing of its bore, or the
   * normal group, on its seats. An interference that is not known counts as none.
   */
  public static List<ClearanceChoice> standIn(Duty duty) {
    String named = duty.traits().clearance();
    Range none = new Range(0, 0);
    Range inner = requireNonNullElse(duty.sheet().strainUm(Ring.INNER), none);
    Range outer = requireNonNullElse(duty.sheet().strainUm(Ring.OUTER), none);
    String group = named == null ? "CN" : standard(named);
    return deepGroove(duty.bearing()).stream()
        .filter(groups -> groups.columnsFrom("C2").contains(group) && groups.has(group))
        .map(groups -> groups.range(group))
        .map(um -> worked(duty, group, um, inner, outer))
        .toList();
  }

  /** Whether its maker sets its clearance, in radial groups about as wide as a deep groove's. */
  public static boolean isLikeDeepGroove(Bearing bearing) {
    return bearing.type() == BearingType.INSERT_BALL
        || bearing.type() == BearingType.DEEP_GROOVE_BALL
        || (bearing.type() == BearingType.ANGULAR_CONTACT_BALL && bearing.hold() == Hold.BOTH_WAYS);
  }

  // The motor group CM is a narrow band within the normal group.
  private static String standard(String group) {
    return group.equals("CM") ? "CN" : group;
  }

  private static List<Row> deepGroove(Bearing bearing) {
    return Table.find(
        "clearance", bearing.nominalBoreMm(), BearingType.DEEP_GROOVE_BALL, Seat.CYLINDRICAL);
  }

  /** The same group on the seats of a twin. */
  public ClearanceChoice on(Duty twin) {
    return worked(twin, group, deliveredUm);
  }

  public double widestUm() {
    return deliveredUm.max();
  }

  /** Whether no tolerance would give this working clearance. */
  public boolean misses(double clearanceUm) {
    return working != null
        && (clearanceUm < working.extremesUm().min() || clearanceUm > working.extremesUm().max());
  }

  /** Whether it runs preloaded at every tolerance. */
  public boolean jams() {
    return working != null && working.extremesUm().max() < 0;
  }

  private static List<Row> groups(Derived.LeastGroup least) {
    Bearing bearing = least.duty().bearing();
    return Table.find(least.table(), bearing.nominalBoreMm(), bearing.type(), bearing.seat());
  }

  private static ClearanceChoice worked(Duty duty, String group, Range deliveredUm) {
    return worked(
        duty,
        group,
        deliveredUm,
        duty.sheet().strainUm(Ring.INNER),
        duty.sheet().strainUm(Ring.OUTER));
  }

  private static ClearanceChoice worked(
      Duty duty, String group, Range deliveredUm, @Nullable Range inner, @Nullable Range outer) {
    double heat =
        WorkingClearance.growthUm(duty.bearing().meanDiameterMm(), duty.site().shaftWarmerK());
    if (inner == null || outer == null) {
      return new ClearanceChoice(duty, group, deliveredUm, heat, null, false);
    }
    double shrunk = duty.temperatures().tighterUm(duty.outerDiameterMm());
    WorkingClearance warm = WorkingClearance.of(deliveredUm, inner, outer, heat);
    // A bearing that stays cold in work has its shaft's rise as well.
    WorkingClearance cold =
        WorkingClearance.of(
            deliveredUm,
            inner,
            new Range(outer.min() + shrunk, outer.max() + shrunk),
            duty.temperatures().hottestC() == duty.temperatures().coldestC() ? heat : 0);
    boolean whenCold = shrunk > 0 && cold.meanUm() < warm.meanUm();
    return new ClearanceChoice(duty, group, deliveredUm, heat, whenCold ? cold : warm, whenCold);
  }

  /** What takes clearance besides the fits. */
  public String cause() {
    return whenCold
        ? Numbers.fill("a light-alloy housing at {} °C", duty.temperatures().coldestC())
        : Numbers.fill("{} K between the rings", duty.site().shaftWarmerK());
  }

  /** Whether the mean working clearance is a preload. */
  public boolean usedUp() {
    return working != null && working.meanUm() < 0;
  }

  public String describe() {
    String delivered =
        Numbers.fill("{}: {} µm radial as delivered", group, Phrases.span(deliveredUm));
    if (!group.equals(standard(group))) {
      delivered += ", taken as the normal group that it lies within";
    }
    if (working == null) {
      return delivered
          + "; the working clearance is not calculated, since an interference is not known";
    }
    Range extremes = working.extremesUm();
    return Numbers.fill(
        "{}, about {} µm in work{} ({} to {} µm at the extremes of all tolerances)",
        delivered,
        Math.round(working.meanUm()),
        whenCold ? " in " + cause() : "",
        Math.round(extremes.min()),
        Math.round(extremes.max()));
  }
}
