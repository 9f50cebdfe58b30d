package dev.raceway.input.table;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
  private static List<TableRow> rows(byte[] bytes) {
    try (TableReader reader = TableReader.open("t", bytes, null, Encoding.GUESSED)) {
      return reader.rest();
    }
  }

  private static List<TableRow> rows(String text) {
    return rows(text.getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {",", ", ", ";", "\t", "|", "，"})
  void findsTheSeparator(String separator) {
    assertThat(rows("A title\r\n\r\na/b/c\r\n1//\"x y\"\r\n".replace("/", separator)))
        .containsExactly(
            new TableRow(1, List.of("A title")),
            new TableRow(3, List.of("a", "b", "c")),
            new TableRow(4, List.of("1", "", "x y")));
  }

  @Test
  void isNotMisledByASemicolonInEachRow() {
    assertThat(rows("a,b,c\n" + "1,2,x;y\n".repeat(9)).get(1).cells())
        .containsExactly("1", "2", "x;y");
    assertThat(rows("a;b\n" + "1,5;2,5\n".repeat(9)).get(1).cells()).containsExactly("1,5", "2,5");
  }

  @Test
  void prefersSemicolonsToDecimalCommas() {
    assertThat(rows("1,5;2,5\n3,5;4,5\n").get(0).cells()).containsExactly("1,5", "2,5");
    assertThat(rows("sep=;\na,b;c\n")).containsExactly(new TableRow(2, List.of("a,b", "c")));
  }

  @Test
  void countsTheLinesInsideQuotes() {
    assertThat(rows("a,\"b\nc\"\nd,e"))
        .containsExactly(new TableRow(1, List.of("a", "b c")), new TableRow(3, List.of("d", "e")));
    assertThatThrownBy(() -> rows("a,b\nc,\"d\ne,f\n")).hasMessageContaining("t:2: a quoted cell");
  }

  @Test
  void keepsTheTextOfWorkbookCells() {
    byte[] workbook =
        Workbooks.of(
            book -> {
              book.newWorksheet("Empty");
              Worksheet sheet = book.newWorksheet("Data");
              Workbooks.row(sheet, 1, 6205.0, 0.1 + 0.2, "", "69,5", 234, 0.25);
              sheet.style(1, 4).format("00000").set();
              sheet.style(1, 5).format("0%").set();
              Workbooks.row(sheet, 2, "", "x");
              sheet.range(1, 0, 2, 0).merge();
              Workbooks.row(book.newWorksheet("Notes"), 0, "note");
            });
    try (TableReader reader = TableReader.open("t", workbook, null, Encoding.GUESSED)) {
      assertThat(reader.next())
          .isEqualTo(new TableRow(2, List.of("6205", "0.3", "", "69,5", "00234", "25%")));
      assertThat(requireNonNull(reader.next()).cells()).startsWith("6205", "x");
      assertThat(reader.otherSheets()).containsExactly("Notes");
    }
    assertThatThrownBy(() -> TableReader.open("t", workbook, "Stock", Encoding.GUESSED))
        .hasMessageContaining("[Data, Notes]");
    assertThatThrownBy(() -> rows(Arrays.copyOf(workbook, 300)))
        .hasMessageContaining("not a readable XLSX");
  }

  private static byte[] twoFigures() {
    return Workbooks.of(
        book -> {
          Worksheet sheet = book.newWorksheet("Data");
          Workbooks.row(sheet, 0, 3, 7);
          sheet.style(0, 0).format("0.0000").set();
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t=\"str\"><f>C1</f><v></v> | ''",
        "t=\"str\"><f>C1</f><v/>    | ''",
        "t=\"str\"><f>C1</f><v>x</v> | x",
        "><f>C1</f><v/>               | =C1",
        "><f>C1</f>                   | =C1",
        "t=\"d\"><v>2031-02-03</v>  | 2031-02-03"
      })
  void readsFormulasAndDatesAsTheyAreStored(String cell, String text) {
    byte[] workbook =
        Workbooks.patched(twoFigures(), "<c r=\"B1\".*?</c>", "<c r=\"B1\" " + cell + "</c>");
    assertThat(rows(workbook).get(0).cells()).containsExactly("3", text);
  }

  @Test
  void readsAStrictWorkbook() {
    byte[] workbook =
        Workbooks.patched(
            twoFigures(),
            "xmlns:r=\"[^\"]*\"",
            "xmlns:r=\"http://purl.oclc.org/ooxml/officeDocument/relationships\"");
    assertThat(rows(workbook).get(0).cells()).containsExactly("3", "7");
  }

  @Test
  void aConditionalFormatLendsNoUnit() {
    byte[] workbook =
        Workbooks.patched(
            twoFigures(),
            "(<numFmt numFmtId=\"\\d+\") (formatCode=\"0.0000\".*)</styleSheet>",
            "$1 $2<dxfs><dxf>$1 formatCode=\"0&quot; lbf&quot;\"/></dxf></dxfs></styleSheet>");
    assertThat(rows(workbook).get(0).cells()).containsExactly("3", "7");
  }

  @Test
  void readsWhatIsHiddenAndNamesIt() {
    byte[] workbook =
        Workbooks.of(
            book -> {
              Worksheet sheet = book.newWorksheet("Data");
              for (int row = 0; row < 3; row++) {
                Workbooks.row(sheet, row, "a", row);
                sheet.hideRow(row + 1);
              }
              sheet.hideColumn(1);
              sheet.hideColumn(2);
            });
    try (TableReader reader = TableReader.open("t", workbook, null, Encoding.GUESSED)) {
      assertThat(reader.rest()).map(row -> row.cell(1)).containsExactly("0", "1", "2");
      assertThat(reader.closingNotes())
          .map(note -> note.substring(0, note.indexOf(": hidden")))
          .containsExactly("column B", "rows 2, 3");
    }
  }

  @Test
  void refusesAWorkbookThatUnpacksWithoutEnd() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(packed)) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      byte[] block = new byte[1 << 20];
      for (long size = 0; size <= WorkbookParts.MAX_UNPACKED_BYTES; size += block.length) {
        zip.write(block);
      }
    }
    assertThatThrownBy(() -> rows(packed.toByteArray()))
        .hasMessageContaining("unpacks to more than");
  }

  @Test
  void stopsAtTheRowLimit() {
    try (TableReader reader =
        TableReader.open("t", "a\nb\nc".getBytes(StandardCharsets.UTF_8), null, Encoding.GUESSED)) {
      assertThatThrownBy(() -> reader.rest(2)).hasMessageContaining("more than 2 rows");
    }
  }
}
