package dev.raceway.input.catalog.fields;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingBuilder;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Choice;
import dev.raceway.bearing.Closure;
import dev.raceway.bearing.Housing;
import dev.raceway.bearing.RunsOn;
import dev.raceway.bearing.Seat;
import dev.raceway.bearing.SetKind;
import dev.raceway.bearing.words.Keyword;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The fields of an entry that are not figures. */
public enum Word implements Choice {
  DESIGNATION,
  MAKER,
  TYPE,
  ROWS,
  DESIGN,
  CLOSURE,
  SERIES,
  VARIANT_OF,
  SET,
  SEAT,
  SLEEVE,
  RUNS_ON,
  HOUSING,
  SOURCE,
  ALSO_FROM,
  ESTIMATED;

  /** The field as a catalogue file writes it, or null where the entry has none. */
  @Nullable String of(Bearing bearing) {
    return switch (this) {
      case DESIGNATION -> bearing.designation();
      case MAKER -> bearing.maker();
      case TYPE -> bearing.type().id();
      case ROWS -> Integer.toString(bearing.rows());
      case DESIGN -> bearing.design();
      case CLOSURE -> bearing.closure().id();
      case SERIES -> bearing.series();
      case VARIANT_OF -> bearing.variantOf();
      case SET -> bearing.set() == null ? null : bearing.set().id();
      case SEAT -> bearing.seat().id();
      case SLEEVE -> bearing.sleeve();
      case RUNS_ON -> bearing.runsOn().id();
      case HOUSING -> bearing.housing() == null ? null : bearing.housing().id();
      case SOURCE -> bearing.source();
      case ALSO_FROM -> bearing.alsoFrom();
      case ESTIMATED ->
          bearing.estimated().isEmpty() ? null : String.join(";", bearing.estimated());
    };
  }

  /** The values that the field can take; empty for free text. */
  public List<Keyword> choices() {
    return switch (this) {
      case TYPE -> List.of(BearingType.values());
      case CLOSURE -> List.of(Closure.values());
      case SET -> List.of(SetKind.values());
      case SEAT -> List.of(Seat.values());
      case RUNS_ON -> List.of(RunsOn.values());
      case HOUSING -> List.of(Housing.values());
      default -> List.of();
    };
  }

  /** Sets the field from its written form. Designation and type are given to a new builder. */
  public void set(BearingBuilder entry, String text) {
    switch (this) {
      case DESIGNATION, TYPE -> {}
      case MAKER -> entry.maker(text);
      case ROWS -> entry.rows(Integer.parseInt(text));
      case DESIGN -> entry.design(text);
      case CLOSURE -> entry.closure(Closure.valueOf(constant(text)));
      case SERIES -> entry.series(text);
      case VARIANT_OF -> entry.variantOf(text);
      case SET -> entry.set(SetKind.valueOf(constant(text)));
      case SEAT -> entry.seat(Seat.valueOf(constant(text)));
      case SLEEVE -> entry.sleeve(text);
      case RUNS_ON -> entry.runsOn(RunsOn.valueOf(constant(text)));
      case HOUSING -> entry.housing(Housing.valueOf(constant(text)));
      case SOURCE -> entry.source(text);
      case ALSO_FROM -> entry.alsoFrom(text);
      case ESTIMATED -> {
        for (String field : text.split(";", -1)) {
          entry.markEstimated(field.strip());
        }
      }
    }
  }

  public static String constant(String id) {
    return id.toUpperCase(Locale.ROOT);
  }
}
