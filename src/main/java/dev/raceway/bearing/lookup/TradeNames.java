package dev.raceway.bearing.lookup;

import dev.raceway.bearing.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers of systems other than GB/T 272, put into its form. The systems are recalled. */
public final class TradeNames {
  /**
   * What a number stands for.
   *
   * @param system whose number it is
   * @param doubt how the bearing may differ from the one designated; empty if it does not
   */
  public record Reading(String designation, String system, String doubt) {}

  private record Rule(Pattern number, Function<Matcher, @Nullable Reading> reader) {
    Rule(String number, Function<Matcher, @Nullable Reading> reader) {
      this(Pattern.compile(number), reader);
    }
  }

  private static final String OTHER_MAKE =
      "it is rated as an insert of the same size and locking; its width, seals, speed and housing may differ";

  private static final Map<String, String> INSERTS =
      pairs(
          "YAR=UC YAT=UB YET=UE YEL=UEL SB=UB SA=UE HC=UEL NA=UEL GRAE=UE RAE=UE GAY=UB GYE=UC GE=UEL"
              + " RASEY=UCP RASE=UELP RCJY=UCF RCJTY=UCFL SY=P SYJ=P FY=F FYJ=F FYTB=FL FYTJ=FL FYC=FC"
              + " TU=T TUJ=T TF=UC WF=UEL");

  private static final Map<String, String> ABMA_SERIES =
      pairs(
          "BC00=160 BC10=60 BC02=62 BC03=63 BC04=64 BC18=618 BC19=619 BS02=12 BS03=13 BS22=22"
              + " BS23=23 BT02=72 BT03=73 RU=NU RN=N RJ=NJ RT=NUP RF=NF");

  /** The largest bore, in sixteenths of an inch, of the inserts 201, 202 and so on. */
  private static final int[] SIXTEENTHS = {8, 10, 11, 12, 16, 19, 23, 25, 28, 31, 35, 39};

  private static final List<Rule> RULES =
      List.of(
          new Rule(
              "(\\d{1,3}) ?(B[CST]|R[UNJTF]) ?(\\d\\d) ?([A-Z]?)([A-Z]{0,3}) ?(\\d?)(\\d?)(.*)",
              TradeNames::abma),
          new Rule("HC ?(N[UJ]?P? ?\\d.*|[67]\\d{3}.*)", name -> with(name, "HYBRID")),
          new Rule(
              "(?:SS?|W)[- ]?((?:M[RF]|F?RW?|UC[A-Z]*) ?\\d.*|F? ?6[0-9]\\d(?!\\d).*|[35][23]\\d\\d(?!\\d).*)",
              name -> with(name, "STAINLESS")),
          new Rule(
              "B(7\\d{3,4})[-.]?E(.*)",
              name ->
                  doubted(
                      name.group(1) + " AC " + name.group(2),
                      "FAG's spindle bearing is rated as a standard one of 25°")),
          new Rule("7MC\\d?-(.*)", name -> with(name, "INSULATED")),
          new Rule(
              "(?:E2\\.|TMB?-?|EC-|AC-)(6\\d{2,4}(?!\\d).*)",
              name -> doubted(name.group(1), "its prefix stands for another internal design")),
          new Rule(
              "BS2-(2[23])(\\d\\d)(.*)",
              name ->
                  doubted(
                      "2" + name.group(1) + name.group(2) + " E" + name.group(3),
                      "SKF's sealed bearing is wider than the open one")),
          new Rule(
              "(MR ?(?:52|104)|MF ?(?:52|104)|FR ?(?:4|168))(?![\\dAB]| [AB])(.*)",
              name -> new Reading(name.group(1) + " B " + name.group(2), "the usual name", "")),
          new Rule("(91|93|2|3)(\\d\\d)(?:K|(?=P))(DD|PP|D|P)?((?:[ -].*)?)", TradeNames::fafnir),
          new Rule(
              "(YAR|YAT|YET|YEL) ?(2\\d\\d)(?:-([0-2])([01]\\d))?(?:-2R?F)?(.*)", TradeNames::skf),
          new Rule(
              "(SB|SA|HC|NA)(P|FL|FC|F|T)? ?(2\\d\\d(?!\\d).*)",
              name ->
                  insert(
                      INSERTS.get(name.group(1)) + (name.group(2) == null ? "" : name.group(2)),
                      name.group(3))),
          new Rule(
              "(SYJ?|FYT[BJ]|FY[JC]?|TUJ?) ?(\\d{2,3}) ?([TW]F)(.*)",
              name ->
                  metricInsert(
                      INSERTS.get(name.group(3)) + INSERTS.get(name.group(1)),
                      name.group(2),
                      name.group(4))),
          new Rule(
              "(G?RAE|GAY|GYE|GE) ?(\\d\\d)(?:-XL)?[- ]?(?:NPP|KRR)-?B(.*)"
                  + "|(RASEY?|RCJT?Y) ?(\\d\\d)(?!\\d)(.*)",
              name -> {
                int at = name.group(1) == null ? 4 : 1;
                return metricInsert(
                    INSERTS.get(name.group(at)), name.group(at + 1), name.group(at + 2));
              }),
          new Rule(
              "(G?RA|GY?1)([0-2])([01]\\d)K?RRB(.*)",
              name ->
                  inchInsert(
                      name.group(1).endsWith("A")
                          ? "UE"
                          : name.group(1).equals("G1") ? "UEL" : "UC",
                      16 * Integer.parseInt(name.group(2)) + Integer.parseInt(name.group(3)),
                      name.group(4))),
          new Rule("ER[- ]?(\\d\\d?)(?!\\d)[KT]?(.*)", TradeNames::cylindricalInsert));

