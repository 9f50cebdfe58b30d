package dev.raceway.mechanics.shaft;

import dev.raceway.bearing.Numbers;
import dev.raceway.bearing.Words;
import dev.raceway.mechanics.Note;
import dev.raceway.mechanics.beam.BendingLine;
import dev.raceway.mechanics.beam.RadialSpring;
import dev.raceway.mechanics.beam.SeatedBeam;
import dev.raceway.mechanics.beam.ShaftPoint;
import dev.raceway.mechanics.beam.Suspension;
import dev.raceway.mechanics.statics.BentShaft;
import dev.raceway.mechanics.statics.Reactions;
import dev.raceway.mechanics.statics.SupportSprings;
import dev.raceway.mechanics.statics.Trace;
import dev.raceway.result.Bending;
import dev.raceway.result.SupportResult;
import dev.raceway.scenario.Load;
import dev.raceway.scenario.ShaftBody;
import dev.raceway.scenario.ShaftScenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The bending of one design, written out. Only ranked designs need it. */
public final class BendingSheet {

  private static final double TRIAL_OFFSET_MM = 0.05;

  private static final double NEAR_CRITICAL = 0.2;

  /** A load that grows by this share halves a bearing's life. */
  private static final double HALVES_LIFE = 0.25;

  private static final int LINE_POINTS = 50;

  private final Elasticity elasticity;
  private final ShaftScenario scenario;
  private final SeatedBeam beam;
  private final SupportSprings springs;
  private final Reactions reactions;
  private final double[] loadsN;
  private final double[] turningN;
  private final Suspension tangent;
  private final List<CriticalSpeeds.Band> bands;
  private final boolean loaded;

  BendingSheet(Elasticity elasticity, SupportSprings springs) {
    this.elasticity = elasticity;
    this.springs = springs;
    scenario = elasticity.loads.scenario();
    beam = elasticity.shaft.beam();
    reactions = elasticity.loads.reactions(springs);
    loadsN = reactions.radial().stream().mapToDouble(Trace::largest).toArray();
    turningN = new double[loadsN.length];
    elasticity
        .loads
        .extremes(springs)
        .forEach(
            bent -> Arrays.setAll(turningN, seat -> Math.max(turningN[seat], bent.turningN(seat))));
    tangent = elasticity.shaft.tangent(springs, loadsN);
    bands = elasticity.speeds.bands(springs, reactions);
    loaded = elasticity.loads.followsPositions();
  }

  /** Null when the scenario gives reactions and no loads. */
  public @Nullable Double slopeDeg(int support) {
    return loaded ? reactions.slopesDeg().get(support) : null;
  }

  public SupportResult.Spring spring(int support) {
    RadialSpring spring = springs.get(support);
    double compliance = spring.tangentCompliance(loadsN[support]);
    return new SupportResult.Spring(
        compliance == 0 ? null : Double.valueOf(1e-3 / compliance),
        spring.estimated(),
        1e3 * spring.compliance(loadsN[support]) * loadsN[support],
        turningN[support],
        loadsN.length > 2 ? Double.valueOf(offsetLoadN(support)) : null);
  }

  public Bending bending() {
    Map<String, Bending.AtLoad> atLoads = new LinkedHashMap<>();
    BentShaft worst = null;
    BentShaft stated = null;
    BentShaft shown = null;
    double most = -1;
    for (BentShaft bent : (Iterable<BentShaft>) elasticity.loads.extremes(springs)::iterator) {
      addLoads(bent, atLoads);
      stated = stated == null || !stated.step().equals(bent.step()) ? bent : stated;
      double deflection = bent.deflectionMm();
      if (deflection > most) {
        most = deflection;
        worst = bent;
        shown = stated;
      }
    }
    ShaftPoint nose = nose();
    return new Bending(
        worst == null ? null : Double.valueOf(most),
        worst == null ? null : Double.valueOf(worst.furthest().atMm()),
        worst == null ? null : worst.step().name(),
        bands.get(0).lowRpm(),
        bands.stream().map(CriticalSpeeds.Band::lowRpm).toList(),
        nose == null
            ? null
            : Double.valueOf(1e-3 / tangent.under(beam.load(nose, 1, 0)).deflectionMm(nose)),
        nose == null ? null : Double.valueOf(nose.atMm()),
        elasticity.shaft.isEstimated(),
        sections(),
        atLoads.values().stream().sorted(Comparator.comparingDouble(Bending.AtLoad::atMm)).toList(),
        shown == null ? List.of() : line(shown),
        shown == null ? List.of() : reactions(shown),
        notes());
  }

