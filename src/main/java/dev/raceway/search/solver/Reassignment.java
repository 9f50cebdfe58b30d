package dev.raceway.search.solver;

import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.optaplanner.core.api.score.director.ScoreDirector;
import org.optaplanner.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import org.optaplanner.core.config.localsearch.LocalSearchPhaseConfig;
import org.optaplanner.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import org.optaplanner.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import org.optaplanner.core.config.solver.termination.TerminationConfig;
import org.optaplanner.core.impl.heuristic.move.AbstractMove;
import org.optaplanner.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;

/** A move that gives every entity a value at once. */
public final class Reassignment<S, E, V> extends AbstractMove<S> {

  /** The planning variable of a solution's entities. */
  public record Variable<S, E, V>(
      String name, Function<S, List<E>> entities, Function<E, V> getter, BiConsumer<E, V> setter) {}

  private final Variable<S, E, V> variable;
  private final List<V> values;

  /** An entity that keeps its value is scored again only where {@code linked} says that it must. */
  private final boolean linked;

  public Reassignment(Variable<S, E, V> variable, List<V> values, boolean linked) {
    this.variable = variable;
    this.values = values;
    this.linked = linked;
  }

  /** Late acceptance search, which ends on a count and never on time. */
  public static LocalSearchPhaseConfig lateAcceptance(
      Class<? extends RandomMoves<?>> moves, int lateSteps, TerminationConfig end) {
    LocalSearchPhaseConfig search =
        new LocalSearchPhaseConfig()
            .withMoveSelectorConfig(
                new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(moves))
            .withAcceptorConfig(new LocalSearchAcceptorConfig().withLateAcceptanceSize(lateSteps))
            .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
    search.setTerminationConfig(end);
    return search;
  }

  // Even one that changes nothing: only a move that is scored counts toward the solver's limit.
  @Override
  public boolean isMoveDoable(ScoreDirector<S> director) {
    return true;
  }

  @Override
  protected Reassignment<S, E, V> createUndoMove(ScoreDirector<S> director) {
    return new Reassignment<>(
        variable,
        variable.entities.apply(director.getWorkingSolution()).stream()
            .map(variable.getter)
            .toList(),
        linked);
  }

  @Override
  protected void doMoveOnGenuineVariables(ScoreDirector<S> director) {
    Iterator<V> next = values.iterator();
    for (E entity : variable.entities.apply(director.getWorkingSolution())) {
      V value = next.next();
      if (linked || !value.equals(variable.getter.apply(entity))) {
        director.beforeVariableChanged(entity, variable.name);
        variable.setter.accept(entity, value);
        director.afterVariableChanged(entity, variable.name);
      }
    }
  }

  /** An endless supply of such moves. */
  public interface RandomMoves<S> extends MoveIteratorFactory<S, Reassignment<S, ?, ?>> {

    Reassignment<S, ?, ?> draw(S plan, Random random);

    /** Favours the front of the list. */
    static <T> T early(List<T> values, Random random) {
      return values.get((int) StrictMath.pow(values.size() + 1, random.nextDouble()) - 1);
    }

    @Override
    default long getSize(ScoreDirector<S> director) {
      return Long.MAX_VALUE;
    }

    @Override
    default Iterator<Reassignment<S, ?, ?>> createOriginalMoveIterator(ScoreDirector<S> director) {
      throw new UnsupportedOperationException("moves are drawn at random");
    }

    @Override
    default Iterator<Reassignment<S, ?, ?>> createRandomMoveIterator(
        ScoreDirector<S> director, Random random) {
      return Stream.<Reassignment<S, ?, ?>>generate(
              () -> draw(director.getWorkingSolution(), random))
          .iterator();
    }
  }
}
