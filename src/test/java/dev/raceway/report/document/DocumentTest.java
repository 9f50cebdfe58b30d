package dev.raceway.report.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raceway.report.options.Format;
import dev.raceway.report.options.UnitSystem;
import dev.raceway.report.page.Document;
import org.junit.jupiter.api.Test;

class DocumentTest {
  private static final String NAME = "<b>a|b</b> *c* [d](e) & \"f\"\033[2J";

  private static String render(Format format, boolean colour) {
    Document page = new Document(NAME, new DisplayUnits(UnitSystem.METRIC));
    page.paragraph("1. - not a list", Tone.BAD).table("Name").row(NAME);
    return page.render(format, colour);
  }

  @Test
  void markdownKeepsTextAsText() {
    String escaped = "\\<b\\>a\\|b\\</b\\> \\*c\\* \\[d\\](e) \\& \"f\" \\[2J";

    assertThat(render(Format.MARKDOWN, true).lines())
        .containsExactly(
            "# " + escaped,
            "",
            "1\\. - not a list",
            "",
            "| Name |",
            "| --- |",
            "| " + escaped + " |");
  }

  @Test
  void htmlKeepsTextAsText() {
    assertThat(render(Format.HTML, true))
        .contains("<title>&lt;b&gt;a|b&lt;/b&gt; *c* [d](e) &amp; &quot;f&quot; [2J</title>")
        .doesNotContain("<b>", "\033");
  }

  @Test
  void textHasColourOnlyWhenAskedAndNeverTheUsersCodes() {
    String plain = render(Format.TEXT, false);
    String coloured = render(Format.TEXT, true);

    assertThat(plain).doesNotContain("\033");
    assertThat(coloured).contains("\033[1;31m1. - not a list\033[0m");
    assertThat(coloured.replaceAll("\033\\[[\\d;]+m", "")).isEqualTo(plain);
  }
}
