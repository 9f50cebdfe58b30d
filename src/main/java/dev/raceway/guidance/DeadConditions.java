package dev.raceway.guidance;

import dev.raceway.bearing.Choice;
import dev.raceway.bearing.Words;
import dev.raceway.guidance.engine.HousePattern;
import dev.raceway.guidance.facts.Candidate;
import dev.raceway.guidance.facts.Layout;
import dev.raceway.guidance.facts.Shaft;
import dev.raceway.guidance.practice.SettingKey;
import dev.raceway.scenario.ApplicationProfile;
import dev.raceway.scenario.Arrangement;
import dev.raceway.scenario.Fault;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds conditions of house rules that compile but compare a field with what it never holds. */
final class DeadConditions {

  private static final Map<String, Class<?>> FACTS =
      Map.of("Candidate", Candidate.class, "Layout", Layout.class, "Shaft", Shaft.class);

  /** A field or path, then an equality or a list. */
  private static final Pattern COMPARISON =
      Pattern.compile(
          "(?<![\\w$.])((?:\\w+(?:\\(\\))?\\.)*+\\w+)(?:\\(\\))?\\s*"
              + "(?:[=!]=\\s*(\"[^\"]*\")|(?:not\\s+)?in\\s*\\(((?:\\s*\"[^\"]*\"\\s*,?)++)\\s*\\))"
              + "(?!\\s*[+.])");

  private static final Pattern TEXT = Pattern.compile("\"([^\"]*)\"");

  private record Comparison(String field, String text) {}

  private final List<Fault> faults = new ArrayList<>();

  private DeadConditions() {}

  static List<Fault> in(List<HousePattern> patterns) {
    DeadConditions found = new DeadConditions();
    boolean inserts = patterns.stream().anyMatch(each -> each.file().text().contains("insert"));
    for (HousePattern pattern : patterns) {
      found.check(pattern, inserts);
    }
    return found.faults;
  }

  private void check(HousePattern pattern, boolean inserts) {
    List<Comparison> comparisons = comparisons(pattern);
    if (pattern.type().equals("Setting")) {
      checkSetting(pattern, comparisons);
    } else if (pattern.type().equals("Bearing") && pattern.fromMemory() && !inserts) {
      add(pattern, "matches Bearing, which is no fact", "match Candidate, and read its bearing");
    }
    Class<?> fact = FACTS.get(pattern.type());
    if (fact == null) {
      return;
    }
    for (String field : comparisons.stream().map(Comparison::field).distinct().toList()) {
      Class<?> type = typeOf(fact, field);
      if (type != null && type.isEnum()) {
        refuseText(pattern, of(comparisons, field).get(0), type);
      } else if (fact == Shaft.class) {
        checkWords(pattern, of(comparisons, field), wordsOfShaft(field));
      }
    }
  }

  private void checkSetting(HousePattern pattern, List<Comparison> comparisons) {
    List<Comparison> paths = of(comparisons, "key");
    checkWords(pattern, paths, Arrays.stream(SettingKey.values()).map(SettingKey::path).toList());
    List<SettingKey> keys =
        Arrays.stream(SettingKey.values())
            .filter(key -> paths.contains(new Comparison("key", key.path())))
            .toList();
    List<Comparison> values = of(comparisons, "value");
    if (!keys.isEmpty()
        && allDead(values, value -> keys.stream().anyMatch(key -> key.canRead(value)))) {
      List<String> ids = keys.stream().flatMap(key -> key.choiceIds().stream()).toList();
      Comparison first = values.get(0);
      never(pattern, first, ids.isEmpty() ? "compare the field number" : suggest(first, ids));
    }
  }

  // No text equals a constant, not even its own name.
  private void refuseText(HousePattern pattern, Comparison comparison, Class<?> type) {
    List<String> names =
        Arrays.stream(type.getEnumConstants()).map(each -> ((Enum<?>) each).name()).toList();
    String meant = nearest(comparison.text().toUpperCase(Locale.ROOT), names).orElse(names.get(0));
    never(
        pattern,
        comparison,
        "write a constant, such as %s.%s, and import %s"
            .formatted(type.getSimpleName(), meant, type.getName()));
  }

  private void checkWords(HousePattern pattern, List<Comparison> comparisons, List<String> words) {
    if (!words.isEmpty() && allDead(comparisons, words::contains)) {
      never(pattern, comparisons.get(0), suggest(comparisons.get(0), words));
    }
  }

  /** One live alternative lets a rule fire, so such a rule is left alone. */
  private static boolean allDead(List<Comparison> comparisons, Predicate<String> occurs) {
    return !comparisons.isEmpty() && comparisons.stream().map(Comparison::text).noneMatch(occurs);
  }

  private static Optional<String> nearest(String written, List<String> words) {
    return words.stream()
        .min(Comparator.comparingInt(word -> Words.edits(written, word)))
        .filter(word -> Words.edits(written, word) <= Math.max(1, written.length() / 2));
  }

  private void never(HousePattern pattern, Comparison comparison, String fix) {
    add(
        pattern,
        "compares %s with \"%s\", which it never is"
            .formatted(comparison.field(), comparison.text()),
        fix);
  }

  private void add(HousePattern pattern, String problem, String fix) {
    faults.add(
        pattern
            .file()
            .fault(
                pattern.line(),
                "rule \""
                    + pattern.rule()
                    + "\" "
                    + (pattern.optional() ? "" : "can never fire: it ")
                    + problem,
                fix));
  }

  private static String suggest(Comparison comparison, List<String> words) {
    return nearest(comparison.text(), words)
        .map(word -> "did you mean \"" + word + "\"?")
        .orElse("it is one of " + String.join(", ", words).replaceFirst("^, ", ""));
  }

  private static List<String> wordsOfShaft(String field) {
    return switch (field) {
      case "application" -> idsOrEmpty(ApplicationProfile.all().toArray(Choice[]::new));
      case "arrangement" -> idsOrEmpty(Arrangement.values());
      case "motion" -> List.of("turning", "oscillating", "linear");
      default -> List.of();
    };
  }

  private static List<String> idsOrEmpty(Choice[] choices) {
    return Stream.concat(Stream.of(""), Arrays.stream(choices).map(Choice::id)).toList();
  }

  private static List<Comparison> of(List<Comparison> comparisons, String field) {
    return comparisons.stream().filter(each -> each.field().equals(field)).toList();
  }

  private static List<Comparison> comparisons(HousePattern pattern) {
    List<Comparison> found = new ArrayList<>();
    Matcher comparison = COMPARISON.matcher(String.join(", ", pattern.constraints()));
    while (comparison.find()) {
      String field = comparison.group(1).replace("()", "").replaceFirst("^this\\.", "");
      Matcher text = TEXT.matcher(comparison.group(comparison.group(2) == null ? 3 : 2));
      while (text.find()) {
        found.add(new Comparison(field, text.group(1)));
      }
    }
    return found;
  }

  private static @Nullable Class<?> typeOf(Class<?> fact, String path) {
    Class<?> type = fact;
    for (String field : path.split("\\.", -1)) {
      try {
        type = type.getMethod(field).getReturnType();
      } catch (NoSuchMethodException e) {
        return null;
      }
    }
    return type;
  }
}
