package dev.raceway.report.writer;

import static java.util.Objects.requireNonNull;

import dev.raceway.bearing.Numbers;
import dev.raceway.report.document.Block;
import dev.raceway.report.document.Cell;
import dev.raceway.report.document.Markup;
import dev.raceway.report.document.Terminal;
import dev.raceway.report.document.Tone;
import dev.raceway.report.drawing.Svg;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a document as HTML that needs no script and no other file. */
public final class HtmlWriter {
  private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'";

  /** A table of up to this many rows is not split between pages. */
  private static final int SHORT_TABLE = 12;

  /** A cell of up to this many characters is not broken. */
  private static final int SHORT_CELL = 15;

  private static final int FOOTER_LETTERS = 90;

  private HtmlWriter() {}

  public static String page(String title, List<Block> blocks) {
    return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n"
        + new Markup("meta").set("charset", "utf-8")
        + new Markup("meta").set("http-equiv", "Content-Security-Policy").set("content", POLICY)
        + new Markup("meta").set("name", "viewport").set("content", "width=device-width")
        + new Markup("title").text(title)
        + "<style>\n"
        + styleSheet()
        + footer(title)
        + "</style>\n</head>\n"
        + new Markup("body").set("class", "report-page").add(article(blocks))
        + "</html>\n";
  }

  /** Names the report on every printed page. Escaped letter by letter, a title stays text. */
  private static String footer(String title) {
    String text =
        Svg.shortened(Terminal.clean(title), FOOTER_LETTERS)
            .codePoints()
            .mapToObj(
                c ->
                    c < 128 && Character.isLetterOrDigit(c)
                        ? Character.toString(c)
                        : "\\" + Integer.toHexString(c) + " ")
            .collect(Collectors.joining());
    return "@page { @bottom-left { content: \""
        + text
        + "\"; font: 8pt sans-serif; color: #5a6773; } }\n";
  }

  public static String styleSheet() {
    try (InputStream in = requireNonNull(HtmlWriter.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Markup article(List<Block> blocks) {
    return fill(new Markup("article").set("class", "report"), blocks);
  }

  private static Markup fill(Markup article, List<Block> blocks) {
    for (Block block : blocks) {
      if (block instanceof Block.Group group) {
        if (!group.blocks().isEmpty()) {
          fill(article.child("section").set("class", group.style()), group.blocks());
        }
      } else if (block instanceof Block.Heading heading) {
        article.child("h" + heading.level()).text(heading.text());
      } else if (block instanceof Block.Verdict verdict) {
        article.child("p").set("class", "verdict " + style(verdict.tone())).text(verdict.text());
      } else if (block instanceof Block.Paragraph paragraph) {
        article.child("p").set("class", style(paragraph.tone())).text(paragraph.text());
      } else if (block instanceof Block.Bullets bullets) {
        Markup list = article.child("ul").set("class", style(bullets.tone()));
        bullets.items().forEach(item -> list.child("li").text(item));
      } else if (block instanceof Block.Entries entries) {
        Markup list = article.child("dl");
        for (List<String> entry : entries.items()) {
          Markup item = list.child("div");
          item.child("dt").text(entry.get(0));
          entry.stream().skip(1).forEach(line -> item.child("dd").text(line));
        }
      } else if (block instanceof Block.Grid grid) {
        article.child("div").set("class", "scroll").add(table(grid));
      } else if (block instanceof Block.Picture picture) {
        Markup figure = article.child("figure").add(picture.markup());
        if (!picture.caption().isEmpty()) {
          figure.child("figcaption").text(picture.caption());
        }
      }
    }
    return article;
  }

  private static Markup table(Block.Grid grid) {
    Markup table = new Markup("table");
    table.set(
        "class",
        (grid.hasHead() ? "grid" : "pairs") + (grid.rows().size() <= SHORT_TABLE ? " short" : ""));
    if (grid.hasHead()) {
      Markup head = table.child("thead").child("tr");
      for (int column = 0; column < grid.headings().size(); column++) {
        Markup heading = head.child("th").set("scope", "col").text(grid.headings().get(column));
        if (grid.right().contains(column)) {
          heading.set("class", "right");
        }
      }
    }
    Markup body = table.child("tbody");
    for (List<Cell> cells : grid.rows()) {
      Markup row = body.child("tr");
      if (cells.get(0).text().isEmpty() || cells.get(0).tone() == Tone.QUIET) {
        row.set("class", "continued");
      }
      for (int column = 0; column < cells.size(); column++) {
        row.add(cell(cells.get(column), grid.right().contains(column)));
      }
    }
    return table;
  }

  private static Markup cell(Cell cell, boolean right) {
    Markup element = new Markup("td");
    List<String> styles = new ArrayList<>();
    if (right) {
      styles.add("right");
    }
    if (Math.max(cell.text().length(), cell.second().length()) <= SHORT_CELL
        || cell.usage() != null) {
      styles.add("whole");
    }
    if (cell.tone() != Tone.PLAIN) {
      styles.add(style(cell.tone()));
    }
    if (!styles.isEmpty()) {
      element.set("class", String.join(" ", styles));
    }
    if (!cell.second().isEmpty()) {
      return element.text(cell.text() + " ").add(new Markup("small").text(cell.second()));
    }
    if (cell.merit() != null) {
      return element.text(cell.text()).add(bar(cell.merit()));
    }
    Double usage = cell.usage();
    return usage == null
        ? element.text(cell.text())
        : element.add(new Markup("span").text(cell.text())).add(bar(usage));
  }

  /** The margin that is left, so that here too a fuller bar is better. */
  private static Markup bar(double usage) {
    double spare = 100 * Math.max(0, 1 - usage);
    return bar(Numbers.significant(spare, 3) + " % to spare", spare, null);
  }

  private static Markup bar(Cell.Merit merit) {
    String label = Numbers.significant(100 * merit.share(), 3) + " % of the best";
    Double limitAt = merit.limitAt();
    return bar(label, 100 * merit.share(), limitAt == null ? null : 100 * limitAt)
        .set("class", "bar merit");
  }

  private static Markup bar(String label, double fill, @Nullable Double limitAt) {
    Markup bar =
        new Markup("svg")
            .set("class", "bar")
            .set("viewBox", "0 0 100 8")
            .set("preserveAspectRatio", "none")
            .set("role", "img")
            .set("aria-label", label);
    bar.child("rect").set("class", "track").set("y", 1.5).set("width", 100).set("height", 5);
    bar.child("rect").set("y", 1.5).set("width", Math.min(100, fill)).set("height", 5);
    if (limitAt != null) {
      Markup stroke = bar.child("rect").set("class", "limit").set("x", Math.min(99, limitAt));
      stroke.set("width", 1).set("height", 8);
    }
    return bar;
  }

  private static String style(Tone tone) {
    return tone.name().toLowerCase(Locale.ROOT);
  }
}
