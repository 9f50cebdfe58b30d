package dev.raceway.web;

import dev.raceway.bearing.Numbers;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** The threads that solve, with a bound on the queue, on the wait in it and on each job's time. */
final class Workers implements AutoCloseable {
  private static final Duration GLANCE = Duration.ofMillis(100);

  private final ThreadPoolExecutor pool;
  private final int places;
  private final Duration patience;
  private final Duration timeLimit;

  Workers(int threads, int queue, Duration patience, Duration timeLimit) {
    this.places = threads + queue;
    this.patience = patience;
    this.timeLimit = timeLimit;
    pool =
        new ThreadPoolExecutor(
            threads,
            threads,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(queue),
            job -> {
              Thread thread = new Thread(job, "raceway-solver");
              thread.setDaemon(true);
              return thread;
            });
  }

  /** How many callers can be running or waiting at once. */
  int places() {
    return places;
  }

  int waiting() {
    return pool.getQueue().size();
  }

  /**
   * Returns what the job returns and throws what it throws. A job that overruns, or whose answer is
   * no longer awaited, is interrupted or taken from the queue.
   */
  <T> T run(Supplier<T> job, BooleanSupplier awaited) {
    CountDownLatch started = new CountDownLatch(1);
    CountDownLatch finished = new CountDownLatch(1);
    FutureTask<T> task =
        new FutureTask<>(
            () -> {
              started.countDown();
              try {
                return job.get();
              } finally {
                finished.countDown();
              }
            });
    try {
      pool.execute(task);
      if (!opens(started, patience, awaited) && pool.remove(task)) {
        throw Refusal.busy();
      }
      if (!opens(finished, timeLimit, awaited)) {
        throw overrun();
      }
      return task.get();
    } catch (RejectedExecutionException full) {
      throw Refusal.busy();
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      throw Refusal.busy();
    } catch (ExecutionException failed) {
      throw unchecked(failed);
    } finally {
      task.cancel(true);
      pool.remove(task);
    }
  }

  /** Whether the latch opens in time; the wait ends in a refusal once nobody awaits the answer. */
  private static boolean opens(CountDownLatch latch, Duration limit, BooleanSupplier awaited)
      throws InterruptedException {
    long deadline = System.nanoTime() + limit.toNanos();
    for (long left = limit.toNanos(); left > 0; left = deadline - System.nanoTime()) {
      if (latch.await(Math.min(left, GLANCE.toNanos()), TimeUnit.NANOSECONDS)) {
        return true;
      }
      if (!awaited.getAsBoolean()) {
        throw Refusal.passing(
            "the client closed the connection, so its request was called off",
            "keep it open until the answer comes");
      }
    }
    return false;
  }

  private Refusal overrun() {
    return new Refusal(
        HttpStatus.SERVICE_UNAVAILABLE,
        "the scenario was not solved within the limit of "
            + Numbers.plain(timeLimit.toMillis() / 1000.0)
            + " s",
        "narrow it, use the command line, or start the server with a longer --time-limit");
  }

  private static RuntimeException unchecked(ExecutionException failed) {
    Throwable cause = failed.getCause();
    if (cause instanceof OutOfMemoryError) {
      return new Refusal(
          HttpStatus.SERVICE_UNAVAILABLE,
          "the server ran out of memory",
          "narrow the scenario, or allow more with RACEWAY_JAVA_OPTS=-Xmx2g");
    }
    if (cause instanceof CancellationException) {
      return Refusal.busy();
    }
    return cause instanceof RuntimeException own ? own : new IllegalStateException(cause);
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
