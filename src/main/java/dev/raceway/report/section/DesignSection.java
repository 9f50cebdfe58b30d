package dev.raceway.report.section;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Words;
import dev.raceway.report.document.DisplayUnits;
import dev.raceway.report.document.Tone;
import dev.raceway.report.page.Document;
import dev.raceway.report.reading.Designs;
import dev.raceway.report.reading.Estimates;
import dev.raceway.report.reading.Placed;
import dev.raceway.result.Advice;
import dev.raceway.result.MachineRecommendation;
import dev.raceway.result.Part;
import dev.raceway.result.Recommendation;
import dev.raceway.result.Result;
import dev.raceway.result.ShaftRecommendation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Why a design was chosen, and what to fit and order with it. */
public final class DesignSection {
  private static final List<String> BRIEF_TOPICS =
      List.of("Ordering", "Matching", "Adjustment", "Seals", "Cage", "Execution");

  private static final int ALTERNATIVES_NAMED = 4;

  private DesignSection() {}

  public static void reasons(Document page, Result result, Recommendation design, boolean chosen) {
    List<String> reasons = new ArrayList<>(design.reasons());
    if (Designs.seats(design).stream().anyMatch(seat -> seat.result().slewing() != null)) {
      reasons.replaceAll(Words::sentence);
    }
    if (design instanceof ShaftRecommendation shaft && !shaft.variants().isEmpty()) {
      reasons.add("Variants that also pass: " + String.join(", ", shaft.variants()) + ".");
    }
    if (!reasons.isEmpty()) {
      String by = " (objective: " + result.objective().label() + ")";
      String why =
          design.rank() == 1 ? "Why the first design wins" : "About design " + design.rank();
      page.heading(chosen ? why + by : "Remarks");
      page.bullets(reasons, Tone.PLAIN);
    }
  }

  /** The figures of the design as a whole. */
  public static void totals(Document page, ShaftRecommendation design) {
    DisplayUnits units = page.units();
    Document.Rows rows = page.table("", "");
    rows.row("Arrangement", Designs.arrangement(design.arrangement()));
    if (design.systemLifeH() != null) {
      String life = units.quantity(design.systemLifeH(), "h");
      rows.row("System life", Estimates.mark(Estimates.systemLife(design), life));
    }
    if (design.loadMargin() != null) {
      boolean estimated =
          design.bearings().stream().anyMatch(b -> Estimates.life(b) || Estimates.staticSafety(b));
      String margin = Estimates.mark(estimated, RankingSection.factor(design.loadMargin()));
      rows.row("Load margin", margin + " (the factor on all loads at which a check fails)");
    }
    rows.row("Mass", Estimates.mark(Estimates.mass(design), units.quantity(design.massKg(), "kg")));
    rows.row("Cost", RankingSection.cost(design) + " (" + RankingSection.costBasis(design) + ")");
    if (design.frictionTorqueNm() > 0) {
      rows.row(
          "Friction",
          Estimates.mark(true, units.quantity(design.frictionTorqueNm(), "N·m"))
              + ", "
              + Estimates.mark(true, units.quantity(design.powerLossW(), "W")));
    }
  }

  /** One line a bearing, then the gist of what else its builder must know. */
  public static void briefAdvice(Document page, Recommendation design) {
    fits(page, design);
    List<String> bullets = new ArrayList<>();
    List<Placed> seats = advised(design);
    for (String topic : BRIEF_TOPICS) {
      Map<String, Set<String>> places = new LinkedHashMap<>();
      for (Placed seat : seats) {
        for (Advice.Line line : requireNonNull(seat.result().advice()).lines()) {
          if (line.topic().equals(topic)
              && (seat.result().preload() == null || !topic.equals("Adjustment"))) {
            String text = topic.equals("Ordering") ? line.text() : line.text().split(": ", 2)[0];
            places.computeIfAbsent(text, first -> new LinkedHashSet<>()).add(seat.place());
          }
        }
      }
      places.forEach(
          (text, at) -> {
            String where =
                at.size() == seats.stream().map(Placed::place).distinct().count()
                    ? ""
                    : " at " + String.join(", ", at);
            bullets.add(topic + where + ": " + text + ".");
          });
    }
    if (!bullets.isEmpty()) {
      page.bullets(bullets, Tone.PLAIN);
    }
  }

