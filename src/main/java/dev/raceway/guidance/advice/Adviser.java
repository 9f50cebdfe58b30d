package dev.raceway.guidance.advice;

import dev.raceway.bearing.Catalog;
import dev.raceway.guidance.AuditTrail;
import dev.raceway.guidance.Consultation;
import dev.raceway.guidance.Settings;
import dev.raceway.mechanics.seat.BearingSeat;
import dev.raceway.result.BearingResult;
import dev.raceway.result.SupportResult;
import dev.raceway.scenario.ShaftScenario;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Asks the rules for the advice on a shaft as a whole. One serves a consultation. */
public final class Adviser {

  /**
   * The facts of earlier designs slow every rule that joins them, but removing them takes time too.
   */
  private static final int DESIGNS_KEPT = 16;

  /**
   * What the rules advise.
   *
   * @param duties support by support
   */
  public record Advised(List<Duty> duties, AuditTrail audit) {}

  private final Consultation consultation;
  private final ShaftScenario scenario;
  private final Catalog catalog;
  private final Settings settings;
  private int designs;

  public Adviser(
      Consultation consultation, Settings settings, ShaftScenario scenario, Catalog catalog) {
    this.consultation = consultation;
    this.scenario = scenario;
    this.catalog = catalog;
    this.settings = settings;
  }

  public Advised advise(Assembly design) {
    if (++designs % DESIGNS_KEPT == 0) {
      consultation.forget(Adviser::isOfOneDesign);
    }
    List<Duty> duties = new ArrayList<>();
    Site site = Site.of(settings, scenario, design);
    for (SupportResult support : design.advised()) {
      int index = design.supports().indexOf(support);
      Iterator<BearingSeat> seats = design.seats().get(index).iterator();
      for (BearingResult result : support.bearings()) {
        BearingSeat seat = seats.next();
        String subject = result.bearing().shownAs() + " at " + support.name();
        Sheet sheet =
            new Sheet(subject, consultation, new Order(result, site.precision(), catalog));
        Duty.Setup setup = Setups.of(scenario, seat, design, index, result);
        duties.add(new Duty(support.name(), result, setup, seat, site, sheet, designs, duties));
      }
    }
    return new Advised(duties, consultation.tellAside(duties));
  }

  private static boolean isOfOneDesign(Object fact) {
    return fact instanceof Duty
        || fact instanceof ClearanceChoice
        || fact.getClass().getNestHost() == Derived.class;
  }
}
