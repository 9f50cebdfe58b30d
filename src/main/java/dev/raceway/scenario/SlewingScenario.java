package dev.raceway.scenario;

import dev.raceway.bearing.Bearing;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A slewing ring or rotary table under thrust, radial load and tilting moment.
 *
 * @param cases never empty
 * @param backMomentNm a tower crane's tilting moment at its smallest radius
 * @param bearing the ring that the scenario names, with the maker's ratings if it gives them
 */
@RecordBuilder
public record SlewingScenario(
    String name,
    Origin origin,
    @Nullable Equipment equipment,
    List<SlewingCase> cases,
    @Nullable Double backMomentNm,
    @Nullable Double speedRpm,
    Limits limits,
    @Nullable Bearing bearing,
    Requirements requirements,
    Conditions conditions,
    Objective objective,
    List<String> warnings)
    implements Scenario {

  /** Limits on the choice. Sizes include the teeth, and an empty set allows everything. */
  @RecordBuilder
  public record Limits(
      @Nullable RingGear gear,
      @Nullable Double minBoreMm,
      @Nullable Double maxOuterDiameterMm,
      @Nullable Double maxWidthMm,
      Set<RingStructure> structures,
      Set<String> makers) {
    public static final Limits NONE = new Limits(null, null, null, null, Set.of(), Set.of());

    public Limits withEnvelope(
        @Nullable Double boreMm, @Nullable Double outerDiameterMm, @Nullable Double widthMm) {
      return SlewingScenarioLimitsBuilder.builder(this)
          .minBoreMm(boreMm)
          .maxOuterDiameterMm(outerDiameterMm)
          .maxWidthMm(widthMm)
          .build();
    }

    public Limits withChoice(
        @Nullable RingGear teeth, Set<RingStructure> builds, Set<String> brands) {
      return SlewingScenarioLimitsBuilder.builder(this)
          .gear(teeth)
          .structures(builds)
          .makers(brands)
          .build();
    }
  }

  public SlewingScenario withConditions(Conditions value) {
    return SlewingScenarioBuilder.builder(this).conditions(value).build();
  }

  /** The same scenario with other limits, requirements and speed. */
  public SlewingScenario with(Limits choice, Requirements needs, @Nullable Double rpm) {
    return SlewingScenarioBuilder.builder(this)
        .limits(choice)
        .requirements(needs)
        .speedRpm(rpm)
        .build();
  }
}
