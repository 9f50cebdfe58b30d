package dev.raceway.input.scenario;

import dev.raceway.bearing.Catalog;
import dev.raceway.bearing.Numbers;
import dev.raceway.input.keys.BodyKeys;
import dev.raceway.input.keys.Section;
import dev.raceway.input.units.UnitSpelling;
import dev.raceway.scenario.DutyStep;
import dev.raceway.scenario.Range;
import dev.raceway.scenario.Seating;
import dev.raceway.scenario.ShaftBody;
import dev.raceway.scenario.Support;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads the elastic shaft, and checks that its supports and loads lie on it. */
final class BodyReader {
  /** Sections in inches add up to a length only within rounding. */
  private static final double SLACK_MM = 1e-3;

  private BodyReader() {}

  static Seating seating(Section support) {
    boolean rigid = support.get("stiffness", BodyKeys.Rigidity.class) != null;
    Double clearanceMm = support.number("working_clearance");
    return new Seating(
        rigid ? Double.valueOf(Double.POSITIVE_INFINITY) : support.number("stiffness"),
        support.number("offset_y", 0),
        support.number("offset_z", 0),
        clearanceMm == null ? null : Double.valueOf(1000 * clearanceMm),
        zone(
            support,
            "shaft_fit",
            text -> text.toLowerCase(Locale.ROOT),
            "(?:[fghkmnpr]|js)[3-9]|j[56]",
            "f to r in grades 3 to 9, such as k5, or j5 or j6"),
        zone(
            support,
            "housing_fit",
            text -> text.toUpperCase(Locale.ROOT),
            "(?:[FGH]|JS)[3-9]|J[67]|[KMN][4-8]|[PR][4-7]",
            "F to JS in grades 3 to 9, such as H7, or J6, J7, K4 to N8 or P4 to R7"));
  }

  /** The key says whether it is a shaft or a hole, so the letters may be in either case. */
  private static @Nullable String zone(
      Section support, String key, UnaryOperator<String> spelt, String known, String choices) {
    String text = support.text(key);
    String zone = text == null ? null : spelt.apply(text.strip());
    if (text != null && zone != null && !zone.matches(known)) {
      support.fault(
          key,
          UnitSpelling.quote(text) + " is no zone that Raceway has limits for",
          "write one of ISO 286 from " + choices);
      return null;
    }
    return zone;
  }

  static ShaftBody read(Section shaft, Section conditions) {
    Section keys = shaft.section("shaft");
    List<ShaftBody.Segment> sections = new ArrayList<>();
    for (Section section : keys.list("sections", Section.class)) {
      double diameter = section.number("diameter", Double.POSITIVE_INFINITY);
      double bore = section.number("bore", conditions.number("shaft_bore", 0));
      if (bore >= diameter) {
        section.fault(
            "bore",
            Numbers.fill("{} mm leaves no wall in a section of {} mm", bore, diameter),
            "give the diameter of the hole through the shaft, or 0 where it is solid");
      }
      sections.add(new ShaftBody.Segment(section.number("length", 0), diameter, bore));
    }
    if (!sections.isEmpty() && shaft.has("shaft_diameter")) {
      shaft.fault(
          "shaft_diameter", "both shaft_diameter and sections are given", "keep one of the two");
    } else if (shaft.has("shaft")
        && !shaft.isFaulty("shaft")
        && !keys.isFaulty("sections")
        && sections.isEmpty()
        && !shaft.has("shaft_diameter")) {
      keys.fault(
          "sections",
          "missing",
          "add them, such as [{length: 300 mm, diameter: 40 mm}], or give shaft_diameter");
    } else if (sections.isEmpty() && keys.has("starts_at")) {
      keys.warn("starts_at", "it has no effect without sections");
    }
    return new ShaftBody(
        keys.number("starts_at", 0),
        List.copyOf(sections),
        keys.number("elastic_modulus", ShaftBody.STEEL.elasticModulusMpa()),
        keys.number("density", ShaftBody.STEEL.densityKgM3()),
        keys.flag("own_weight"));
  }

  /** Whether a shaft without any other load still has reactions to work out. */
  static boolean weighs(Section shaft) {
    return shaft.section("shaft").flag("own_weight");
  }

  /** The limits of bending need a shaft to hold them against. */
  static void checkLimits(
      Section shaft, Section requirements, List<Support> supports, boolean hasLoads) {
    boolean described = shaft.has("shaft") || shaft.has("shaft_diameter");
    Support first = supports.get(0);
    boolean placed =
        supports.size() > 1 && (first.atMm() != null || first.loadCentreAtMm() != null);
    for (String key : List.of("max_deflection", "critical_speed_margin")) {
      if (!requirements.has(key)) {
        continue;
      }
      if (!described) {
        requirements.fault(
            key, "it needs the shaft's dimensions", "add shaft.sections or shaft_diameter");
      } else if (!placed) {
        requirements.fault(
            key,
            "it needs two or more supports with positions",
            "give each support at, or leave this out");
      } else if (!hasLoads && key.equals("max_deflection")) {
        requirements.fault(
            key,
            "given reactions do not say how the shaft bends",
            "describe its loads in place of radial_load");
      }
    }
    if (shaft.has("shaft") && !(placed && hasLoads)) {
      shaft.warn(
          "shaft",
          placed
              ? "with the reactions given, only its critical speed is worked out, from its own mass alone"
              : "its bending is not worked out; that needs loads, and two or more supports with positions");
    } else if (!described && hasLoads && supports.size() > 2) {
      guessSections(shaft, supports);
    } else if (!described || !placed) {
      for (Support support : supports) {
        if (support.seating().bearsOnBending()) {
          shaft
              .section("supports")
              .warn(
                  support.name(),
                  "its stiffness and offsets have no effect without an elastic shaft, which needs shaft.sections or shaft_diameter, and positions");
        }
      }
    }
  }

