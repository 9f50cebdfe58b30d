package dev.raceway.guidance;

import dev.raceway.guidance.engine.RuleBase;
import dev.raceway.guidance.engine.RuleFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.zip.CRC32;

/** The built-in rules with any house rules on top. Immutable, and safe to share among threads. */
public final class RuleBook {

  private final RuleBase base;

  private RuleBook(RuleBase base) {
    this.base = base;
  }

  public static RuleBook builtin() {
    return Builtin.BOOK;
  }

  /** This book with the DRL files, or the folders of them, added. */
  public RuleBook withHouseRules(List<Path> paths) {
    if (paths.isEmpty()) {
      return this;
    }
    RuleBase extended = base.with(paths);
    DeadConditions.refuse(extended.housePatterns());
    return new RuleBook(extended);
  }

  /** Every rule, file by file. */
  public List<RuleInfo> rules() {
    return base.files()
        .flatMap(file -> file.rules().stream().map(rule -> describe(file, rule)))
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

  private static RuleInfo describe(RuleFile file, RuleFile.WrittenRule rule) {
    return new RuleInfo(
        rule.id(),
        file.subject(),
        rule.annotation("summary", ""),
        rule.annotation("source", RuleFile.HOUSE_SOURCE),
        rule.text(),
        file.house());
  }

  private static final class Builtin {
    static final RuleBook BOOK = new RuleBook(RuleBase.builtin());
  }
}
