package dev.raceway.bearing.lookup;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingBuilder;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.Catalog;
import dev.raceway.bearing.Closure;
import dev.raceway.bearing.Seat;
import dev.raceway.bearing.lookup.Lookup.Match;
import dev.raceway.bearing.names.CodePart;
import dev.raceway.bearing.names.Decoded;
import dev.raceway.bearing.names.Decoder;
import dev.raceway.bearing.names.Equivalents;
import dev.raceway.bearing.traits.Trait;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Resolves the names that no entry agrees with in every part, and says what is in doubt. */
record LooseNames(Lookup lookup, Catalog catalog, Supplier<Equivalents> equivalents) {
  private static final int MAX_LABEL = 2 * Decoder.MAX_LENGTH;
  private static final double SIZE_TOLERANCE_MM = 0.051;

  /** GOST 3189 puts clearance and class before a dash, as in 76-180205; recalled. */
  private static final Pattern GOST =
      Pattern.compile("(?:(\\d)?([06542]) ?- ?)?(\\d{2,7})(?!\\d)(.*)");

  private static final Map<String, String> GOST_CLEARANCES =
      Map.of("6", "C2", "7", "C3", "8", "C4");

  /** These write no code for a contact angle of 30°; recalled. */
  private static final List<String> PLAIN_IS_30_DEGREES = List.of("NTN", "KOYO", "JTEKT", "NACHI");

  Optional<Match> find(String name) {
    if (name.length() > MAX_LABEL) {
      return Optional.empty();
    }
    Label label =
        Label.of(name, catalog.entries().stream().map(Bearing::maker).distinct().toList());
    String typed = name.strip();
    String code = label.code();
    Optional<Match> found =
        label.gost()
            ? byOldCode(typed, code, true)
            : byCode(typed, code, label.maker())
                .or(() -> byTradeName(typed, code, label.maker()))
                .or(() -> label.maker() == null ? byOldCode(typed, code, false) : Optional.empty())
                .or(() -> bySize(typed, label));
    return found.filter(
        match -> label.allows(match.bearing().type()) && hasSize(match.bearing(), label.size()));
  }

  private Optional<Match> byCode(String typed, String code, @Nullable String maker) {
    String name = maker == null ? code : maker + " " + code;
    return lookup
        .strictly(name)
        .map(
            match ->
                match.note() == null
                    ? Lookup.noted(match, typed, "", maker)
                    : new Match(match.bearing(), match.set(), retold(match.note(), name, typed)))
        .or(() -> byStandIn(typed, code, maker));
  }

  private static String retold(String note, String name, String typed) {
    return note.startsWith(name) ? typed + note.substring(name.length()) : note;
  }

  private Optional<Match> byStandIn(String typed, String code, @Nullable String maker) {
    Decoded wanted = Decoder.decode(code, maker);
    if (!wanted.isRecognised() || isOtherType(code, maker, wanted)) {
      return Optional.empty();
    }
    boolean angleless =
        wanted.type() == BearingType.ANGULAR_CONTACT_BALL
            && wanted.basic().startsWith("7")
            && wanted.codes(CodePart.Kind.CONTACT_ANGLE).isEmpty();
    boolean thirty = angleless && maker != null && PLAIN_IS_30_DEGREES.contains(maker);
    String name = thirty ? maker + " " + code : Variants.nameOf(code, maker);
    return StandIn.of(
            thirty ? Decoder.decode(wanted.basic() + " A " + wanted.suffix(), maker) : wanted,
            maker,
            catalog)
        .map(
            standIn -> {
              Match listed = lookup.asNamed(standIn.entry(), name, standIn.followed());
              Match noted = Lookup.noted(listed, typed, "", maker);
              Bearing adapted = standIn.adapted(listed.bearing(), name);
              return doubted(new Match(adapted, noted.set(), noted.note()), standIn.doubts());
            });
  }

  /** GMN's 6224 E is an angular contact bearing. */
  private boolean isOtherType(String code, @Nullable String maker, Decoded wanted) {
    return equivalents.get().listing(code).stream()
        .filter(row -> !row.isOldCode() && (maker == null || maker.equalsIgnoreCase(row.maker())))
        .anyMatch(row -> Decoder.decode(row.designation()).type() != wanted.type());
  }

  private Optional<Match> byTradeName(String typed, String code, @Nullable String maker) {
    return TradeNames.of(code)
        .flatMap(
            reading ->
                byCode(typed + " (" + reading.system() + ")", reading.designation(), maker)
                    .map(match -> doubted(namedAs(match, code), List.of(reading.doubt()))));
  }

