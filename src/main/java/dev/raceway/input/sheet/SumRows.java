package dev.raceway.input.sheet;

import dev.raceway.input.sheet.Columns.Cell;
import dev.raceway.input.units.Quantity;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/**
 * Tells the sums of a spectrum from its steps. A sum lasts as long as the steps above it together.
 * So may a step, as in 10, 20 and 30 minutes, and the row's other cells then decide.
 */
final class SumRows {
  private static final double ROUNDING = 0.005;
  private static final double NOISE = 1e-9;

  /** Such a word is never needed, and never enough: it only settles what the figures leave open. */
  private static final Pattern WORD =
      Pattern.compile(
          "(?iuU)\\b(?:(?:sub)?total[ei]?|sum|summ[ae]|somm[ae]|s[ou]ma|итого|всего)\\b"
              + "|gesamt|zwischensumme|[合总總小][计計]|[합소총]계|[Σ∑]");

  enum Verdict {
    STEP,
    /** Counted as a step, though it could be a sum. */
    DOUBTFUL,
    SUM
  }

  /**
   * One row of the spectrum.
   *
   * @param time its duration or share, or 0
   * @param figures its other numbers, by column
   * @param misplacedWord whether a word stands where a number belongs
   */
  record Row(
      double time,
      boolean isShare,
      boolean isWhole,
      Map<Integer, Double> figures,
      String label,
      boolean misplacedWord) {
    static Row of(List<Cell> cells) {
      Cell timed = null;
      double time = 0;
      Map<Integer, Double> figures = new HashMap<>();
      StringBuilder label = new StringBuilder();
      boolean misplacedWord = false;
      for (Cell cell : cells) {
        Quantity quantity = cell.quantity();
        String key = cell.column().key();
        if (quantity != null && (key.equals("duration") || key.equals("share"))) {
          timed = cell;
          time = quantity.value();
        } else if (quantity != null) {
          figures.put(cell.index(), quantity.value());
        } else if (key.equals("name") || !cell.text().matches("[\\p{Pd}\\d]+")) {
          label.append(cell.text()).append(' ');
          misplacedWord |= cell.column().isNumeric() && cell.text().matches("\\D+");
        }
      }
      return new Row(
          time,
          timed != null && timed.column().key().equals("share"),
          timed != null && !timed.text().matches(".*[.,].*"),
          figures,
          label.toString(),
          misplacedWord);
    }
  }

  private final Row row;
  private final List<Row> parts;

  private SumRows(Row row, List<Row> parts) {
    this.row = row;
    this.parts = parts;
  }

  /** A verdict for each row. */
  static List<Verdict> judge(List<Row> rows) {
    // Subtotals come with a grand total.
    List<Verdict> verdicts = judge(rows, true);
    boolean endsInSum = !rows.isEmpty() && verdicts.get(rows.size() - 1) == Verdict.SUM;
    return endsInSum ? verdicts : judge(rows, false);
  }

  private static List<Verdict> judge(List<Row> rows, boolean expectsSubtotals) {
    double whole = rows.stream().mapToDouble(Row::time).sum();
    boolean shares = rows.stream().anyMatch(Row::isShare);
    // Durations in hours that add up to 100 are shares too. A sum would make that 200.
    boolean complete = isNear(whole, 100, ROUNDING) || (shares && isNear(whole, 1, ROUNDING));
    double tolerance = rows.stream().allMatch(Row::isWhole) ? NOISE : ROUNDING;
    List<Verdict> verdicts = new ArrayList<>();
    List<Row> steps = new ArrayList<>();
    double sinceStart = 0;
    double sinceSum = 0;
    int groupStart = 0;
    for (Row row : rows) {
      List<Row> parts = List.of();
      if (verdicts.isEmpty() && isNear(row.time(), whole / 2, tolerance)) {
        parts = rows.subList(1, rows.size());
      } else if (isNear(row.time(), sinceStart, tolerance)) {
        parts = steps;
      } else if (isNear(row.time(), sinceSum, tolerance)) {
        parts = steps.subList(groupStart, steps.size());
      }
      boolean last = verdicts.size() == rows.size() - 1;
      Verdict verdict;
      if (parts.isEmpty() || row.time() == 0 || (shares && complete)) {
        verdict = Verdict.STEP;
      } else if (shares
          && (isNear(row.time(), 100, ROUNDING) || (last && isNear(whole, 2, ROUNDING)))) {
        verdict = Verdict.SUM;
      } else {
        boolean expected = !complete && (last || (expectsSubtotals && !steps.isEmpty()));
        verdict = new SumRows(row, parts).verdict(last, expected);
      }
      verdicts.add(verdict);
      if (verdict == Verdict.SUM) {
        groupStart = steps.size();
        sinceSum = 0;
      } else {
        steps.add(row);
        sinceStart += row.time();
        sinceSum += row.time();
      }
    }
    return verdicts;
  }

