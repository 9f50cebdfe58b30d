base: {speed: 1500 rpm, supports: {A: {bore: 40 mm, radial_load: 2950 N, bearing: 6208}}, requirements: {life: 1000 h}}
cases:
  - rule: idle.closed-bearings
    fires: {conditions: {grease_life: 9000}}
    idle: {supports: {A: {bearing: 6208-2Z}}, conditions: {grease_life: 9000}}
  - rule: idle.raceway-hardness
    fires: {conditions: {raceway_hardness: 58}}
    idle: {}
  - rule: idle.oil
    fires: {supports: {A: {bearing: 6208-2Z}}, conditions: {lubrication: oil_bath}}
    idle: {conditions: {lubrication: oil_bath}}
  - rule: idle.preload
    fires: {supports: {A: {bearing: 22208}}, conditions: {preload: light}}
    idle: {supports: {A: {bearing: 7208 B, set: DB}}, conditions: {preload: light}}
  - rule: idle.housing
    fires: {supports: {A: {bearing: UCP208}}, conditions: {split_housing: true}}
    idle: {conditions: {split_housing: true}}
  - rule: idle.shaft-fit
    fires: {supports: {A: {bearing: UCP208, shaft_fit: h7}}}
    idle: {supports: {A: {shaft_fit: k5}}}
  - rule: idle.working-clearance
    fires: {supports: {A: {bearing: 22208, working_clearance: 20 µm}}}
    idle: {supports: {A: {working_clearance: 5 µm}}}
  - rule: idle.shaft-bore
    fires: {conditions: {shaft_bore: 10}}
    idle: {conditions: {shaft_bore: 30}}
  - rule: unchecked.outer-ring
    fires: {speed: 5000, conditions: {rotating_ring: outer}}
    idle: {conditions: {rotating_ring: outer}}
  - rule: unchecked.housed-unit
    fires: {supports: {A: {bearing: UCP208}}}
    idle: {}
  - rule: unchecked.ribs
    fires: {axial_load: 200, supports: {A: {bearing: NUP 208 E}}, conditions: {misalignment: 2 arcmin}}
    idle: {axial_load: 200, supports: {A: {bearing: NUP 208 E}}}
  - rule: unchecked.flat-thrust
    fires: {axial_load: 2000, supports: {A: {bearing: 51208, radial_load: 0}}}
    idle: {}
  - rule: unchecked.filling-slots
    fires: {axial_load: 500, supports: {A: {bearing: 3208}}}
    idle: {supports: {A: {bearing: 3208}}}
