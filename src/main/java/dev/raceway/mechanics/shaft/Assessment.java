package dev.raceway.mechanics.shaft;

import dev.raceway.mechanics.Note;
import dev.raceway.mechanics.life.Sizings;
import dev.raceway.mechanics.rating.Rating;
import dev.raceway.mechanics.rating.SystemLife;
import dev.raceway.result.Check;
import dev.raceway.result.Sizing;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A whole design, rated.
 *
 * @param supports for each support, the rating of its bearing and then of its thrust bearing
 * @param checks of the arrangement
 * @param loadCentresMm where each support's reaction acts
 * @param notes on the arrangement
 */
public record Assessment(
    List<List<Rating>> supports, List<Check> checks, List<Double> loadCentresMm, List<Note> notes) {

  public List<Rating> ratings() {
    List<Rating> all = new ArrayList<>(2);
    supports.forEach(all::addAll);
    return all;
  }

  /** The failing check that comes first in the funnel, or null when all hold. */
  public @Nullable Check failure() {
    Check first = Check.firstFailure(checks);
    for (List<Rating> support : supports) {
      for (Rating rating : support) {
        first = Check.earlier(first, rating.failure());
      }
    }
    return first;
  }

  /** What one of its bearings needs, for its own life and for that of the system. */
  public Sizing sizing(Rating rating) {
    return Sizings.inSystem(rating.sizing(), rating.bearing(), checks);
  }

  public double systemLifeH() {
    return SystemLife.of(ratings()).hours();
  }
}
