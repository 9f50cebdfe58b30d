package dev.raceway.cli.command;

import dev.raceway.cli.option.OutOption;
import dev.raceway.cli.output.Exit;
import dev.raceway.cli.output.Streams;
import dev.raceway.input.Starters;
import dev.raceway.input.units.UnitSpelling;
import dev.raceway.scenario.ApplicationProfile;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Writes a commented scenario to start from. */
@Command(
    name = "init",
    description = "Write a commented scenario to start from.",
    footer = {"", "Examples:", "  raceway init", "  raceway init gearbox --out input-shaft.yaml"})
final class InitCommand implements Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "APPLICATION",
      completionCandidates = Names.class,
      description = "One of: ${COMPLETION-CANDIDATES}. Default: a plain shaft.")
  private @Nullable String application;

  @Mixin private OutOption out = new OutOption();

  @Override
  public int run(Streams streams) throws IOException {
    String starter = application == null ? Starters.blank() : Starters.of(find(application));
    Path file = out.file();
    if (file != null && Files.isRegularFile(file)) {
      throw new BadInputException(
          new Fault(file.toString(), 0, "", "is there already", "remove it, or name a new file"));
    }
    out.print(streams, starter);
    return Exit.OK;
  }

  private static ApplicationProfile find(String name) {
    for (ApplicationProfile known : ApplicationProfile.all()) {
      if (UnitSpelling.fold(known.id()).equals(UnitSpelling.fold(name))) {
        return known;
      }
    }
    String mend =
        UnitSpelling.nearest(name, Names.ALL)
            .map(nearest -> "did you mean " + nearest + "?")
            .orElse("use one of " + String.join(", ", Names.ALL));
    throw new BadInputException(
        new Fault("", 0, "", "there is no application " + UnitSpelling.quote(name), mend));
  }

  static final class Names implements Iterable<String> {
    static final List<String> ALL =
        ApplicationProfile.all().stream().map(ApplicationProfile::id).toList();

    @Override
    public Iterator<String> iterator() {
      return ALL.iterator();
    }
  }
}
