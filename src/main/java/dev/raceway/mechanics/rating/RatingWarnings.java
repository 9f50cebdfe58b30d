package dev.raceway.mechanics.rating;

import dev.raceway.bearing.Construction;
import dev.raceway.mechanics.Note;
import dev.raceway.mechanics.Service;
import dev.raceway.mechanics.contact.BearingModel;
import dev.raceway.mechanics.contact.InnerGeometry;
import dev.raceway.scenario.LifeBasis;
import dev.raceway.scenario.PreloadClass;
import dev.raceway.scenario.PreloadMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the checks leave unsaid about one rated bearing. */
final class RatingWarnings {

  /** Estimates that enter no check unless the life basis or the statics call for them. */
  private static final Set<String> MINOR_ESTIMATES =
      Set.of("mass_kg", "fatigue_limit_n", "load_centre_mm", "series", "design");

  /**
   * An estimate that may be this many times too high, and the check still hold, decides nothing.
   */
  private static final double AMPLE_RESERVE = 1.3;

  private final Rating rating;
  private final Cycle cycle;
  private final List<Note> notes = new ArrayList<>();

  private RatingWarnings(Rating rating) {
    this.rating = rating;
    this.cycle = rating.cycle;
  }

  static List<Note> of(Rating rating) {
    RatingWarnings all = new RatingWarnings(rating);
    if (rating.job.bound()) {
      // More load may settle a doubt, and a bound must not count what a design can escape.
      return all.notes;
    }
    all.ofEstimates();
    all.ofLoad();
    all.ofDirt();
    rating.capacity.addNotes(all.notes);
    all.ofSpeed();
    rating.warmth().addNotes(all.cycle, all.notes);
    all.ofReferenceLife();
    all.ofGrease();
    all.ofPreload();
    return all.notes;
  }

  private void ofEstimates() {
    boolean modified = cycle.service.lifeBasis() == LifeBasis.MODIFIED;
    List<String> decisive =
        rating.bearing().estimated().stream()
            .filter(
                field ->
                    !MINOR_ESTIMATES.contains(field) || (modified && field.startsWith("fatigue")))
            .toList();
    if (!decisive.isEmpty()) {
      note(
          decisive.stream().anyMatch(field -> reserveOn(field) < AMPLE_RESERVE),
          "the checks rest on an estimate of {}; confirm it with the maker",
          String.join(", ", decisive));
    }
  }

  /** How many times too favourable this catalogue field may be before a check fails. */
  private double reserveOn(String field) {
    Double room = rating.job.limits().maxWidthMm();
    return switch (field) {
      case "static_rating_n", "y0" -> rating.staticSafety() / rating.job.staticSafety();
      case "grease_speed_rpm", "oil_speed_rpm" -> 1 / rating.speed.use();
      case "width_mm" ->
          room == null ? Double.POSITIVE_INFINITY : room / rating.bearing().widthMm();
      default -> rating.reserve();
    };
  }

  private void ofReferenceLife() {
    if (!cycle.service.byReferenceLife() || !cycle.fatigues()) {
      return;
    }
    InnerGeometry geometry = BearingModel.geometryOf(rating.bearing());
    if (rating.reference == null || geometry == null) {
      remark("its life is that of ISO 281, since {}", BearingModel.whyNone(rating.bearing()));
    } else if (geometry.misfit() > InnerGeometry.DOUBTFUL_MISFIT) {
      note(
          rating.reserve() < AMPLE_RESERVE,
          "its reference life rests on an estimated geometry that fits its ratings poorly; state elements and element_diameter");
    }
  }

  private void ofLoad() {
    Note skidding = rating.skidding();
    if (skidding != null) {
      notes.add(skidding);
    }
    if (!cycle.fatigues()
        && cycle.meanSpeedRpm > 0
        && rating.lifeH() < cycle.service.requiredLifeH()) {
      caution(
          "its calculated life of {} h is below the assumed {} h, but at {} rpm only static safety is checked; state requirements.life to enforce one",
          rating.lifeH(),
          cycle.service.requiredLifeH(),
          cycle.topSpeedRpm);
    }
    double rated = Ratings.dynamicN(rating.bearing(), cycle.service);
    if (cycle.fatigues() && rating.fatigue.meanLoadN > 0.5 * rated) {
      caution(
          "P is {} times C, above the 0.5 up to which ISO 281 trusts its life formula",
          rating.fatigue.meanLoadN / rated);
    }
    if (cycle.fatigues()) {
      double ratio =
          Fatigue.viscosityRatio(rating.bearing(), cycle, rating.fatigue.worstCase / cycle.senses);
      if (ratio < 0.4 && cycle.service.lifeBasis() != LifeBasis.MODIFIED) {
        caution(
            "the viscosity ratio is {}, too thin a film for the basic life to be reached; take a thicker oil or one with EP additives",
            Math.round(100 * ratio) / 100.0);
      }
    }
  }

