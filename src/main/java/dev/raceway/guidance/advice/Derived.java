package dev.raceway.guidance.advice;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Choice;
import dev.raceway.guidance.table.Row;
import dev.raceway.guidance.table.Table;
import dev.raceway.mechanics.fits.Fit;
import dev.raceway.mechanics.fits.Interference;
import dev.raceway.mechanics.fits.Zone;
import dev.raceway.scenario.Precision;
import dev.raceway.scenario.Range;
import dev.raceway.scenario.Ring;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one advice rule works out for the next. */
public final class Derived {
  private Derived() {}

  /** The tolerance class to order. */
  public record Graded(Duty duty, Precision precision) {}

  /** The load is light, normal or heavy for the bearing. */
  public record LoadLevel(Duty duty, String level, Precision precision) {}

  /**
   * How the load meets each ring: rotating, stationary or swinging.
   *
   * @param fine whether the tolerance class is P5 or finer
   */
  public record RingLoading(
      Duty duty, String inner, String outer, String level, Precision precision, boolean fine) {
    public static RingLoading of(LoadLevel load, String onTurningRing, String onStandingRing) {
      boolean inner = load.duty().site().rotatingRing() == Ring.INNER;
      return new RingLoading(
          load.duty(),
          inner ? onTurningRing : onStandingRing,
          inner ? onStandingRing : onTurningRing,
          load.level(),
          load.precision(),
          load.precision().isAtLeast(Precision.P5));
    }

    /** How the load meets this ring. */
    public String on(Ring ring) {
      return ring == Ring.INNER ? inner : outer;
    }

    /** The ring that slides on its seat: inner, outer or none. */
    public String sliding() {
      if (!duty.slides()) {
        return "none";
      }
      return !inner.equals("rotating") && duty.shaftSide().equals("cylindrical")
          ? "inner"
          : "outer";
    }

    /** The rows of the table of precision fits, for the rings that it reaches. */
    public List<TableFit> precisionFits() {
      List<TableFit> fits = new ArrayList<>();
      for (Ring ring : Ring.values()) {
        boolean free = duty.place() == Place.FLOATING || duty.place() == Place.SPRUNG;
        String role =
            ring == Ring.INNER ? (duty.preloaded() ? "preloaded" : "") : free ? "free" : "";
        for (Row row :
            Table.find(
                "precision-fits",
                duty.seatMm(ring),
                ring,
                duty.field(),
                duty.type(),
                precision,
                role)) {
          fits.add(new TableFit(duty, ring, precision, row, false));
        }
      }
      return fits;
    }

    /** The application's fit for this ring, unless it is for another loading or too loose. */
    public List<Zone> usualFit(TableFit table) {
      boolean onShaft = table.ring() == Ring.INNER;
      String name = duty.usual(onShaft ? "shaft_fit" : "housing_fit");
      if (name.isEmpty() || name.equals(table.zone())) {
        return List.of();
      }
      Zone usual = new Zone(name);
      String load = onShaft ? inner : outer;
      boolean grips = !usual.liesBelow(onShaft ? "j5" : "K7");
      boolean slidesInBore = !onShaft && duty.mates().stream().anyMatch(Duty::slides);
      boolean suits =
          grips
              ? load.equals("rotating") && !usual.liesBelow(table.zone())
              : load.equals("stationary") && !(slidesInBore && !usual.liesBelow("JS7"));
      return suits ? List.of(usual) : List.of();
    }

    /** How the table of fixings holds this ring. */
    public String fixing(Ring ring) {
      Choice place = duty.place() == Place.ADJUSTED ? duty.setup().arrangement() : duty.place();
      return Table.row(
              "fixing", duty.boreMm(), ring, duty.side(ring), duty.design(), place, sliding())
          .text("advice");
    }
  }

  /**
   * The fit as a table gives it.
   *
   * @param general whether it is from the general tables, which later rules may adjust
   */
  public record TableFit(Duty duty, Ring ring, Precision precision, Row row, boolean general) {
    /** From the table of fits that a special case gives outright. */
    public static TableFit given(RingLoading load, Ring ring, String special) {
      Duty duty = load.duty();
      Row row = Table.row("given-fits", duty.seatMm(ring), special, ring, duty.family());
      return new TableFit(duty, ring, load.precision(), row, false);
    }

    /** Empty where no zone applies. */
    public String zone() {
      return row.text("fit");
    }

    /** The mean interference; NaN when it is not known. */
    public double meanUm() {
      return seating().meanUm();
    }

    public AdvisedFit seating() {
      return seating(zone(), row.text("remark"));
    }

