package dev.raceway.guidance.engine;

import static java.util.Objects.requireNonNull;

import dev.raceway.scenario.BadInputException;
import dev.raceway.scenario.Fault;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.rule.Rule;
import org.kie.api.event.rule.ObjectDeletedEvent;
import org.kie.api.event.rule.ObjectInsertedEvent;
import org.kie.api.event.rule.ObjectUpdatedEvent;
import org.kie.api.event.rule.RuleRuntimeEventListener;
import org.kie.api.runtime.ClassObjectFilter;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.ConsequenceException;
import org.kie.api.runtime.rule.FactHandle;
import org.kie.api.runtime.rule.Match;

/** One Drools session. It ends when its caller's thread is interrupted. */
public final class RuleSession implements AutoCloseable {

  private final RuleBase base;
  private final KieSession session;
  private final @Nullable WorkMeter meter;
  private final @Nullable Watchdog watchdog;
  private final Set<LoadedRule> fired = new HashSet<>();
  private final Set<String> switchedOff = new HashSet<>();
  private @Nullable Rule matched;
  private @Nullable LoadedRule firing;

  RuleSession(RuleBase base, KieSession session) {
    this.base = base;
    this.session = session;
    this.meter = base.houseFiles().isEmpty() ? null : new WorkMeter(base.houseFiles());
    watchdog = meter == null ? null : new Watchdog(base.patience());
    if (meter != null) {
      session.addEventListener(new FactChanges());
    }
  }

  public boolean hasHouseRules() {
    return meter != null;
  }

  public void setGlobal(String name, Object value) {
    session.setGlobal(name, value);
  }

  /** Adds facts and fires the rules that match. */
  public void fire(Collection<?> facts) {
    RuntimeException hung = base.hung;
    if (hung != null) {
      throw hung;
    }
    if (meter == null || watchdog == null) {
      run(facts);
    } else {
      watchdog.run(() -> meter.measure(facts.size(), () -> run(facts)), this::blameHang);
    }
  }

  /** Removes facts, and drops the matches that this makes. */
  public void retract(Predicate<Object> facts) {
    List.<FactHandle>copyOf(session.getFactHandles(facts::test)).forEach(session::delete);
    session.fireAllRules(match -> false);
  }

  /** Adds a fact from within a consequence. */
  public void insert(Object fact) {
    session.insert(fact);
  }

  /** The facts of one class, in no set order. */
  public <T> List<T> facts(Class<T> type) {
    return session.getObjects(new ClassObjectFilter(type)).stream().map(type::cast).toList();
  }

  /** The rule whose consequence is running. */
  public LoadedRule firing() {
    return requireNonNull(firing, "only a rule's consequence can draw a conclusion");
  }

  /** Counts a conclusion against the rule that is firing. */
  public void countConclusion() {
    if (meter != null && firing().house()) {
      meter.concludes(firing());
    }
  }

  /** Keeps a rule from firing; false when it has fired already. */
  public boolean switchOff(String id) {
    LoadedRule target = base.rule(id);
    if (target == null) {
      throw firing()
          .blame("switches off " + id + ", which does not exist", "see raceway rules list");
    }
    return !switchedOff.add(id) || target.house() || !fired.contains(target);
  }

  @Override
  public void close() {
    if (watchdog == null) {
      session.dispose();
    } else {
      watchdog.close(session::dispose);
    }
  }

  private void run(Collection<?> facts) {
    try {
      facts.forEach(session::insert);
      session.fireAllRules(this::admit);
    } catch (ConsequenceException e) {
      if (e.getCause() instanceof BadInputException bad) {
        throw bad;
      }
      throw with(e, firing().blame("failed: " + e.getCause(), "fix its consequence"));
    } catch (CancellationException | BadInputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw blameCondition(e);
    } catch (StackOverflowError e) {
      if (meter == null) {
        throw e;
      }
      throw with(e, blameRecursion(e));
    } finally {
      matched = null;
      firing = null;
    }
  }

