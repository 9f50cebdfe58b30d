package dev.raceway.bearing.names;

import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The type codes of GB/T 272 and the dimension series in which each is made. */
final class SeriesTable {
  // Type code | family | type | name | the digits before the bore code, as "digits" when they
  // end in the series and else as "digits=series". A code in brackets is not written.
  private static final String TABLE =
      """
      6|GROOVE|DEEP_GROOVE_BALL|deep groove ball bearing|60=10 62=02 63=03 64=04 66=06 \
      608 609 617 618 619 622 623 628 629 630 632 633 637 638 639
      16|GROOVE|DEEP_GROOVE_BALL|narrow deep groove ball bearing|160=00 161=01
      4|GROOVE|DEEP_GROOVE_BALL|double-row deep groove ball bearing|42=22 43=23
      1|ALIGNING|SELF_ALIGNING_BALL|self-aligning ball bearing|12=02 13=03
      (1)|ALIGNING|SELF_ALIGNING_BALL|self-aligning ball bearing|22 23
      (0)|DOUBLE_ANGULAR|ANGULAR_CONTACT_BALL|double-row angular contact ball bearing|32 33
      7|ANGULAR|ANGULAR_CONTACT_BALL|angular contact ball bearing|70=10 72=02 73=03 74=04 \
      708 709 718 719 782
      2|SPHERICAL|SPHERICAL_ROLLER|spherical roller bearing|213 222 223 230 231 232 233 238 239 \
      240 241 248 249
      2|THRUST|SPHERICAL_ROLLER_THRUST|spherical roller thrust bearing|292 293 294
      23|OTHER|ANGULAR_CONTACT_THRUST_BALL|double-direction angular contact thrust ball bearing|\
      2344 2347 2349
      3|TAPERED|TAPERED_ROLLER|tapered roller bearing|302 303 306 313 320 322 323 329 330 331 332
      35|TAPERED|TAPERED_ROLLER|double-row tapered roller bearing with two inner rings|\
      3506 3510 3511 3513 3519 3520 3521 3522 3529
      38|TAPERED|TAPERED_ROLLER|four-row tapered roller bearing|3806 3810 3811 3819 3820 3821 3829
      5|THRUST|THRUST_BALL|single-direction thrust ball bearing|510 511 512 513 514 517 591
      5|THRUST|THRUST_BALL|double-direction thrust ball bearing|522 523 524 527
      5|THRUST|THRUST_BALL|thrust ball bearing with a sphered housing washer|532=12 533=13 534=14
      5|THRUST|THRUST_BALL|double-direction thrust ball bearing with sphered housing washers|\
      542=22 543=23 544=24
      8|THRUST|CYLINDRICAL_ROLLER_THRUST|cylindrical roller thrust bearing|811 812 874 893 894
      9|THRUST|TAPERED_ROLLER_THRUST|tapered roller thrust bearing|911 912 913 992 993 994
      N|CYLINDRICAL|CYLINDRICAL_ROLLER|cylindrical roller bearing, no ribs on the outer ring|*
      NU|CYLINDRICAL|CYLINDRICAL_ROLLER|cylindrical roller bearing, no ribs on the inner ring|*
      NJ|CYLINDRICAL|CYLINDRICAL_ROLLER|cylindrical roller bearing, one rib on the inner ring|*
      NF|CYLINDRICAL|CYLINDRICAL_ROLLER|cylindrical roller bearing, one rib on the outer ring|*
      NUP|CYLINDRICAL|CYLINDRICAL_ROLLER|cylindrical roller bearing, one fixed and one loose rib \
      on the inner ring|*
      NH|CYLINDRICAL|CYLINDRICAL_ROLLER|cylindrical roller bearing NJ with its angle ring HJ|*
      NP|CYLINDRICAL|CYLINDRICAL_ROLLER|cylindrical roller bearing, one fixed and one loose rib \
      on the outer ring|*
      NUB|CYLINDRICAL|CYLINDRICAL_ROLLER|cylindrical roller bearing NU with a wide inner ring|*
      NCF|CYLINDRICAL|CYLINDRICAL_ROLLER|full complement cylindrical roller bearing, one rib on \
      the outer ring|*
      NN|CYLINDRICAL|CYLINDRICAL_ROLLER|double-row cylindrical roller bearing, no ribs on the \
      outer ring|*
      NNU|CYLINDRICAL|CYLINDRICAL_ROLLER|double-row cylindrical roller bearing, no ribs on the \
      inner ring|*
      C|SPHERICAL|TOROIDAL_ROLLER|toroidal roller bearing|22 23 30 31 32 39 40 41 49 59 60 69
      NA|NEEDLE|NEEDLE_ROLLER|needle roller bearing with machined rings|*
      QJ|OTHER|FOUR_POINT_CONTACT_BALL|four-point contact ball bearing, split inner ring|*
      QJF|OTHER|FOUR_POINT_CONTACT_BALL|four-point contact ball bearing, split outer ring|*
      QJS|OTHER|ANGULAR_CONTACT_BALL|three-point contact ball bearing, split inner ring|*
      UC|INSERT|INSERT_BALL|insert bearing with set screws|2=2 3=3
      UB|INSERT|INSERT_BALL|insert bearing with set screws, flush on one side|2=2 3=3
      UEL|INSERT|INSERT_BALL|insert bearing with an eccentric collar|2=2 3=3
      UE|INSERT|INSERT_BALL|insert bearing with an eccentric collar, flush on one side|2=2 3=3
      UK|INSERT|INSERT_BALL|insert bearing with a tapered bore|2=2 3=3
      UD|INSERT|INSERT_BALL|insert bearing, flush on both sides|2=2 3=3
      """;