  /** What the checks leave unsaid. */
  public List<Note> doubts() {
    List<Note> doubts = new ArrayList<>();

    if (scenario.requirements().criticalSpeedMargin() == null) {
      bands.stream()
          .filter(band -> Math.abs(band.speedRpm() / band.nearestRpm() - 1) <= NEAR_CRITICAL)
          .min(Comparator.comparingDouble(CriticalSpeeds.Band::margin))
          .ifPresent(
              band ->
                  doubts.add(
                      Note.grave(
                          "the shaft runs within 20 % of a critical speed: {}. Resonance is not in the loads; change the speed, the shaft or its spans",
                          band.describe())));
    }
    if (loadsN.length > 2) {
      doubts.add(outOfLine());
    }
    List<String> estimated =
        IntStream.range(0, loadsN.length)
            .filter(seat -> springs.get(seat).estimated())
            .mapToObj(seat -> scenario.supports().get(seat).name())
            .toList();
    if (!estimated.isEmpty()) {
      doubts.add(
          Note.remark(
              "the housing is taken as rigid at {}, and the bearing's stiffness is an estimate; a support's stiffness key states both",
              Words.listed(estimated)));
    }
    return doubts;
  }

  private Note outOfLine() {
    // Of supports that differ only by rounding, the first is named.
    int most =
        IntStream.range(0, loadsN.length)
            .boxed()
            .max(Comparator.comparingDouble(support -> (float) offsetLoadN(support)))
            .orElseThrow();
    double change = offsetLoadN(most);
    String text =
        Numbers.fill(
            "a seat {} mm out of line would change the load at {} by up to {} N{}; align the seats, or state offset_y and offset_z",
            TRIAL_OFFSET_MM,
            scenario.supports().get(most).name(),
            Numbers.significant(change, 3),
            loadsN[most] < 1
                ? ""
                : " (" + Numbers.significant(100 * change / loadsN[most], 2) + " %)");
    return change > HALVES_LIFE * loadsN[most] ? Note.caution("{}", text) : Note.remark("{}", text);
  }

  private double offsetLoadN(int support) {
    // By reciprocity, the other seats' reactions to this one's offset are this one's to theirs.
    BendingLine moved = tangent.underOffset(support);
    return TRIAL_OFFSET_MM
        * IntStream.range(0, loadsN.length)
            .mapToDouble(seat -> Math.abs(moved.reactionN(seat)))
            .max()
            .orElseThrow();
  }

  private void addLoads(BentShaft bent, Map<String, Bending.AtLoad> found) {
    for (Load load : bent.step().loads()) {
      ShaftPoint at = beam.shaft().at(load.atMm());
      found.merge(
          kind(load) + load.atMm(),
          new Bending.AtLoad(
              kind(load), load.atMm(), bent.deflectionMm(at), Math.toDegrees(bent.slopeRad(at))),
          (one, other) ->
              new Bending.AtLoad(
                  one.kind(),
                  one.atMm(),
                  Math.max(one.deflectionMm(), other.deflectionMm()),
                  Math.max(one.slopeDeg(), other.slopeDeg())));
    }
  }

  private static String kind(Load load) {
    if (load instanceof Load.WormGear worm) {
      return worm.isWheel() ? "worm_wheel" : "worm";
    }
    if (load instanceof Load.Wrap wrap) {
      return wrap.isChain() ? "chain" : "belt";
    }
    return load instanceof Load.BevelGear
        ? "bevel_gear"
        : load.getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }

