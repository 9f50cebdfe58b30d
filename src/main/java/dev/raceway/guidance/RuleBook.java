package dev.raceway.guidance;

import dev.raceway.bearing.Numbers;
import dev.raceway.guidance.engine.RuleBase;
import dev.raceway.guidance.engine.RuleFile;
import dev.raceway.scenario.ApplicationProfile;
import dev.raceway.scenario.Fault;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** The built-in rules with any house rules on top. Immutable, and safe to share among threads. */
public final class RuleBook {

  /** A round of house rules that no count of their work has stopped by then never ends. */
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private final RuleBase base;

  private final List<String> warnings;

  private RuleBook(RuleBase base) {
    this.base = base;
    warnings =
        Stream.concat(base.doubts().stream(), DeadConditions.in(base.housePatterns()).stream())
            .map(Fault::describe)
            .toList();
  }

  public static RuleBook builtin() {
    return Builtin.BOOK;
  }

  /** This book with the DRL files, or the folders of them, added. */
  public RuleBook withHouseRules(List<Path> paths) {
    return paths.isEmpty() ? this : withHouseRules(paths, PATIENCE);
  }

  RuleBook withHouseRules(List<Path> paths, Duration patience) {
    return new RuleBook(base.with(paths, patience));
  }

  /** What the house rules hold that can have no effect, each with file and line. */
  public List<String> warnings() {
    return warnings;
  }

  /** Every rule, file by file. */
  public List<RuleInfo> rules() {
    return base.files()
        .flatMap(file -> file.rules().stream().flatMap(rule -> describe(file, rule)))
        .toList();
  }

  /** A short checksum of the text of all rules, for a report to name. */
  public String fingerprint() {
    CRC32 checksum = new CRC32();
    base.files().forEach(file -> checksum.update(file.text().getBytes(StandardCharsets.UTF_8)));
    return HexFormat.of().toHexDigits((int) checksum.getValue());
  }

  /** Starts a session for one scenario; the caller closes it. */
  public Consultation consult() {
    return new Consultation(this, base.open());
  }

  /** The same for something that takes the session over, and closes it in its turn. */
  public <T> T consult(Function<Consultation, T> holder) {
    Consultation consultation = consult();
    try {
      return holder.apply(consultation);
    } catch (RuntimeException e) {
      consultation.close();
      throw e;
    }
  }

  /** The ids of all rules, sorted. */
  List<String> ids() {
    return base.ids();
  }

  int openSessions() {
    return base.openSessions();
  }

  private static Stream<RuleInfo> describe(RuleFile file, RuleFile.WrittenRule rule) {
    RuleInfo written =
        new RuleInfo(
            rule.id(),
            file.subject(),
            rule.annotation("summary", ""),
            rule.annotation("source", RuleFile.HOUSE_SOURCE),
            rule.text(),
            file.house());
    if (file.house() || !rule.id().endsWith(RuleFile.EACH_APPLICATION)) {
      return Stream.of(written);
    }
    return ApplicationProfile.all().stream()
        .map(
            application ->
                RuleInfoBuilder.builder(written)
                    .id(RuleFile.idFor(rule.id(), application.id()))
                    .summary(Numbers.fill(written.summary(), application.machines()))
                    .build());
  }

  private static final class Builtin {
    static final RuleBook BOOK = new RuleBook(RuleBase.builtin());
  }
}
