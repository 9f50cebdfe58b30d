package dev.raceway.report.document;

import dev.raceway.bearing.Numbers;
import dev.raceway.report.options.UnitSystem;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Shows metric figures, alone or inside sentences, in the reader's units. */
public final class DisplayUnits {
  /** Stands for a figure that does not apply or is not known. */
  public static final String NONE = "-";

  private static final double LBF = 4.4482216152605;
  private static final double INCH = 25.4;
  private static final double FOOT = 0.3048;

  // Micrometres stay: fits and clearances are ISO classes, which are tabled in them everywhere.
  private static final Map<String, Conversion> US =
      Map.ofEntries(
          to("N", "lbf", 1 / LBF),
          to("kN", "lbf", 1000 / LBF),
          to("N·m", "lbf·ft", 1 / (LBF * FOOT)),
          to("kN·m", "lbf·ft", 1000 / (LBF * FOOT)),
          to("N/µm", "lbf/µin", INCH / 1000 / LBF),
          to("mm", "in", 1 / INCH),
          to("cm³", "in³", 1000 / (INCH * INCH * INCH)),
          to("km", "mi", 1 / (5.28 * FOOT)),
          to("m/s", "ft/min", 60 / FOOT),
          to("mm²/s", "cSt", 1),
          to("kg", "lb", 1 / 0.45359237),
          to("g", "oz", 16 / 453.59237),
          to("kW", "hp", 1000 / (550 * LBF * FOOT)),
          to("K", "°F", 1.8),
          Map.entry("°C", new Conversion("°F", 1.8, 32)));

  private final boolean us;
  private final List<String> names;

  public DisplayUnits(UnitSystem system) {
    this(system, List.of());
  }

  /** The names are the user's own, and stay as they are even where they hold a quantity. */
  public DisplayUnits(UnitSystem system, List<String> names) {
    this.us = system == UnitSystem.US;
    this.names = us ? names.stream().filter(n -> Prose.QUANTITY.matcher(n).find()).toList() : names;
  }

  public String unit(String metric) {
    return conversion(metric).unit();
  }

  public double value(double value, String metric) {
    Conversion conversion = conversion(metric);
    return value * conversion.factor() + conversion.offset();
  }

  /** The figure with its unit, such as "3500 N". */
  public String quantity(@Nullable Double value, String metric) {
    return value == null ? NONE : withUnit(number(value, metric), metric);
  }

  public String number(@Nullable Double value, String metric) {
    if (value == null) {
      return NONE;
    }
    return metric.equals("h") ? Numbers.hours(value) : digits(value(value, metric), 4);
  }

  public String withUnit(String number, String metric) {
    return switch (metric) {
      case "" -> number;
      case "°", "deg" -> number + "°";
      default -> number + " " + unit(metric);
    };
  }

  /** A column's heading, such as "Mass (kg)". */
  public String heading(String label, String metric) {
    return metric.isEmpty() ? label : label + " (" + unit(metric) + ")";
  }

  /** The metric text, followed by its US form where that differs. */
  public String both(String text) {
    String converted = sentence(text);
    return converted.equals(text) ? text : text + " (" + converted + ")";
  }

  /** The text with each quantity converted, also in ranges and sizes such as "20 to 40 mm". */
  public String sentence(String text) {
    if (!us) {
      return text;
    }
    for (String name : names) {
      int at = text.indexOf(name);
      if (at >= 0) {
        return sentence(text.substring(0, at))
            + name
            + sentence(text.substring(at + name.length()));
      }
    }
    return Prose.QUANTITY
        .matcher(text)
        .replaceAll(found -> convert(found.group(1), found.group(2)));
  }

  /** Very large figures take an exponent, since their last digits mean nothing. */
  public static String digits(double value, int digits) {
    if (Math.abs(value) < 1e8 || !Double.isFinite(value)) {
      return Numbers.significant(value, digits);
    }
    return String.format(Locale.ROOT, "%.2e", value).replace("e+0", "e").replace("e+", "e");
  }

  private String convert(String numbers, String metric) {
    String converted =
        Prose.NUMBER
            .matcher(numbers)
            .replaceAll(found -> number(Double.valueOf(found.group().replace('−', '-')), metric));
    return withUnit(converted, metric);
  }

  private Conversion conversion(String metric) {
    Conversion found = us ? US.get(metric) : null;
    return found == null ? new Conversion(metric, 1, 0) : found;
  }

  private static Map.Entry<String, Conversion> to(String metric, String unit, double factor) {
    return Map.entry(metric, new Conversion(unit, factor, 0));
  }

  private record Conversion(String unit, double factor, double offset) {}

  /** Apart, so that metric output never compiles these. */
  private static final class Prose {
    private static final String FIGURE = "(?:(?<![\\w.])[-−])?\\d+(?:\\.\\d+)?";
    static final Pattern NUMBER = Pattern.compile(FIGURE);

    // A unit that runs on, as in "mm·rpm" or "N/mm²", is another unit and is left alone.
    // "1208 K" is a bearing with a tapered bore.
    static final Pattern QUANTITY =
        Pattern.compile(
            "(?<![\\w.])("
                + FIGURE
                + "(?:(?: to | and | ?[×x] ?|[-–])"
                + FIGURE
                + "){0,2})(?!(?<=\\d{4}) K) ("
                + String.join("|", new TreeSet<>(US.keySet()))
                + ")(?![\\w²³/·]| r/min| rpm)");
  }
}
