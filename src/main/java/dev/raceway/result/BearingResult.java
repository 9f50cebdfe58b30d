package dev.raceway.result;

import dev.raceway.bearing.Bearing;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One bearing or set at work. A life is null when the bearing stands still, bears no load or lacks
 * a figure; its checks say which.
 *
 * @param bearing the catalogue entry, with any estimates marked; JSON lists its fields in line
 * @param radialLoadN before the load factor; over a duty cycle, in the step that loads it most
 * @param axialLoadN likewise
 * @param equivalentLoadN with the load factor; over a duty cycle, the mean
 * @param basicLifeH L10h
 * @param modifiedLifeH a1 aISO L10h, or a1 a2 a3 L10h by the handbook's method
 * @param lifeH the life held against the requirement
 * @param lifeKm the same as a distance, for a wheel
 * @param lifeCycles the same in swings, for an oscillating shaft
 * @param greaseLifeH of a ball bearing that is greased for life
 * @param advice null only while a design is being worked out
 * @param damage the duty steps that use up most of the life, worst first; empty for a steady load
 * @param sizing JSON lists its fields in line
 */
@RecordBuilder
public record BearingResult(
    Bearing bearing,
    int count,
    double radialLoadN,
    double axialLoadN,
    @Nullable Double equivalentLoadN,
    @Nullable Double basicLifeH,
    @Nullable Double modifiedLifeH,
    double a1,
    @Nullable Double aIso,
    @Nullable Double viscosityMm2s,
    @Nullable Double viscosityRatio,
    @Nullable Double lifeH,
    @Nullable Double lifeKm,
    @Nullable Double lifeCycles,
    @Nullable Double greaseLifeH,
    @Nullable Double staticSafety,
    @Nullable Double allowedSpeedRpm,
    @Nullable Double minimumLoadN,
    double frictionTorqueNm,
    double powerLossW,
    @Nullable PreloadResult preload,
    @Nullable SlewingResult slewing,
    List<Check> checks,
    @Nullable Advice advice,
    List<StepDamage> damage,
    List<Working> workings,
    Sizing sizing,
    Analysis analysis) {

  /** Without the ratings that it needs. */
  public BearingResult(
      Bearing bearing,
      int count,
      double radialLoadN,
      double axialLoadN,
      @Nullable Double equivalentLoadN,
      @Nullable Double basicLifeH,
      @Nullable Double modifiedLifeH,
      double a1,
      @Nullable Double aIso,
      @Nullable Double viscosityMm2s,
      @Nullable Double viscosityRatio,
      @Nullable Double lifeH,
      @Nullable Double lifeKm,
      @Nullable Double lifeCycles,
      @Nullable Double greaseLifeH,
      @Nullable Double staticSafety,
      @Nullable Double allowedSpeedRpm,
      @Nullable Double minimumLoadN,
      double frictionTorqueNm,
      double powerLossW,
      @Nullable PreloadResult preload,
      @Nullable SlewingResult slewing,
      List<Check> checks,
      @Nullable Advice advice,
      List<StepDamage> damage,
      List<Working> workings) {
    this(
        bearing,
        count,
        radialLoadN,
        axialLoadN,
        equivalentLoadN,
        basicLifeH,
        modifiedLifeH,
        a1,
        aIso,
        viscosityMm2s,
        viscosityRatio,
        lifeH,
        lifeKm,
        lifeCycles,
        greaseLifeH,
        staticSafety,
        allowedSpeedRpm,
        minimumLoadN,
        frictionTorqueNm,
        powerLossW,
        preload,
        slewing,
        checks,
        advice,
        damage,
        workings,
        Sizing.UNKNOWN,
        Analysis.NONE);
  }

  public BearingResult withAdvice(Advice value) {
    return BearingResultBuilder.builder(this).advice(value).build();
  }

  public BearingResult withAnalysis(Analysis value) {
    return BearingResultBuilder.builder(this).analysis(value).build();
  }
}
