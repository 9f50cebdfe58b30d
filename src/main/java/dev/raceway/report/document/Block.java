package dev.raceway.report.document;

import java.util.List;
import java.util.Set;

/** A piece of a page. Its text is plain; each writer escapes it in its own way. */
public sealed interface Block {
  /** Level 1 is the title. */
  record Heading(int level, String text) implements Block {}

  /** The answer, in a sentence. */
  record Verdict(String text, Tone tone) implements Block {}

  record Paragraph(String text, Tone tone) implements Block {}

  record Bullets(List<String> items, Tone tone) implements Block {}

  /** A list whose items each have a name and some lines under it. */
  record Entries(List<List<String>> items) implements Block {}

  /** With empty headings throughout, a table is a list of labels and values. */
  record Grid(List<String> headings, Set<Integer> right, List<List<Cell>> rows) implements Block {
    public boolean hasHead() {
      return headings.stream().anyMatch(heading -> !heading.isEmpty());
    }
  }

  /** Blocks that HTML lays out together, by the style sheet's class of this name. */
  record Group(String style, List<Block> blocks) implements Block {}

  /** What only HTML can show. */
  record Picture(Markup markup, String caption) implements Block {}
}
