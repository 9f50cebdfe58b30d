package dev.raceway.scenario;

import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.SetKind;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One seat on the shaft. Its loads are in the duty steps.
 *
 * @param atMm the position of the bearing's middle
 * @param loadCentreAtMm the position of its load centre, in place of {@code atMm}
 * @param bearing the bearing that the scenario names, as a catalogue entry or as described
 * @param set makes a set of the named bearing, or limits the search to such sets
 * @param thrustBearing a second bearing that takes all the thrust at this support
 */
@RecordBuilder
public record Support(
    String name,
    Range boreMm,
    @Nullable Double atMm,
    @Nullable Double loadCentreAtMm,
    @Nullable Role role,
    Limits limits,
    @Nullable Bearing bearing,
    @Nullable SetKind set,
    @Nullable Bearing thrustBearing,
    Seating seating) {

  /** The bore of a seat that may have any. */
  public static final Range ANY_BORE = new Range(0.5, 10_000);

  /** A seat in line, with the bearing's own stiffness. */
  public Support(
      String name,
      Range boreMm,
      @Nullable Double atMm,
      @Nullable Double loadCentreAtMm,
      @Nullable Role role,
      Limits limits,
      @Nullable Bearing bearing,
      @Nullable SetKind set,
      @Nullable Bearing thrustBearing) {
    this(
        name,
        boreMm,
        atMm,
        loadCentreAtMm,
        role,
        limits,
        bearing,
        set,
        thrustBearing,
        Seating.IN_LINE);
  }

  /**
   * Limits on the choice. An empty set allows everything.
   *
   * @param designs of the radial bearing, in upper case, such as {@code NU}
   * @param thrustTypes when not empty, the support must have a separate thrust bearing of one of
   *     these
   * @param series ISO dimension series of the radial bearing, such as {@code 02}
   */
  @RecordBuilder
  public record Limits(
      @Nullable Double maxOuterDiameterMm,
      @Nullable Double maxWidthMm,
      Set<BearingType> types,
      Set<String> makers,
      Set<String> designs,
      Set<BearingType> thrustTypes,
      Set<String> series) {

    /** In any series. */
    public Limits(
        @Nullable Double maxOuterDiameterMm,
        @Nullable Double maxWidthMm,
        Set<BearingType> types,
        Set<String> makers,
        Set<String> designs,
        Set<BearingType> thrustTypes) {
      this(maxOuterDiameterMm, maxWidthMm, types, makers, designs, thrustTypes, Set.of());
    }

    public static final Limits NONE =
        new Limits(null, null, Set.of(), Set.of(), Set.of(), Set.of());

    public Limits withEnvelope(@Nullable Double outerDiameterMm, @Nullable Double widthMm) {
      return SupportLimitsBuilder.builder(this)
          .maxOuterDiameterMm(outerDiameterMm)
          .maxWidthMm(widthMm)
          .build();
    }
  }

  public Support withBore(Range value) {
    return SupportBuilder.builder(this).boreMm(value).build();
  }

  public Support withLimits(Limits value) {
    return SupportBuilder.builder(this).limits(value).build();
  }

  /** The same seat with its bearings left to the search. */
  public Support withoutBearings() {
    return SupportBuilder.builder(this).bearing(null).set(null).thrustBearing(null).build();
  }
}
