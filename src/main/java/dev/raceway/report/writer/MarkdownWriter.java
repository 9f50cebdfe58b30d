package dev.raceway.report.writer;

import dev.raceway.report.document.Block;
import dev.raceway.report.document.Cell;
import dev.raceway.report.document.Terminal;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes a document as GitHub-flavoured Markdown. */
public final class MarkdownWriter {
  private static final String MARKS = "\\`*[]<>|~&#$";

  private MarkdownWriter() {}

  public static String write(List<Block> blocks) {
    return blocks.stream()
        .map(MarkdownWriter::write)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  public static String head(List<String> headings, Set<Integer> right) {
    StringBuilder rule = new StringBuilder("|");
    for (int column = 0; column < headings.size(); column++) {
      rule.append(right.contains(column) ? " ---: |" : " --- |");
    }
    return row(headings) + rule + "\n";
  }

  public static String row(List<String> cells) {
    return cells.stream()
        .map(MarkdownWriter::escape)
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String write(Block block) {
    if (block instanceof Block.Heading heading) {
      return "#".repeat(heading.level()) + " " + escape(heading.text()) + "\n";
    } else if (block instanceof Block.Verdict verdict) {
      return "**" + escape(verdict.text()) + "**\n";
    } else if (block instanceof Block.Paragraph paragraph) {
      return line(paragraph.text());
    } else if (block instanceof Block.Bullets bullets) {
      return bullets.items().stream().map(item -> "- " + line(item)).collect(Collectors.joining());
    } else if (block instanceof Block.Entries entries) {
      return entries.items().stream()
          .map(
              lines ->
                  lines.stream()
                      .map(MarkdownWriter::line)
                      .collect(Collectors.joining("  - ", "- ", "")))
          .collect(Collectors.joining());
    } else if (block instanceof Block.Grid grid) {
      StringBuilder table = new StringBuilder(head(grid.headings(), grid.right()));
      grid.rows().forEach(cells -> table.append(row(cells.stream().map(Cell::text).toList())));
      return table.toString();
    }
    return "";
  }

  /** Text that starts a line must not start a list or a rule either. */
  private static String line(String text) {
    return escape(text).replaceFirst("^(\\d*)([-+=]|[.)](?= |$))", "$1\\\\$2") + "\n";
  }

  private static String escape(String raw) {
    String text = Terminal.clean(raw).strip();
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (MARKS.indexOf(c) >= 0 || (c == '_' && !isInsideWord(text, i))) {
        escaped.append('\\');
      }
      escaped.append(c);
    }
    return escaped.toString();
  }

  private static boolean isInsideWord(String text, int at) {
    return at > 0
        && at + 1 < text.length()
        && Character.isLetterOrDigit(text.charAt(at - 1))
        && Character.isLetterOrDigit(text.charAt(at + 1));
  }
}
