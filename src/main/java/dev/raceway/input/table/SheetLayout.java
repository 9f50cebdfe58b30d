package dev.raceway.input.table;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * What the workbook reader does not tell of a sheet.
 *
 * @param hiddenColumns counted from 0
 */
record SheetLayout(List<CellRangeAddress> merged, BitSet hiddenColumns) {
  private static final int LAST_COLUMN = 16_384;

  static SheetLayout of(ZipFile workbook, String sheetId) throws IOException, XMLStreamException {
    List<String> targets = new ArrayList<>();
    eachElement(
        workbook,
        "xl/_rels/workbook.xml.rels",
        link -> {
          if (attribute(link, "Id").equals(sheetId)) {
            targets.add(attribute(link, "Target"));
          }
        });
    SheetLayout layout = new SheetLayout(new ArrayList<>(), new BitSet());
    for (String target : targets) {
      eachElement(
          workbook, target.startsWith("/") ? target.substring(1) : "xl/" + target, layout::add);
    }
    return layout;
  }

  private void add(XMLStreamReader element) {
    if (element.getLocalName().equals("mergeCell")) {
      merged.add(CellRangeAddress.valueOf(attribute(element, "ref")));
    } else if (element.getLocalName().equals("col")
        && attribute(element, "hidden").matches("1|true")) {
      hiddenColumns.set(
          Integer.parseInt(attribute(element, "min")) - 1,
          Math.min(LAST_COLUMN, Integer.parseInt(attribute(element, "max"))));
    }
  }

  private static String attribute(XMLStreamReader element, String name) {
    return requireNonNullElse(element.getAttributeValue(null, name), "");
  }

  private static void eachElement(ZipFile workbook, String part, Consumer<XMLStreamReader> taker)
      throws IOException, XMLStreamException {
    ZipArchiveEntry entry = workbook.getEntry(part);
    if (entry == null) {
      return;
    }
    try (InputStream in = workbook.getInputStream(entry)) {
      XMLStreamReader xml = WorkbookParts.xml().createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT) {
          taker.accept(xml);
        }
      }
    }
  }
}
