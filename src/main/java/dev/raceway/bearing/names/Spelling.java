package dev.raceway.bearing.names;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** How alike two designations are written. */
public final class Spelling {
  private static final Pattern NOT_DIGITS = Pattern.compile("\\D+");

  private Spelling() {}

  /**
   * Whether two spellings with the same letters and digits mean different bores, as 623-2Z and
   * 6232-Z do.
   */
  public static boolean conflicts(String one, String other) {
    if (digitGroups(one).equals(digitGroups(other))) {
      return false;
    }
    Double bore = Decoder.decode(one).boreMm();
    Double otherBore = Decoder.decode(other).boreMm();
    return bore != null && otherBore != null && !bore.equals(otherBore);
  }

  /** The text with a dash between two of its digits, in each such place. */
  public static List<String> withOneMoreDash(String text) {
    return IntStream.range(1, text.length())
        .filter(at -> Character.isDigit(text.charAt(at - 1)) && Character.isDigit(text.charAt(at)))
        .mapToObj(at -> text.substring(0, at) + "-" + text.substring(at))
        .toList();
  }

  /** The edits between two texts; swapping two neighbours counts as one. */
  public static int distance(String one, String other) {
    int[][] edits = new int[one.length() + 1][other.length() + 1];
    for (int i = 0; i <= one.length(); i++) {
      for (int j = 0; j <= other.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int change = edits[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(change, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && one.charAt(i - 1) == other.charAt(j - 2)
            && one.charAt(i - 2) == other.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[one.length()][other.length()];
  }

  private static String digitGroups(String text) {
    return NOT_DIGITS.matcher(text).replaceAll(" ").strip();
  }
}
