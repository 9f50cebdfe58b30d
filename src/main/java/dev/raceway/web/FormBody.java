package dev.raceway.web;

import dev.raceway.input.units.UnitSpelling;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.BufferUtil;
import org.jspecify.annotations.Nullable;

/**
 * A multipart body, as {@code curl -F} and HTML forms send it.
 *
 * @param content the one part that is no parameter
 */
record FormBody(ByteBuffer content, List<Map.Entry<String, String>> parameters) {
  private record Part(String name, boolean isFile, ByteBuffer bytes) {}

  /** Null if the body has no part, so that it is a scenario under the wrong type. */
  static @Nullable FormBody read(String contentType, byte[] body, List<String> known) {
    String boundary = MultiPart.extractBoundary(contentType);
    if (boundary == null
        || !new String(body, StandardCharsets.ISO_8859_1).contains("--" + boundary)) {
      return null;
    }
    Parts parts = new Parts();
    new MultiPart.Parser(boundary, parts).parse(Content.Chunk.from(ByteBuffer.wrap(body), true));
    if (!parts.complete) {
      throw new Refusal(HttpStatus.BAD_REQUEST, "the multipart body is not whole", "send it again");
    }
    List<Map.Entry<String, String>> parameters = new ArrayList<>();
    List<Part> others = new ArrayList<>();
    for (Part part : parts.all) {
      if (!part.isFile() && known.contains(part.name())) {
        parameters.add(Map.entry(part.name(), BufferUtil.toUTF8String(part.bytes())));
      } else if (part.isFile() || part.bytes().hasRemaining()) {
        others.add(part);
      }
    }
    if (others.size() != 1) {
      List<String> names =
          others.stream().limit(5).map(part -> UnitSpelling.quote(part.name())).toList();
      throw new Refusal(
          HttpStatus.BAD_REQUEST,
          others.isEmpty()
              ? "the form holds no scenario"
              : "each of the parts " + String.join(", ", names) + " could be the scenario",
          "send one file, as with -F scenario=@shaft.yaml, and beside it only "
              + String.join(", ", known));
    }
    return new FormBody(others.get(0).bytes(), parameters);
  }

  private static final class Parts extends MultiPart.AbstractPartsListener {
    final List<Part> all = new ArrayList<>();
    final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    boolean complete;

    @Override
    public void onPartContent(Content.Chunk chunk) {
      bytes.writeBytes(BufferUtil.toArray(chunk.getByteBuffer()));
    }

    @Override
    public void onPart(@Nullable String name, @Nullable String fileName, HttpFields headers) {
      all.add(
          new Part(
              Objects.requireNonNullElse(name, ""),
              fileName != null,
              ByteBuffer.wrap(bytes.toByteArray())));
      bytes.reset();
    }

    @Override
    public void onComplete() {
      complete = true;
    }
  }
}
