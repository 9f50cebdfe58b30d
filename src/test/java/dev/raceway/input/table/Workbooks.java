package dev.raceway.input.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Builds XLSX files for tests. */
public final class Workbooks {
  private Workbooks() {}

  public static byte[] of(Consumer<Workbook> content) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(out, "test", "1.0")) {
      content.accept(workbook);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /** The workbook with a piece of its XML replaced, for what the writer cannot write. */
  public static byte[] patched(byte[] workbook, String pattern, String replacement) {
    ByteArrayOutputStream patched = new ByteArrayOutputStream();
    boolean found = false;
    try (ZipFile in = ZipFile.builder().setByteArray(workbook).get();
        ZipOutputStream out = new ZipOutputStream(patched)) {
      for (ZipArchiveEntry part : Collections.list(in.getEntries())) {
        String xml = new String(in.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8);
        String changed = xml.replaceFirst(pattern, replacement);
        found |= !changed.equals(xml);
        out.putNextEntry(new ZipEntry(part.getName()));
        out.write(changed.getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (!found) {
      throw new IllegalArgumentException("the workbook has no " + pattern);
    }
    return patched.toByteArray();
  }

  /** Writes numbers as numbers and all else as text; an empty text leaves the cell out. */
  public static void row(Worksheet sheet, int row, Object... cells) {
    for (int column = 0; column < cells.length; column++) {
      if (cells[column] instanceof Number number) {
        sheet.value(row, column, number);
      } else if (!cells[column].equals("")) {
        sheet.value(row, column, cells[column].toString());
      }
    }
  }
}
