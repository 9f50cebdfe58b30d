package dev.raceway.input.table;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.scenario.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an XLSX workbook. */
final class SheetRows extends TableReader {
  private final Map<Integer, CellFormat> formats = new HashMap<>();
  private final String sheetName;
  private final ReadableWorkbook workbook;
  private final MergedCells merged;
  private final BitSet hiddenColumns;
  private final BitSet filledColumns = new BitSet();
  private final SortedSet<Integer> hiddenRows = new TreeSet<>();
  private final List<String> otherSheets = new ArrayList<>();
  private final Iterator<org.dhatim.fastexcel.reader.Row> rows;

  SheetRows(String name, byte[] bytes, @Nullable String wanted) {
    super(name, List.of());
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      byte[] readable = WorkbookParts.readable(name, bytes, zip);
      workbook =
          new ReadableWorkbook(new ByteArrayInputStream(readable), new ReadingOptions(true, true));
      Sheet chosen = null;
      for (Sheet sheet : workbook.getSheets().toList()) {
        if (chosen == null && sheet.getName().equalsIgnoreCase(wanted)) {
          chosen = sheet;
        } else if (sheet.getVisibility() == SheetVisibility.VISIBLE && holdsSomething(sheet)) {
          if (chosen == null && wanted == null) {
            chosen = sheet;
          } else {
            otherSheets.add(sheet.getName());
          }
        }
      }
      if (chosen == null) {
        throw wanted == null
            ? Text.fault(name, "the workbook is empty", "put the table on its first sheet")
            : Text.fault(name, "no sheet is called '" + wanted + "'", "name one of " + otherSheets);
      }
      sheetName = chosen.getName();
      SheetLayout layout = SheetLayout.of(zip, chosen.getId());
      merged = new MergedCells(layout.merged());
      hiddenColumns = layout.hiddenColumns();
      rows = chosen.openStream().iterator();
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw damaged(name);
    }
  }

  @Override
  @Nullable TableRow read() {
    try {
      if (!rows.hasNext()) {
        return null;
      }
      org.dhatim.fastexcel.reader.Row row = rows.next();
      List<String> cells = new ArrayList<>(row.getCellCount());
      for (Cell cell : row) {
        String text = text(cell);
        if (!text.isEmpty()) {
          filledColumns.set(cells.size());
          if (row.isHidden()) {
            hiddenRows.add(row.getRowNum());
          }
        }
        cells.add(text);
      }
      return merged.fill(new TableRow(row.getRowNum(), cells));
    } catch (RuntimeException e) {
      throw damaged(name);
    }
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!otherSheets.isEmpty()) {
      notes.add(ONE_SHEET + sheetName + " is read, not " + String.join(", ", otherSheets));
    }
    List<String> letters =
        hiddenColumns.stream()
            .filter(filledColumns::get)
            .mapToObj(CellAddress::convertNumToColString)
            .toList();
    if (!letters.isEmpty()) {
      notes.add(hidden(TableRow.listed("column", letters)));
    }
    return notes;
  }

  @Override
  public SortedSet<Integer> hiddenRows() {
    return Collections.unmodifiableSortedSet(hiddenRows);
  }

  @Override
  public List<String> otherSheets() {
    return List.copyOf(otherSheets);
  }

  @Override
  public void close() {
    try {
      workbook.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (!(cell.getValue() instanceof BigDecimal stored)) {
      if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
        // Never calculated: show the formula, so that it is refused and not taken for a blank.
        return "=" + cell.getFormula();
      }
      return clean(
          cell.getType() == CellType.ERROR ? String.valueOf(cell.getRawValue()) : cell.getText());
    }
    int id = requireNonNullElse(cell.getDataFormatId(), 0);
    String written = requireNonNullElse(cell.getDataFormatString(), "");
    return formats.computeIfAbsent(id, unused -> CellFormat.of(id, written)).show(stored);
  }

  private boolean holdsSomething(Sheet sheet) throws IOException {
    try (Stream<org.dhatim.fastexcel.reader.Row> all = sheet.openStream()) {
      return all.anyMatch(row -> row.stream().anyMatch(cell -> !text(cell).isEmpty()));
    }
  }

  private static BadInputException damaged(String name) {
    return Text.fault(name, "this is not a readable XLSX workbook", "save it again as XLSX or CSV");
  }
}