  /** Evenly thinned, but with the seats, the loads and the largest deflection. */
  private List<Bending.LinePoint> line(BentShaft bent) {
    List<ShaftPoint> places = bent.places();
    List<Double> kept = new ArrayList<>(List.of(bent.furthest().atMm()));
    bent.step().loads().forEach(load -> kept.add(load.atMm()));
    IntStream.range(0, loadsN.length).forEach(seat -> kept.add(beam.seat(seat).atMm()));
    int stride = Math.min(4, 1 + places.size() / LINE_POINTS);
    return IntStream.range(0, places.size())
        .filter(
            index ->
                index % stride == 0
                    || index == places.size() - 1
                    || kept.stream().anyMatch(at -> Math.abs(at - places.get(index).atMm()) < 1e-6))
        .mapToObj(places::get)
        .map(
            place ->
                new Bending.LinePoint(
                    place.atMm(),
                    clean(bent.y().deflectionMm(place)),
                    clean(bent.z().deflectionMm(place)),
                    clean(bent.deflectionMm(place))))
        .toList();
  }

  private List<Bending.Reaction> reactions(BentShaft bent) {
    return IntStream.range(0, loadsN.length)
        .mapToObj(
            seat ->
                new Bending.Reaction(
                    clean(bent.y().reactionN(seat)), clean(bent.z().reactionN(seat))))
        .toList();
  }

  // Rounding leaves a trace of deflection at a rigid seat.
  private static double clean(double figure) {
    return Math.abs(figure) < 1e-8 ? 0 : figure;
  }

  /** A spindle's end on the side where the largest force overhangs; else its first end. */
  private @Nullable ShaftPoint nose() {
    if (!scenario.profile().hasNose()) {
      return null;
    }
    double first = beam.seat(0).atMm();
    double last = beam.seat(loadsN.length - 1).atMm();
    ShaftBody body = beam.shaft().body();
    boolean atLastEnd =
        scenario.duty().stream()
            .flatMap(step -> step.loads().stream())
            .filter(load -> load.atMm() < first || load.atMm() > last)
            .filter(Load.Force.class::isInstance)
            .map(Load.Force.class::cast)
            .max(Comparator.comparingDouble(force -> Math.hypot(force.yN(), force.zN())))
            .map(force -> force.atMm() > last)
            .orElse(first <= body.startsAtMm() && last < body.endsAtMm());
    ShaftPoint end = beam.shaft().at(atLastEnd ? body.endsAtMm() : body.startsAtMm());
    // A shaft that ends at a rigid seat has no nose.
    return clean(1e6 * tangent.under(beam.load(end, 1, 0)).deflectionMm(end)) > 0 ? end : null;
  }

  private List<Bending.Stretch> sections() {
    List<Bending.Stretch> sections = new ArrayList<>();
    double from = beam.shaft().body().startsAtMm();
    for (ShaftBody.Segment section : beam.shaft().body().sections()) {
      double to = from + section.lengthMm();
      sections.add(new Bending.Stretch(from, to, section.diameterMm(), section.boreMm()));
      from = to;
    }
    return sections;
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    notes.add(
        "A Timoshenko shaft in two planes. Its supports are radial springs that take no moment.");
    if (IntStream.range(0, loadsN.length).anyMatch(seat -> springs.get(seat).estimated())) {
      notes.add(
          "Where no stiffness is stated, it is an estimate of the bearing's own, without clearance, and the housing is rigid.");
    }
    notes.add(
        "The critical speeds are bending modes at rest, with the shaft's own mass and the loads of kind mass. Gears and pulleys have no mass of their own.");
    if (loaded && !scenario.body().ownWeight()) {
      notes.add("The shaft's own weight is not a load; shaft.own_weight adds it.");
    }
    return notes;
  }
}
