package dev.raceway.guidance.advice;

import dev.raceway.bearing.Numbers;
import dev.raceway.guidance.table.Row;
import dev.raceway.mechanics.fits.Fit;
import dev.raceway.scenario.Range;
import dev.raceway.scenario.Ring;
import java.math.BigDecimal;

/** The wording of figures in advice. */
public final class Phrases {
  private Phrases() {}

  /** Two significant digits, for a figure that is no more than a guide. */
  public static double about(double value) {
    if (value == 0 || !Double.isFinite(value)) {
      return value;
    }
    return BigDecimal.valueOf(value).round(new java.math.MathContext(2)).doubleValue();
  }

  /** Rounded down to a figure that a maintenance plan would hold, such as 900 for 931. */
  public static double interval(double hours) {
    double step =
        hours < 20
            ? 1
            : hours < 200
                ? 10
                : hours < 1000 ? 50 : hours < 3000 ? 100 : hours < 10_000 ? 500 : 1000;
    return Math.max(1, step * Math.floor(hours / step + 1e-9));
  }

  /** Such as "800 N of thrust", or "no thrust". */
  public static String thrust(double newtons) {
    return newtons < 0.5 ? "no thrust" : Math.round(newtons) + " N of thrust";
  }

  /** Why a ring's fit is not that of the same ring at another support. */
  public static String difference(Derived.RingLoading own, Derived.RingLoading other, Ring ring) {
    Duty one = own.duty();
    Duty two = other.duty();
    if (own.sliding().equals(ring.id()) != other.sliding().equals(ring.id())) {
      return "the ring at "
          + (own.sliding().equals(ring.id()) ? one : two).support()
          + " must slide";
    }
    if (!own.inner().equals(other.inner()) || !own.outer().equals(other.outer())) {
      return "a different share of the load turns";
    }
    if (one.type() != two.type()) {
      return ring == Ring.INNER && one.type().isBall() != two.type().isBall()
          ? "rollers need a tighter fit than balls"
          : Numbers.fill("the tables differ for {} and {} bearings", one.type(), two.type());
    }
    if (!own.level().equals(other.level())) {
      return "its load is " + own.level() + " and the other's " + other.level();
    }
    return one.seatMm(ring) == two.seatMm(ring)
        ? "the two bearings differ in series and load"
        : Numbers.fill("its seat is {} mm and the other {} mm", one.seatMm(ring), two.seatMm(ring));
  }

  /** What makes shaft and housing grow apart. */
  public static String growth(Duty duty) {
    return duty.around().lightAlloy()
        ? Numbers.fill("a light-alloy housing at {} °C", temperatures(duty.site()))
        : Numbers.fill("a shaft {} K warmer than the housing", duty.site().shaftWarmerK());
  }

  /** Such as "6 to 20". */
  public static String span(Range range) {
    return Numbers.fill("{} to {}", range.min(), range.max());
  }

  /** Such as "k5: 40 mm +13/+2 µm, 2 to 25 µm tight", with the remark of its table. */
  public static String seat(Derived.AdvisedFit seating) {
    Fit fit = seating.fit();
    if (fit == null) {
      return seating.remark();
    }
    Range limits = fit.limitsUm();
    Range interference = fit.interferenceUm();
    StringBuilder text = new StringBuilder(Numbers.fill("{}: {} mm", seating.zone(), fit.sizeMm()));
    if (limits == null) {
      text.append("; the tables of limits stop below this size");
    } else if (fit.zone().isIso()) {
      text.append(' ')
          .append(signed(limits.max()))
          .append('/')
          .append(signed(limits.min()))
          .append(" µm");
    }
    if (interference != null) {
      text.append(", ").append(grip(interference));
    }
    return seating.remark().isEmpty() ? text.toString() : text + "; " + seating.remark();
  }

  /** The tolerances of a row of the table of seat form, for the shaft or the housing. */
  public static String form(Row row, String part) {
    return row.has(part + "_run_out")
        ? Numbers.fill(
            "cylindrical within {} µm, its shoulder square within {} µm",
            row.text(part + "_cylindricity"),
            row.text(part + "_run_out"))
        : "the table of form tolerances ends below this size";
  }

  /** One temperature, or the range of a duty cycle. */
  public static String temperatures(Site site) {
    return site.coldestC() == site.hottestC()
        ? Numbers.plain(site.hottestC())
        : span(new Range(site.coldestC(), site.hottestC()));
  }

  static String gist(String line) {
    for (int at = 0; at < line.length() - 1; at++) {
      if ((line.charAt(at) == ':' || line.charAt(at) == ';') && line.charAt(at + 1) == ' ') {
        return line.substring(0, at);
      }
    }
    return line;
  }

  static double tenths(double value) {
    return Math.round(value * 10) / 10.0;
  }

  private static String grip(Range interferenceUm) {
    if (interferenceUm.min() >= 0) {
      return span(interferenceUm) + " µm tight";
    }
    return interferenceUm.max() <= 0
        ? Numbers.fill("{} to {} µm loose", -interferenceUm.max(), -interferenceUm.min())
        : Numbers.fill(
            "from {} µm loose to {} µm tight", -interferenceUm.min(), interferenceUm.max());
  }

  private static String signed(double value) {
    return (value > 0 ? "+" : "") + Numbers.plain(value);
  }
}
