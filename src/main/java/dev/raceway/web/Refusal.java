package dev.raceway.web;

import dev.raceway.scenario.Fault;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.stream.Collectors;

/** A request that gets no answer, with the HTTP status that says why. */
final class Refusal extends RuntimeException {
  static final String RETRY_AFTER_S = "1";

  private static final long serialVersionUID = 1L;

  final int status;
  final transient List<Fault> faults;

  /** Whether the same request may succeed in a moment. */
  final boolean passing;

  Refusal(HttpStatus status, List<Fault> faults) {
    this(status, faults, false);
  }

  Refusal(HttpStatus status, String problem, String mend) {
    this(status, List.of(new Fault("", 0, "", problem, mend)));
  }

  private Refusal(HttpStatus status, List<Fault> faults, boolean passing) {
    super(faults.stream().map(Fault::describe).collect(Collectors.joining("\n")));
    this.status = status.getCode();
    this.faults = faults;
    this.passing = passing;
  }

  static Refusal busy() {
    return passing("the server is busy with other scenarios", "try again soon");
  }

  static Refusal passing(String problem, String mend) {
    return new Refusal(
        HttpStatus.SERVICE_UNAVAILABLE, List.of(new Fault("", 0, "", problem, mend)), true);
  }

  /** What the client gets. */
  record Body(String error, List<Fault> faults) {}

  Body body() {
    return new Body(String.valueOf(getMessage()), faults);
  }
}
