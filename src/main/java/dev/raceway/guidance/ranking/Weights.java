package dev.raceway.guidance.ranking;

import dev.raceway.mechanics.Note;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The weights that the rules set for one scenario, as points. */
public final class Weights {

  private final Map<Weight.Counted, Double> each = new EnumMap<>(Weight.Counted.class);
  private Weight.Oversize oversize = new Weight.Oversize(1, 0, 0);
  private Weight.NearSpeedLimit speed = new Weight.NearSpeedLimit(0, 0);
  private Weight.FamiliesShown shown = new Weight.FamiliesShown(1, 0);

  private boolean soundFirst;

  public Weights(List<Weight> facts) {
    for (Weight fact : facts) {
      if (fact instanceof Weight.Each one) {
        each.merge(one.counted(), one.points(), Double::sum);
      } else if (fact instanceof Weight.Oversize one) {
        oversize = one;
      } else if (fact instanceof Weight.NearSpeedLimit one) {
        speed = one;
      } else if (fact instanceof Weight.FamiliesShown one) {
        shown = one;
      } else {
        soundFirst = true;
      }
    }
  }

  public double of(Weight.Counted counted) {
    return each.getOrDefault(counted, 0.0);
  }

  /** Whether these notes put a design below every sound one. */
  public boolean demote(List<Note> notes) {
    return soundFirst && Note.anyUnsound(notes);
  }

  /** For the cautions among these notes. */
  public double ofNotes(List<Note> notes) {
    double points = 0;
    for (Note note : notes) {
      points +=
          switch (note.gravity()) {
            case REMARK -> 0;
            case CAUTION -> of(Weight.Counted.CAUTION);
            case GRAVE, UNSOUND -> of(Weight.Counted.GRAVE_CAUTION);
          };
    }
    return points;
  }

  /** For a bearing with so many times the rating that it needs. */
  public double ofReserve(double reserve) {
    return reserve > oversize.ampleReserve() && oversize.mostPoints() > 0
        ? Math.min(
            oversize.mostPoints(),
            oversize.pointsPerLog() * Math.log(reserve / oversize.ampleReserve()))
        : 0;
  }

  /** For a bearing that runs at this share of its allowed speed. */
  public double ofSpeed(double share) {
    return speed.points()
        * Math.max(0, Math.min(1, share) - speed.easyShare())
        / (1 - speed.easyShare());
  }

  public Weight.FamiliesShown familiesShown() {
    return shown;
  }
}
