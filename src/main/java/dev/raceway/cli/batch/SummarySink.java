package dev.raceway.cli.batch;

import dev.raceway.report.SummaryTable;
import dev.raceway.report.options.Format;
import dev.raceway.report.options.UnitSystem;
import java.util.List;

/** One table with a line for each scenario. */
final class SummarySink implements Sink {
  static final List<Format> FORMATS = List.of(Format.TEXT, Format.CSV, Format.MARKDOWN);

  private final Destination out;
  private final SummaryTable table;
  private final boolean csv;

  SummarySink(Destination out, Format format, UnitSystem units) {
    this.out = out;
    this.table = new SummaryTable(format, units);
    this.csv = format == Format.CSV;
    out.write(table.head());
  }

  @Override
  public void take(Answered answered) {
    if (answered instanceof Answered.Solved solved) {
      out.write(table.row(solved.source(), solved.result()));
    } else if (answered instanceof Answered.Refused refused) {
      String label = csv ? refused.source() : refused.document().name();
      out.write(table.error(label, refused.message().replace("\n", " | ")));
    }
  }

  @Override
  public void finish() {
    out.write(table.foot());
  }
}
