package dev.raceway.cli.output;

import dev.raceway.report.document.Terminal;
import dev.raceway.scenario.Fault;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/**
 * The streams of one run. Text is always UTF-8 and lines end in a line feed.
 *
 * @param out for results; flushed by {@code Main}
 * @param err for everything else
 * @param colour whether {@code out} may carry colour
 * @param progress whether a person is watching {@code err}
 */
public record Streams(
    InputStream in, Writer out, PrintWriter err, boolean colour, boolean progress) {
  /** Streams that no person watches. */
  public static Streams of(InputStream in, OutputStream out, OutputStream err) {
    return of(in, out, err, "", Map.of());
  }

  /**
   * Streams of which some may be a screen.
   *
   * @param screens holds "out" and "err" for those that are
   */
  public static Streams of(
      InputStream in, OutputStream out, OutputStream err, String screens, Map<String, String> env) {
    boolean capable = !"dumb".equals(env.get("TERM"));
    return new Streams(
        in,
        new OutputStreamWriter(new StandardOutput(out), StandardCharsets.UTF_8),
        new PrintWriter(err, true, StandardCharsets.UTF_8),
        capable && screens.contains("out") && env.getOrDefault("NO_COLOR", "").isEmpty(),
        capable && screens.contains("err"));
  }

  /** The process's own streams. Java cannot tell which is a screen, so the launcher says. */
  public static Streams system() {
    return of(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        System.getProperty("raceway.screens", ""),
        System.getenv());
  }

  /** Says one line on standard error. */
  public void say(String line) {
    err.print(line + "\n");
    err.flush();
  }

  public void warn(String warning) {
    say("warning: " + Terminal.clean(warning));
  }

  public void report(List<Fault> faults) {
    faults.forEach(fault -> say("error: " + Terminal.clean(fault.describe())));
  }
}
