package dev.raceway.mechanics.fits;

import dev.raceway.scenario.Range;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The limits of shafts and holes up to 500 mm, for the zones that bearing seats use (ISO 286, as in
 * Bearing Handbook, tables 2.2-29 to 2.2-34).
 */
public final class Iso286 {
  private static final double[] SIZES = {3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500};
  private static final int FINEST_GRADE = 2;
  private static final Steps[] GRADES = {
    new Steps(SIZES, 1.2, 1.5, 1.5, 2, 2.5, 2.5, 3, 4, 5, 7, 8, 9, 10),
    new Steps(SIZES, 2, 2.5, 2.5, 3, 4, 4, 5, 6, 8, 10, 12, 13, 15),
    new Steps(SIZES, 3, 4, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20),
    new Steps(SIZES, 4, 5, 6, 8, 9, 11, 13, 15, 18, 20, 23, 25, 27),
    new Steps(SIZES, 6, 8, 9, 11, 13, 16, 19, 22, 25, 29, 32, 36, 40),
    new Steps(SIZES, 10, 12, 15, 18, 21, 25, 30, 35, 40, 46, 52, 57, 63),
    new Steps(SIZES, 14, 18, 22, 27, 33, 39, 46, 54, 63, 72, 81, 89, 97),
    new Steps(SIZES, 25, 30, 36, 43, 52, 62, 74, 87, 100, 115, 130, 140, 155)
  };
  private static final Steps F =
      new Steps(SIZES, 6, 10, 13, 16, 20, 25, 30, 36, 43, 50, 56, 62, 68);
  private static final Steps G = new Steps(SIZES, 2, 4, 5, 6, 7, 9, 10, 12, 14, 15, 17, 18, 20);
  private static final Steps J = new Steps(SIZES, 2, 2, 2, 3, 4, 5, 7, 9, 11, 13, 16, 18, 20);
  private static final Steps K = new Steps(SIZES, 0, 1, 1, 1, 2, 2, 2, 3, 3, 4, 4, 4, 5);
  private static final Steps M = new Steps(SIZES, 2, 4, 6, 7, 8, 9, 11, 13, 15, 17, 20, 21, 23);
  private static final Steps N = new Steps(SIZES, 4, 8, 10, 12, 15, 17, 20, 23, 27, 31, 34, 37, 40);
  private static final Steps P =
      new Steps(SIZES, 6, 12, 15, 18, 22, 26, 32, 37, 43, 50, 56, 62, 68);
  private static final Steps R =
      new Steps(
          new double[] {
            3, 6, 10, 18, 30, 50, 65, 80, 100, 120, 140, 160, 180, 200, 225, 250, 280, 315, 355,
            400, 450, 500
          },
          new double[] {
            10, 15, 19, 23, 28, 34, 41, 43, 51, 54, 63, 65, 68, 77, 80, 84, 94, 98, 108, 114, 126,
            132
          });
  private static final Steps HOLE_J6 =
      new Steps(SIZES, 2, 5, 5, 6, 8, 10, 13, 16, 18, 22, 25, 29, 33);
  private static final Steps HOLE_J7 =
      new Steps(SIZES, 4, 6, 8, 10, 12, 14, 18, 22, 26, 30, 36, 39, 43);

  private Iso286() {}

  /** The width of a tolerance grade from IT2 to IT9, in µm; NaN above 500 mm. */
  public static double gradeUm(int grade, double sizeMm) {
    return GRADES[grade - FINEST_GRADE].at(sizeMm);
  }

  /** The lower and upper deviation in µm, or null above 500 mm. */
  static @Nullable Range limitsUm(String letters, int grade, double sizeMm) {
    double width = gradeUm(grade, sizeMm);
    if (Double.isNaN(width)) {
      return null;
    }
    double lower =
        switch (letters) {
          case "f" -> -F.at(sizeMm) - width;
          case "g" -> -G.at(sizeMm) - width;
          case "h" -> -width;
          case "js", "JS" -> -width / 2;
          case "j" -> -J.at(sizeMm);
          case "k" -> grade >= 4 && grade <= 7 ? K.at(sizeMm) : 0;
          case "m", "n", "p", "r" -> above(letters).at(sizeMm);
          case "F" -> F.at(sizeMm);
          case "G" -> G.at(sizeMm);
          case "H" -> 0;
          case "J" -> (grade == 6 ? HOLE_J6 : HOLE_J7).at(sizeMm) - width;
          default -> tightHoleUpper(letters, grade, sizeMm) - width;
        };
    return new Range(lower, lower + width);
  }

  // A hole mirrors its shaft, moved by the step from the next finer grade.
  private static double tightHoleUpper(String letter, int grade, double sizeMm) {
    if (letter.equals("M") && grade == 6 && sizeMm > 250 && sizeMm <= 315) {
      return -9; // The standard's one exception.
    }
    double step = sizeMm <= 3 ? 0 : gradeUm(grade, sizeMm) - gradeUm(grade - 1, sizeMm);
    return step - above(letter.toLowerCase(Locale.ROOT)).at(sizeMm);
  }

  private static Steps above(String letter) {
    return switch (letter) {
      case "k" -> K;
      case "m" -> M;
      case "n" -> N;
      case "p" -> P;
      case "r" -> R;
      default -> throw new IllegalArgumentException("no limits for the zone " + letter);
    };
  }
}
