base: {speed: 1500 rpm, supports: {A: {bore: 40 mm, radial_load: 2950 N, bearing: 6208}}, requirements: {life: 10000 h}}
cases:
  - rule: class.precision-series
    fires: {supports: {A: {bore: 30 mm, radial_load: 200 N, bearing: 30TAB06, set: DF}}, axial_load: 2 kN}
    idle: {speed: 9000 rpm, supports: {A: {bore: 50 mm, radial_load: 800 N, bearing: BNH 010, set: DB}}, requirements: {precision: P4}, conditions: {lubrication: grease, preload: light}}
  - rule: fit.insert-needs-close-shaft
    fires: {speed: 3000 rpm, supports: {A: {bearing: UCP 208, radial_load: 500 N}}}
    idle: {speed: 300 rpm, supports: {A: {bearing: UCP 208, radial_load: 500 N}}}
  - rule: class.as-required
    fires: {}
    idle: {supports: {A: {bore: 30 mm, radial_load: 200 N, bearing: 30TAB06, set: DF}}, axial_load: 2 kN}
  - rule: fit.load-level
    fires: {}
    idle: {supports: {A: {bearing: null, radial_load: 900 kN}}}
  - rule: fit.load-turns
    fires: {supports: {A: {radial_load: 200 N, rotating_load: 2700 N}}}
    idle: {}
  - rule: fit.load-swings
    fires: {supports: {A: {radial_load: 2000 N, rotating_load: 1000 N}}}
    idle: {supports: {A: {rotating_load: 100 N}}}
  - rule: fit.load-stands
    fires: {}
    idle: {application: vibrating_screen}
  - rule: fit.special-shaft-seat
    fires: {supports: {A: {bearing: 22209 K + H 309}}, conditions: {mounting: plain_shaft}}
    idle: {}
  - rule: fit.special-housing-seat
    fires: {supports: {A: {bearing: UCP 208}}, conditions: {mounting: plain_shaft}}
    idle: {}
  - rule: fit.precision
    fires: {speed: 9000 rpm, supports: {A: {bore: 50 mm, radial_load: 800 N, bearing: BNH 010, set: DB}}, requirements: {precision: P4}, conditions: {lubrication: grease, preload: light}}
    idle: {requirements: {precision: P4}}
  - rule: fit.thrust-alone
    fires: {supports: {A: {radial_load: 0 N, bearing: 51208}}, axial_load: 5 kN}
    idle: {axial_load: 500 N}
  - rule: fit.housing-washer
    fires: {supports: {A: {radial_load: 0 N, bearing: 51208}}, axial_load: 5 kN}
    idle: {supports: {A: {radial_load: 0 N}}, axial_load: 2 kN}
  - rule: fit.shaft-stationary-ring
    fires: {conditions: {rotating_ring: outer}}
    idle: {}
  - rule: fit.shaft-rotating-ring
    fires: {}
    idle: {conditions: {rotating_ring: outer}}
  - rule: fit.housing-under-shock
    fires: {conditions: {shock: moderate}}
    idle: {conditions: {shock: light}}
  - rule: fit.housing
    fires: {}
    idle: {conditions: {shock: moderate}}
  - rule: fit.hollow-shaft
    fires: {conditions: {shaft_bore: 32 mm}}
    idle: {conditions: {shaft_bore: 20 mm}}
  - rule: fit.light-alloy-grip
    fires: {conditions: {rotating_ring: outer, housing_material: light_alloy}}
    idle: {conditions: {housing_material: light_alloy}}
  - rule: fit.finer-seats
    fires: {requirements: {precision: P5}}
    idle: {requirements: {precision: P6}}
  - rule: fit.limits
    fires: {}
    idle: {supports: {A: {bearing: null, radial_load: 900 kN}}}
  - rule: fit.enough-interference
    fires: {supports: {A: {radial_load: 9000 N}}}
    idle: {conditions: {rotating_ring: outer}}
  - rule: fit.light-alloy-growth
    fires: {conditions: {housing_material: light_alloy}}
    idle: {conditions: {housing_material: light_alloy, temperature: 15 °C}}
  - rule: fit.split-housing
    fires: {conditions: {rotating_ring: outer, split_housing: true}}
    idle: {conditions: {split_housing: true}}
  - rule: fit.cannot-slide
    fires: {arrangement: locating_floating, supports: {A: {role: locating}, B: {bore: 40 mm, role: floating, bearing: 22209 K + H 309, radial_load: 5 kN}}, conditions: {rotating_ring: outer}}
    idle: {arrangement: locating_floating, supports: {A: {role: locating}, B: {bore: 40 mm, role: floating, bearing: 22208, radial_load: 5 kN}}, conditions: {rotating_ring: outer}}
  - rule: fit.seat-form
    fires: {}
    idle: {supports: {A: {bearing: UCP 208}}, conditions: {mounting: plain_shaft}}
  - rule: class.as-named
    fires: {supports: {A: {bearing: 6208/P6}}}
    idle: {}
  - rule: class.standard-stays
    fires: {application: machine_tool_spindle}
    idle: {application: machine_tool_spindle, requirements: {precision: P4}}
  - rule: fit.whole-shaft
    fires: {arrangement: locating_floating, supports: {A: {role: locating}, B: {bore: 40 mm, role: floating, bearing: 6208, radial_load: 200 N}}}
    idle: {arrangement: locating_floating, supports: {A: {role: locating}, B: {bore: 40 mm, role: floating, bearing: 6208, radial_load: 2900 N}}}
  - rule: fit.vibrating
    fires: {supports: {A: {bearing: 22308, radial_load: 0 N, rotating_load: 9 kN}}}
    idle: {supports: {A: {radial_load: 0 N, rotating_load: 2 kN}}}
  - rule: fit.free-end
    fires: {arrangement: locating_floating, supports: {A: {role: locating, rotating_load: 4000 N}, B: {bore: 40 mm, role: floating, bearing: 6208, radial_load: 2950 N, rotating_load: 4000 N}}}
    idle: {arrangement: locating_floating, supports: {A: {role: locating, rotating_load: 4000 N}, B: {bore: 40 mm, role: floating, bearing: NU 208 E, radial_load: 2950 N, rotating_load: 4000 N}}}
  - rule: fit.bought-housing
    fires: {supports: {A: {bearing: 22208}}, conditions: {split_housing: true}}
    idle: {supports: {A: {bearing: 22208}}}
  - rule: fit.hot-free-end
    fires: {arrangement: locating_floating, supports: {A: {role: locating}, B: {bore: 40 mm, role: floating, bearing: 6208, radial_load: 900 N}}, conditions: {shaft_temperature_rise: 25 K}}
    idle: {arrangement: locating_floating, supports: {A: {role: locating}, B: {bore: 40 mm, role: floating, bearing: 6208, radial_load: 900 N}}}
  - rule: fit.usual
    fires: {application: pump}
    idle: {application: pump, conditions: {rotating_ring: outer}}
  - rule: fit.against-creep
    fires: {speed: 20 rpm, supports: {A: {bore: 80 mm, bearing: 22216, radial_load: 95 kN}}}
    idle: {}
  - rule: fit.ends-differ
    fires: {arrangement: locating_floating, supports: {A: {role: locating, radial_load: 2950 N}, B: {role: floating, bore: 50 mm, bearing: NU 210 E, radial_load: 6 kN}}}
    idle: {arrangement: locating_floating, supports: {A: {role: locating}, B: {bore: 40 mm, role: floating, bearing: 6208, radial_load: 200 N}}}
  - rule: fit.fast-rotor
    fires: {supports: {A: {radial_load: 500 N}}}
    idle: {speed: 900 rpm, supports: {A: {radial_load: 500 N}}}
  - rule: fit.as-stated
    fires: {supports: {A: {shaft_fit: m5}}}
    idle: {}
