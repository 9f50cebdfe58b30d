package dev.raceway.cli.command;

import dev.raceway.cli.option.OutputOptions;
import dev.raceway.cli.option.RuleOptions;
import dev.raceway.cli.output.Exit;
import dev.raceway.cli.output.Streams;
import dev.raceway.guidance.RuleInfo;
import dev.raceway.input.units.UnitSpelling;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.document.Terminal;
import dev.raceway.report.options.Format;
import dev.raceway.report.options.UnitSystem;
import dev.raceway.report.page.Document;
import dev.raceway.report.writer.Csv;
import dev.raceway.report.writer.Json;
import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Looks into the rule book. */
@Command(
    name = "rules",
    description = "List the rules, or show one.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {RulesCommand.Listing.class, RulesCommand.Show.class})
final class RulesCommand {
  @Command(
      name = "list",
      description = "List the rules with what each says.",
      footer = {"", "Examples:", "  raceway rules list", "  raceway rules list thrust"})
  static final class Listing implements Subcommand {
    @Parameters(
        arity = "0..*",
        paramLabel = "WORD",
        description = "Only rules with all these words in their id, subject, summary or source.")
    private List<String> words = new ArrayList<>();

    @Mixin private RuleOptions rules = new RuleOptions();
    @Mixin private OutputOptions output = new OutputOptions();

    @Override
    public int run(Streams streams) throws IOException {
      Format format = output.format();
      output.protect(rules.paths());
      List<RuleInfo> found = rules.load().rules().stream().filter(this::matches).toList();
      output.print(streams, render(found, format, output.colour(streams)));
      if (found.isEmpty()) {
        streams.say("No rule mentions " + String.join(" and ", words) + ".");
      }
      return found.isEmpty() ? Exit.NOT_FEASIBLE : Exit.OK;
    }

    private boolean matches(RuleInfo rule) {
      String text =
          String.join(" ", rule.id(), rule.subject(), rule.summary(), rule.source())
              .toLowerCase(Locale.ROOT);
      return words.stream().allMatch(word -> text.contains(word.toLowerCase(Locale.ROOT)));
    }

    private static String render(List<RuleInfo> rules, Format format, boolean colour) {
      return switch (format) {
        case JSON -> Json.pretty(rules);
        case JSONL -> rules.stream().map(Json::line).collect(Collectors.joining());
        case CSV -> csv(rules);
        default -> page(rules).render(format, colour);
      };
    }

    private static String csv(List<RuleInfo> rules) {
      StringBuilder csv =
          new StringBuilder(Csv.row(List.of("id", "subject", "summary", "source", "house")));
      for (RuleInfo rule : rules) {
        csv.append(
            Csv.row(
                List.of(rule.id(), rule.subject(), rule.summary(), rule.source(), rule.house())));
      }
      return csv.toString();
    }

    private static Document page(List<RuleInfo> rules) {
      var page = new Document("Rules (" + rules.size() + ")", new DisplayUnits(UnitSystem.METRIC));
      rules.stream()
          .collect(
              Collectors.groupingBy(RulesCommand::subject, LinkedHashMap::new, Collectors.toList()))
          .forEach(
              (subject, group) -> {
                var table = page.heading(subject).table("Rule", "What it says");
                group.forEach(rule -> table.row(rule.id(), rule.summary()));
              });
      return page;
    }
  }

  @Command(
      name = "show",
      description = "Show a rule with its source and its DRL.",
      footer = {"", "Example:", "  raceway rules show default.life"})
  static final class Show implements Subcommand {
    @Parameters(paramLabel = "ID", description = "As 'rules list' and 'explain' print it.")
    private String id = "";

    @Mixin private RuleOptions rules = new RuleOptions();
    @Mixin private OutputOptions output = new OutputOptions();

    @Override
    public int run(Streams streams) throws IOException {
      Format format = output.format(Format.TEXT, Format.JSON, Format.JSONL);
      output.protect(rules.paths());
      RuleInfo rule = find(rules.load().rules());
      output.print(
          streams,
          switch (format) {
            case JSON -> Json.pretty(rule);
            case JSONL -> Json.line(rule);
            default -> text(rule);
          });
      return Exit.OK;
    }

    private RuleInfo find(List<RuleInfo> all) {
      return all.stream()
          .filter(rule -> rule.id().equals(id))
          .findFirst()
          .or(() -> all.stream().filter(rule -> rule.id().equalsIgnoreCase(id)).findFirst())
          .orElseThrow(() -> unknown(all));
    }

    private BadInputException unknown(List<RuleInfo> all) {
      String mend =
          UnitSpelling.nearest(id, all.stream().map(RuleInfo::id).toList())
              .map(nearest -> "did you mean " + nearest + "?")
              .orElse("'raceway rules list' names them all");
      return new BadInputException(
          new Fault("", 0, "", "there is no rule " + UnitSpelling.quote(id), mend));
    }

    private static String text(RuleInfo rule) {
      return Terminal.paragraph("Rule     ", rule.id())
          + Terminal.paragraph("Subject  ", subject(rule))
          + Terminal.paragraph("Says     ", rule.summary())
          + Terminal.paragraph("Source   ", rule.source())
          + "\n"
          + rule.text().strip()
          + "\n";
    }
  }

  private static String subject(RuleInfo rule) {
    return rule.subject() + (rule.house() ? " (house rules)" : "");
  }
}
