package dev.raceway.result;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One line of a parts list.
 *
 * @param designation as it would be ordered
 * @param kind such as {@code bearing} or {@code lock_nut}
 * @param usedAt the supports that take it
 */
@RecordBuilder
public record Part(
    String designation, String maker, String kind, int quantity, List<String> usedAt) {

  /** The same parts with each designation on one line, in order of first appearance. */
  public static List<Part> merged(List<Part> parts) {
    Map<List<String>, Part> lines = new LinkedHashMap<>();
    for (Part part : parts) {
      lines.merge(List.of(part.designation, part.maker, part.kind), part, Part::plus);
    }
    return List.copyOf(lines.values());
  }

  private Part plus(Part other) {
    List<String> places = Stream.concat(usedAt.stream(), other.usedAt.stream()).distinct().toList();
    return PartBuilder.builder(this).quantity(quantity + other.quantity).usedAt(places).build();
  }
}
