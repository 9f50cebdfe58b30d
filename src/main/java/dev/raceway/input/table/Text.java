package dev.raceway.input.table;

import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads the bytes of a file, and evens out how editors and spreadsheets write its text. */
public final class Text {
  /** The largest input that is read. */
  public static final int MAX_BYTES = 64 << 20;

  private Text() {}

  /** The bytes of a file; a fault names it as {@code name}. */
  public static byte[] bytes(String name, Path file) {
    if (Files.isDirectory(file)) {
      throw fault(name, "this is a folder", "name a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return bytes(name, in);
    } catch (NoSuchFileException e) {
      throw fault(name, "no such file", "check the path");
    } catch (AccessDeniedException e) {
      throw fault(name, "permission denied", "make the file readable");
    } catch (IOException e) {
      throw fault(name, "cannot be read: " + e.getMessage(), "check the path");
    }
  }

  /** The bytes of a stream, up to the size limit. */
  public static byte[] bytes(String name, InputStream in) throws IOException {
    return withinLimit(name, in.readNBytes(MAX_BYTES + 1));
  }

  /** Replaces no-break spaces, minus signs and full-width forms, and drops invisible marks. */
  public static String normalise(String text) {
    int first = 0;
    while (first < text.length() && text.charAt(first) < 0xA0) {
      first++;
    }
    if (first == text.length()) {
      return text;
    }
    StringBuilder plain = new StringBuilder(text.length()).append(text, 0, first);
    for (int i = first; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 0xFF01 && c <= 0xFF5E) {
        plain.append((char) (c - 0xFF01 + '!'));
      } else if (Character.getType(c) == Character.SPACE_SEPARATOR) {
        plain.append(' ');
      } else if (c == '−') {
        plain.append('-');
      } else if (Character.getType(c) != Character.FORMAT) {
        plain.append(c);
      }
    }
    return plain.toString();
  }

  static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }

  static BadInputException fault(String name, String problem, String mend) {
    return new BadInputException(new Fault(name, 0, "", problem, mend));
  }

  static byte[] withinLimit(String name, byte[] bytes) {
    if (bytes.length > MAX_BYTES) {
      throw fault(name, "the file is larger than " + (MAX_BYTES >> 20) + " MiB", "split it");
    }
    return bytes;
  }
}
