package dev.raceway.report.page;

import dev.raceway.report.document.Block;
import dev.raceway.report.document.Cell;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.document.Markup;
import dev.raceway.report.document.Tone;
import dev.raceway.report.options.Format;
import dev.raceway.report.writer.HtmlWriter;
import dev.raceway.report.writer.MarkdownWriter;
import dev.raceway.report.writer.TextWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Headings, sentences, tables and pictures, to be written as text, Markdown or HTML. */
public final class Document {
  private final List<Block> blocks = new ArrayList<>();
  private final DisplayUnits units;
  private final String title;

  /** Metric quantities in what is added are shown in the given units. */
  public Document(String title, DisplayUnits units) {
    this.title = title;
    this.units = units;
    if (!title.isEmpty()) {
      blocks.add(new Block.Heading(1, title));
    }
  }

  public Document title(String text) {
    blocks.add(new Block.Heading(1, text));
    return this;
  }

  /** Starts a group of blocks, which the caller adds to the document that is returned. */
  public Document part(String style) {
    Document part = new Document("", units);
    blocks.add(new Block.Group(style, part.blocks));
    return part;
  }

  /** A quiet line that stays as it is under other units. */
  public Document formula(String text) {
    blocks.add(new Block.Paragraph(text, Tone.QUIET));
    return this;
  }

  private static List<Block> flat(List<Block> blocks) {
    return blocks.stream()
        .flatMap(
            block ->
                block instanceof Block.Group group
                    ? flat(group.blocks()).stream()
                    : Stream.of(block))
        .toList();
  }

  /** As a self-contained HTML page, whose every printed sheet carries the name. */
  public String page(String name) {
    return HtmlWriter.page(name, blocks);
  }

  /** All that it says, in no order. */
  public String words() {
    return flat(blocks).stream()
        .filter(block -> !(block instanceof Block.Picture))
        .toList()
        .toString();
  }

  public Document heading(String text) {
    blocks.add(new Block.Heading(2, text));
    return this;
  }

  public Document paragraph(String text) {
    return paragraph(text, Tone.PLAIN);
  }

  /** A drawing, which text and Markdown leave out. */
  public Document picture(Markup markup, String caption) {
    blocks.add(new Block.Picture(markup, units.sentence(caption)));
    return this;
  }

  /** Starts a table, to which the caller adds the rows. */
  public Rows table(String... headings) {
    return table(List.of(headings));
  }

  public Rows table(List<String> headings) {
    Block.Grid grid = new Block.Grid(headings, new HashSet<>(), new ArrayList<>());
    blocks.add(grid);
    return new Rows(grid);
  }

  /** The document as text, Markdown or a self-contained HTML page. */
  public String render(Format format, boolean colour) {
    return switch (format) {
      case TEXT -> new TextWriter(colour).write(flat(blocks));
      case MARKDOWN -> MarkdownWriter.write(flat(blocks));
      case HTML -> page(title);
      default -> throw new IllegalArgumentException("a document cannot be " + format.id());
    };
  }

  /** The document as an element for another page, styled by the reports' style sheet. */
  public Markup fragment() {
    return HtmlWriter.article(blocks);
  }

  public DisplayUnits units() {
    return units;
  }

  public Document subheading(String text) {
    blocks.add(new Block.Heading(3, text));
    return this;
  }

  public Document verdict(String text, Tone tone) {
    blocks.add(new Block.Verdict(units.sentence(text), tone));
    return this;
  }

  public Document paragraph(String text, Tone tone) {
    blocks.add(new Block.Paragraph(units.sentence(text), tone));
    return this;
  }

  public Document note(String text) {
    return paragraph(text, Tone.QUIET);
  }

  public Document bullets(List<String> items, Tone tone) {
    if (!items.isEmpty()) {
      blocks.add(new Block.Bullets(items.stream().map(units::sentence).toList(), tone));
    }
    return this;
  }

  public Document entries(List<List<String>> items) {
    blocks.add(
        new Block.Entries(
            items.stream().map(lines -> lines.stream().map(units::sentence).toList()).toList()));
    return this;
  }

  /** The rows of one table. */
  public final class Rows {
    private final Block.Grid grid;

    private Rows(Block.Grid grid) {
      this.grid = grid;
    }

    /** Aligns these columns, counted from 0, to the right. */
    public Rows alignRight(int... columns) {
      Arrays.stream(columns).forEach(grid.right()::add);
      return this;
    }

    public Rows row(String... cells) {
      return row(Arrays.stream(cells).map(Cell::of).toList());
    }

    public Rows alignRightFrom(int column) {
      return alignRight(IntStream.range(column, grid.headings().size()).toArray());
    }

    public Rows row(Cell... cells) {
      return row(List.of(cells));
    }

    public Rows row(List<Cell> cells) {
      grid.rows().add(cells.stream().map(this::converted).toList());
      return this;
    }

    private Cell converted(Cell cell) {
      return cell.verbatim() ? cell : cell.withText(units.sentence(cell.text()));
    }
  }
}
