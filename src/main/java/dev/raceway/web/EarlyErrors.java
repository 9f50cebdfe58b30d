package dev.raceway.web;

import dev.raceway.report.writer.Json;
import io.javalin.http.HttpStatus;
import java.util.Locale;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Answers in Raceway's JSON where Jetty refuses a request before any route sees it. */
final class EarlyErrors implements Request.Handler {
  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    Refusal refusal = refusal(HttpStatus.forStatus(response.getStatus()));
    Guard.HEADERS.forEach(response.getHeaders()::put);
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, Call.JSON);
    if (refusal.passing) {
      response.getHeaders().put(HttpHeader.RETRY_AFTER, Refusal.RETRY_AFTER_S);
    }
    Content.Sink.write(response, true, Json.pretty(refusal.body()), callback);
    return true;
  }

  private static Refusal refusal(HttpStatus status) {
    return switch (status) {
      case URI_TOO_LONG ->
          new Refusal(status, "the URL is too long", "send the scenario as the body of a POST");
      case REQUEST_HEADER_FIELDS_TOO_LARGE ->
          new Refusal(
              status, "the URL and headers are too long", "send fewer, or clear the cookies");
      case SERVICE_UNAVAILABLE -> Refusal.busy();
      default ->
          new Refusal(
              status,
              "the request cannot be read: " + status.getMessage().toLowerCase(Locale.ROOT),
              "check its URL and headers");
    };
  }
}
