package dev.raceway.input.keys;

import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.Nullable;

/**
 * One key that a scenario may hold.
 *
 * @param meaning a line of help, for editors and for the fault when the key is missing
 * @param rival a key of the same map that this one stands in place of
 */
@RecordBuilder
public record Key(
    String name, Shape shape, String meaning, boolean isRequired, @Nullable String rival) {
  static Key key(String name, Shape shape, String meaning) {
    return new Key(name, shape, meaning, false, null);
  }

  static Key required(String name, Shape shape, String meaning) {
    return new Key(name, shape, meaning, true, null);
  }

  Key inPlaceOf(String other) {
    return KeyBuilder.builder(this).rival(other).build();
  }
}
