package dev.raceway.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.raceway.Scenarios;
import dev.raceway.cli.Run;
import dev.raceway.result.Result;
import dev.raceway.scenario.Scenario;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the server refuses, and the bounds that it keeps. */
class SafetyTest {
  private static final Served SERVER = new Served();
  private static final String SHAFT = Served.example("bevel-reducer");

  @AfterAll
  static void stop() {
    SERVER.close();
  }

  @ParameterizedTest
  @CsvSource({
    "/,localhost:8080,200",
    "/,rebound.example,403",
    "/api/rules,localhost.rebound.example,403",
    "/nothing,rebound.example,403"
  })
  void checksTheHostOnEveryPath(String path, String host, int status) throws IOException {
    assertThat(SERVER.raw("GET " + path + " HTTP/1.1", "Host: " + host))
        .startsWith("HTTP/1.1 " + status);
  }

  @ParameterizedTest
  @CsvSource({
    "false,127.0.0.1:8080,,true",
    "false,[::1]:8080,http://[::1]:8080,true",
    "false,LOCALHOST,,true",
    "false,'',,false",
    "false,127.0.0.1.example,,false",
    "false,192.0.2.7:8080,,false",
    "true,192.0.2.7:8080,http://192.0.2.7:8080,true",
    "true,other.example,,false",
    "false,bench.example:8080,http://bench.example:8080,true",
    "false,localhost:8080,https://bench.example,true",
    "false,localhost:8080,http://localhost:3000,false",
    "false,localhost:8080,null,false"
  })
  void admitsOnlyItsOwnNamesAndItsOwnPage(
      boolean shared, String host, String origin, boolean admitted) {
    Guard guard = new Guard(List.of("Bench.example"), shared);

    assertThat(catchThrowable(() -> guard.check(host, origin)) == null).isEqualTo(admitted);
  }

  @Test
  void refusesAPostFromAnotherSitesPage() {
    var request =
        SERVER
            .request("api/select")
            .header("Origin", "https://other.example")
            .POST(HttpRequest.BodyPublishers.ofString(SHAFT));

    assertThat(SERVER.send(request).statusCode()).isEqualTo(403);
  }

  @Test
  void everyAnswerCarriesAPolicyThatAllowsNoForeignOrInlineScript() {
    for (HttpResponse<String> response :
        List.of(
            SERVER.get(""), SERVER.get("nothing"), SERVER.post("api/select?format=html", SHAFT))) {
      assertThat(response.headers().allValues("Content-Security-Policy"))
          .singleElement()
          .asString()
          .contains("default-src 'none'", "frame-ancestors 'none'")
          .doesNotContainPattern("script-src[^;]*(unsafe|\\*|http)");
      assertThat(response.headers().firstValue("X-Content-Type-Options")).contains("nosniff");
    }
  }

  @Test
  void aRequestNamesNoFileAndLoadsNoRule(@TempDir Path folder) throws IOException {
    Path spectrum = Files.writeString(folder.resolve("duty.csv"), "share,speed\n100,960\n");
    String scenario = SHAFT + "duty: '" + spectrum + "'\n";
    assertThat(Run.withInput(scenario, "select", "-").status()).isZero();

    assertThat(SERVER.post("api/select", scenario).statusCode()).isEqualTo(422);
    assertThat(SERVER.post("page/view", scenario).statusCode()).isEqualTo(422);
    assertThat(SERVER.post("api/select?rules=docs/house-rules", SHAFT).statusCode()).isEqualTo(400);
    assertThat(SERVER.post("api/select?catalog=docs/examples/own-catalog.csv", SHAFT).statusCode())
        .isEqualTo(400);
  }

