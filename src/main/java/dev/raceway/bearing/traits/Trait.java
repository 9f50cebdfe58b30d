package dev.raceway.bearing.traits;

import dev.raceway.bearing.words.Keyword;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields of {@link Traits}, for code that treats them alike. Internal. */
public enum Trait implements Keyword {
  CAGE,
  FIELD_OF_USE,
  AVAILABILITY,
  CLEARANCE,
  TOLERANCE_CLASS,
  NUMBERING,
  RATING_DIRECTION,
  DOUBT,
  NAMED_AS;

  /** Those that a catalogue file or a scenario may state. */
  public static final List<Trait> STATED = List.copyOf(EnumSet.range(CAGE, DOUBT));

  /** The value as a catalogue file writes it. */
  public @Nullable String of(Traits traits) {
    return switch (this) {
      case CAGE -> written(traits.cage());
      case FIELD_OF_USE -> traits.fieldOfUse().id();
      case AVAILABILITY -> written(traits.availability());
      case CLEARANCE -> traits.clearance();
      case TOLERANCE_CLASS -> traits.toleranceClass();
      case NUMBERING -> written(traits.numbering());
      case RATING_DIRECTION -> written(traits.ratingDirection());
      case DOUBT -> traits.doubt();
      case NAMED_AS -> traits.namedAs();
    };
  }

  /** The values that it can take; empty for free text. */
  public List<String> allowed() {
    return switch (this) {
      case CAGE -> ids(Cage.values());
      case FIELD_OF_USE -> ids(FieldOfUse.values());
      case AVAILABILITY -> ids(Availability.values());
      case CLEARANCE ->
          List.of(
              "C1", "C2", "CN", "C3", "C4", "C5", "CM", "MC1", "MC2", "MC3", "MC4", "MC5", "MC6");
      case TOLERANCE_CLASS -> List.of("normal", "P6", "P6X", "P5", "P4", "P2");
      case NUMBERING -> ids(Numbering.values());
      case RATING_DIRECTION -> ids(RatingDirection.values());
      case DOUBT, NAMED_AS -> List.of();
    };
  }

  /** The value that the text spells in any case, or null if it is none of this trait's. */
  public @Nullable String read(String text) {
    List<String> allowed = allowed();
    String spelt = text.strip().replaceAll("[ -]+", "_");
    if (this == CAGE
        && spelt.matches("(?i).*(?:nylon|polyamid|pa_?66|plastic|polymer|non_metal).*")) {
      return Cage.POLYAMIDE.id();
    }
    return allowed.isEmpty()
        ? text
        : allowed.stream().filter(spelt::equalsIgnoreCase).findFirst().orElse(null);
  }

  <E extends Enum<E>> @Nullable E choice(Map<Trait, String> values, Class<E> kind) {
    String id = values.get(this);
    return id == null ? null : Enum.valueOf(kind, id.toUpperCase(Locale.ROOT));
  }

  private static @Nullable String written(@Nullable Keyword choice) {
    return choice == null ? null : choice.id();
  }

  private static List<String> ids(Keyword[] choices) {
    return List.of(choices).stream().map(Keyword::id).toList();
  }
}
