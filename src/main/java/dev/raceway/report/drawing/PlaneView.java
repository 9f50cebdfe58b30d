package dev.raceway.report.drawing;

import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.document.Markup;
import dev.raceway.report.reading.Designs;
import dev.raceway.result.Advice;
import dev.raceway.result.BearingResult;
import dev.raceway.result.Bending;
import dev.raceway.result.SupportResult;
import dev.raceway.scenario.ShaftScenario;
import dev.raceway.scenario.Support;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** One plane, with the loads on one side of the shaft and the supports on the other. */
final class PlaneView {
  private static final double ARROW = 26;
  private static final double PLAN_REACH = 12;

  private final ScaledShaft shaft;
  private final ShaftLayout layout;
  private final ShaftScenario scenario;
  private final DisplayUnits units;
  private final ShaftSection section;
  private final double scale;
  private final Plane plane;
  private final boolean inSection;
  private final Labels loadLabels;
  private final Labels seatLabels;
  private final List<Double> reactions;
  private final double reach;
  private final double loadSide;
  private final double seatSide;

  PlaneView(Plane plane, ScaledShaft shaft, DisplayUnits units) {
    this.shaft = shaft;
    this.units = units;
    layout = shaft.layout();
    scenario = layout.scenario();
    scale = shaft.scale();
    section = new ShaftSection(shaft);
    loadLabels = new Labels(layout.upright(), shaft.length());
    seatLabels = new Labels(layout.upright(), shaft.length());
    this.plane = plane;
    inSection = plane == Plane.XY;
    reactions = SupportForces.in(plane, layout);
    double bearings = layout.largestDiameterMm() / 2 * scale + 6;
    double wheels = layout.loads().stream().mapToDouble(shaft::wheelRadius).max().orElse(0);
    reach = inSection ? Math.max(bearings, wheels) : PLAN_REACH;
    loadSide = reach + (layout.loads().isEmpty() ? 0 : ARROW);
    seatSide = Math.max(reach, (inSection ? bearings : reach) + (reactions.isEmpty() ? 0 : ARROW));
    labelLoads();
    labelSeats();
  }

  double depth() {
    return before() + seatSide + Math.max(seatLabels.depth(), inSection ? 0 : 6);
  }

  /** The room on the loads' side, where the axes stand too. */
  private double before() {
    return Math.max(loadLabels.depth() + loadSide, inSection ? 58 : 0);
  }

  void draw(Markup svg, Frame start) {
    Frame frame = start.moved(before());
    Markup shapes = frame.group(svg);
    frame.axes(svg, 8, inSection ? -Math.max(16, loadSide - 36) : 0, plane.axis, plane.sign);
    if (inSection) {
      section.shaft(shapes);
      thrust(shapes);
    } else {
      Svg.line(shapes, shaft.u(layout.fromMm()), 0, shaft.u(layout.toMm()), 0, Svg.SOFT)
          .set("stroke-width", 2);
    }
    for (int i = 0; i < layout.journals().size(); i++) {
      support(shapes.child("g"), i);
    }
    layout.loads().forEach(load -> load(shapes.child("g"), load));
    bendingLine(shapes);
    if (inSection) {
      section.diameters(svg, frame, units);
    }
    loadLabels.draw(svg, frame, -loadSide, -1);
    seatLabels.draw(svg, frame, seatSide, 1);
  }

  private void labelLoads() {
    for (LoadSymbol load : layout.loads()) {
      if (inSection) {
        loadLabels.add(shaft.u(load.atMm()), load.title(units), load.lines(units), Svg.ORANGE);
      } else if (!load.planLine(units).isEmpty()) {
        loadLabels.add(shaft.u(load.atMm()), "", List.of(load.planLine(units)), Svg.ORANGE);
      }
    }
    double thrust = layout.axialLoadN();
    if (inSection && thrust != 0) {
      String force =
          scenario.axialLoadReverses()
              ? "Fx ±" + units.quantity(Math.abs(thrust), "N")
              : LoadSymbol.signed("Fx", thrust, "N", units);
      loadLabels.add(thrustU(), "Axial load", List.of(force), Svg.ORANGE);
    }
  }

