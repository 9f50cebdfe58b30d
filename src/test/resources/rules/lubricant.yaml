base: {speed: 1500 rpm, supports: {A: {bore: 40 mm, radial_load: 2950 N, bearing: 6208}}}
cases:
  - rule: lubricant.sealed-in
    fires: {supports: {A: {bearing: 6208-2RS}}}
    idle: {}
  - rule: lubricant.hot
    fires: {conditions: {temperature: 115}}
    idle: {conditions: {temperature: 110}}
  - rule: lubricant.precision-grease
    fires: {requirements: {precision: P5}}
    idle: {requirements: {precision: P5}, speed: 12000 rpm}
  - rule: lubricant.by-speed
    fires: {}
    idle: {conditions: {lubrication: grease}}
  - rule: lubricant.oil-assumed
    fires: {speed: 6000 rpm}
    idle: {speed: 6000 rpm, conditions: {lubrication: oil_bath}}
  - rule: lubricant.grade
    fires: {}
    idle: {conditions: {oil_grade: 46}}
  - rule: lubricant.grease-runs-out
    fires: {supports: {A: {bearing: 22208}}, speed: 4500 rpm, conditions: {temperature: 80}}
    idle: {speed: 4500 rpm, conditions: {temperature: 80}}
  - rule: lubricant.large-and-hot
    fires: {speed: 200 rpm, supports: {A: {bore: 100 mm, bearing: 22220}}, conditions: {temperature: 100}}
    idle: {speed: 200 rpm, conditions: {temperature: 100}}
  - rule: lubricant.small-grease
    fires: {speed: 25000 rpm, supports: {A: {bore: 8 mm, bearing: 608, radial_load: 20 N}}}
    idle: {speed: 6000 rpm}
  - rule: lubricant.heavy-thrust
    fires: {speed: 500 rpm, axial_load: 80 kN, supports: {A: {bore: 100 mm, bearing: null}}}
    idle: {speed: 100 rpm, axial_load: 80 kN, supports: {A: {bore: 100 mm, bearing: null}}}
  - rule: lubricant.cold-grease
    fires: {conditions: {ambient_temperature: -45}}
    idle: {conditions: {ambient_temperature: -20}}
