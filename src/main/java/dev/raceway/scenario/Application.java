package dev.raceway.scenario;

import dev.raceway.bearing.Choice;

/**
 * The applications of format 1, for programs that name them. The list is closed: an application is
 * its rows in {@code rules/tables/applications.csv}, and a later one has no constant here.
 */
public enum Application implements Choice {
  ELECTRIC_MOTOR,
  GEARBOX,
  PUMP,
  FAN,
  COMPRESSOR,
  CONVEYOR,
  CRUSHER,
  VIBRATING_SCREEN,
  ROLLING_MILL,
  PAPER_MACHINE,
  AGRICULTURAL_MACHINE,
  HOIST,
  CRANE_HOOK,
  WHEEL_HUB,
  MACHINE_TOOL_SPINDLE,
  BALL_SCREW,
  INSTRUMENT,
  UNBALANCE_DRIVE,
  IDLER,
  SHEAVE,
  CRANE_WHEEL,
  DRYER,
  AXLEBOX,
  WIND_TURBINE,
  HOUSEHOLD_MACHINE
}