  private Verdict verdict(boolean last, boolean expected) {
    boolean bare = row.figures().isEmpty();
    boolean nameless =
        row.label().isEmpty()
            && (parts.stream().noneMatch(part -> part.label().isEmpty()) || (bare && hasGap()));
    boolean marked = nameless || row.misplacedWord() || WORD.matcher(row.label()).find();
    if (parts.stream().anyMatch(part -> part.time() >= row.time())) {
      return marked && bare && last ? Verdict.SUM : Verdict.STEP;
    }
    if (!every(column -> isSum(column) || isWithinRange(column))) {
      return marked ? Verdict.DOUBTFUL : Verdict.STEP;
    }
    if (marked || (expected && looksSummed())) {
      return Verdict.SUM;
    }
    return last || looksSummed() ? Verdict.DOUBTFUL : Verdict.STEP;
  }

  private boolean looksSummed() {
    boolean anyConstant = row.figures().keySet().stream().anyMatch(this::isConstant);
    // Of two steps the sums may be a third, as in 1, 2 and 3 kN at 500, 1000 and 1500 rpm.
    return row.figures().isEmpty()
        || (every(this::isSum) && (parts.size() > 2 || anyConstant))
        || (hasGap() && every(column -> isSum(column) || isMean(column)))
        || (every(this::isMean) && !every(this::isConstant) && hasUnequalParts());
  }

  private boolean every(IntPredicate column) {
    return row.figures().keySet().stream().allMatch(column::test);
  }

  /** Whether the row leaves out a figure that all its parts have. */
  private boolean hasGap() {
    return parts.get(0).figures().keySet().stream()
        .anyMatch(
            column ->
                !row.figures().containsKey(column) && values(column).getCount() == parts.size());
  }

  private boolean hasUnequalParts() {
    return parts.stream().anyMatch(part -> part.time() != parts.get(0).time());
  }

  private boolean isSum(int column) {
    return isNear(figure(row, column), values(column).getSum(), ROUNDING);
  }

  /** Weighted by time. */
  private boolean isMean(int column) {
    double weighted = parts.stream().mapToDouble(part -> part.time() * figure(part, column)).sum();
    return isNear(figure(row, column), weighted / row.time(), ROUNDING);
  }

  private boolean isWithinRange(int column) {
    DoubleSummaryStatistics values = values(column);
    return figure(row, column) >= values.getMin() && figure(row, column) <= values.getMax();
  }

  private boolean isConstant(int column) {
    DoubleSummaryStatistics values = values(column);
    return values.getMin() == values.getMax() && values.getSum() != 0;
  }

  private DoubleSummaryStatistics values(int column) {
    return parts.stream()
        .filter(part -> part.figures().containsKey(column))
        .mapToDouble(part -> figure(part, column))
        .summaryStatistics();
  }

  private static double figure(Row row, int column) {
    return row.figures().getOrDefault(column, 0.0);
  }

  private static boolean isNear(double value, double other, double tolerance) {
    return Math.abs(value - other) <= tolerance * Math.abs(other);
  }
}
