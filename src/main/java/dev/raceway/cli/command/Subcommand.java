package dev.raceway.cli.command;

import dev.raceway.cli.output.Exit;
import dev.raceway.cli.output.Streams;
import dev.raceway.scenario.BadInputException;
import java.io.IOException;

/**
 * The job of a class annotated with picocli's {@code @Command}. {@code Main} adds {@code --help}
 * and turns a {@link BadInputException} into messages and an exit status.
 */
public interface Subcommand {
  /** Does the job and returns an {@link Exit} status. */
  int run(Streams streams) throws IOException;
}
