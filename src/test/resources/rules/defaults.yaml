base: {speed: 1500 rpm, supports: {A: {bore: 40 mm, radial_load: 2950 N, bearing: 6208}}}
cases:
  - rule: default.life
    fires: {}
    idle: {requirements: {life: 5000 h}}
  - rule: default.reliability
    fires: {}
    idle: {requirements: {reliability: 95}}
  - rule: default.life-basis
    fires: {}
    idle: {requirements: {life_basis: modified}}
  - rule: default.material-factor
    fires: {requirements: {life_basis: handbook}}
    idle: {requirements: {life_basis: handbook, a2: 1.5}}
  - rule: default.operating-factor
    fires: {requirements: {life_basis: handbook}}
    idle: {requirements: {life_basis: handbook, a3: 0.8}}
  - rule: default.precision
    fires: {}
    idle: {requirements: {precision: P6}}
  - rule: default.shock
    fires: {}
    idle: {conditions: {shock: light}}
  - rule: default.peak-load-factor
    fires: {}
    idle: {conditions: {peak_load_factor: 2}}
  - rule: default.static-safety-smooth
    fires: {requirements: {precision: P5}}
    idle: {requirements: {precision: P6}}
  - rule: default.static-safety-shock
    fires: {conditions: {shock: moderate}}
    idle: {conditions: {shock: light}}
  - rule: default.static-safety
    fires: {}
    idle: {requirements: {static_safety: 2}}
  - rule: default.temperature-from-ambient
    fires: {conditions: {ambient_temperature: 35}}
    idle: {conditions: {ambient_temperature: 35, temperature: 80}}
  - rule: default.temperature
    fires: {}
    idle: {conditions: {temperature: 80}}
  - rule: default.shaft-temperature-rise
    fires: {}
    idle: {conditions: {shaft_temperature_rise: 20}}
  - rule: default.misalignment
    fires: {}
    idle: {conditions: {misalignment: 2 arcmin}}
  - rule: default.environment
    fires: {}
    idle: {conditions: {environment: wet}}
  - rule: default.cleanliness
    fires: {}
    idle: {conditions: {cleanliness: high}}
  - rule: default.orientation
    fires: {}
    idle: {conditions: {orientation: vertical}}
  - rule: default.rotating-ring
    fires: {}
    idle: {conditions: {rotating_ring: outer}}
  - rule: default.mounting
    fires: {}
    idle: {conditions: {mounting: shoulder}}
  - rule: default.axial-location-external
    fires: {arrangement: both_floating, supports: {A: {bearing: NU 208 E}, B: {bore: 40 mm, radial_load: 2 kN, bearing: NU 208 E}}}
    idle: {arrangement: both_floating, axial_load: 100 N, supports: {A: {bearing: NU 208 E}, B: {bore: 40 mm, radial_load: 2 kN, bearing: NU 208 E}}}
  - rule: default.axial-location
    fires: {}
    idle: {conditions: {axial_location: bearings}}
  - rule: default.preload-for-stiffness
    fires: {requirements: {axial_stiffness: 100}}
    idle: {requirements: {axial_stiffness: 100}, conditions: {preload: medium}}
  - rule: default.preload-for-springs
    fires: {conditions: {preload_method: spring}}
    idle: {conditions: {preload_method: spring, preload: 200 N}}
  - rule: default.preload-method
    fires: {conditions: {preload: light}}
    idle: {conditions: {preload: light, preload_method: spring}}
  - rule: default.temperature-of-a-slow-hub
    fires: {speed: 300 rpm, conditions: {rotating_ring: outer}}
    idle: {speed: 300 rpm}
  - rule: default.temperature-of-a-hot-shaft
    fires: {conditions: {shaft_temperature_rise: 50}}
    idle: {conditions: {shaft_temperature_rise: 20}}
  - rule: default.preload-for-speed
    fires: {speed: 12000, supports: {A: {bearing: null}, B: {bore: 40, radial_load: 300}}, requirements: {precision: P4}}
    idle: {speed: 3000, supports: {A: {bearing: null}, B: {bore: 40, radial_load: 300}}, requirements: {precision: P4}}
