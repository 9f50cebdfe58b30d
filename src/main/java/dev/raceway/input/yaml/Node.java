package dev.raceway.input.yaml;

import dev.raceway.input.units.UnitSpelling;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A part of a document as it was written. Scalars keep their text, so 0330 stays 0330. */
public sealed interface Node {
  /** Counted from 1; 0 for what did not come from a file. */
  int line();

  /** The same part, said to stand on another line. */
  Node at(int line);

  default boolean isBlank() {
    return this instanceof Scalar scalar && scalar.text().isEmpty();
  }

  /** A single value; an empty one counts as not stated. */
  record Scalar(String text, int line) implements Node {
    @Override
    public Node at(int other) {
      return new Scalar(text, other);
    }
  }

  record Sequence(List<Node> items, int line) implements Node {
    @Override
    public Node at(int other) {
      return new Sequence(items, other);
    }
  }

  /** Keys in the order written. Each value carries the line of its key. */
  record Mapping(Map<String, Node> entries, int line) implements Node {
    @Override
    public Node at(int other) {
      return new Mapping(entries, other);
    }

    /** The key as it is written here, in whatever case and with whatever hyphens. */
    public @Nullable String spelling(String key) {
      if (entries.containsKey(key)) {
        return key;
      }
      String folded = UnitSpelling.fold(key);
      for (String written : entries.keySet()) {
        if (UnitSpelling.fold(written).equals(folded)) {
          return written;
        }
      }
      return null;
    }

    public @Nullable Node get(String key) {
      String written = spelling(key);
      return written == null ? null : entries.get(written);
    }
  }
}