  private static void fits(Document page, Recommendation design) {
    List<Placed> seats = advised(design);
    if (seats.isEmpty()) {
      return;
    }
    Document.Rows rows =
        page.heading("Fits and lubrication")
            .table("At", "Order as", "Shaft", "Housing", "Clearance", "Class", "Lubrication");
    for (Placed seat : seats) {
      Advice advice = requireNonNull(seat.result().advice());
      Double interval = advice.relubricationIntervalH();
      rows.row(
          seat.place(),
          advice.orderDesignation(),
          requireNonNullElse(advice.shaftFit(), DisplayUnits.NONE),
          requireNonNullElse(advice.housingFit(), DisplayUnits.NONE),
          requireNonNullElse(advice.clearance(), DisplayUnits.NONE),
          advice.toleranceClass(),
          advice.lubrication().replace('_', ' ')
              + (interval == null ? "" : ", renew every " + page.units().quantity(interval, "h")));
    }
  }

  /** Every line of advice; what holds for all of a shaft's bearings is said once. */
  public static void advice(Document page, Recommendation design) {
    fits(page, design);
    adviceLines(page, design);
  }

  /** The same lines, for a report whose first page has the fits. */
  public static void mounting(Document page, ShaftRecommendation design) {
    if (!advised(design).isEmpty()) {
      adviceLines(page.heading("Fits, lubrication and mounting").part("advice"), design);
    }
  }

  /** The other designs that pass, in a sentence. */
  public static void alternatives(Document page, Result result, Recommendation design) {
    List<String> others =
        result.recommendations().stream()
            .filter(other -> other.rank() != design.rank())
            .limit(ALTERNATIVES_NAMED)
            .map(other -> "(" + other.rank() + ") " + Designs.describe(other))
            .toList();
    if (!others.isEmpty()) {
      page.formula("Also ranked: " + String.join("; ", others) + ".");
    }
  }

  private static void adviceLines(Document page, Recommendation design) {
    for (MachineRecommendation.Shaft shaft : Designs.shafts(design)) {
      List<Placed> seats = advised(shaft.design());
      Map<String, Map<String, List<String>>> topics = new LinkedHashMap<>();
      topicsInOrder(seats).forEach(topic -> topics.put(topic, new LinkedHashMap<>()));
      for (Placed seat : seats) {
        boolean shared = seat.support().bearings().size() > 1;
        for (Advice.Line line : requireNonNull(seat.result().advice()).lines()) {
          topics
              .computeIfAbsent(line.topic(), topic -> new LinkedHashMap<>())
              .computeIfAbsent(line.text(), text -> new ArrayList<>())
              .add(shared ? seat.label() : seat.place());
        }
      }
      if (!topics.isEmpty()) {
        if (!shaft.name().isEmpty()) {
          page.subheading("Shaft " + shaft.name());
        }
        adviceTable(page, topics, seats.size());
      }
    }
  }

  public static void parts(Document page, List<Part> parts) {
    if (!parts.isEmpty()) {
      PartsList.table(page.heading("Parts list"), parts);
    }
  }

  private static List<String> topicsInOrder(List<Placed> seats) {
    List<String> topics = new ArrayList<>();
    for (Placed seat : seats) {
      List<Advice.Line> lines = requireNonNull(seat.result().advice()).lines();
      WorkingTable.merge(topics, lines.stream().map(Advice.Line::topic).toList());
    }
    return topics;
  }

  private static void adviceTable(
      Document page, Map<String, Map<String, List<String>>> topics, int seats) {
    Document.Rows rows = page.table("Topic", "At", "Advice");
    topics.forEach(
        (topic, texts) -> {
          String label = topic;
          for (Map.Entry<String, List<String>> text : texts.entrySet()) {
            rows.row(
                label,
                seats > 1 && text.getValue().size() == seats
                    ? "all"
                    : String.join(", ", text.getValue()),
                text.getKey());
            label = "";
          }
        });
  }

  private static List<Placed> advised(Recommendation design) {
    return Designs.seats(design).stream().filter(seat -> seat.result().advice() != null).toList();
  }
}
