package dev.raceway.web;

import static dev.raceway.web.Served.AMPLE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Requests that stall, are too long, or come as a form. */
class RequestsTest {
  private static final Served SERVER = new Served();
  private static final String SHAFT = Served.example("bevel-reducer-check");

  @AfterAll
  static void stop() {
    SERVER.close();
  }

  private static Served with(Arrivals arrivals) {
    return new Served(new Workers(1, 1, AMPLE, AMPLE), arrivals);
  }

  private static void awaitOne(Arrivals arrivals) throws InterruptedException {
    while (arrivals.arriving() == 0) {
      Thread.sleep(5);
    }
  }

  @Test
  void aStalledUploadIsCutOff() throws IOException {
    try (Served hasty = with(new Arrivals(1, Duration.ofMillis(1), AMPLE));
        Socket stalled = hasty.open("/api/check", 500, "speed:")) {
      assertThat(Served.answer(stalled))
          .startsWith("HTTP/1.1 503")
          .contains("Retry-After", "did not arrive in time");
    }
  }

  @Test
  void tooManyUploadsAreRefusedWhileThePageStillLoads() throws Exception {
    Arrivals arrivals = new Arrivals(1, AMPLE, AMPLE);
    try (Served small = with(arrivals);
        Socket slow = small.open("/api/check", SHAFT.length() + 1, SHAFT)) {
      awaitOne(arrivals);

      assertThat(small.raw("POST /api/check HTTP/1.1", "Host: localhost", "Content-Length: 9"))
          .startsWith("HTTP/1.1 503")
          .contains("still arriving");
      assertThat(small.get("").statusCode()).isEqualTo(200);
      assertThat(small.get("api/catalog?limit=600").statusCode()).isEqualTo(200);
      slow.getOutputStream().write('\n');
      assertThat(Served.answer(slow)).startsWith("HTTP/1.1 200");
    }
  }

  @Test
  void aStalledUploadGivesWayToANewOne() throws Exception {
    Arrivals arrivals = new Arrivals(1, AMPLE, Duration.ZERO);
    try (Served small = with(arrivals);
        Socket stalled = small.open("/api/check", 500, "speed:")) {
      awaitOne(arrivals);

      assertThat(small.post("api/check", SHAFT).statusCode()).isEqualTo(200);
      assertThat(Served.answer(stalled)).startsWith("HTTP/1.1 503");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "/api/catalog?start=, 9000, 414, the URL is too long",
    "/%zz, 1, 400, cannot be read"
  })
  void whatNoRouteSeesIsRefusedInJson(String path, int more, int status, String problem)
      throws IOException {
    assertThat(SERVER.raw("GET " + path + "6".repeat(more) + " HTTP/1.1", "Host: localhost"))
        .startsWith("HTTP/1.1 " + status)
        .contains(Call.JSON, "\"faults\"", problem);
  }

  private static String part(String disposition, String content) {
    return "--cut\r\nContent-Disposition: form-data; "
        + disposition
        + "\r\n\r\n"
        + content
        + "\r\n";
  }

  private static HttpResponse<String> form(String body, String charset) {
    return SERVER.send(
        SERVER
            .request("api/check")
            .header("Content-Type", "multipart/form-data; boundary=cut")
            .POST(HttpRequest.BodyPublishers.ofString(body, Charset.forName(charset))));
  }

  @Test
  void aFormGivesTheSameAsItsScenarioAndParameters() {
    String shaft = SHAFT.replaceFirst("(?m)^name:.*", "name: Wał");
    String fields = part("name=format", "text") + part("name=encoding", "windows-1250");

    for (String scenario : new String[] {"name=file; filename=\"a.yaml\"", "name=scenario"}) {
      assertThat(form(fields + part(scenario, shaft) + "--cut--\r\n", "windows-1250").body())
          .contains("Wał")
          .isEqualTo(SERVER.post("api/check?format=text", shaft).body());
    }
    assertThat(form(SHAFT, "UTF-8").statusCode()).isEqualTo(200);
  }

  @Test
  void aFormThatIsUnclearOrCutShortIsRefused() {
    String one = part("name=a; filename=a.yaml", SHAFT);

    assertThat(form(one + part("name=tpo", "3") + "--cut--", "UTF-8").body())
        .contains("'a', 'tpo'");
    assertThat(form(part("name=top", "3") + "--cut--", "UTF-8").body()).contains("no scenario");
    assertThat(form(one, "UTF-8").body()).contains("not whole");
  }
}
