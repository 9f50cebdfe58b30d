package dev.raceway.search.finish;

import dev.raceway.guidance.RuleBook;
import dev.raceway.guidance.ranking.Question;
import dev.raceway.guidance.ranking.Weights;
import dev.raceway.scenario.Objective;
import dev.raceway.scenario.ShaftScenario;
import dev.raceway.search.loop.Ranking;
import dev.raceway.search.loop.Selection;
import dev.raceway.search.options.Design;
import dev.raceway.search.options.DesignSpace;
import dev.raceway.search.options.DesignSpace.Offered;
import dev.raceway.search.options.RatedCatalog;
import dev.raceway.search.options.SeatOption;
import dev.raceway.search.options.ShaftCase;
import dev.raceway.search.solver.DesignSearch;
import dev.raceway.search.solver.DesignSearch.Goal;
import dev.raceway.search.solver.DesignSolver;
import dev.raceway.search.solver.Option;
import dev.raceway.search.solver.RatedDesign;
import dev.raceway.search.solver.SearchSpace;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** One shaft, judged and screened, ready for the loop. It holds a rule session until closed. */
public final class ShaftSearch implements AutoCloseable {

  public final ShaftCase shaft;
  public final DesignSpace space;
  public final Finishing finishing;

  private final RuleBook book;
  private final List<Question> ofMachine;

  private ShaftSearch(ShaftCase shaft, RuleBook book, List<Question> ofMachine) {
    this.ofMachine = ofMachine;
    this.shaft = shaft;
    this.book = book;
    space = new DesignSpace(shaft);
    finishing = new Finishing(space);
  }

  /** With what a machine has to tell the rules about its shafts. */
  public static ShaftSearch open(
      ShaftScenario scenario, RatedCatalog catalog, RuleBook book, List<Question> ofMachine) {
    return book.consult(
        rules ->
            new ShaftSearch(new ShaftCase(scenario, catalog, rules, ofMachine), book, ofMachine));
  }

  /** Another scenario, with the same catalogue and rules; the caller closes it. */
  public ShaftSearch changed(ShaftScenario scenario) {
    return open(scenario, shaft.catalog, book, ofMachine);
  }

  /** Over every design that the screening leaves. */
  public DesignSearch<Design> search(Goal goal) {
    return new DesignSearch<>(DesignSolver.STANDARD, over(space::screened), goal);
  }

  public Ranking<Design> rank(int top) {
    return Selection.rank(search(Goal.RANKING), top);
  }

  /** The best design that passes with such an option at this support. */
  public Optional<Design> bestWith(int support, Predicate<SeatOption> wanted) {
    return Selection.best(
        new DesignSearch<>(DesignSolver.STANDARD, over(space.with(support, wanted)), Goal.RANKING));
  }

  /** The designs of these options that miss their checks by least. */
  public List<Design> nearest(Offered offered, int count) {
    return DesignSearch.nearest(over(offered), count);
  }

  /** With these value ranges. */
  public SearchSpace<Design> over(Offered offered) {
    return over(offered, design -> design, design -> design);
  }

  /** The same, with each design seen otherwise. */
  <D extends RatedDesign> SearchSpace<D> over(
      Offered offered, Function<Design, D> seen, Function<D, Design> own) {
    return new SearchSpace<>() {
      @Override
      public List<List<List<SeatOption>>> ranges() {
        return space.ranges(offered);
      }

      @Override
      public D rate(List<Option> options) {
        return seen.apply(space.design(options.stream().map(SeatOption.class::cast).toList()));
      }

      @Override
      public boolean finish(D design) {
        return finishing.finish(own.apply(design));
      }

      @Override
      public Objective objective() {
        return shaft.objective();
      }

      @Override
      public Weights weights() {
        return shaft.weights;
      }

      @Override
      public int ratingEffort() {
        return shaft.supports() * shaft.scenario.duty().size() * shaft.loads.senses();
      }
    };
  }

  @Override
  public void close() {
    shaft.consultation.close();
  }
}
