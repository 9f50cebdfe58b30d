package dev.raceway.search.loop;

import java.util.concurrent.CancellationException;

/** Lets a caller end a search by interrupting its thread. Every long loop calls {@link #check}. */
public final class Interruption {
  private Interruption() {}

  /**
   * Leaves the thread's flag set.
   *
   * @throws CancellationException if this thread was interrupted
   */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the search was interrupted");
    }
  }
}
