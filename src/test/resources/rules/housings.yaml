base: {speed: 1500 rpm, supports: {A: {bore: 40 mm, radial_load: 3000 N}, B: {bore: 40 mm, radial_load: 3000 N}}}
cases:
  - rule: finding.long-span
    fires: {span: 1 m}
    idle: {span: 1 m, application: gearbox}
  - rule: finding.bolted-housings
    fires: {application: conveyor}
    idle: {application: pump}
  - rule: finding.spindle
    fires: {requirements: {precision: P4}}
    idle: {requirements: {precision: P5}}
  - rule: finding.roll-neck
    fires: {speed: 100 rpm, supports: {A: {bore: 200 mm, radial_load: 100 kN, max_outer_diameter: 290 mm}, B: {bore: 200 mm, radial_load: 100 kN, max_outer_diameter: 290 mm}}}
    idle: {speed: 100 rpm, supports: {A: {bore: 200 mm, radial_load: 100 kN}, B: {bore: 200 mm, radial_load: 100 kN}}}
  - rule: finding.one-seat
    fires: {span: 60 mm}
    idle: {span: 70 mm}
  - rule: finding.gear-case
    fires: {conditions: {lubrication: oil_bath, oil_grade: 220}}
    idle: {conditions: {lubrication: oil_bath}}
  - rule: finding.overhung
    fires: {span: 100 mm, supports: {B: {radial_load: 1 kN}}}
    idle: {span: 100 mm}
  - rule: finding.fast-unbalance
    fires: {supports: {A: {radial_load: 0, rotating_load: 6 kN}, B: {radial_load: 0, rotating_load: 6 kN}}}
    idle: {supports: {A: {radial_load: 0, rotating_load: 6 kN}, B: {radial_load: 0, rotating_load: 6 kN}}, speed: 900 rpm}
  - rule: finding.bought-housings
    fires: {conditions: {split_housing: true}}
    idle: {application: gearbox, conditions: {split_housing: true}}
  - rule: finding.shaft-bends
    fires: {supports: {A: {radial_load: 6 kN}, B: {radial_load: 6 kN}}}
    idle: {supports: {A: {radial_load: 6 kN}}}
  - rule: finding.wheel
    fires: {wheel_diameter: 400 mm}
    idle: {wheel_diameter: 400 mm, application: pump}
  - rule: finding.close-supports
    fires: {span: 100 mm, application: conveyor}
    idle: {span: 100 mm}
  - rule: finding.turning-hub
    fires: {span: 160 mm, conditions: {rotating_ring: outer}}
    idle: {span: 170 mm, conditions: {rotating_ring: outer}}
  - rule: finding.usual-hub
    fires: {application: sheave}
    idle: {application: sheave, span: 1 m}
  - rule: finding.seats-in-line
    fires: {application: pump}
    idle: {application: conveyor}
  - rule: finding.stiff-shaft
    fires: {span: 200 mm}
    idle: {span: 200 mm, conditions: {shock: heavy}}
  - rule: finding.heavy-throughout
    fires: {supports: {A: {radial_load: 6 kN}, B: {radial_load: 6 kN}}}
    idle: {supports: {A: {radial_load: 6 kN}, B: {radial_load: 6 kN}}, axial_load: 2 kN}
  - rule: finding.pounding
    fires: {conditions: {load_factor: 2.4}}
    idle: {conditions: {load_factor: 2}}
  - rule: finding.rough-duty
    fires: {conditions: {environment: dusty}}
    idle: {conditions: {environment: dusty}, supports: {B: {radial_load: 1 kN}}}
