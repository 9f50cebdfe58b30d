package dev.raceway.web;

import dev.raceway.guidance.RuleBook;
import dev.raceway.input.catalog.Catalogs;
import dev.raceway.input.units.UnitSpelling;
import dev.raceway.report.writer.Json;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.QoSHandler;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** The running server: the page and the JSON API. It keeps nothing between requests. */
public final class Workbench implements AutoCloseable {
  private static final int QUEUE = 64;
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private static final int ARRIVING = 64;
  private static final Duration ARRIVAL_LIMIT = Duration.ofSeconds(15);
  private static final Duration ARRIVAL_GRACE = Duration.ofSeconds(1);

  /** Requests that need no solver, such as edits, while every other waits. */
  private static final int QUICK_CALLS = 32;

  /** For the page's files, for refusals and for Jetty itself. */
  private static final int SPARE_THREADS = 32;

  /**
   * Where and how to serve.
   *
   * @param port 0 for any that is free
   * @param names further names that a request's Host may hold
   * @param timeLimit for solving one request
   */
  public record Settings(String host, int port, List<String> names, Duration timeLimit) {}

  private final Workers workers;
  private final Arrivals arrivals;
  private final Javalin server;
  private final InetAddress address;
  private final Consumer<Throwable> faults;

  Workbench(
      Desk desk,
      Workers workers,
      Arrivals arrivals,
      Settings settings,
      Consumer<Throwable> faults) {
    this.arrivals = arrivals;
    this.workers = workers;
    this.faults = faults;
    address = resolve(settings.host());
    List<String> names = new ArrayList<>(settings.names());
    if (!address.isLoopbackAddress()) {
      names.add(settings.host());
    }
    Guard guard = new Guard(names, !address.isLoopbackAddress());
    server =
        Javalin.create(
            config -> {
              configure(config);
              config.routes.before(guard::check);
              new Api(desk, workers).addTo(config.routes);
              new Page(desk, workers).addTo(config.routes);
            });
    try {
      server.start(address.getHostAddress(), settings.port());
    } catch (JavalinException failure) {
      close();
      Throwable root = failure;
      while (root.getCause() != null) {
        root = root.getCause();
      }
      throw new BadInputException(
          new Fault(
              "",
              0,
              "",
              "cannot listen on "
                  + settings.host()
                  + ", port "
                  + settings.port()
                  + " ("
                  + root.getMessage()
                  + ")",
              "choose another with --port or --host; --port 0 takes any free port"));
    }
  }

  /**
   * Starts to serve.
   *
   * @param faults hears of each fault in Raceway itself
   * @throws BadInputException if it cannot listen there
   */
  public static Workbench start(
      Catalogs.Loaded catalog,
      RuleBook rules,
      String version,
      Settings settings,
      Consumer<Throwable> faults) {
    // Two at least, so that one long search does not hold up everyone.
    int threads = Math.max(2, Runtime.getRuntime().availableProcessors());
    Workers workers = new Workers(threads, QUEUE, PATIENCE, settings.timeLimit());
    Arrivals arrivals = new Arrivals(ARRIVING, ARRIVAL_LIMIT, ARRIVAL_GRACE);
    return new Workbench(Desk.of(catalog, rules, version), workers, arrivals, settings, faults);
  }

  /** Where a browser on this machine finds the page. */
  public String url() {
    String host = address.isAnyLocalAddress() ? "127.0.0.1" : address.getHostAddress();
    if (host.contains(":")) {
      host = address.isLoopbackAddress() ? "[::1]" : "[" + host + "]";
    }
    return "http://" + host + ":" + server.port() + "/";
  }

  /** Whether other machines can reach it. */
  public boolean isShared() {
    return !address.isLoopbackAddress();
  }

  @Override
  public void close() {
    workers.close();
    server.stop();
  }

  private void configure(JavalinConfig config) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.prefer405over404 = true;
    int calls = workers.places() + arrivals.places() + QUICK_CALLS;
    config.jetty.threadPool = new QueuedThreadPool(calls + SPARE_THREADS, 4);
    config.jetty.modifyServer(jetty -> jetty.setErrorHandler(new EarlyErrors()));
    config.jetty.modifyServletContextHandler(routes -> routes.insertHandler(atMost(calls)));
    config.appData(Arrivals.KEY, arrivals);
    config.routes.exception(Refusal.class, Workbench::refuse);
    config.routes.exception(
        BadInputException.class,
        (bad, request) ->
            refuse(new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, bad.faults()), request));
    config.routes.exception(
        HttpResponseException.class,
        (unknown, request) -> refuse(noRoute(unknown, request), request));
    config.routes.exception(
        IOException.class,
        (cut, request) ->
            refuse(
                new Refusal(
                    HttpStatus.BAD_REQUEST, "the request did not arrive whole", "send it again"),
                request));
    config.routes.exception(
        Exception.class,
        (fault, request) -> {
          faults.accept(fault);
          refuse(
              new Refusal(
                  HttpStatus.INTERNAL_SERVER_ERROR,
                  "a fault in Raceway itself",
                  "please report it with this scenario and what the server printed"),
              request);
        });
  }

  /** A call holds a thread until its client has read the answer, however slowly. */
  private static QoSHandler atMost(int calls) {
    QoSHandler bound =
        new QoSHandler() {
          @Override
          protected void reject(Request request, Response response, Callback callback, int status) {
            response.setStatus(status);
            new EarlyErrors().handle(request, response, callback);
          }
        };
    bound.setMaxRequestCount(calls);
    bound.setMaxSuspendedRequestCount(0);
    bound.includePath("/api/*", "/page/*");
    return bound;
  }

  private static Refusal noRoute(HttpResponseException unknown, Context request) {
    return new Refusal(
        HttpStatus.forStatus(unknown.getStatus()),
        "there is no route " + request.req().getMethod() + " " + UnitSpelling.quote(request.path()),
        "POST a scenario to /api/select, /api/check or /api/explain, or GET /api/catalog, /api/rules or /api/schema");
  }

  private static void refuse(Refusal refusal, Context request) {
    if (refusal.passing) {
      request.header("Retry-After", Refusal.RETRY_AFTER_S);
    }
    request
        .status(refusal.status)
        .contentType(Call.JSON)
        .result(Json.pretty(refusal.body()).getBytes(StandardCharsets.UTF_8));
  }

  private static InetAddress resolve(String host) {
    try {
      return InetAddress.getAllByName(host)[0];
    } catch (UnknownHostException unknown) {
      throw new BadInputException(
          new Fault(
              "",
              0,
              "--host",
              UnitSpelling.quote(host) + " is not known",
              "give an address of this machine"));
    }
  }
}