  /** Unless it is said to be GOST's, only a number that cannot be read otherwise. */
  private Optional<Match> byOldCode(String typed, String code, boolean gost) {
    Matcher old = GOST.matcher(code);
    if (!old.matches()) {
      return gost ? byCode(typed, code, null) : Optional.empty();
    }
    String rest = old.group(4).strip();
    boolean telling = old.group(2) != null || rest.matches("[-/]?C[2-5]|\\p{IsCyrillic}.*");
    if (!gost && (!telling || Decoder.decode(code).isRecognised())) {
      return Optional.empty();
    }
    List<String> meant = lookup.asOldCode(old.group(3));
    if (meant.isEmpty() && old.group(3).matches("3[56]\\d\\d")) {
      // The plain spherical roller bearings, of which the tables list only a sample.
      meant = List.of((old.group(3).startsWith("35") ? "222" : "223") + old.group(3).substring(2));
    }
    if (meant.size() != 1) {
      return Optional.empty();
    }
    boolean clearance = rest.matches("[-/]?C[2-5]");
    String row = requireNonNullElse(old.group(1), "");
    String group = clearance ? rest.replaceAll("[-/]", "") : GOST_CLEARANCES.getOrDefault(row, "");
    String grade = old.group(2) == null || old.group(2).equals("0") ? "" : "P" + old.group(2);
    String unread = ((group.isEmpty() ? row : "") + " " + (clearance ? "" : rest)).strip();
    String doubt =
        unread.isEmpty() ? "" : "its codes " + unread + " are not known and are left out";
    String modern = Decoder.tidy(meant.get(0) + " " + grade + " " + group);
    return byCode(typed + " (a GOST or old GB code)", modern, null)
        .map(match -> doubted(match, List.of(doubt)));
  }

  /** A size alone is a deep groove ball bearing's, unless the words or the size rule that out. */
  private Optional<Match> bySize(String typed, Label label) {
    String size = label.size();
    Decoded suffixes = Decoder.decode("6200 " + label.code());
    if (size == null || !suffixes.isComplete()) {
      return Optional.empty();
    }
    List<Bearing> sized =
        catalog.entries().stream()
            .filter(entry -> entry.set() == null && entry.seat() != Seat.TAPERED)
            .filter(entry -> label.allows(entry.type()) && hasSize(entry, size))
            .filter(entry -> !entry.designation().matches("M?F.*|.*[ -]Z?N"))
            .toList();
    List<BearingType> types = sized.stream().map(Bearing::type).distinct().toList();
    BearingType type =
        types.size() == 1
            ? types.get(0)
            : Stream.of(BearingType.DEEP_GROOVE_BALL, BearingType.THRUST_BALL)
                .filter(types::contains)
                .findFirst()
                .orElse(null);
    List<String> others =
        types.stream().filter(other -> other != type).map(BearingType::label).toList();
    String note =
        others.isEmpty() ? "" : ". Other types have this size too: " + String.join(", ", others);
    boolean closed = suffixes.implied().containsKey("closure");
    return sized.stream()
        .filter(entry -> entry.type() == type)
        .sorted(
            Comparator.comparing((Bearing entry) -> entry.closure() != Closure.OPEN)
                .thenComparing(entry -> entry.closure() != Closure.SHIELDED)
                .thenComparing(entry -> requireNonNullElse(entry.dynamicRatingN(), 0.0)))
        .flatMap(
            entry -> {
              String name = closed ? withoutClosure(entry) : entry.designation();
              String code = Decoder.tidy(name + " " + label.code());
              return byCode(typed + " (a size)", code, entry.maker()).stream();
            })
        .filter(match -> hasSize(match.bearing(), size))
        .findFirst()
        .map(match -> new Match(match.bearing(), match.set(), match.note() + note));
  }

  private static String withoutClosure(Bearing entry) {
    return entry.designation().replaceFirst("[ -](?:2?(?:Z|RS|RZ|LS)|ZZ[1S]?|VV|DD)$", "");
  }

  private static boolean hasSize(Bearing entry, @Nullable String size) {
    if (size == null) {
      return true;
    }
    double[] mm = Stream.of(size.split("X", -1)).mapToDouble(Double::parseDouble).toArray();
    return Math.abs(entry.boreMm() - mm[0]) <= SIZE_TOLERANCE_MM
        && Math.abs(entry.outerDiameterMm() - mm[1]) <= SIZE_TOLERANCE_MM
        && Math.abs(entry.widthMm() - mm[2]) <= SIZE_TOLERANCE_MM;
  }

  private static Match namedAs(Match match, String name) {
    Bearing named = BearingBuilder.from(match.bearing()).trait(Trait.NAMED_AS, name).build();
    return new Match(named, match.set(), match.note());
  }

  /** A doubt stands in the note, and on the bearing, where the rules make a caution of it. */
  private static Match doubted(Match match, List<String> doubts) {
    String text = String.join("; ", doubts);
    if (text.isEmpty()) {
      return match;
    }
    String before = match.bearing().traits().doubt();
    Bearing bearing =
        BearingBuilder.from(match.bearing())
            .trait(Trait.DOUBT, before == null ? text : before + "; " + text)
            .build();
    return new Match(bearing, match.set(), match.note() + ". But " + text);
  }
}
