package dev.raceway.web;

import dev.raceway.bearing.Choice;
import dev.raceway.input.table.Encoding;
import dev.raceway.input.units.UnitSpelling;
import dev.raceway.scenario.Fault;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.util.BufferUtil;
import org.jspecify.annotations.Nullable;

/** What one request holds: its parameters, each of which the route must know, and its body. */
final class Call {
  static final int MAX_BODY_BYTES = 1 << 20;
  static final String JSON = "application/json; charset=utf-8";

  private static final int PIPELINED_BYTES = 4096;

  private final Context context;
  private final Map<String, String> parameters = new HashMap<>();
  private long taken;
  private byte @Nullable [] body;

  Call(Context context, List<String> known) throws IOException {
    this.context = context;
    context.queryParamMap().forEach((name, values) -> addParameter(name, values, known));
    String type = Objects.requireNonNullElse(context.contentType(), "");
    FormBody form =
        type.toLowerCase(Locale.ROOT).startsWith("multipart/") && !Upload.isIn(this)
            ? FormBody.read(
                type,
                body(),
                known.stream().filter(name -> !name.equals(Upload.PARAMETER)).toList())
            : null;
    if (form != null) {
      body = BufferUtil.toArray(form.content());
      form.parameters()
          .forEach(each -> addParameter(each.getKey(), List.of(each.getValue()), known));
    }
  }

  private void addParameter(String name, List<String> values, List<String> known) {
    if (!known.contains(name)) {
      throw bad(
          name,
          "this parameter is not known",
          known.isEmpty() ? "leave it out" : suggestion(name, known));
    }
    if (values.size() != 1 || parameters.putIfAbsent(name, values.get(0)) != null) {
      throw bad(name, "one value is needed", "give it once, with a % written as %25");
    }
  }

  Map<String, String> parameters() {
    return parameters;
  }

  @Nullable String text(String name) {
    return parameters.get(name);
  }

  String required(String name) {
    String text = text(name);
    if (text == null || text.isBlank()) {
      throw bad(name, "this parameter is needed", "add ?" + name + "=...");
    }
    return text.strip();
  }

  int whole(String name, int least, int most, int otherwise) {
    String text = text(name);
    if (text == null) {
      return otherwise;
    }
    int value = text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
    if (value < least || value > most) {
      throw bad(
          name,
          UnitSpelling.quote(text) + " is not allowed",
          "use a whole number from " + least + " to " + most);
    }
    return value;
  }

  boolean flag(String name) {
    return text(name) != null && index(name, List.of("false", "true")) == 1;
  }

  <E extends Enum<E> & Choice> E choice(String name, E otherwise) {
    List<E> all = List.of(otherwise.getDeclaringClass().getEnumConstants());
    return text(name) == null
        ? otherwise
        : all.get(index(name, all.stream().map(each -> each.id()).toList()));
  }

  /** The encoding of this name, which may be empty. */
  static Encoding encoding(@Nullable String name) {
    try {
      return name == null || name.isBlank() ? Encoding.GUESSED : Encoding.named(name);
    } catch (IllegalArgumentException unknown) {
      throw bad("encoding", String.valueOf(unknown.getMessage()), "");
    }
  }

  /** So many bytes from the start of the body, which {@link #body} then leaves out. */
  byte[] leading(int count) throws IOException {
    byte[] bytes = context.appData(Arrivals.KEY).read(context, count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    taken += count;
    return bytes;
  }

  /** The raw body, whatever type the client says that it has; of a form, its file. */
  byte[] body() throws IOException {
    if (body == null) {
      byte[] read =
          context.req().getContentLengthLong() - taken > MAX_BODY_BYTES
              ? null
              : context.appData(Arrivals.KEY).read(context, MAX_BODY_BYTES + 1);
      if (read == null || read.length > MAX_BODY_BYTES) {
        throw new Refusal(
            HttpStatus.CONTENT_TOO_LARGE,
            "the request is larger than " + (MAX_BODY_BYTES >> 20) + " MiB",
            "use the command line for a scenario of this size");
      }
      body = read;
    }
    return body;
  }

  /** Has a worker do the job, for as long as the client waits for it. */
  <T> T await(Workers workers, Supplier<T> job) throws IOException {
    if (!context.method().equals(HandlerType.GET)) {
      body();
    }
    return workers.run(job, this::isAwaited);
  }

  /** Jetty notices a closed connection only by reading from it, so the body must be read first. */
  private boolean isAwaited() {
    EndPoint connection =
        ServletContextRequest.getServletContextRequest(context.req())
            .getConnectionMetaData()
            .getConnection()
            .getEndPoint();
    try {
      int read = connection.fill(BufferUtil.allocate(PIPELINED_BYTES));
      if (read > 0) {
        // That was the start of a next request, which the client sends again when told this.
        context.header("Connection", "close");
      }
      return read >= 0;
    } catch (IOException reset) {
      return false;
    }
  }

  void header(String name, String value) {
    context.header(name, value);
  }

  void answer(String type, String text) {
    context.contentType(type).result(text.getBytes(StandardCharsets.UTF_8));
  }

  static Refusal bad(String name, String problem, String mend) {
    return new Refusal(HttpStatus.BAD_REQUEST, List.of(new Fault("", 0, name, problem, mend)));
  }

  private int index(String name, List<String> options) {
    String text = parameters.getOrDefault(name, "");
    int index = options.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw bad(name, UnitSpelling.quote(text) + " is not known", suggestion(text, options));
    }
    return index;
  }

  private static String suggestion(String written, List<String> known) {
    return UnitSpelling.nearest(written, known)
        .map(near -> "did you mean " + near + "?")
        .orElse("use " + String.join(", ", known));
  }
}
