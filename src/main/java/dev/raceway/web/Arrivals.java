package dev.raceway.web;

import dev.raceway.bearing.Numbers;
import io.javalin.config.Key;
import io.javalin.http.Context;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.thread.Scheduler;

/**
 * Reads the bodies of requests, with a bound on their number and on the time of each. A body that
 * is still arriving holds a thread, so stalled uploads would otherwise take them all.
 */
final class Arrivals {
  static final Key<Arrivals> KEY = new Key<>("arrivals");

  private final int places;
  private final Duration timeLimit;
  private final Duration grace;
  private final Set<Arrival> oldestFirst = new LinkedHashSet<>();

  /**
   * Bounds the bodies that arrive at once.
   *
   * @param grace after which a body gives its place up to a new one, when none is free
   */
  Arrivals(int places, Duration timeLimit, Duration grace) {
    this.places = places;
    this.timeLimit = timeLimit;
    this.grace = grace;
  }

  private static final class Arrival {
    final Request request;
    final long startedNanos = System.nanoTime();

    Arrival(Request request) {
      this.request = request;
    }
  }

  int places() {
    return places;
  }

  synchronized int arriving() {
    return oldestFirst.size();
  }

  /** The next bytes of the body: so many, or fewer at its end. */
  byte[] read(Context context, int most) throws IOException {
    Arrival arrival = new Arrival(ServletContextRequest.getServletContextRequest(context.req()));
    admit(arrival);
    Scheduler.Task deadline =
        arrival.request.getComponents().getScheduler().schedule(() -> cutOff(arrival), timeLimit);
    try {
      byte[] bytes = context.req().getInputStream().readNBytes(most);
      if (leave(arrival)) {
        return bytes;
      }
    } catch (IOException broken) {
      if (leave(arrival)) {
        throw broken;
      }
    } finally {
      deadline.cancel();
      leave(arrival);
    }
    throw Refusal.passing(
        Numbers.fill(
            "the request did not arrive in time: within {} s, or before its place was needed",
            timeLimit.toMillis() / 1000.0),
        "send it again, all at once");
  }

  private synchronized void admit(Arrival arrival) {
    if (oldestFirst.size() == places) {
      Arrival oldest = oldestFirst.iterator().next();
      if (arrival.startedNanos - oldest.startedNanos < grace.toNanos()) {
        throw Refusal.passing("too many requests are still arriving", "try again soon");
      }
      cutOff(oldest);
    }
    oldestFirst.add(arrival);
  }

  // Under the lock, so that no request fails once its reader has left.
  private synchronized void cutOff(Arrival arrival) {
    if (leave(arrival)) {
      arrival.request.fail(new TimeoutException());
    }
  }

  /** False if it was cut off. */
  private synchronized boolean leave(Arrival arrival) {
    return oldestFirst.remove(arrival);
  }
}
