base: {speed: 1500 rpm, supports: {A: {bore: 40 mm, radial_load: 2950 N, bearing: 6208}}, requirements: {life: 10000 h}}
cases:
  - rule: grease.for-spindles
    fires: {speed: 9000 rpm, supports: {A: {bore: 50 mm, radial_load: 800 N, bearing: BNH 010, set: DB}}, requirements: {precision: P4}, conditions: {lubrication: grease, preload: light}}
    idle: {}
  - rule: grease.for-the-work
    fires: {conditions: {environment: wet}}
    idle: {conditions: {lubrication: oil_bath}}
  - rule: grease.type
    fires: {conditions: {lubrication: grease, temperature: 130 °C}}
    idle: {conditions: {temperature: -90 °C}}
  - rule: grease.none-suits
    fires: {conditions: {temperature: -90 °C}}
    idle: {conditions: {temperature: -50 °C}}
  - rule: grease.for-life
    fires: {supports: {A: {bearing: 6208-2LS}}}
    idle: {}
  - rule: grease.fill-by-volume
    fires: {supports: {A: {bore: 30 mm, radial_load: 200 N, bearing: 30TAB06, set: DF}}, axial_load: 2 kN, application: ball_screw}
    idle: {}
  - rule: grease.fill-creeping
    fires: {speed: 5 rpm}
    idle: {}
  - rule: grease.fill
    fires: {}
    idle: {speed: 5 rpm}
  - rule: grease.spindle-life
    fires: {speed: 9000 rpm, supports: {A: {bore: 50 mm, radial_load: 800 N, bearing: BNH 010, set: DB}}, requirements: {precision: P4}, conditions: {lubrication: grease, preload: light}}
    idle: {}
  - rule: grease.too-fast
    fires: {speed: 15000 rpm, conditions: {lubrication: grease}}
    idle: {}
  - rule: grease.interval
    fires: {conditions: {orientation: vertical}}
    idle: {supports: {A: {bearing: 6208-2LS}}}
  - rule: grease.standing
    fires: {speed: 0 rpm}
    idle: {}
  - rule: oil.viscosity
    fires: {conditions: {lubrication: oil_bath}}
    idle: {supports: {A: {bearing: 6208-2LS}}}
  - rule: oil.supply
    fires: {conditions: {lubrication: oil_jet}}
    idle: {}
  - rule: grease.for-heavy-work
    fires: {conditions: {shock: heavy}}
    idle: {}
  - rule: grease.lasts
    fires: {}
    idle: {speed: 0 rpm}
  - rule: oil.beside-grease
    fires: {supports: {A: {bearing: 6208-2Z}}, conditions: {lubrication: oil_bath}}
    idle: {conditions: {lubrication: oil_bath}}
  - rule: grease.as-rated
    fires: {supports: {A: {bearing: 6208-2LS}}, conditions: {grease_performance_factor: 2}}
    idle: {}
  - rule: oil.cold
    fires: {conditions: {temperature: -40, lubrication: oil_bath}}
    idle: {conditions: {temperature: -10, lubrication: oil_bath}}
  - rule: oil.hot
    fires: {conditions: {temperature: 130}}
    idle: {conditions: {temperature: 120}}
  - rule: grease.housed-unit
    fires: {speed: 500, supports: {A: {bearing: UCP208}}, conditions: {environment: wet}}
    idle: {speed: 500, supports: {A: {bearing: UCP208}}}
