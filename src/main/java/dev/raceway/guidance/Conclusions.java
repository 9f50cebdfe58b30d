package dev.raceway.guidance;

import dev.raceway.bearing.Numbers;
import dev.raceway.guidance.engine.LoadedRule;
import dev.raceway.guidance.engine.RuleSession;
import dev.raceway.guidance.facts.Guide;
import dev.raceway.guidance.facts.Judged;
import dev.raceway.guidance.facts.Setting;
import dev.raceway.guidance.practice.SettingKey;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes down what the rules conclude. */
final class Conclusions implements Guide {

  AuditTrail audit = new AuditTrail();
  final Settings settings = new Settings();
  final Set<String> warnings = new LinkedHashSet<>();
  final Set<String> cautions = new LinkedHashSet<>();

  Judgements judgements = new Judgements();
  private final RuleSession session;
  private boolean defaultsSettled;

  Conclusions(RuleSession session) {
    this.session = session;
  }

  void settleDefaults() {
    defaultsSettled = true;
  }

  @Override
  public void assume(String key, Object value, String because, @Nullable Object... figures) {
    if (defaultsSettled) {
      throw rule()
          .blame(
              "assumes " + key + " after the defaults are settled",
              "a default may depend only on Shaft, Station and Setting");
    }
    Setting setting = SettingKey.parse(key, value, rule());
    String reason = Numbers.fill(because, figures);
    if (settings.assume(setting, reason, rule().id())) {
      audit.add(rule(), key, "assumes " + setting.value(), reason);
      session.insert(setting);
    }
  }

  @Override
  public void exclude(Judged subject, String because, @Nullable Object... figures) {
    judge(subject, Verdict.Kind.EXCLUSION, 0, because, figures);
  }

  @Override
  public void prefer(Judged subject, double points, String because, @Nullable Object... figures) {
    judge(subject, Verdict.Kind.POINTS, -points, because, figures);
  }

  @Override
  public void disfavour(
      Judged subject, double points, String because, @Nullable Object... figures) {
    judge(subject, Verdict.Kind.POINTS, points, because, figures);
  }

  @Override
  public void requireStaticSafety(
      Judged candidate, double safety, String because, @Nullable Object... figures) {
    judge(candidate, Verdict.Kind.STATIC_SAFETY, safety, because, figures);
  }

  @Override
  public void caution(Judged subject, String warning, @Nullable Object... figures) {
    judge(subject, Verdict.Kind.CAUTION, 0, warning, figures);
  }

  @Override
  public void cautionAll(String warning, @Nullable Object... figures) {
    warn(warning, figures);
    cautions.add(Numbers.fill(warning, figures));
  }

  @Override
  public void remark(Judged subject, String remark, @Nullable Object... figures) {
    judge(subject, Verdict.Kind.REMARK, 0, remark, figures);
  }

  @Override
  public void warn(String warning, @Nullable Object... figures) {
    String text = Numbers.fill(warning, figures);
    warnings.add(text);
    audit.add(rule(), "scenario", "warns", text);
  }

  @Override
  public void note(String subject, String effect, String because, @Nullable Object... figures) {
    audit.add(rule(), subject, effect, because, figures);
  }

  @Override
  public void switchOff(String ruleId, String because, @Nullable Object... figures) {
    if (session.switchOff(ruleId)) {
      audit.add(rule(), ruleId, "switches off", because, figures);
    } else {
      warn(
          "Rule \"{}\" switches off {} after it has fired, which has no effect; let its condition match only Shaft, Station and stated Settings, which come first.",
          rule().id(),
          ruleId);
    }
  }

  private void judge(
      Judged subject,
      Verdict.Kind kind,
      double amount,
      String because,
      @Nullable Object[] figures) {
    if (!(Math.abs(amount) <= 10_000)) {
      throw rule().blame("gives the figure " + amount, "keep it within 10000");
    }
    LoadedRule rule = rule();
    Verdict verdict = new Verdict(rule.id(), kind, amount, because, figures);
    List<? extends Judged> subjects = judgements.add(subject, verdict);
    if (!subjects.isEmpty()) {
      audit.add(rule, subjects, verdict);
    }
  }

  private LoadedRule rule() {
    session.countConclusion();
    return session.firing();
  }
}
