package dev.raceway.bearing.names;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The suffixes that Raceway knows, from the table {@code suffixes.txt} beside this class. */
final class SuffixTable {
  /** These have suffixes of their own and none of the general ones. */
  private static final Set<Family> APART = EnumSet.of(Family.PLAIN, Family.SLEWING);

  private static final List<Row> ROWS = read();

  private SuffixTable() {}

  /**
   * Where a suffix stands.
   *
   * @param maker in upper case; empty if the name gives none
   */
  record Place(Family family, String maker, boolean afterSlash, boolean afterClearance) {}

  private record Row(
      Pattern code, String condition, Set<Family> families, CodePart part, String implied) {
    boolean countsAt(Place place) {
      return families.contains(place.family())
          && switch (condition) {
            case "" -> true;
            case "/" -> place.afterSlash();
            case ">" -> place.afterClearance();
            default -> condition.equals(place.maker() + ":");
          };
    }

    CodePart partFor(Matcher found) {
      String meaning = part.meaning();
      String fields = implied;
      for (int group = 1; group <= found.groupCount(); group++) {
        meaning = meaning.replace("$" + group, found.group(group));
        fields = fields.replace("$" + group, found.group(group));
      }
      String identity = part.identity().equals("=") ? found.group() : part.identity();
      return new CodePart(found.group(), part.kind(), meaning, part.source(), identity, Map.of())
          .implying(fields);
    }
  }

  /** The longest suffix that the text starts with; of two as long, the one listed first. */
  static @Nullable CodePart longest(String text, Place place) {
    CodePart best = null;
    for (Row row : ROWS) {
      if (row.countsAt(place)) {
        Matcher found = row.code().matcher(text);
        if (found.lookingAt() && (best == null || found.end() > best.code().length())) {
          best = row.partFor(found);
        }
      }
    }
    return best;
  }

  private static List<Row> read() {
    try (InputStream in = SuffixTable.class.getResourceAsStream("suffixes.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> row(line.split(" ; ", -1)))
          .toList();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private static Row row(String[] cell) {
    String code = cell[0].replaceFirst("^(?:[/>]|[A-Z]+:)", "");
    Set<Family> families =
        cell[1].equals("*")
            ? EnumSet.complementOf(EnumSet.copyOf(APART))
            : Stream.of(cell[1].split(" ", -1)).map(Family::valueOf).collect(Collectors.toSet());
    String source =
        cell[5].equals("makers")
            ? CodePart.COMMON_USE
            : cell[5].replaceFirst("^@(.*)", "$1, recalled");
    CodePart part =
        CodePart.of("", CodePart.Kind.valueOf(cell[2]), cell[4], source)
            .identifiedBy(cell[3].equals("-") ? "" : cell[3]);
    return new Row(
        Pattern.compile(code),
        cell[0].substring(0, cell[0].length() - code.length()),
        families,
        part,
        cell.length > 6 ? cell[6] : "");
  }
}