  private static void guessSections(Section shaft, List<Support> supports) {
    if (supports.stream().anyMatch(seat -> seat.boreMm().min() < seat.boreMm().max())) {
      shaft.fault(
          "shaft",
          "missing: the reactions of three or more supports depend on the shaft's stiffness, and a bore is left open",
          "add shaft.sections or shaft_diameter");
    } else {
      shaft.warn(
          "shaft",
          "not stated, so the shaft is taken to be as thick as its nearest seat; its stiffness decides the reactions and slopes, so state shaft.sections or shaft_diameter");
    }
  }

  /** For a shaft that was read without fault. */
  static void check(Section shaft, ShaftBody body, List<Support> supports, List<DutyStep> duty) {
    Section seats = shaft.section("supports");
    if (duty.stream().anyMatch(step -> step.radialLoadsN().stream().anyMatch(load -> load > 0))) {
      checkGivenReactions(shaft, body, supports);
    }
    if (body.sections().isEmpty()) {
      return;
    }
    for (Support support : supports) {
      Section keys = seats.section(support.name());
      Double at = support.atMm();
      Double centre = support.loadCentreAtMm();
      // A load centre may lie beyond the shaft's end, by as much as its bearing's size.
      double reach = Math.min(2 * support.boreMm().max(), body.endsAtMm() - body.startsAtMm());
      if (centre != null
          && (centre < body.startsAtMm() - reach || centre > body.endsAtMm() + reach)) {
        keys.fault(
            "load_centre_at", offShaft(body, centre), "move the support, or lengthen the shaft");
      } else if (at != null && !liesOn(body, at)) {
        keys.fault("at", offShaft(body, at), "move the support, or lengthen the shaft");
      } else if (at != null) {
        checkSeat(keys, body, at, support.boreMm());
      }
    }
    List<Section> steps = shaft.list("duty", Section.class);
    checkLoads(shaft, body);
    steps.forEach(step -> checkLoads(step, body));
  }

  private static void checkGivenReactions(Section shaft, ShaftBody body, List<Support> supports) {
    if (body.ownWeight()) {
      shaft
          .section("shaft")
          .warn("own_weight", "it is not added to the reactions that the scenario gives");
    }
    for (Support support : supports) {
      Seating seating = support.seating();
      if (seating.offsetYMm() != 0 || seating.offsetZMm() != 0) {
        shaft
            .section("supports")
            .section(support.name())
            .warn(
                seating.offsetYMm() != 0 ? "offset_y" : "offset_z",
                "it does not change the reactions that the scenario gives");
      }
    }
  }

  private static void checkLoads(Section owner, ShaftBody body) {
    for (Section load : owner.list("loads", Section.class)) {
      Double at = load.number("at");
      if (at != null && !liesOn(body, at)) {
        load.fault("at", offShaft(body, at), "move the load, or lengthen the shaft");
      }
    }
  }

  /** At a shoulder either section may be the seat. */
  private static void checkSeat(Section keys, ShaftBody body, double atMm, Range bore) {
    double from = body.startsAtMm();
    double found = 0;
    for (ShaftBody.Segment section : body.sections()) {
      double to = from + section.lengthMm();
      if (atMm >= from - SLACK_MM && atMm <= to + SLACK_MM) {
        found = section.diameterMm();
        if (found >= bore.min() - Catalog.BORE_TOLERANCE_MM
            && found <= bore.max() + Catalog.BORE_TOLERANCE_MM) {
          if (bore.min() < bore.max()) {
            keys.warn(
                "bore", "the shaft is bent with its {} mm here, whatever bore is chosen", found);
          }
          return;
        }
      }
      from = to;
    }
    keys.warn(
        keys.has("bore") ? "bore" : "bearing",
        "the seat of {} mm differs from the shaft's section at {} mm, which has a diameter of {} mm;"
            + " the shaft is bent as its sections say",
        found < bore.min() ? bore.min() : bore.max(),
        atMm,
        found);
  }

  private static boolean liesOn(ShaftBody body, double atMm) {
    return atMm >= body.startsAtMm() - SLACK_MM && atMm <= body.endsAtMm() + SLACK_MM;
  }

  private static String offShaft(ShaftBody body, double atMm) {
    return Numbers.fill(
        "{} mm is off the shaft, which runs from {} to {} mm",
        Numbers.significant(atMm, 6),
        Numbers.significant(body.startsAtMm(), 6),
        Numbers.significant(body.endsAtMm(), 6));
  }
}
