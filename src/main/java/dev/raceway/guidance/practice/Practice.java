package dev.raceway.guidance.practice;

import dev.raceway.bearing.Bearing;
import dev.raceway.guidance.engine.RuleRow;
import dev.raceway.guidance.facts.BearingKind;
import dev.raceway.guidance.facts.Guide;
import dev.raceway.guidance.facts.Job;
import dev.raceway.guidance.table.Row;
import dev.raceway.guidance.table.Table;
import dev.raceway.scenario.ApplicationProfile;
import dev.raceway.scenario.Conditions;
import dev.raceway.scenario.Housings;
import dev.raceway.scenario.Orientation;
import dev.raceway.scenario.Precision;
import dev.raceway.scenario.Ring;
import dev.raceway.scenario.ShaftScenario;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is usual in one kind of machine: the rows of {@code applications.csv} that hold for a shaft.
 * The first row that fills a column decides it, so a special row states only what differs. Without
 * an application every column is empty.
 */
public final class Practice implements RuleRow {
  private static final String TABLE = "applications";

  /** The table's {@code hot}: water boils. */
  private static final double HOT_C = 100;

  private record Preset(String column, SettingKey key) {}

  private static final List<Preset> PRESETS =
      List.of(
          new Preset("life", SettingKey.LIFE),
          new Preset("shock", SettingKey.SHOCK),
          new Preset("static_safety", SettingKey.STATIC_SAFETY),
          new Preset("temperature", SettingKey.TEMPERATURE),
          new Preset("temperature_rise", SettingKey.SHAFT_TEMPERATURE_RISE),
          new Preset("environment", SettingKey.ENVIRONMENT),
          new Preset("rotating_ring", SettingKey.ROTATING_RING),
          new Preset("lubricant", SettingKey.LUBRICATION),
          new Preset("oil_grade", SettingKey.OIL_GRADE),
          new Preset("precision", SettingKey.PRECISION),
          new Preset("preload", SettingKey.PRELOAD),
          new Preset("low_torque", SettingKey.LOW_TORQUE));

  private final ApplicationProfile application;
  private final String when;
  private final String housings;
  private final Set<String> traits;
  private final List<Row> rows;
  private final List<String> locating;
  private final List<String> floating;
  private final List<String> series;

  private Practice(ApplicationProfile application, String when, String housings, double boreMm) {
    this.housings = housings;
    this.application = application;
    this.when = when;
    List<Row> own = Table.all(TABLE, boreMm, application, when);
    rows =
        !own.isEmpty() && own.get(0).has("like")
            ? Table.all(TABLE, boreMm, own.get(0).text("like"), when)
            : own;
    traits = rows.equals(own) ? application.traits() : Set.copyOf(words("traits"));
    locating = words("locating");
    floating = words("floating");
    series = words("series");
  }

  /** The practice for a shaft, by its largest seat. */
  public static Practice of(ShaftScenario scenario) {
    Housings stated = scenario.conditions().housings();
    boolean ordinary =
        scenario.profile().hasNose() && scenario.requirements().precision() == Precision.NORMAL;
    return new Practice(
        scenario.profile(),
        ordinary ? "normal_class" : when(scenario.conditions()),
        stated == null ? "" : stated.id(),
        Loading.largestBoreMm(scenario));
  }

  /** The same machine's practice for a seat of another size. */
  public Practice at(double boreMm) {
    return new Practice(application, when, housings, boreMm);
  }

  /** As the scenario names it; empty without one. */
  @Override
  public String rowId() {
    return application();
  }

  public String application() {
    return application.id();
  }

  /** Whether the table gives the application this trait. */
  public boolean hasTrait(String trait) {
    return traits.contains(trait);
  }

  /** The machines that the rows describe, in the plural. */
  public String machine() {
    return text("machine");
  }

  public boolean has(String column) {
    return rowWith(column) != null;
  }

  /** What the scenario states of the housings; or empty. */
  public String statedHousings() {
    return housings;
  }

  /** Whether the scenario leaves the housings open, or states these. */
  public boolean allowsHousings(String kind) {
    return housings.isEmpty() || housings.equals(kind);
  }

  /** The cell, or empty. Stated housings take the place of the usual ones. */
  public String text(String column) {
    if (!housings.isEmpty() && column.equals("housings")) {
      return housings;
    }
    Row row = rowWith(column);
    return row == null ? "" : row.text(column);
  }

  public double number(String column) {
    return Double.parseDouble(text(column));
  }

  /** The source of the row that fills this column, or empty. */
  public String sourceOf(String column) {
    Row row = rowWith(column);
    return row == null ? "" : row.text("source");
  }

  /** Fills in the conditions and requirements that the rows give. */
  public void assume(Guide guide) {
    guide.note("shaft", "follows the practice of " + machine(), "{}", sourceOf("life"));
    for (Preset preset : PRESETS) {
      if (has(preset.column())) {
        String cell = text(preset.column());
        Object value = Character.isDigit(cell.charAt(0)) ? Double.valueOf(cell) : cell;
        guide.assume(preset.key().path(), value, "usual in {}", machine());
      }
    }
  }

  /** Whether bearings of this kind usually do this job. */
  public boolean uses(BearingKind kind, Job job) {
    return (job == Job.RADIAL ? floating : locating).contains(kind.id());
  }

  /** Whether the bearing is of one of the usual dimension series. */
  public boolean usesSeries(Bearing bearing) {
    return bearing.series() != null && series.contains(bearing.series());
  }

  private List<String> words(String column) {
    return has(column) ? List.of(text(column).split("\\|", -1)) : List.of();
  }

  private @Nullable Row rowWith(String column) {
    for (Row row : rows) {
      if (row.has(column)) {
        return row;
      }
    }
    return null;
  }

  private static String when(Conditions stated) {
    if (stated.rotatingRing() == Ring.OUTER) {
      return "outer_ring";
    }
    if (stated.temperatureC() != null && stated.temperatureC() >= HOT_C) {
      return "hot";
    }
    if (stated.orientation() == Orientation.VERTICAL) {
      return "vertical";
    }
    return stated.rotatingRing() == Ring.INNER ? "inner_ring" : "";
  }
}
