package dev.raceway.guidance;

import dev.raceway.guidance.engine.RuleSession;
import dev.raceway.guidance.facts.Candidate;
import dev.raceway.guidance.facts.CandidateBearing;
import dev.raceway.guidance.facts.CandidateGroup;
import dev.raceway.guidance.facts.Judged;
import dev.raceway.guidance.facts.Setting;
import dev.raceway.guidance.practice.SettingKey;
import dev.raceway.result.Assumption;
import dev.raceway.result.Audit;
import dev.raceway.result.FiredRule;
import dev.raceway.result.FunnelStage;
import dev.raceway.scenario.Conditions;
import dev.raceway.scenario.Requirements;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * One scenario's session with the rule book: first the defaults, then the judgement of bearings and
 * arrangements, last the advice. Facts stay for the later rounds. For one thread at a time.
 */
public final class Consultation implements AutoCloseable {

  private final RuleBook book;
  private final RuleSession session;
  private final Conclusions conclusions;

  Consultation(RuleBook book, RuleSession session) {
    this.book = book;
    this.session = session;
    this.conclusions = new Conclusions(session);
    session.setGlobal("guide", conclusions);
    conclusions.warnings.addAll(book.warnings());
  }

  /** The first round: tells the rules what is stated, and lets them fill in the rest. */
  public Settings settle(Conditions conditions, Requirements requirements, List<?> facts) {
    List<Object> all = new ArrayList<>(facts);
    for (Setting setting : SettingKey.stated(conditions, requirements)) {
      conclusions.settings.state(setting);
      all.add(setting);
    }
    tell(all);
    conclusions.settleDefaults();
    return conclusions.settings;
  }

  /** Adds facts and fires the rules that match. */
  public void tell(Collection<?> facts) {
    session.fire(facts);
  }

  /** The same with candidates, which our rules judge by group and then by bearing. */
  public void judge(Collection<?> facts, List<Candidate> candidates) {
    List<Object> first = new ArrayList<>(facts);
    first.addAll(conclusions.judgements.group(candidates));
    if (session.hasHouseRules()) {
      first.addAll(candidates);
    }
    session.fire(first);
    session.fire(conclusions.judgements.bearings(candidates));
  }

  /** The same for a design that may never be shown: the audit gets nothing until it is told to. */
  public AuditTrail tellAside(Collection<?> facts) {
    AuditTrail whole = conclusions.audit;
    conclusions.audit = new AuditTrail();
    try {
      session.fire(facts);
      return conclusions.audit;
    } finally {
      conclusions.audit = whole;
    }
  }

  /** Enters in the audit all that was concluded of a design that is shown. */
  public void record(AuditTrail aside) {
    conclusions.audit.addAll(aside);
  }

  /** Enters only why a design lost its place. */
  public void recordObjections(AuditTrail aside) {
    conclusions.audit.addObjections(aside);
  }

  /** Frees the memory of these facts. No rule fires for their absence. */
  public void forget(Predicate<Object> facts) {
    session.retract(facts);
  }

  /** Likewise, once they are judged. House rules are promised every candidate. */
  public void forgetCandidates() {
    conclusions.audit.writeOut();
    if (!session.hasHouseRules()) {
      forget(fact -> fact instanceof CandidateBearing || fact instanceof CandidateGroup);
      conclusions.judgements = new Judgements();
    }
  }

  /** The id of the rule whose consequence is running. */
  public String firingRule() {
    return session.firing().id();
  }

  public Verdicts verdictsOn(Judged subject) {
    return conclusions.judgements.on(subject);
  }

  /** The facts of one class, such as those that the rules inserted, in no set order. */
  public <T> List<T> facts(Class<T> type) {
    return session.facts(type);
  }

  public List<Assumption> assumptions() {
    return conclusions.settings.assumptions();
  }

  public List<String> warnings() {
    return List.copyOf(conclusions.warnings);
  }

  /** Those of the warnings that bear on the verdict of every design. */
  public List<String> cautions() {
    return List.copyOf(conclusions.cautions);
  }

  public List<FiredRule> firedRules() {
    return conclusions.audit.lines();
  }

  public Audit audit(List<FunnelStage> funnel, boolean withIdleRules) {
    return new Audit(firedRules(), funnel, withIdleRules ? idleRules() : List.of());
  }

  /** The ids of the rules that have concluded nothing. */
  public List<String> idleRules() {
    Set<String> fired = firedRules().stream().map(FiredRule::id).collect(Collectors.toSet());
    return book.ids().stream().filter(id -> !fired.contains(id)).toList();
  }

  @Override
  public void close() {
    session.close();
  }
}
