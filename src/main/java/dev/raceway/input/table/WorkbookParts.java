package dev.raceway.input.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Prepares the parts of a workbook for the workbook reader, which has no bound on their size and
 * misreads some: it fails on a date that is stored as text and on the strict form of the format,
 * takes a formula that gave "" for one that was never calculated, and lets a conditional format
 * replace a cell's own.
 */
final class WorkbookParts {
  static final long MAX_UNPACKED_BYTES = 256L << 20;

  private static final Pattern MISREAD =
      Pattern.compile(
          " t=[\"']d[\"']|[<:]v(?: ?/>|></(?:\\w+:)?v>)|[<:]dxf>|ooxml/officeDocument/");
  private static final int LONGEST_MATCH = 32;
  private static final QName TYPE = new QName("t");
  private static final QName STRICT_LINK =
      new QName("http://purl.oclc.org/ooxml/officeDocument/relationships", "id");
  private static final String LINKS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private WorkbookParts() {}

  /** The workbook, with those parts written anew that would be misread. */
  static byte[] readable(String name, byte[] bytes, ZipFile zip)
      throws IOException, XMLStreamException {
    Set<String> misread = survey(name, zip);
    if (misread.isEmpty()) {
      return bytes;
    }
    ByteArrayOutputStream mended = new ByteArrayOutputStream(bytes.length);
    try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(mended)) {
      out.setLevel(Deflater.BEST_SPEED);
      for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
        if (misread.contains(part.getName())) {
          out.putArchiveEntry(new ZipArchiveEntry(part.getName()));
          try (InputStream in = zip.getInputStream(part)) {
            mend(in, out);
          }
          out.closeArchiveEntry();
        } else {
          out.addRawArchiveEntry(part, zip.getRawInputStream(part));
        }
      }
    }
    return mended.toByteArray();
  }

  /** A parser that fetches nothing. */
  static XMLInputFactory xml() {
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return factory;
  }

  // The sizes that an archive declares may lie, so unpack and count, as the workbook reader would.
  private static Set<String> survey(String name, ZipFile zip) throws IOException {
    Set<String> misread = new HashSet<>();
    long unpacked = 0;
    byte[] buffer = new byte[1 << 16];
    for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
      boolean isRead = part.getName().matches("(?i).*(?:sheet|styles|workbook)[^/]*\\.xml");
      String text = "";
      try (InputStream in = zip.getInputStream(part)) {
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
          unpacked += read;
          if (unpacked > MAX_UNPACKED_BYTES) {
            throw Text.fault(
                name,
                "the workbook unpacks to more than " + (MAX_UNPACKED_BYTES >> 20) + " MiB",
                "save the sheet as CSV");
          }
          if (isRead && !misread.contains(part.getName())) {
            text =
                text.substring(Math.max(0, text.length() - LONGEST_MATCH))
                    + new String(buffer, 0, read, StandardCharsets.ISO_8859_1);
            if (MISREAD.matcher(text).find()) {
              misread.add(part.getName());
            }
          }
        }
      }
    }
    return misread;
  }

  private static void mend(InputStream part, OutputStream mended) throws XMLStreamException {
    XMLEventFactory events = XMLEventFactory.newFactory();
    XMLEventReader in = xml().createXMLEventReader(part);
    XMLEventWriter out = XMLOutputFactory.newFactory().createXMLEventWriter(mended, "UTF-8");
    String cellType = "";
    boolean conditional = false;
    while (in.hasNext()) {
      XMLEvent event = in.nextEvent();
      String starts = event.isStartElement() ? event.asStartElement().getName().getLocalPart() : "";
      String ends = event.isEndElement() ? event.asEndElement().getName().getLocalPart() : "";
      if (starts.equals("c")) {
        Attribute type = event.asStartElement().getAttributeByName(TYPE);
        cellType = type == null ? "" : type.getValue();
        event = cellType.equals("d") ? asText(event.asStartElement(), events) : event;
      }
      conditional |= starts.equals("dxfs");
      if (!conditional && !event.isStartDocument()) {
        out.add(event);
      }
      Attribute link =
          starts.equals("sheet") ? event.asStartElement().getAttributeByName(STRICT_LINK) : null;
      if (link != null) {
        out.add(events.createNamespace("link", LINKS));
        out.add(events.createAttribute("link", LINKS, "id", link.getValue()));
      }
      conditional &= !ends.equals("dxfs");
      if (starts.equals("v") && cellType.equals("str") && in.peek().isEndElement()) {
        out.add(events.createCharacters(" "));
      }
    }
    out.flush();
  }

  private static StartElement asText(StartElement cell, XMLEventFactory events) {
    List<Attribute> attributes = new ArrayList<>();
    cell.getAttributes()
        .forEachRemaining(
            each ->
                attributes.add(
                    each.getName().equals(TYPE) ? events.createAttribute(TYPE, "str") : each));
    return events.createStartElement(cell.getName(), attributes.iterator(), cell.getNamespaces());
  }
}
