package dev.raceway.bearing.names;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts what follows a basic code into the suffixes of {@link SuffixTable}. */
final class Suffixes {
  private static final Pattern WORD = Pattern.compile("[^ .,/()-]+");
  private static final Pattern WITH_CLEARANCE = Pattern.compile("(P(?:6X|[06542]))([1-59])");

  /** A designation has one part at most of each of these kinds. */
  private static final Set<CodePart.Kind> SINGLE =
      EnumSet.of(
          CodePart.Kind.CONTACT_ANGLE,
          CodePart.Kind.CLOSURE,
          CodePart.Kind.TOLERANCE,
          CodePart.Kind.CLEARANCE,
          CodePart.Kind.SET);

  /** Codes that are written with a space or a dash inside, such as 2 RS and ABEC-7. */
  private static final Pattern INNER_GAP =
      Pattern.compile(
          "(?<=(?<![A-Z\\d])2)[ -](?=Z|RS|RZ|LS)|(?<=ABEC)[ -](?=\\d)|(?<=LOW) (?=NOISE)"
              + "|(?<=SPECIAL) (?=SEALS|GREASE)|(?<=EXTRA)[ -](?=LIGHT)| (?=PRELOAD)");

  /** Codes that are not met by chance inside an unknown one. */
  private static final Pattern TELLING =
      Pattern.compile("2RS|2RZ|2Z|ZZ|DDU|LL[UBH]|VV|W33|(?<!M)C[2-5](?!\\d)");

  private final Family family;
  private final String maker;
  private final List<CodePart> parts = new ArrayList<>();

  private Suffixes(Family family, String maker) {
    this.family = family;
    this.maker = maker;
  }

  static List<CodePart> read(String text, Family family, String maker) {
    Suffixes suffixes = new Suffixes(family, maker);
    String joined = INNER_GAP.matcher(text).replaceAll("");
    Matcher word = WORD.matcher(joined);
    while (word.find()) {
      boolean afterSlash = joined.lastIndexOf('/', word.start()) >= 0;
      suffixes.add(word.group(), afterSlash);
    }
    return suffixes.parts;
  }

  /** Takes the longest known code each time. */
  private void add(String word, boolean afterSlash) {
    int sure = parts.size();
    String rest = WITH_CLEARANCE.matcher(word).replaceFirst("$1C$2");
    boolean abridged = !rest.equals(word);
    String unsure = word;
    while (!rest.isEmpty()) {
      boolean cleared = parts.stream().anyMatch(part -> part.kind() == CodePart.Kind.CLEARANCE);
      CodePart part =
          SuffixTable.longest(rest, new SuffixTable.Place(family, maker, afterSlash, cleared));
      if (part == null || !mayFollow(part)) {
        parts.subList(sure, parts.size()).clear();
        addUnknown(unsure, afterSlash);
        return;
      }
      rest = rest.substring(part.code().length());
      parts.add(abridged && part.kind() == CodePart.Kind.CLEARANCE ? withoutLetter(part) : part);
      if (isSure(part) && !rest.matches("\\d+")) {
        sure = parts.size();
        unsure = rest;
      }
    }
  }

  private void addUnknown(String text, boolean afterSlash) {
    Matcher telling = TELLING.matcher(text);
    int end = telling.find(1) ? telling.start() : text.length();
    parts.add(CodePart.unknown(text.substring(0, end)));
    add(text.substring(end), afterSlash);
  }

  /**
   * Makers run their own codes on, as in DDUCMU537. What comes before them holds all the same, but
   * a lone letter may as well be the start of the unknown code.
   */
  private boolean isSure(CodePart part) {
    return switch (part.kind()) {
      case CONTACT_ANGLE, SET -> true;
      case CLOSURE, CLEARANCE, TOLERANCE -> part.code().length() > 1;
      case DESIGN, RING_FORM -> family == Family.SPHERICAL || family == Family.CYLINDRICAL;
      case CAGE -> part.code().length() > 2 || "polyamide".equals(part.implied().get("cage"));
      default -> part.code().length() > 2;
    };
  }

  /** In /P63 the 3 stands for C3. */
  private static CodePart withoutLetter(CodePart part) {
    String meaning = part.meaning() + " (short for " + part.code() + ")";
    return new CodePart(
        part.code().substring(1),
        part.kind(),
        meaning,
        part.source(),
        part.identity(),
        part.implied());
  }

  private boolean mayFollow(CodePart next) {
    return parts.stream()
        .noneMatch(
            part ->
                part.kind() == next.kind()
                    && (SINGLE.contains(next.kind()) || part.code().equals(next.code())));
  }
}
