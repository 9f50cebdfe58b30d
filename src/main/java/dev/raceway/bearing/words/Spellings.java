package dev.raceway.bearing.words;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps each spelling, since the rules and the tables ask for them millions of times. */
final class Spellings {
  private static final Map<String, String> IDS = new ConcurrentHashMap<>();
  private static final Map<String, String> LABELS = new ConcurrentHashMap<>();

  private Spellings() {}

  static String id(String name) {
    String known = IDS.get(name);
    return known != null ? known : IDS.computeIfAbsent(name, key -> key.toLowerCase(Locale.ROOT));
  }

  static String label(String id) {
    String known = LABELS.get(id);
    return known != null ? known : LABELS.computeIfAbsent(id, key -> key.replace('_', ' '));
  }
}