  private TradeNames() {}

  /** The reading of a tidy number, if it belongs to one of the systems. */
  public static Optional<Reading> of(String number) {
    for (Rule rule : RULES) {
      Matcher found = rule.number().matcher(number);
      if (found.matches()) {
        return Optional.ofNullable(rule.reader().apply(found));
      }
    }
    return Optional.empty();
  }

  /** Bore, type, series, cage, closures, clearance and class: 45 BC 03 J PP 3 0. */
  private static @Nullable Reading abma(Matcher name) {
    String type = name.group(2);
    String series = name.group(3);
    String head =
        type.startsWith("R")
            ? ABMA_SERIES.get(type) + " " + series.replaceFirst("^0", "")
            : ABMA_SERIES.get(type + series);
    // Some plates leave the cage out.
    boolean caged = !name.group(4).matches("[PSE]");
    String sides = (caged ? "" : name.group(4)) + name.group(5);
    String closure =
        pairs("PP=-2Z P=-Z SS=-2RS EE=-2RS S=-RS E=-RS").get(sides.replaceAll("[XO]", ""));
    String bore = boreCode(Integer.parseInt(name.group(1)));
    if (head == null || bore == null) {
      return null;
    }
    String cage = pairs("J=J M=M").getOrDefault(name.group(4), "");
    String clearance = name.group(6).matches("[2-5]") ? "/C" + name.group(6) : "";
    String unread =
        (caged && cage.isEmpty() ? name.group(4).replace("X", "") : "")
            + (closure == null ? sides.replaceAll("[XO]", "") : "")
            + name.group(6).replaceAll("[02-5]", "")
            + name.group(7).replace("0", "")
            + name.group(8).replace("X", "").strip();
    return new Reading(
        Numbers.fill(
            "{}{}{}{}{}{}",
            head,
            bore,
            type.equals("BT") ? " B" : "",
            closure == null ? "" : closure,
            cage.equals("M") ? " M" : "",
            clearance),
        "an ABMA number",
        unread.isEmpty() ? "" : "its codes " + unread + " are not known and are left out");
  }

  private static Reading fafnir(Matcher name) {
    String head = pairs("91=60 93=619 2=62 3=63").get(name.group(1));
    String closure =
        name.group(3) == null ? "" : pairs("DD=-2Z D=-Z PP=-2RS P=-RS").get(name.group(3));
    return new Reading(head + name.group(2) + closure + name.group(4), "Fafnir's number", "");
  }

  private static Reading skf(Matcher name) {
    String inch =
        name.group(3) == null
            ? ""
            : "-" + (16 * Integer.parseInt(name.group(3)) + Integer.parseInt(name.group(4)));
    return insert(INSERTS.get(name.group(1)), name.group(2) + inch + name.group(5));
  }

  private static @Nullable Reading cylindricalInsert(Matcher name) {
    Reading insert = inchInsert("UC", Integer.parseInt(name.group(1)), name.group(2));
    return insert == null
        ? null
        : doubted(
            insert.designation(),
            "an ER insert has a cylindrical outside, so it does not align itself as the one rated does");
  }

  private static @Nullable Reading inchInsert(String kind, int sixteenths, String rest) {
    for (int size = 0; size < SIXTEENTHS.length; size++) {
      if (sixteenths <= SIXTEENTHS[size]) {
        return insert(kind, (201 + size) + "-" + sixteenths + rest);
      }
    }
    return null;
  }

  private static @Nullable Reading metricInsert(@Nullable String kind, String boreMm, String rest) {
    String code = boreCode(Integer.parseInt(boreMm));
    return code == null ? null : insert(kind, "2" + code + rest);
  }

  private static Reading insert(@Nullable String kind, String size) {
    return doubted(kind + " " + size, OTHER_MAKE);
  }

  private static Reading doubted(String designation, String doubt) {
    return new Reading(designation, "another maker's number", doubt);
  }

  private static Reading with(Matcher name, String execution) {
    return new Reading(name.group(1) + " (" + execution + ")", "a maker's prefix", "");
  }

  private static @Nullable String boreCode(int boreMm) {
    int small = List.of(10, 12, 15, 17).indexOf(boreMm);
    if (small < 0 && (boreMm < 20 || boreMm % 5 != 0)) {
      return null;
    }
    return String.format(Locale.ROOT, "%02d", small < 0 ? boreMm / 5 : small);
  }

  private static Map<String, String> pairs(String text) {
    Map<String, String> pairs = new HashMap<>();
    for (String pair : text.split(" ", -1)) {
      pairs.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
    }
    return pairs;
  }
}