  /** What a star in the table stands for. */
  private static final String ANY_SERIES =
      "2=02 3=03 4=04 10 11 12 13 18 19 20 21 22 23 24 28 29 30 31 32 33 38 39 40 41 42 48 49 50 58 59 60 68 69";

  private static final Map<String, Series> BY_CODE = read();

  private SeriesTable() {}

  /**
   * One dimension series of one type.
   *
   * @param seriesCode the series as it is written, which may leave out the width series
   */
  record Series(
      String typeCode,
      Family family,
      BearingType type,
      String name,
      String seriesCode,
      String series) {

    CodePart typePart() {
      String omitted = typeCode.startsWith("(") ? " (the code is not written)" : "";
      String table =
          family == Family.INSERT ? "1.1-22" : family == Family.NEEDLE ? "1.1-6" : "1.1-7";
      return CodePart.of(typeCode, CodePart.Kind.TYPE, name + omitted, table)
          .implying(impliedBuild());
    }

    private String impliedBuild() {
      String design = Character.isLetter(typeCode.charAt(0)) ? "design=" + typeCode : "";
      return switch (typeCode) {
        case "4", "(0)", "35", "NN", "NNU" -> design + " rows=2";
        case "38" -> "rows=4";
        case "23" -> "design=double_direction rows=2";
        case "5" -> name.startsWith("double") ? "design=double_direction" : "";
        case "UC", "UB" -> design + " closure=sealed seat=set_screw";
        case "UE", "UEL" -> design + " closure=sealed seat=eccentric_collar";
        case "UK" -> design + " closure=sealed seat=tapered";
        case "UD" -> design + " closure=sealed";
        default -> design;
      };
    }

    /** The ISO dimension series, where size and code keep to one. */
    String impliedSeries() {
      if (series.length() < 2
          || List.of("23", "35", "38").contains(typeCode)
          || name.contains("sphered")) {
        return "";
      }
      // 213 has the size of 63, whatever its code says.
      return "series=" + (family == Family.SPHERICAL && series.equals("13") ? "03" : series);
    }

    CodePart seriesPart() {
      if (series.equals("06") || (type == BearingType.THRUST_BALL && series.endsWith("7"))) {
        return CodePart.of(
            seriesCode, CodePart.Kind.SERIES, "sizes outside any standard series", "1.1-20");
      }
      if (type == BearingType.ANGULAR_CONTACT_THRUST_BALL) {
        return CodePart.of(
            seriesCode, CodePart.Kind.SERIES, "series " + series + " of JB/T 6362", "1.1-7");
      }
      char diameter = series.charAt(series.length() - 1);
      String meaning = "diameter series " + diameter + " (" + section(diameter) + ")";
      if (series.length() == 2) {
        meaning =
            Numbers.fill(
                "dimension series {}: {} series {}, {}",
                series,
                type.isThrust() ? "height" : "width",
                series.charAt(0),
                meaning);
      }
      return CodePart.of(seriesCode, CodePart.Kind.SERIES, meaning, "1.1-2")
          .implying(impliedSeries());
    }
  }

  /** The series that starts with these letters and digits, such as NU22 or 302. */
  static @Nullable Series find(String code) {
    return BY_CODE.get(code);
  }

  private static String section(char diameterSeries) {
    return switch (diameterSeries) {
      case '7', '8', '9' -> "ultra light";
      case '0', '1' -> "extra light";
      case '2' -> "light";
      case '3' -> "medium";
      default -> "heavy";
    };
  }

  private static Map<String, Series> read() {
    Map<String, Series> all = new HashMap<>();
    for (String line : TABLE.lines().toList()) {
      String[] cell = line.split("\\|", -1);
      String typeCode = cell[0];
      boolean lettered = Character.isLetter(typeCode.charAt(0));
      for (String entry : cell[4].replace("*", ANY_SERIES).split(" ", -1)) {
        String digits = entry.split("=", -1)[0];
        String series =
            entry.substring(entry.contains("=") ? digits.length() + 1 : digits.length() - 2);
        boolean typeInDigits = Character.isDigit(typeCode.charAt(0));
        all.put(
            lettered ? typeCode + digits : digits,
            new Series(
                typeCode,
                Family.valueOf(cell[1]),
                BearingType.valueOf(cell[2]),
                cell[3],
                typeInDigits ? digits.substring(typeCode.length()) : digits,
                series));
      }
    }
    return Map.copyOf(all);
  }
}
