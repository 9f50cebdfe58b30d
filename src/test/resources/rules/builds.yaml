base: {speed: 1500 rpm, supports: {A: {bore: 40 mm, radial_load: 3000 N}, B: {bore: 40 mm, radial_load: 3000 N}}}
cases:
  - rule: build.separable
    fires: {requirements: {separable: true}}
    idle: {requirements: {separable: false}}
  - rule: build.plain-shaft
    fires: {conditions: {mounting: plain_shaft}}
    idle: {}
  - rule: build.sleeves-only-on-plain-shafts
    fires: {}
    idle: {conditions: {mounting: plain_shaft}}
  - rule: build.inserts-only-on-plain-shafts
    fires: {}
    idle: {supports: {A: {types: [insert_ball]}, B: {types: [insert_ball]}}}
  - rule: build.pillow-block
    fires: {conditions: {mounting: plain_shaft}}
    idle: {conditions: {mounting: plain_shaft}, supports: {A: {types: [spherical_roller]}, B: {types: [spherical_roller]}}}
  - rule: build.unit-in-a-limit
    fires: {conditions: {mounting: plain_shaft}, supports: {A: {max_outer_diameter: 90}}}
    idle: {conditions: {mounting: plain_shaft}}
  - rule: build.insert-floats-badly
    fires: {conditions: {mounting: plain_shaft}}
    idle: {conditions: {mounting: plain_shaft}, supports: {B: null}}
  - rule: build.sleeve-under-thrust
    fires: {conditions: {mounting: plain_shaft}, axial_load: 1500 N}
    idle: {conditions: {mounting: plain_shaft}, axial_load: 500 N}
  - rule: build.tapered-seat
    fires: {}
    idle: {requirements: {precision: P5}}
  - rule: build.soft-raceways
    fires: {}
    idle: {conditions: {raceway_hardness: 60}}
  - rule: build.special-outer-rings
    fires: {}
    idle: {supports: {A: {designs: [snap_ring_groove]}, B: {designs: [snap_ring_groove]}}}
  - rule: build.closed-on-one-side
    fires: {}
    idle: {supports: {A: {bearing: 6208-Z}, B: {bearing: 6208-Z}}}
  - rule: build.magneto
    fires: {supports: {A: {bore: 10 mm, radial_load: 50 N}, B: {bore: 10 mm, radial_load: 50 N}}}
    idle: {supports: {A: {bore: 10 mm, radial_load: 50 N}, B: {bore: 10 mm, radial_load: 50 N}}, requirements: {separable: true}}
  - rule: build.four-rows
    fires: {supports: {A: {bore: 200 mm, radial_load: 100 kN}, B: {bore: 200 mm, radial_load: 100 kN}}, speed: 100 rpm}
    idle: {supports: {A: {bore: 200 mm, radial_load: 100 kN}, B: {bore: 200 mm, radial_load: 100 kN}}, speed: 100 rpm, application: rolling_mill}
  - rule: build.ribs-at-a-floating-support
    fires: {}
    idle: {supports: {A: {designs: [NJ]}, B: {designs: [NJ]}}}
  - rule: build.springs-at-a-floating-support
    fires: {conditions: {preload: light, preload_method: spring}}
    idle: {application: machine_tool_spindle, conditions: {preload: light, preload_method: spring}}
  - rule: build.maintenance-free
    fires: {requirements: {maintenance_free: true}}
    idle: {requirements: {maintenance_free: true}, supports: {A: {bearing: 6208-2RS}, B: {bearing: 6208-2RS}}}
  - rule: build.closed-in-oil
    fires: {conditions: {lubrication: oil_bath}}
    idle: {conditions: {lubrication: grease}}
  - rule: build.seals-against-dirt
    fires: {conditions: {environment: wet}}
    idle: {}
  - rule: build.shields-against-dust
    fires: {conditions: {environment: dusty}}
    idle: {conditions: {environment: wet}}
  - rule: build.seal-drag
    fires: {requirements: {low_torque: true}}
    idle: {}
  - rule: build.miniature-shields
    fires: {supports: {A: {bore: 5 mm, radial_load: 20 N}, B: {bore: 5 mm, radial_load: 20 N}}}
    idle: {supports: {A: {bore: 5 mm, radial_load: 20 N}, B: {bore: 5 mm, radial_load: 20 N}}, conditions: {lubrication: oil_bath}}
  - rule: build.polyamide-cage
    fires: {conditions: {temperature: 130}}
    idle: {conditions: {temperature: 120}}
  - rule: build.stabilised-rings
    fires: {supports: {A: {bearing: 6208}, B: {bearing: 6208}}, conditions: {temperature: 130}}
    idle: {supports: {A: {bearing: 6208}, B: {bearing: 6208}}, conditions: {temperature: 120}}
  - rule: build.tapered-tandem
    fires: {axial_load: 9000 N}
    idle: {axial_load: 9000 N, supports: {A: {set: DT}, B: {set: DT}}}
  - rule: build.set-at-a-floating-support
    fires: {}
    idle: {requirements: {precision: P5}}
  - rule: build.small-bearings-come-closed
    fires: {supports: {A: {bore: 30 mm, radial_load: 1 kN}, B: {bore: 30 mm, radial_load: 1 kN}}}
    idle: {}
  - rule: build.metal-cage
    fires: {conditions: {shock: heavy}}
    idle: {}
  - rule: build.collar-works-loose
    fires: {rotation: reversing, supports: {A: {bearing: UELP208}}}
    idle: {supports: {A: {bearing: UELP208}}}
  - rule: build.foot-cannot-turn
    fires: {conditions: {rotating_ring: outer, mounting: plain_shaft}}
    idle: {conditions: {mounting: plain_shaft}}
