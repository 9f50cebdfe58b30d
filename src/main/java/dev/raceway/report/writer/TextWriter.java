package dev.raceway.report.writer;

import dev.raceway.report.document.Block;
import dev.raceway.report.document.Cell;
import dev.raceway.report.document.Terminal;
import dev.raceway.report.document.Tone;
import java.util.List;

/** Writes a document for a terminal. */
public final class TextWriter {
  private static final String BOLD = "1";

  private final boolean colour;
  private final StringBuilder out = new StringBuilder();
  private String indent = "";

  public TextWriter(boolean colour) {
    this.colour = colour;
  }

  public String write(List<Block> blocks) {
    boolean gap = false;
    for (Block block : blocks) {
      if (!(block instanceof Block.Picture)) {
        out.append(gap ? "\n" : "");
        write(block);
        gap = !(block instanceof Block.Heading);
      }
    }
    return out.toString();
  }

  private void write(Block block) {
    if (block instanceof Block.Heading heading) {
      lines(heading.level() == 3 ? "  " : "", heading.text(), BOLD);
      indent = " ".repeat(2 * (heading.level() - 1));
    } else if (block instanceof Block.Verdict verdict) {
      lines(indent, verdict.text(), code(verdict.tone()));
    } else if (block instanceof Block.Paragraph paragraph) {
      lines(indent, paragraph.text(), code(paragraph.tone()));
    } else if (block instanceof Block.Bullets bullets) {
      bullets.items().forEach(item -> lines(indent + "- ", item, code(bullets.tone())));
    } else if (block instanceof Block.Entries entries) {
      for (List<String> entry : entries.items()) {
        lines(indent, entry.get(0), BOLD);
        entry.stream().skip(1).forEach(line -> lines(indent + "    ", line, ""));
      }
    } else if (block instanceof Block.Grid grid) {
      table(grid);
    }
  }

  private void table(Block.Grid grid) {
    TextTable table = new TextTable(grid.headings().toArray(String[]::new)).indent(indent.length());
    grid.right().forEach(table::alignRight);
    grid.rows().forEach(row -> table.row(row.stream().map(Cell::text).toList()));
    out.append(
        table.render(
            (row, column, text) ->
                row < 0 ? text : paint(text, code(grid.rows().get(row).get(column).tone()))));
  }

  private void lines(String lead, String text, String code) {
    Terminal.paragraph(lead, text)
        .lines()
        .forEach(line -> out.append(paint(line, code)).append('\n'));
  }

  private String paint(String text, String code) {
    return colour && !code.isEmpty() ? "\033[" + code + "m" + text + "\033[0m" : text;
  }

  private static String code(Tone tone) {
    return switch (tone) {
      case PLAIN -> "";
      case GOOD -> "32";
      case BAD -> "1;31";
      case DOUBT -> "33";
      case QUIET -> "2";
    };
  }
}