  @Test
  void boundsTheBodyWhetherOrNotItsLengthIsStated() throws IOException {
    byte[] large = "#".repeat(Call.MAX_BODY_BYTES + 1).getBytes(StandardCharsets.UTF_8);
    var chunked =
        SERVER
            .request("api/select")
            .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large)));

    assertThat(SERVER.send(chunked).statusCode()).isEqualTo(413);
    assertThat(
            SERVER.raw(
                "POST /api/select HTTP/1.1",
                "Host: localhost",
                "Expect: 100-continue",
                "Content-Length: " + large.length))
        .startsWith("HTTP/1.1 413")
        .contains("larger than 1 MiB");
  }

  @Test
  void boundsWhatAliasesRepeat() {
    String scenario =
        SHAFT
            + "duty: [&step {duration: 1, name: "
            + "x".repeat(5000)
            + "}"
            + ", *step".repeat(300)
            + "]";

    HttpResponse<String> response = SERVER.post("api/select", scenario);

    assertThat(response.statusCode()).isEqualTo(422);
    assertThat(response.body()).contains("aliases");
  }

  @Test
  void aFullQueueIsRefusedWhileThePageStillLoads() throws InterruptedException {
    Workers workers = new Workers(1, 1, Served.AMPLE, Served.AMPLE);
    Semaphore gate = new Semaphore(0);
    try (Served small = new Served(workers)) {
      CompletableFuture<?> running = occupy(workers, gate);
      var queued =
          CompletableFuture.supplyAsync(
              () -> small.post("api/select", SHAFT), SafetyTest::inThread);
      while (workers.waiting() == 0 && !queued.isDone()) {
        Thread.sleep(5);
      }

      HttpResponse<String> refused = small.post("api/select", SHAFT);

      assertThat(refused.statusCode()).isEqualTo(503);
      assertThat(refused.headers().firstValue("Retry-After")).isPresent();
      assertThat(small.get("").statusCode()).isEqualTo(200);
      gate.release();
      running.join();
      assertThat(queued.join().statusCode()).isEqualTo(200);
    }
  }

  @Test
  void aRequestThatWaitsTooLongLeavesTheQueue() throws InterruptedException {
    Semaphore gate = new Semaphore(0);
    try (Workers workers = new Workers(1, 1, Duration.ofMillis(1), Served.AMPLE)) {
      CompletableFuture<?> running = occupy(workers, gate);

      assertThatThrownBy(() -> workers.run(() -> "late", () -> true)).hasMessageContaining("busy");
      assertThat(workers.waiting()).isZero();
      gate.release();
      running.join();
    }
  }

  @Test
  void aSearchPastTheLimitIsRefusedAndGivesItsWorkerBack() throws InterruptedException {
    Scenario scenario = Scenarios.RACEWAY.parse(SHAFT);
    Workers workers = new Workers(1, 1, Served.AMPLE, Duration.ofMillis(1));
    try (Served hasty = new Served(workers)) {
      assertThatThrownBy(
              () ->
                  workers.run(
                      () ->
                          Stream.generate(() -> Scenarios.RACEWAY.select(scenario))
                              .allMatch(Result::feasible),
                      () -> true))
          .hasMessageContaining("not solved within");

      // Only a free worker starts this; were it still queued, the answer would be "busy".
      HttpResponse<String> response =
          hasty.post("api/select", SHAFT.replace("40 mm", "{min: 10, max: 400}"));

      assertThat(response.statusCode()).isEqualTo(503);
      assertThat(response.body())
          .contains("not solved within the limit of 0.001 s", "--time-limit");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/api/select",
        "/api/check",
        "/api/explain",
        "/page/select",
        "/page/view",
        "/page/import?catalog=%7B%22bytes%22:9%7D",
        "/page/catalog?catalog=%7B%22bytes%22:9%7D"
      })
  void aClientThatHangsUpLeavesTheQueue(String path) throws Exception {
    Workers workers = new Workers(1, 1, Served.AMPLE, Served.AMPLE);
    Semaphore gate = new Semaphore(0);
    try (Served small = new Served(workers)) {
      CompletableFuture<?> running = occupy(workers, gate);
      try (Socket client = small.open(path, SHAFT.length(), SHAFT)) {
        // Closing only one direction lets the test see the answer.
        client.shutdownOutput();

        assertThat(Served.answer(client)).contains("called off");
      }
      assertThat(workers.waiting()).isZero();
      gate.release();
      running.join();
    }
  }

  @Test
  void workThatNobodyAwaitsGivesItsWorkerBack() {
    Scenario scenario = Scenarios.RACEWAY.parse(SHAFT);
    AtomicBoolean started = new AtomicBoolean();
    Supplier<Boolean> endless =
        () -> {
          started.set(true);
          return Stream.generate(() -> Scenarios.RACEWAY.select(scenario))
              .allMatch(Result::feasible);
        };
    try (Workers workers = new Workers(1, 1, Served.AMPLE, Served.AMPLE)) {
      assertThatThrownBy(() -> workers.run(endless, () -> !started.get()))
          .hasMessageContaining("called off");

      assertThat(workers.run(() -> "next", () -> true)).isEqualTo("next");
    }
  }

  @Test
  void aPortInUseIsBadInput() {
    Run run = Run.of("serve", "--port", String.valueOf(SERVER.port()));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("cannot listen on 127.0.0.1, port " + SERVER.port(), "--port 0");
  }

  /** Holds a worker until the gate opens. */
  private static CompletableFuture<?> occupy(Workers workers, Semaphore gate)
      throws InterruptedException {
    CountDownLatch started = new CountDownLatch(1);
    Supplier<String> job =
        () -> {
          started.countDown();
          gate.acquireUninterruptibly();
          return "done";
        };
    CompletableFuture<?> running =
        CompletableFuture.supplyAsync(() -> workers.run(job, () -> true), SafetyTest::inThread);
    started.await();
    return running;
  }

  private static void inThread(Runnable job) {
    new Thread(job).start();
  }
}
