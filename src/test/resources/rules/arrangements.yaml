base: {speed: 1500 rpm, supports: {A: {bore: 40 mm, radial_load: 3000 N}, B: {bore: 40 mm, radial_load: 3000 N}}}
cases:
  - rule: arrangement.locating-floating
    fires: {}
    idle: {arrangement: cross_located}
  - rule: arrangement.lighter-support-locates
    fires: {axial_load: 300 N, supports: {A: {radial_load: 2 kN}}}
    idle: {axial_load: 300 N}
  - rule: arrangement.fast-or-precise
    fires: {speed: 6000 rpm}
    idle: {}
  - rule: arrangement.growth-floats
    fires: {span: 900 mm, conditions: {shaft_temperature_rise: 30}}
    idle: {span: 900 mm}
  - rule: arrangement.growth-jams-face-to-face
    fires: {span: 900 mm, conditions: {shaft_temperature_rise: 30}}
    idle: {span: 900 mm}
  - rule: arrangement.growth-loosens-back-to-back
    fires: {span: 900 mm, conditions: {shaft_temperature_rise: 30}}
    idle: {span: 900 mm, conditions: {shaft_temperature_rise: 30, preload_method: spring}}
  - rule: arrangement.growth-exceeds-the-gap
    fires: {span: 900 mm, conditions: {shaft_temperature_rise: 60}}
    idle: {span: 900 mm, conditions: {shaft_temperature_rise: 30}}
  - rule: arrangement.short-shaft
    fires: {supports: {A: {radial_load: null, at: 0}, B: {radial_load: null, at: 200}}, loads: [{kind: force, at: 100, y: 2 kN}]}
    idle: {supports: {A: {radial_load: null, at: 0}, B: {radial_load: null, at: 200}}, loads: [{kind: force, at: -50, y: 2 kN}]}
  - rule: arrangement.overhung-load
    fires: {supports: {A: {radial_load: null, at: 0}, B: {radial_load: null, at: 200}}, loads: [{kind: force, at: -50, y: 2 kN}]}
    idle: {supports: {A: {radial_load: null, at: 0}, B: {radial_load: null, at: 200}}, loads: [{kind: force, at: 100, y: 2 kN}]}
  - rule: arrangement.turning-hub
    fires: {conditions: {rotating_ring: outer}}
    idle: {}
  - rule: arrangement.back-to-back-cannot-jam
    fires: {}
    idle: {span: 200 mm}
  - rule: arrangement.end-play
    fires: {axial_load: 300 N, axial_load_reverses: true}
    idle: {axial_load: 300 N}
  - rule: arrangement.end-play-spoils-precision
    fires: {requirements: {precision: P5}}
    idle: {requirements: {precision: P5}, conditions: {preload: 100 N}}
  - rule: arrangement.springs
    fires: {application: machine_tool_spindle, conditions: {preload_method: spring}}
    idle: {arrangement: back_to_back}
  - rule: arrangement.spring-preload
    fires: {conditions: {preload_method: spring}}
    idle: {conditions: {preload: light}}
  - rule: arrangement.held-from-outside
    fires: {conditions: {axial_location: external}}
    idle: {}
  - rule: arrangement.thrust-goes-outside
    fires: {axial_load: 300 N, conditions: {axial_location: external}}
    idle: {conditions: {axial_location: external}}
  - rule: arrangement.long-shaft
    fires: {span: 600 mm}
    idle: {span: 500 mm}
  - rule: arrangement.shims-at-the-covers
    fires: {application: gearbox}
    idle: {}
  - rule: arrangement.worm-runs-hot
    fires: {application: gearbox, axial_load: 7 kN}
    idle: {application: gearbox, axial_load: 7 kN, span: 200 mm}
  - rule: arrangement.adjusting-needs-one-housing
    fires: {}
    idle: {application: gearbox}
  - rule: arrangement.no-adjusting-between-housings
    fires: {conditions: {split_housing: true}}
    idle: {}
  - rule: arrangement.one-seat
    fires: {span: 60 mm}
    idle: {}
  - rule: arrangement.floating-unbalance
    fires: {supports: {A: {radial_load: 0, rotating_load: 6 kN}, B: {radial_load: 0, rotating_load: 6 kN}}}
    idle: {}
  - rule: arrangement.overhung-pinion
    fires: {application: gearbox, span: 100 mm, supports: {B: {radial_load: 1 kN}}}
    idle: {application: gearbox, span: 100 mm}
  - rule: arrangement.built-to-locate
    fires: {supports: {A: {bearing: 7208 B, set: DB}, B: {bearing: 6208}}}
    idle: {supports: {A: {bearing: 6208}, B: {bearing: 6208}}}
  - rule: arrangement.light-alloy-opens
    fires: {span: 400, conditions: {housing_material: light_alloy, temperature: 100}}
    idle: {span: 100, conditions: {housing_material: light_alloy}}
  - rule: arrangement.light-alloy-without-span
    fires: {conditions: {housing_material: light_alloy}}
    idle: {span: 100, conditions: {housing_material: light_alloy}}
