package dev.raceway.input.sheet;

import dev.raceway.bearing.Numbers;
import dev.raceway.input.sheet.Columns.Cell;
import dev.raceway.input.table.TableRow;
import dev.raceway.input.units.Quantity;
import dev.raceway.input.units.UnitSpelling;
import dev.raceway.input.yaml.Position;
import dev.raceway.scenario.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Settles the numbers of a table that have two readings, such as 4,125 and 1.455. */
final class DecimalMarks {
  private static final Pattern TWO_READINGS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}(?![\\d.,])");
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?\\d[\\d .,']{0,30}?([.,])(\\d++)(?![.,])");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}(?:\\1\\d{3})++");

  /** A row whose numbers have one reading each, and what the user must hear of that. */
  record Settled(TableRow row, List<Fault> faults, List<Fault> warnings) {}

  /** What the mark in a number stands for. */
  private enum Reading {
    DECIMALS,
    THOUSANDS;

    String of(Cell cell) {
      return cell.text().replaceFirst("[.,]", this == DECIMALS ? "." : "");
    }
  }

  private final String file;
  private final char separator;
  private boolean commas;
  private boolean points;

  DecimalMarks(String file, char separator) {
    this.file = file;
    this.separator = separator;
  }

  void learn(Cell cell) {
    if (cell.column().isNumeric()) {
      learn(cell.text());
    }
  }

  private void learn(String cell) {
    Matcher decimal = DECIMAL.matcher(cell);
    if (decimal.lookingAt()
        && !TWO_READINGS.matcher(cell).lookingAt()
        && !GROUPED.matcher(cell).lookingAt()) {
      commas |= decimal.group(1).equals(",");
      points |= decimal.group(1).equals(".");
    }
    Matcher grouped = GROUPED.matcher(cell);
    if (grouped.lookingAt()) {
      commas |= grouped.group(1).equals(".");
      points |= grouped.group(1).equals(",");
    }
  }

  /**
   * Takes the reading of each number that the table's other numbers show. Where they leave it open,
   * takes the only one that is plausible on the shaft, or that such a number of the row has.
   */
  Settled settle(TableRow row, List<Cell> cells, Supplier<ShaftSize> shaft) {
    TableRow settled = row;
    List<Cell> open = new ArrayList<>();
    for (Cell cell : cells) {
      String mark = cell.column().isNumeric() ? markInDoubt(cell) : "";
      if (mark.equals(",") && commas != points) {
        settled =
            settled.with(cell.index(), (commas ? Reading.DECIMALS : Reading.THOUSANDS).of(cell));
      } else if (mark.equals(",") || (mark.equals(".") && pointMayMarkThousands())) {
        open.add(cell);
      }
    }
    List<Fault> faults = new ArrayList<>();
    List<Fault> warnings = new ArrayList<>();
    ShaftSize size = open.isEmpty() ? ShaftSize.ORDINARY : shaft.get();
    for (Cell cell : open) {
      Position place = new Position(file, row.line(), cell.column().heading());
      List<Reading> own = plausible(cell, size);
      List<Reading> readings = own.size() == 2 ? shownByOthers(cell, open, size) : own;
      if (readings.size() == 1) {
        warnings.add(taken(cell, readings.get(0), place));
      } else if (cell.column().quantity(Reading.DECIMALS.of(cell)) != null) {
        faults.add(
            ambiguous(cell, own.isEmpty() ? "neither reading is" : "both readings are", place));
      }
      Reading reading = readings.size() == 1 ? readings.get(0) : Reading.DECIMALS;
      settled = settled.with(cell.index(), reading.of(cell));
    }
    return new Settled(settled, faults, warnings);
  }

  /** A table that is not parted by commas may come from a country that writes 1.455 for 1455. */
  private boolean pointMayMarkThousands() {
    return commas || (!points && ";\t|".indexOf(separator) >= 0);
  }

  private static String markInDoubt(Cell cell) {
    Matcher number = TWO_READINGS.matcher(cell.text());
    return number.lookingAt() ? number.group(1) : "";
  }

  private static List<Reading> plausible(Cell cell, ShaftSize size) {
    return Stream.of(Reading.values())
        .filter(
            reading -> {
              Quantity value = cell.column().quantity(reading.of(cell));
              return value != null && size.allows(cell.column().target().path(), value);
            })
        .toList();
  }

  private static List<Reading> shownByOthers(Cell cell, List<Cell> open, ShaftSize size) {
    return open.stream()
        .filter(other -> markInDoubt(other).equals(markInDoubt(cell)))
        .map(other -> plausible(other, size))
        .filter(readings -> readings.size() == 1)
        .map(readings -> readings.get(0))
        .distinct()
        .toList();
  }

  private static Fault taken(Cell cell, Reading reading, Position place) {
    Reading other = reading == Reading.DECIMALS ? Reading.THOUSANDS : Reading.DECIMALS;
    return place.fault(
        Numbers.fill(
            "{} is read as {}, since {} is not plausible here",
            UnitSpelling.quote(cell.text()),
            cell.column().text(reading.of(cell)),
            cell.column().text(other.of(cell))),
        reading == Reading.DECIMALS
            ? "a fourth decimal confirms that"
            : "leave the mark out to confirm that");
  }

  private static Fault ambiguous(Cell cell, String which, Position place) {
    return place.fault(
        Numbers.fill(
            "{} is ambiguous: in this table the {} may mark thousands or decimals, and {} plausible",
            UnitSpelling.quote(cell.text()),
            markInDoubt(cell).equals(".") ? "point" : "comma",
            which),
        "write " + Reading.THOUSANDS.of(cell) + ", or give it a fourth decimal");
  }
}
