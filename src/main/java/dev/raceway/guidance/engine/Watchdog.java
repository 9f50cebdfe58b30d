package dev.raceway.guidance.engine;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs a session with house rules on a thread of its own. The {@link WorkMeter} cannot count inside
 * library code, such as an endless stream, and Java cannot stop a thread: so the caller leaves it.
 */
final class Watchdog {

  private final Duration patience;
  private final ExecutorService executor = Executors.newSingleThreadExecutor(this::start);
  private volatile @Nullable Thread thread;
  private boolean abandoned;

  Watchdog(Duration patience) {
    this.patience = patience;
  }

  /** Throws what the round throws, or the blame for where it stands when the time is up. */
  void run(Runnable round, Function<StackTraceElement[], RuntimeException> blame) {
    Future<?> running = executor.submit(round);
    try {
      running.get(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      running.cancel(true);
      Thread.currentThread().interrupt();
      throw new CancellationException("the search was interrupted");
    } catch (TimeoutException e) {
      RuntimeException stopped = blame.apply(requireNonNull(thread).getStackTrace());
      abandoned = running.cancel(true);
      throw stopped;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      if (e.getCause() instanceof CancellationException) {
        Thread.currentThread().interrupt();
      }
      throw (RuntimeException) requireNonNull(e.getCause());
    }
  }

  /** Lets the thread end with this, once it has left its last round. */
  void close(Runnable last) {
    executor.execute(last);
    executor.shutdown();
    boolean interrupted = Thread.interrupted();
    try {
      executor.awaitTermination(abandoned ? 0 : patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private Thread start(Runnable work) {
    Thread own = new Thread(work, "raceway-house-rules");
    own.setDaemon(true);
    thread = own;
    return own;
  }
}
