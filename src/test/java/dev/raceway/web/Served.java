package dev.raceway.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.raceway.cli.Run;
import dev.raceway.guidance.RuleBook;
import dev.raceway.input.catalog.Catalogs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A workbench on a free loopback port, and a client for it. */
final class Served implements AutoCloseable {
  static final Duration AMPLE = Duration.ofMinutes(5);

  static final String MACHINE =
      """
      shafts:
        slow: {speed: 500, supports: {A: {bore: 30, radial_load: 2 kN}, B: {bore: 50, radial_load: 1 kN}}}
        fast: {speed: 1500, supports: {A: {bore: 25, radial_load: 1 kN}, B: {bore: 25, radial_load: 1 kN}}}
      """;

  private static final Desk DESK =
      Desk.of(Catalogs.load(true, List.of()), RuleBook.builtin(), version());
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  private final List<Throwable> faults = new CopyOnWriteArrayList<>();
  private final Workbench workbench;

  Served() {
    this(new Workers(4, 64, AMPLE, AMPLE));
  }

  Served(Workers workers) {
    this(workers, new Arrivals(64, AMPLE, AMPLE));
  }

  Served(Workers workers, Arrivals arrivals) {
    workbench =
        new Workbench(
            DESK,
            workers,
            arrivals,
            new Workbench.Settings("127.0.0.1", 0, List.of(), AMPLE),
            faults::add);
  }

  static String example(String name) {
    try {
      return Files.readString(Path.of("scenarios", name + ".yaml"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static JsonNode json(HttpResponse<String> response) throws IOException {
    return new ObjectMapper().readTree(response.body());
  }

  String url() {
    return workbench.url();
  }

  int port() {
    return URI.create(url()).getPort();
  }

  HttpResponse<String> get(String path) {
    return send(request(path));
  }

  /** With the type that curl gives a body, which must not make it a form. */
  HttpResponse<String> post(String path, String body) {
    return send(
        request(path)
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(url() + path));
  }

  HttpResponse<String> send(HttpRequest.Builder request) {
    return CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
  }

  /** The answer to a request's head, for headers that Java's client will not send. */
  String raw(String... lines) throws IOException {
    try (Socket socket = new Socket("127.0.0.1", port())) {
      String head = String.join("\r\n", lines) + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(head.getBytes(StandardCharsets.UTF_8));
      return answer(socket);
    }
  }

  /** A connection on which a POST of this stated length has been sent, as far as the body goes. */
  Socket open(String path, int length, String body) throws IOException {
    Socket socket = new Socket("127.0.0.1", port());
    String head =
        "POST %s HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nContent-Length: %d\r\n\r\n";
    socket
        .getOutputStream()
        .write((head.formatted(path, length) + body).getBytes(StandardCharsets.UTF_8));
    return socket;
  }

  static String answer(Socket socket) throws IOException {
    return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  @Override
  public void close() {
    workbench.close();
    assertThat(faults).as("faults in the server").isEmpty();
  }

  private static String version() {
    return Run.of("--version").out().strip().replace("raceway ", "");
  }
}
