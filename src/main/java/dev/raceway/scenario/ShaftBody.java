package dev.raceway.scenario;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;

/**
 * The shaft itself, as a row of cylinders.
 *
 * @param startsAtMm the position of its first end
 * @param sections in their order along x; empty when the scenario gives one diameter for all
 * @param ownWeight whether its weight is a load; its mass always counts in the critical speed
 */
@RecordBuilder
public record ShaftBody(
    double startsAtMm,
    List<Segment> sections,
    double elasticModulusMpa,
    double densityKgM3,
    boolean ownWeight) {

  /** A steel shaft of which the scenario gives no sections. */
  public static final ShaftBody STEEL = new ShaftBody(0, List.of(), 210_000, 7850, false);

  /**
   * One section.
   *
   * @param boreMm 0 where the shaft is solid
   */
  public record Segment(double lengthMm, double diameterMm, double boreMm) {}

  public double endsAtMm() {
    return startsAtMm + sections.stream().mapToDouble(Segment::lengthMm).sum();
  }

  /** The same material in other sections. */
  public ShaftBody withSections(double fromMm, List<Segment> value) {
    return ShaftBodyBuilder.builder(this).startsAtMm(fromMm).sections(List.copyOf(value)).build();
  }
}