    public AdvisedFit seating(String zone, String remark) {
      if (zone.isEmpty()) {
        return new AdvisedFit(duty, ring, precision, null, remark);
      }
      Fit fit =
          duty.side(ring).equals("cylindrical")
              ? Fit.of(new Zone(zone), ring, duty.bearing(), precision)
              : Fit.ofSeatAlone(new Zone(zone), duty.seatMm(ring));
      return new AdvisedFit(duty, ring, precision, fit, remark);
    }
  }

  /**
   * The fit that is advised.
   *
   * @param fit null where no zone applies
   */
  public record AdvisedFit(
      Duty duty, Ring ring, Precision precision, @Nullable Fit fit, String remark) {
    /** Empty where no zone applies. */
    public String zone() {
      return fit == null ? "" : fit.zone().name();
    }

    /** Whether it is a cylindrical seat for a whole ring, with a zone. */
    public boolean ringSeat() {
      return fit != null && duty.side(ring).equals("cylindrical");
    }

    public double sizeMm() {
      return duty.seatMm(ring);
    }

    /** The IT grade; 0 without an ISO zone. */
    public int grade() {
      return fit != null && fit.zone().isIso() ? fit.zone().grade() : 0;
    }

    /** Whether the interference is known. */
    public boolean known() {
      return !Double.isNaN(meanUm());
    }

    /** The mean interference; NaN when it is not known. */
    public double meanUm() {
      return fit == null ? Double.NaN : fit.meanInterferenceUm();
    }

    /** The largest interference; NaN when it is not known. */
    public double mostUm() {
      Range interference = fit == null ? null : fit.interferenceUm();
      return interference == null ? Double.NaN : interference.max();
    }

    /** Whether its zone is tighter than this one. */
    public boolean tighterThan(String zone) {
      return fit != null && fit.zone().isIso() && fit.zone().isTighterThan(zone);
    }

    /** The same, against the zone for its own ring. */
    public boolean tighterThan(String onShaft, String inHousing) {
      return tighterThan(ring == Ring.INNER ? onShaft : inHousing);
    }

    /** Whether its letter lies toward play from this zone's. */
    public boolean looserThan(String zone) {
      return fit != null
          && !zone.isEmpty()
          && new Zone(zone).isIso()
          && fit.zone().isIso()
          && fit.zone().liesBelow(zone);
    }

    /** The interference that an inner ring needs against creep, on this shaft. */
    public double neededUm() {
      return neededUm(duty.radialLoadN());
    }

    /** The same under the load of its harder-worked twin. */
    public double neededByTwinsUm() {
      return neededUm(duty.twinsRadialLoadN());
    }

    /** The loosest shaft fit that gives that, where this one does not; otherwise none. */
    public List<Fit> againstCreep() {
      double needed = neededByTwinsUm();
      Fit tighter =
          meanUm() < needed ? Interference.reaching(needed, duty.bearing(), precision) : null;
      return tighter == null ? List.of() : List.of(tighter);
    }

    private double neededUm(double radialLoadN) {
      Bearing bearing = duty.bearing();
      double width = bearing.details().getOrDefault("cone_width_mm", bearing.widthMm());
      double load = duty.site().loadFactor() * radialLoadN;
      return hollowFactor()
          * Interference.neededUm(duty.boreMm(), width, load, duty.site().hottestC());
    }

    /** How much more interference the shaft needs for being hollow; 1 for a solid one. */
    public double hollowFactor() {
      double shaftBore = duty.around().shaftBoreMm();
      return ring == Ring.INNER && shaftBore < duty.boreMm()
          ? Interference.hollowShaftFactor(duty.bearing(), shaftBore)
          : 1;
    }
  }

  /** A fit that the machine has, with the zone that would have been advised; empty without one. */
  public record StatedFit(Duty duty, Ring ring, String advised) {}

  /** The smallest clearance group that may be chosen, and the table that holds it. */
  public record LeastGroup(Duty duty, String table, String group) {}

  /** The clearance group that is ordered. */
  public record Ordered(ClearanceChoice choice) {}

  /** A roller bearing that carries an exciter, and shakes with it. */
  public record Vibrating(Duty duty) {}

  /** The bearing stands in a standard split housing, or could. */
  public record OwnHousing(Duty duty) {}

  /** The relubrication interval of one bearing by itself, and the factors that shorten it. */
  public record GreaseInterval(
      Duty duty, double basicH, double load, double dirt, double vibration, double position) {
    public double hours() {
      return basicH * load * dirt * vibration * position;
    }
  }

  /** A subject is dealt with, so that the rules for the ordinary case keep quiet. */
  public record Settled(Duty duty, Topic topic) {}

  /**
   * The kind of grease that the work calls for: a key of the table of greases.
   *
   * @param branded whether the table names products, whose consistency is their own
   */
  public record GreaseUse(Duty duty, String use, boolean branded) {}
}
