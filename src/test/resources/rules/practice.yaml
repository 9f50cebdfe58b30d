base: {speed: 1500 rpm, supports: {A: {bore: 40 mm, radial_load: 3000 N}, B: {bore: 40 mm, radial_load: 3000 N}}}
cases:
  - rule: type.motor
    fires: {application: electric_motor}
    idle: {application: pump}
  - rule: type.wheel-hub
    fires: {application: wheel_hub, supports: {A: {radial_load: 6 kN}, B: {radial_load: 6 kN}}}
    idle: {application: wheel_hub}
  - rule: practice.types
    fires: {application: pump}
    idle: {}
  - rule: practice.series
    fires: {application: pump}
    idle: {application: gearbox}
  - rule: practice.arrangement
    fires: {application: pump}
    idle: {application: gearbox}
  - rule: type.gear-thrust
    fires: {application: gearbox, axial_load: 1 kN, supports: {A: {radial_load: 6 kN}, B: {radial_load: 6 kN}}}
    idle: {application: gearbox, supports: {A: {radial_load: 6 kN}, B: {radial_load: 6 kN}}}
  - rule: type.unbalance-series
    fires: {supports: {A: {radial_load: 0, rotating_load: 6 kN}, B: {radial_load: 0, rotating_load: 6 kN}}}
    idle: {supports: {A: {radial_load: 6 kN}, B: {radial_load: 6 kN}}}
  - rule: type.fast-unbalance
    fires: {supports: {A: {radial_load: 0, rotating_load: 6 kN}, B: {radial_load: 0, rotating_load: 6 kN}}}
    idle: {supports: {A: {radial_load: 0, rotating_load: 6 kN}, B: {radial_load: 0, rotating_load: 6 kN}}, speed: 900 rpm}
  - rule: practice.heavy-fast-rotor
    fires: {speed: 6000, supports: {A: {bore: 40, radial_load: 2000, rotating_load: 300}, B: {bore: 40, radial_load: 2000}}}
    idle: {speed: 1000, supports: {A: {bore: 40, radial_load: 2000, rotating_load: 300}, B: {bore: 40, radial_load: 2000}}}