  private void ofDirt() {
    if (!cycle.fatigues() || !cycle.ignoresDirt(rating.bearing())) {
      return;
    }
    double modified = cycle.service.a1() * rating.fatigue.isoLifeH;
    if (Double.isNaN(modified)) {
      note(
          cycle.statesCleanliness(),
          "its life takes no account of contamination, and ISO 281 gives no modified life for it");
    } else if (modified < rating.lifeH()
        || (cycle.statesCleanliness() && Double.isFinite(modified))) {
      // Dirt around the bearing need not get past the seals, as dirt in the lubricant has.
      note(
          cycle.statesCleanliness() && modified < cycle.service.requiredLifeH(),
          "its life of {} h takes no account of contamination; with {} the modified life is {} h, against the required {} h. State life_basis: modified to size for it",
          rating.lifeH(),
          cycle.statesCleanliness() ? "the stated cleanliness" : "dirt that gets past the seals",
          modified,
          cycle.service.requiredLifeH());
    }
  }

  private void ofSpeed() {
    if (cycle.topSpeedRpm == 0) {
      return;
    }
    double use = rating.speed.use();
    if (rating.speed.isLowered() && Math.abs(use - 1) <= 0.1) {
      caution(
          "the speed is within 10 % of a limit of {} rpm that rests on an estimate of the heat that load and thrust make; ask the maker",
          rating.allowedSpeedRpm());
    }
    double speedFactor = cycle.topSpeedRpm * rating.bearing().meanDiameterMm();
    double advised = SpeedLimit.advisedFor(cycle.service.lubrication(), rating.bearing());
    if (use <= 1 && speedFactor > advised && !rating.bearing().closure().isGreasedForLife()) {
      caution(
          "dm n = {} is above the {} up to which the handbook advises {} for this type; it may run hot, so let the oil circulate",
          speedFactor,
          advised,
          cycle.service.lubrication());
    }
    if (rating.speedLimit.estimated()) {
      note(
          use * AMPLE_RESERVE > 1,
          "the catalogue gives no speed for this lubricant; {} rpm is an estimate",
          rating.allowedSpeedRpm());
    }
  }

  private void ofGrease() {
    Double hours = GreaseLife.over(rating.job, rating.equivalent, cycle);
    if (hours == null) {
      return;
    }
    double required = cycle.service.requiredLifeH();
    if (hours.isNaN()) {
      caution(
          "its grease life is outside the range of the formula and is not known; ask the maker, and state conditions.grease_life");
    } else if (hours < required) {
      // A housed unit has a nipple.
      boolean refilled =
          !rating.bearing().closure().isGreasedForLife() || rating.bearing().housing() != null;
      String text = "its grease lasts about {} h, less than the required {} h; plan to ";
      notes.add(
          refilled
              ? Note.caution(text + "regrease it", hours, required)
              : Note.unsound(text + "replace the bearing", hours, required));
    } else if (hours < rating.lifeH() && rating.bearing().closure().isGreasedForLife()) {
      remark("grease and not fatigue ends its life, after about {} h", hours);
    }
  }

  private void ofPreload() {
    Preload preload = rating.job.preload();
    Service.Preloading asked = cycle.service.preloading();
    if (preload == null) {
      if (asked != null
          && Construction.canBePreloaded(rating.bearing())
          && rating.job.stance() != Assignment.Stance.FREE) {
        caution(
            "it is rated without preload, which acts only in a matched set or against a second bearing; add the force to axial_load");
      }
      return;
    }
    if (asked != null
        && asked.method() == PreloadMethod.SPRING
        && preload.method() == PreloadMethod.POSITION) {
      remark("its preload is ground into the set, and does not come from springs");
    }
    PreloadClass taken = preload.preloadClass();
    if (asked != null && taken != null && asked.preloadClass() != taken) {
      remark("it is rated at {} preload, not {}", taken, asked.preloadClass());
    }
    if (preload.estimated() && taken == null) {
      remark(
          "its springs are taken to push with {} N, an estimate; state conditions.preload as a force",
          preload.forceN());
    } else if (preload.estimated()) {
      remark("the catalogue gives no {} preload; {} N is an estimate", taken, preload.forceN());
    }
    Double needed = cycle.service.axialStiffnessNPerUm();
    Double stiffness = preload.leastStiffnessNPerUm();
    boolean derived = preload.rowsWith() + preload.rowsAgainst() > 2 || taken == null;
    if (stiffness != null && !Preloads.printsStiffness(rating.bearing())) {
      note(
          needed != null && stiffness >= needed && stiffness < AMPLE_RESERVE * needed,
          "the catalogue gives no axial stiffness; {} N/µm is an estimate from the inner geometry, and may be a fifth too high",
          stiffness);
    } else if (derived
        && needed != null
        && stiffness != null
        && Math.abs(stiffness / needed - 1) < 0.05) {
      caution(
          "its stiffness is within 5 % of the limit, and is derived from the printed pair's; confirm it with the maker");
    }
    double thrust = preload.outsideThrustN();
    if (preload.method() == PreloadMethod.POSITION && Math.abs(thrust) > preload.liftOffN(thrust)) {
      caution(
          "the thrust of {} N exceeds the lift-off load of {} N, so the opposite rows run loose; take a heavier preload if that is more than brief",
          Math.abs(thrust),
          preload.liftOffN(thrust));
    }
  }

  private void caution(String template, @Nullable Object... figures) {
    notes.add(Note.caution(template, figures));
  }

  private void remark(String template, @Nullable Object... figures) {
    notes.add(Note.remark(template, figures));
  }

  private void note(boolean decides, String template, @Nullable Object... figures) {
    notes.add(decides ? Note.caution(template, figures) : Note.remark(template, figures));
  }
}
