package dev.raceway.report.writer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raceway.report.document.Terminal;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class TextTableTest {
  @Test
  void alignsByColumnsAndNotByCharacters() {
    assertThat(
            new TextTable("Name", "Load").alignRight(1).row("主轴箱", "5").row("fan", "1200").render())
        .isEqualTo(
            """
            Name    Load
            ------  ----
            主轴箱     5
            fan     1200
            """);
  }

  @Test
  void wrapsTheLongColumnAndLeavesTheOthersWhole() {
    String table = new TextTable("", "").row("NU 208 E", "word ".repeat(30)).render();

    assertThat(table.lines()).hasSize(2).first().asString().startsWith("NU 208 E  word");
  }

  @Property(seed = "11", tries = 200)
  void staysWithinTheWidthAndLosesNoLetter(
      @ForAll @Size(4)
          List<@StringLength(max = 150) @Chars({'a', 'b', '轴', ' ', '\n', '\033'}) String> cells) {
    String table = new TextTable("", "", "", "").indent(2).row(cells).render();

    assertThat(table.lines()).allMatch(line -> Terminal.width(line) <= Terminal.WIDTH);
    assertThat(table).doesNotContain("\033");
    assertThat(table.chars().filter(Character::isLetter).count())
        .isEqualTo(String.join("", cells).chars().filter(Character::isLetter).count());
  }
}