  // As the agenda's filter, this sees each match just before it fires.
  private boolean admit(Match match) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the search was interrupted");
    }
    if (matched != match.getRule()) {
      matched = match.getRule();
      firing = base.loaded(matched, match.getObjects());
    }
    if (switchedOff.contains(firing().id())) {
      return false;
    }
    if (meter != null) {
      fired.add(firing());
      if (firing().house()) {
        meter.fires(firing(), match.getObjects());
      }
    }
    return true;
  }

  // Drools compiles each consequence and eval to a class that is named after its rule.
  private RuntimeException blameHang(StackTraceElement[] frames) {
    String problem = "ran for more than " + base.patience().toSeconds() + " s and was stopped";
    String fix = "make it end, and let it wait for nothing";
    String classes =
        letters(
            Arrays.stream(frames)
                .map(StackTraceElement::getClassName)
                .collect(Collectors.joining()));
    RuntimeException blame =
        base.houseRules().stream()
            .filter(rule -> classes.contains("Rule" + letters(rule.id())))
            .max(Comparator.comparingInt(rule -> rule.id().length()))
            .or(
                () ->
                    Optional.ofNullable(firing)
                        .filter(rule -> rule.house() && classes.contains("Consequence")))
            .map(rule -> rule.blame(problem, fix))
            .orElseGet(
                () ->
                    new BadInputException(
                        base.houseFiles().stream()
                            .map(file -> file.fault(0, "a condition " + problem, fix))
                            .toList()));
    base.hung = blame;
    return blame;
  }

  // Drools names the rule of a failed condition only in its message.
  private RuntimeException blameCondition(RuntimeException e) {
    String message = String.valueOf(e.getMessage());
    for (LoadedRule rule : base.houseRules()) {
      if (message.contains("[Rule \"" + rule.id() + "\"")
          || letters(message).matches(".*Rule" + letters(rule.id()) + "\\d*Eval.*")) {
        Throwable cause = e;
        while (cause.getCause() != null) {
          cause = cause.getCause();
        }
        return with(
            e,
            rule.blame(
                "has a condition that failed: " + cause,
                "guard a figure that may be unknown with != null"));
      }
    }
    return meter != null && DroolsInternals.isInterpretedCondition(e)
        ? with(e, houseFault("a house rule's condition failed: " + message, "fix the condition"))
        : e;
  }

  /** Without the signs, which Drools escapes in the name of a rule's class. */
  private static String letters(String text) {
    return text.replaceAll("\\$u\\d+\\$|[^\\p{L}\\d]", "");
  }

  // Drools compiles each function to a class of its own, so the deepest frames name it.
  private RuntimeException blameRecursion(StackOverflowError e) {
    for (StackTraceElement frame : e.getStackTrace()) {
      for (RuleFile file : base.houseFiles()) {
        if (DrlText.functions(file.text()).contains(frame.getMethodName())) {
          return new BadInputException(
              file.fault(
                  0,
                  "function " + frame.getMethodName() + " calls itself without end",
                  "give it a case that returns"));
        }
      }
    }
    return houseFault("a house rule calls a function without end", "give it a case that returns");
  }

  private static RuntimeException houseFault(String problem, String fix) {
    return new BadInputException(new Fault("", 0, "", problem, fix));
  }

  private static RuntimeException with(Throwable cause, RuntimeException blame) {
    blame.addSuppressed(cause);
    return blame;
  }

  private final class FactChanges implements RuleRuntimeEventListener {
    @Override
    public void objectInserted(ObjectInsertedEvent event) {
      count(event.getObject());
    }

    @Override
    public void objectUpdated(ObjectUpdatedEvent event) {
      count(event.getObject());
    }

    @Override
    public void objectDeleted(ObjectDeletedEvent event) {
      count(event.getOldObject());
    }

    private void count(Object fact) {
      if (meter != null && firing != null && firing.house()) {
        meter.changes(firing, fact);
      }
    }
  }
}
