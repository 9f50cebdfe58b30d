package dev.raceway.search.loop;

import dev.raceway.result.Assumption;
import dev.raceway.result.Audit;
import dev.raceway.result.DesignPoint;
import dev.raceway.result.NearMiss;
import dev.raceway.result.NeededRating;
import dev.raceway.result.OtherPart;
import dev.raceway.result.Recommendation;
import dev.raceway.result.Relaxation;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.result.WhyNot;
import dev.raceway.scenario.Objective;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A shaft, a machine or a ring as the rules have judged it: all that an answer is put together
 * from. It holds its rule sessions until closed.
 */
public interface Study<D extends Contender> extends AutoCloseable {

  Search<D> search();

  /** The design that the scenario names, finished. */
  D named();

  /** The design at this place, counted from 0. */
  Recommendation present(Ranking<D> ranking, int place, boolean brief);

  /** The designs that only a maker can prove, where none passes or they would rank first. */
  default List<ShaftRecommendation> unproven(@Nullable D first, Request request) {
    return List.of();
  }

  /** Why the named design fails, or why there is none. */
  String diagnosis(@Nullable D failed);

  /** The ratings that would do, likewise. The rules may add warnings. */
  default List<NeededRating> needed(@Nullable D failed) {
    return List.of();
  }

  /** When nothing fits, the changes that would work. It may add a warning. */
  List<Relaxation> changes();

  List<NearMiss> nearMisses();

  WhyNot whyNot(String asked, Ranking<D> ranking, int top);

  /** Designs that pass, for a plot. */
  default List<DesignPoint> landscape(Ranking<D> ranking) {
    return List.of();
  }

  default List<OtherPart> otherParts() {
    return List.of();
  }

  /** The scenario's, unless that cannot rank its designs. */
  Objective objective();

  List<String> warnings(Ranking<D> ranking);

  List<Assumption> assumptions(Ranking<D> ranking);

  /** Of all that was presented. */
  Audit audit(boolean feasible, boolean idleRules);

  @Override
  void close();
}