  private void labelSeats() {
    for (int i = 0; i < layout.journals().size(); i++) {
      ShaftLayout.Journal journal = layout.journals().get(i);
      SupportResult result = journal.result();
      List<String> lines = new ArrayList<>();
      if (!reactions.isEmpty() && reactions.get(i) != 0) {
        lines.add(LoadSymbol.signed("R" + plane.axis, reactions.get(i), "N", units));
      }
      String title = inSection ? journal.stated().name() : "";
      if (inSection && result != null) {
        title += ": " + Designs.bearingsAt(result);
        lines.add(0, fits(result.bearings().get(0)));
        lines.add(1, forces(result));
      }
      if (inSection || !lines.isEmpty()) {
        seatLabels.add(shaft.u(journal.loadCentreMm()), title, lines, Svg.BLUE);
      }
    }
  }

  private void support(Markup on, int index) {
    ShaftLayout.Journal journal = layout.journals().get(index);
    double centre = shaft.u(journal.loadCentreMm());
    double edge = inSection ? journal.outerDiameterMm() / 2 * scale + 6 : PLAN_REACH;
    if (inSection) {
      section.support(on, journal);
      markMovable(on, journal.stated(), index);
    } else {
      ShaftSection.symbol(on, centre, 1, 8);
    }
    if (inSection && Math.abs(centre - shaft.u(journal.atMm())) > 1) {
      Svg.line(on, centre, 0, centre, edge, Svg.BLUE).set("stroke-width", 0.6);
      Svg.circle(on, centre, 0, 2.5).set("fill", Svg.BLUE);
    }
    across(on, centre, edge, seatSide, reactions.isEmpty() ? 0 : reactions.get(index), Svg.BLUE);
  }

  private void markMovable(Markup on, Support stated, int index) {
    if (stated.atMm() != null) {
      movable(on, "at", stated.atMm());
    } else if (stated.loadCentreAtMm() != null) {
      movable(on, "load_centre_at", stated.loadCentreAtMm());
    } else if (scenario.spanMm() != null && index > 0 && index == layout.journals().size() - 1) {
      movable(on, "span", scenario.spanMm());
    }
    on.set("data-support", index + 1);
  }

  private void load(Markup on, LoadSymbol load) {
    double at = shaft.u(load.atMm());
    double radius = inSection ? shaft.wheelRadius(load) : 0;
    double surface = inSection ? layout.diameterAt(load.atMm()) / 2 * scale : 0;
    if (inSection) {
      movable(on.set("data-load", load.number()), "at", load.atMm());
    }
    for (int side = -1; side <= 1 && radius > 0; side += 2) {
      Markup wheel =
          Svg.box(on, at - 6, side * Math.min(surface, 0.8 * radius), at + 6, side * radius);
      wheel.set("fill", Svg.PALE_ORANGE).set("stroke", Svg.ORANGE).set("stroke-width", 0.9);
      if (shaft.isCutShort(load)) {
        wheel.set("stroke-dasharray", "4 3");
      }
    }
    double edge = -Math.max(radius, surface) - 2;
    double force = plane.of(load.force().yN(), load.force().zN());
    double couple = load.coupleNmm(plane);
    if (inSection && load.turningN() > 0) {
      // Seen from the side, a force that turns swings both ways.
      across(on, at + aside(load), edge - 9, -loadSide, 1, Svg.ORANGE);
      across(on, at + aside(load), edge, 9 - loadSide, -1, Svg.ORANGE);
    } else if (inSection || force != 0 || couple != 0) {
      across(on, at + (force == 0 ? 0 : aside(load)), edge, -loadSide, force, Svg.ORANGE);
    }
    if (couple != 0) {
      // A positive couple turns +x toward the plane's other axis.
      double clockwise = Math.signum(couple) * plane.sign;
      Svg.arc(on, at, 0, 14, -120 * clockwise, 100 * clockwise, Svg.ORANGE);
    }
    if (inSection) {
      pointOfAction(on, load, at, radius);
    }
  }

