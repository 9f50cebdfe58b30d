package dev.raceway.report.drawing;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.Hold;
import dev.raceway.mechanics.shaft.ShaftRater;
import dev.raceway.report.reading.Placed;
import dev.raceway.result.BearingResult;
import dev.raceway.result.Bending;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.result.SupportResult;
import dev.raceway.scenario.DutyStep;
import dev.raceway.scenario.Orientation;
import dev.raceway.scenario.ShaftBody;
import dev.raceway.scenario.ShaftScenario;
import dev.raceway.scenario.Support;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the parts of a shaft lie along it, in mm.
 *
 * @param step the duty step whose loads are drawn
 * @param sections the shaft from end to end: as stated, or else schematic
 * @param bending null unless it is worked out for that step
 * @param toScale false when the scenario gives no distance between two supports
 */
public record ShaftLayout(
    ShaftScenario scenario,
    DutyStep step,
    List<Journal> journals,
    List<LoadSymbol> loads,
    List<Bending.Stretch> sections,
    @Nullable Bending bending,
    boolean toScale) {

  /** A shoulder where the scenario gives no diameter between the seats. */
  private static final double SHOULDER = 1.15;

  /**
   * One bearing on the shaft.
   *
   * @param facing 1 when its load centre lies toward +x, otherwise -1
   */
  public record Mounted(Placed seat, double atMm, int facing) {
    public Bearing bearing() {
      return seat.bearing();
    }
  }

  /**
   * The shaft at one support.
   *
   * @param mounted the radial bearing, then any thrust bearing; empty when there is no design
   */
  public record Journal(Support stated, double atMm, double boreMm, List<Mounted> mounted) {
    @Nullable SupportResult result() {
      return mounted.isEmpty() ? null : mounted.get(0).seat().support();
    }

    /** Where the reaction acts. */
    double loadCentreMm() {
      SupportResult result = result();
      return result == null ? atMm : requireNonNullElse(result.loadCentreAtMm(), atMm);
    }

    double outerDiameterMm() {
      return mounted.stream()
          .mapToDouble(part -> part.bearing().outerDiameterMm())
          .max()
          .orElse(1.8 * boreMm);
    }

    /** Its end toward +x for a side of 1, toward -x for -1. */
    double endMm(int side) {
      return side
          * mounted.stream()
              .mapToDouble(part -> side * part.atMm() + part.bearing().widthMm() / 2)
              .max()
              .orElse(side * atMm + 0.2 * boreMm);
    }
  }

  /** Without a design, the supports are bare seats. */
  public static ShaftLayout of(ShaftScenario scenario, @Nullable ShaftRecommendation design) {
    Bending bending = design == null ? null : design.bending();
    DutyStep step = drawnStep(scenario, design);
    List<LoadSymbol> loads = LoadSymbol.all(scenario, step);
    boolean placed = scenario.supports().stream().allMatch(seat -> position(seat) != null);
    double thrust =
        axialLoadN(scenario, step) + loads.stream().mapToDouble(load -> load.force().xN()).sum();
    List<Journal> journals = journals(scenario, design, thrust, 0);
    if (!placed) {
      double largest = journals.stream().mapToDouble(Journal::outerDiameterMm).max().orElse(1);
      double widths = journals.stream().mapToDouble(seat -> seat.endMm(1) - seat.endMm(-1)).sum();
      double span = requireNonNullElse(scenario.spanMm(), Math.max(2.6 * largest, 2 * widths));
      int gaps = scenario.spanMm() == null ? 1 : Math.max(1, journals.size() - 1);
      journals = journals(scenario, design, thrust, span / gaps);
    }
    return new ShaftLayout(
        scenario,
        step,
        journals,
        loads,
        scenario.body().sections().isEmpty()
            ? schematic(scenario, journals, loads)
            : stated(scenario.body()),
        bending != null && step.name().equals(bending.step()) ? bending : null,
        placed || journals.size() == 1 || scenario.spanMm() != null);
  }

  /** The step that bends the shaft most, where that is known; otherwise the heaviest. */
  public static DutyStep drawnStep(ShaftScenario scenario, @Nullable ShaftRecommendation design) {
    Bending bending = design == null ? null : design.bending();
    String name = bending == null ? null : bending.step();
    List<DutyStep> named =
        scenario.duty().stream().filter(step -> step.name().equals(name)).toList();
    return heaviest(scenario, named.isEmpty() ? scenario.duty() : named);
  }

  /** The first of the steps whose forces add up to most. */
  public static DutyStep heaviest(ShaftScenario scenario) {
    return heaviest(scenario, scenario.duty());
  }

  private static DutyStep heaviest(ShaftScenario scenario, List<DutyStep> steps) {
    return Collections.max(steps, Comparator.comparingDouble(step -> sumOfForcesN(scenario, step)));
  }

  public List<Mounted> mounted() {
    return journals.stream().flatMap(journal -> journal.mounted().stream()).toList();
  }

  public double fromMm() {
    return extent().getMin();
  }

  public double toMm() {
    return extent().getMax();
  }

  public boolean upright() {
    return scenario.conditions().orientation() == Orientation.VERTICAL || hangs(scenario);
  }

  /** The stated axial load of the step that is drawn, along +x. */
  double axialLoadN() {
    return axialLoadN(scenario, step);
  }

  public double largestDiameterMm() {
    return Math.max(
        journals.stream().mapToDouble(Journal::outerDiameterMm).max().orElse(1),
        sections.stream().mapToDouble(Bending.Stretch::diameterMm).max().orElse(1));
  }

  /** The shaft's diameter at a place; 0 beyond its ends. */
  double diameterAt(double mm) {
    return sections.stream()
        .filter(section -> section.fromMm() <= mm && mm <= section.toMm())
        .mapToDouble(Bending.Stretch::diameterMm)
        .max()
        .orElse(0);
  }

  private DoubleSummaryStatistics extent() {
    DoubleSummaryStatistics extent = extent(journals, loads);
    extent.accept(sections.get(0).fromMm());
    extent.accept(sections.get(sections.size() - 1).toMm());
    return extent;
  }

  private static DoubleSummaryStatistics extent(List<Journal> journals, List<LoadSymbol> loads) {
    DoubleSummaryStatistics extent = new DoubleSummaryStatistics();
    for (Journal journal : journals) {
      extent.accept(journal.endMm(-1));
      extent.accept(journal.endMm(1));
      extent.accept(journal.loadCentreMm());
    }
    loads.forEach(load -> extent.accept(load.atMm()));
    return extent;
  }

  /** The sign of a lone support's only thrust changes no figure, and a hook's load hangs. */
  private static boolean hangs(ShaftScenario scenario) {
    return scenario.profile().loadHangs()
        && scenario.supports().size() == 1
        && scenario.duty().stream().allMatch(step -> step.loads().isEmpty());
  }

  private static double axialLoadN(ShaftScenario scenario, DutyStep step) {
    double load = step.axialLoadN() * step.loadScale().max();
    return hangs(scenario) ? -Math.abs(load) : load;
  }

  private static double sumOfForcesN(ShaftScenario scenario, DutyStep step) {
    double given = step.radialLoadsN().stream().mapToDouble(Double::doubleValue).sum();
    return step.loadScale().max() * (given + Math.abs(step.axialLoadN()))
        + LoadSymbol.all(scenario, step).stream()
            .mapToDouble(load -> load.acrossN() + load.turningN() + Math.abs(load.force().xN()))
            .sum();
  }

  /** A pitch above 0 spaces supports that have no positions. */
  private static List<Journal> journals(
      ShaftScenario scenario, @Nullable ShaftRecommendation design, double thrustN, double pitch) {
    List<Journal> journals = new ArrayList<>();
    for (int i = 0; i < scenario.supports().size(); i++) {
      Support stated = scenario.supports().get(i);
      double at = pitch > 0 ? i * pitch : requireNonNullElse(position(stated), 0.0);
      if (design == null) {
        double bore = Math.max(stated.boreMm().min(), 10);
        journals.add(new Journal(stated, at, bore, List.of()));
        continue;
      }
      SupportResult support = design.supports().get(i);
      Bearing radial = support.bearings().get(0).bearing();
      int facing = facing(design, i, thrustN);
      if (pitch == 0 && stated.atMm() == null && stated.loadCentreAtMm() != null) {
        at -= facing * ShaftRater.loadCentreOffsetMm(radial);
      }
      journals.add(
          new Journal(stated, at, radial.boreMm(), mount(support, at, facing, i == 0 ? -1 : 1)));
    }
    return journals;
  }

  private static List<Mounted> mount(SupportResult support, double at, int facing, int outward) {
    List<Mounted> mounted = new ArrayList<>();
    double edge = at;
    for (BearingResult result : support.bearings()) {
      double half = result.bearing().widthMm() / 2;
      double middle = mounted.isEmpty() ? at : edge + outward * 1.15 * half;
      mounted.add(new Mounted(new Placed("", support, result), middle, facing));
      edge = middle + outward * half * 1.1;
    }
    return mounted;
  }

  private static @Nullable Double position(Support support) {
    return support.atMm() == null ? support.loadCentreAtMm() : support.atMm();
  }

  /** A one-way bearing on its own faces the thrust. */
  private static int facing(ShaftRecommendation design, int index, double thrustN) {
    boolean first =
        index == 0
            || (design.supports().size() > 2
                && design.supports().subList(0, index).stream()
                    .allMatch(before -> before.holds() == Hold.NONE));
    int inward = first ? 1 : -1;
    return switch (design.arrangement()) {
      case BACK_TO_BACK -> -inward;
      case FACE_TO_FACE, CROSS_LOCATED -> inward;
      default -> thrustN > 0 ? -1 : 1;
    };
  }

  private static List<Bending.Stretch> stated(ShaftBody body) {
    List<Bending.Stretch> sections = new ArrayList<>();
    double from = body.startsAtMm();
    for (ShaftBody.Segment segment : body.sections()) {
      double to = from + segment.lengthMm();
      sections.add(new Bending.Stretch(from, to, segment.diameterMm(), segment.boreMm()));
      from = to;
    }
    return sections;
  }

  /** The seats, with a shoulder between each two. */
  private static List<Bending.Stretch> schematic(
      ShaftScenario scenario, List<Journal> journals, List<LoadSymbol> loads) {
    double spare = 0.25 * journals.stream().mapToDouble(Journal::outerDiameterMm).max().orElse(1);
    double hollow = requireNonNullElse(scenario.conditions().shaftBoreMm(), 0.0);
    boolean plain =
        journals.stream()
            .flatMap(journal -> journal.mounted().stream())
            .anyMatch(part -> part.bearing().seat().gripsPlainShaft());
    DoubleSummaryStatistics extent = extent(journals, loads);
    List<Bending.Stretch> sections = new ArrayList<>();
    double from = extent.getMin() - spare;
    for (int i = 0; i + 1 < journals.size(); i++) {
      Journal seat = journals.get(i);
      Journal next = journals.get(i + 1);
      double start = Math.max(from, seat.endMm(1) + relief(seat, 1));
      double end = Math.max(start, next.endMm(-1) - relief(next, -1));
      double between = (plain ? 1 : SHOULDER) * Math.max(seat.boreMm(), next.boreMm());
      sections.add(new Bending.Stretch(from, start, seat.boreMm(), hollow));
      sections.add(
          new Bending.Stretch(
              start, end, requireNonNullElse(scenario.shaftDiameterMm(), between), hollow));
      from = end;
    }
    Journal last = journals.get(journals.size() - 1);
    sections.add(new Bending.Stretch(from, extent.getMax() + spare, last.boreMm(), hollow));
    return sections;
  }

  /** The inner rings of a back-to-back pair are adjusted from outside and touch no shoulder. */
  private static double relief(Journal journal, int side) {
    SupportResult result = journal.result();
    boolean free =
        result != null
            && result.holds() == Hold.ONE_WAY
            && journal.mounted().get(0).facing() != side;
    return free ? 0.1 * journal.boreMm() : 0;
  }
}