  /**
   * Arrows of one place stand side by side, or two that oppose would read as one with two heads.
   */
  private double aside(LoadSymbol load) {
    List<LoadSymbol> here =
        layout.loads().stream()
            .filter(other -> other.atMm() == load.atMm())
            .filter(
                other -> plane.of(other.force().yN() + other.turningN(), other.force().zN()) != 0)
            .toList();
    return 9 * (here.indexOf(load) - (here.size() - 1) / 2.0);
  }

  /** A thrust acts at the height of the mesh or of its offset, where it also tilts the shaft. */
  private void pointOfAction(Markup on, LoadSymbol load, double at, double radius) {
    double offset = plane.sign * load.offsetMm(plane);
    boolean meshes = load.meshAngleDeg() != null;
    double v = meshes ? offset * 2 * radius / load.diameterMm() : offset * scale;
    v = Math.max(-reach, Math.min(reach, v));
    if (!meshes && v != 0) {
      Svg.line(on, at, 0, at, v, Svg.ORANGE).set("stroke-dasharray", "4 3");
    }
    if (meshes || load.force().xN() != 0) {
      Svg.circle(on, at, v, 2.8).set("fill", Svg.ORANGE);
    }
    if (load.force().xN() != 0) {
      Svg.arrow(on, at, v, at + Math.copySign(ARROW + 4, load.force().xN()), v, Svg.ORANGE);
    }
  }

  /** A force across the shaft, drawn between two distances from it; a thin leader for none. */
  private void across(Markup on, double at, double near, double far, double force, String colour) {
    if (force == 0) {
      Svg.line(on, at, near, at, far, colour).set("stroke-width", 0.6);
    } else if (force * plane.sign * far > 0) {
      Svg.arrow(on, at, near, at, far, colour);
    } else {
      Svg.arrow(on, at, far, at, near, colour);
    }
  }

  /** The stated axial load pulls at the end toward which it acts. */
  private void thrust(Markup on) {
    double half = Math.signum(layout.axialLoadN()) * 18;
    if (half != 0) {
      Svg.arrow(on, thrustU() - half, 0, thrustU() + half, 0, Svg.ORANGE);
      if (scenario.axialLoadReverses()) {
        Svg.arrow(on, thrustU(), 0, thrustU() - half, 0, Svg.ORANGE);
      }
    }
  }

  private void bendingLine(Markup on) {
    Bending bending = layout.bending();
    double factor = shaft.magnification() * scale * plane.sign;
    if (bending != null && factor != 0) {
      double[] points =
          bending.line().stream()
              .flatMapToDouble(
                  p -> DoubleStream.of(shaft.u(p.atMm()), factor * plane.of(p.yMm(), p.zMm())))
              .toArray();
      Svg.polyline(on, Svg.GREEN, points).set("stroke-width", 1.6).set("pointer-events", "none");
    }
  }

  private double thrustU() {
    return layout.axialLoadN() > 0 ? shaft.u(layout.toMm()) + 24 : shaft.u(layout.fromMm()) - 24;
  }

  private static void movable(Markup part, String key, double mm) {
    part.set("data-move", key).set("data-value", String.valueOf(mm));
  }

  /** Such as "Ø45 k5 / Ø85 H7". */
  private String fits(BearingResult result) {
    Advice advice = result.advice();
    return seat(result.bearing().boreMm(), advice == null ? null : advice.shaftFit())
        + " / "
        + seat(result.bearing().outerDiameterMm(), advice == null ? null : advice.housingFit());
  }

  private String seat(double diameterMm, @Nullable String fit) {
    String size = DisplayUnits.digits(units.value(diameterMm, "mm"), 5);
    return "Ø" + size + (fit == null ? "" : " " + fit);
  }

  private String forces(SupportResult support) {
    String radial = "Fr " + units.quantity(support.radialLoadN(), "N");
    String axial = "Fa " + units.quantity(Math.abs(support.axialLoadN()), "N");
    if (support.axialLoadN() == 0) {
      return radial;
    }
    return support.radialLoadN() == 0 ? axial : radial + ", " + axial;
  }
}
