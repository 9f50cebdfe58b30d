# What each key of a shaft's scenario must move, written from the physics. KeyEffectsTest holds it.
#
# A row sets its key to `from` (or leaves it out) and then to `to`, in the base scenario with the
# changes under `in`. `up`, `down` and `moves` name figures of the first bearing; `B.` marks the
# second, and `/` the design. `says` is text that only the second result holds. Under `idle`, the
# key can have no effect, and the result must name it.
base:
  speed: 1450
  supports:
    A: {bearing: "6208", radial_load: 2000, role: locating}
    B: {bearing: "6208", radial_load: 1500}
  requirements: {life: 5000}
with:
  closed: &closed {supports: {A: {bearing: 6208-2Z}, B: {bearing: 6208-2Z}}}
  placed: &placed
    supports: {A: {radial_load: null, at: 0}, B: {radial_load: null, at: 400}}
    loads: [{kind: force, at: 150, y: -4000}, {kind: mass, at: 150, mass: 20}]
  elastic: &elastic
    supports: {A: {radial_load: null, at: 0}, B: {radial_load: null, at: 400}}
    loads: [{kind: force, at: 150, y: -4000}, {kind: mass, at: 150, mass: 20}]
    shaft_diameter: 40
  three: &three
    supports: {A: {radial_load: null, at: 0}, B: {radial_load: null, at: 400}, C: {bearing: "6208", at: 800}}
    loads: [{kind: force, at: 150, y: -4000, z: -2000}]
    shaft_diameter: 40
  pair: &pair
    arrangement: back_to_back
    span: 300
    supports: {A: {bearing: 7208 AC, role: null}, B: {bearing: 7208 AC}}
  open: &open {supports: {A: {bearing: null, bore: 40}, B: {bearing: null, bore: 40}}}
rows:
  - {key: speed, from: 1000, to: 2900, down: [life_h, advice.relubrication_interval_h], up: [power_loss_w, viscosity_ratio, minimum_load_n]}
  - {key: axial_load, to: 2500, down: [life_h], up: [axial_load_n, friction_torque_nm]}
  - {key: axial_load_reverses, in: {axial_load: 900, arrangement: cross_located, supports: {A: {role: null}}}, to: true, up: [axial_load_n]}
  - {key: arrangement, in: {axial_load: 1500, supports: {A: {bearing: "30208", role: null}, B: {bearing: "30208"}}}, from: back_to_back, to: face_to_face, down: [axial_load_n], up: [B.axial_load_n]}
  - {key: span, in: {supports: {B: {bearing: NU 210 E}}, conditions: {shaft_temperature_rise: 25}}, from: 300, to: 6000, says: leave the raceway}
  - {key: rotation, in: {speed: 500, supports: {A: {bearing: UELP208}}}, to: reversing, says: works loose}
  - {key: loads, in: *placed, from: [{kind: force, at: 150, y: -2000}], to: [{kind: force, at: 150, y: -4000}], down: [life_h, static_safety]}
  - {key: load_scale, to: 2, down: [life_h, static_safety, advice.relubrication_interval_h], up: [friction_torque_nm]}
  - {key: duty, to: [{share: 50}, {share: 50, speed: 0}], up: [life_h]}
  - {key: oscillation, in: {speed: null}, from: {amplitude: 30, frequency: 60}, to: {amplitude: 60, frequency: 60}, down: [life_h]}
  - {key: motion, in: {speed: null, requirements: null, supports: {A: {bearing: null, bore: 40}, B: {bearing: null, bore: 40}}}, to: linear, says: linear_ball}
  - {key: shaft, in: *placed, from: {sections: [{length: 400, diameter: 40}]}, to: {sections: [{length: 400, diameter: 40, bore: 34}]}, up: [advice.shaft_interference_um.max, /bending.deflection_mm]}
  - {key: shaft_diameter, in: *placed, from: 40, to: 60, down: [/bending.deflection_mm]}
  - {key: wheel_diameter, from: 300, to: 600, up: [life_km]}
  - {key: application, to: crusher, down: [life_h]}
  - {key: objective, in: *open, from: mass, to: life, up: [/mass_kg, /system_life_h]}

  - {key: requirements.life, from: 5000, to: 50000, up: [required_dynamic_rating_n]}
  - {key: requirements.system_life, to: 500000, moves: [/verdict]}
  - {key: requirements.reliability, in: *closed, to: 99, down: [life_h, grease_life_h]}
  - {key: requirements.life_basis, to: modified, moves: [life_h]}
  - {key: requirements.a2, in: {requirements: {life_basis: handbook}}, to: 2, up: [life_h], idle: {}}
  - {key: requirements.a3, in: {requirements: {life_basis: handbook}}, to: 0.5, down: [life_h], idle: {}}
  - {key: requirements.static_safety, to: 4, up: [required_static_rating_n]}
  - {key: requirements.precision, to: P5, moves: [advice.tolerance_class, advice.housing_fit]}
  - {key: requirements.separable, to: true, says: build.separable}
  - {key: requirements.maintenance_free, in: *open, to: true, moves: [closure]}
  - {key: requirements.low_noise, to: true, up: [required_static_rating_n], says: wave spring}
  - {key: requirements.low_torque, to: true, says: with low torque}
  - {key: requirements.axial_stiffness, to: 100, says: only preloaded precision bearings}
  - {key: requirements.max_deflection, in: *elastic, to: 0.001, moves: [/verdict]}
  - {key: requirements.critical_speed_margin, in: *elastic, to: 50, moves: [/verdict]}

  - {key: conditions.shock, to: heavy, down: [life_h, advice.relubrication_interval_h], up: [advice.needed_interference_um]}
  - {key: conditions.load_factor, to: 2, down: [life_h, advice.relubrication_interval_h], up: [advice.needed_interference_um]}
  - {key: conditions.peak_load_factor, to: 3, down: [static_safety]}
  - {key: conditions.temperature, in: *closed, from: 50, to: 95, down: [viscosity_ratio, grease_life_h, minimum_load_n], up: [advice.needed_interference_um]}
  - {key: conditions.ambient_temperature, in: {speed: 4000, conditions: {temperature: 50, lubrication: oil_bath, oil_grade: 68}}, from: 0, to: 45, down: [viscosity_ratio], says: cannot hold the stated}
  - {key: conditions.shaft_temperature_rise, in: {supports: {A: {bearing: 6208-2Z/C4}}, conditions: {ambient_temperature: 40}}, from: 0, to: 25, down: [viscosity_ratio, grease_life_h, advice.working_clearance_um.max], up: [heat.running_temperature_c]}
  - {key: conditions.misalignment, to: 0.5, moves: [/verdict]}
  - {key: conditions.lubrication, from: grease, to: oil_jet, up: [allowed_speed_rpm], moves: [advice.relubrication_interval_h, friction_torque_nm]}
  - {key: conditions.oil_grade, from: 32, to: 220, up: [viscosity_ratio, friction_torque_nm, minimum_load_n], down: [heat.safe_speed_rpm]}
  - {key: conditions.viscosity, from: 10, to: 60, up: [viscosity_ratio, friction_torque_nm, minimum_load_n]}
  - {key: conditions.cleanliness, in: {requirements: {life_basis: modified}}, from: 0.8, to: 0.1, down: [life_h]}
  - {key: conditions.seal_temperature_limit, in: *closed, to: 50, moves: [/verdict], idle: {}}
  - {key: conditions.grease_performance_factor, in: *closed, to: 0.5, down: [grease_life_h], idle: {}}
  - {key: conditions.grease_life, in: *closed, to: 900, down: [grease_life_h], idle: {}}
  - {key: conditions.environment, to: wet, down: [advice.relubrication_interval_h], says: calcium}
  - {key: conditions.orientation, to: vertical, down: [allowed_speed_rpm, advice.relubrication_interval_h]}
  - {key: conditions.rotating_ring, in: {speed: 3000, supports: {A: {bearing: 6208-2Z}}, conditions: {temperature: 60}}, to: outer, down: [grease_life_h, advice.shaft_interference_um.max], up: [advice.housing_interference_um.max]}
  - {key: conditions.mounting, in: *open, to: plain_shaft, moves: [seat]}
  - {key: conditions.axial_location, in: {axial_load: 1500, supports: {A: {role: null}}}, to: external, says: both_floating}
  - {key: conditions.preload, in: *pair, to: 2500, up: [axial_load_n, friction_torque_nm], down: [life_h], idle: {supports: {A: {bearing: "22208"}, B: {bearing: NU 208 E}}}}
  - {key: conditions.preload_method, in: {arrangement: back_to_back, axial_load: 1000, supports: {A: {bearing: 7208 AC, role: null}, B: {bearing: 7208 AC}}, conditions: {preload: 2500}}, from: position, to: spring, up: [axial_load_n], idle: {}}
  - {key: conditions.raceway_hardness, in: {supports: {B: {bearing: HK 2016}}}, from: 58, to: 45, down: [B.life_h, B.static_safety], idle: {}}
  - {key: conditions.hardened_raceways, in: {supports: {B: {bearing: HK 2016}}}, to: true, moves: [/verdict]}
  - {key: conditions.shaft_bore, to: 34, up: [advice.shaft_interference_um.max, advice.needed_interference_um], idle: {supports: {A: {bearing: UCP208}}}}
  - {key: conditions.housings, in: *open, from: one, to: separate, says: finding.bolted-housings}
  - {key: conditions.housing_material, in: {supports: {A: {bearing: 6208/C3}}, conditions: {temperature: 40, ambient_temperature: -30}}, to: light_alloy, down: [advice.working_clearance_um.min], says: cannot slide, idle: {supports: {A: {bearing: UCP208}}}}
  - {key: conditions.split_housing, in: {conditions: {rotating_ring: outer}}, to: true, moves: [/verdict], idle: {supports: {A: {bearing: UCP208}}}}

  - {key: supports.A.bore, in: *open, from: 40, to: 60, up: [bore_mm]}
  - {key: supports.A.radial_load, from: 2000, to: 5000, down: [life_h, static_safety, allowed_speed_rpm, advice.relubrication_interval_h], up: [advice.needed_interference_um]}
  - {key: supports.A.at, in: *placed, from: 0, to: 100, up: [radial_load_n], down: [B.radial_load_n]}
  - {key: supports.A.load_centre_at, in: {supports: {A: {radial_load: null}, B: {radial_load: null, at: 400}}, loads: [{kind: force, at: 150, y: -4000}]}, from: 0, to: 100, up: [radial_load_n]}
  - {key: supports.A.rotating_load, to: 9000, down: [life_h], moves: [advice.shaft_fit, advice.housing_fit]}
  - {key: supports.A.stiffness, in: *elastic, from: rigid, to: 20, up: [/bending.deflection_mm]}
  - {key: supports.A.offset_y, in: *three, to: 0.5, moves: [radial_load_n, B.radial_load_n]}
  - {key: supports.A.offset_z, in: *three, to: 0.5, moves: [radial_load_n, B.radial_load_n]}
  - {key: supports.A.working_clearance, from: 0, to: 0.05, up: [internal.max_element_load_n], down: [internal.reference_life_h], idle: {supports: {A: {bearing: "22208"}}}}
  - {key: supports.A.shaft_fit, in: {supports: {A: {bearing: 6208/C4}}}, from: k5, to: n6, up: [advice.shaft_interference_um.min], down: [advice.working_clearance_um.min], idle: {supports: {A: {bearing: UCP208}}}}
  - {key: supports.A.housing_fit, in: {supports: {A: {bearing: 6208/C4}}}, from: H7, to: P7, up: [advice.housing_interference_um.min], down: [advice.working_clearance_um.min], idle: {supports: {A: {bearing: UCP208}}}}
  - {key: supports.A.role, in: {axial_load: 1500}, from: locating, to: floating, down: [axial_load_n], up: [B.axial_load_n]}
  - {key: supports.A.max_outer_diameter, to: 70, moves: [/verdict]}
  - {key: supports.A.max_width, to: 15, moves: [/verdict]}
  - {key: supports.A.types, in: *open, to: [spherical_roller], moves: [type]}
  - {key: supports.A.makers, in: *open, to: [NACHI], moves: [maker]}
  - {key: supports.A.series, in: *open, to: ["04"], up: [outer_diameter_mm]}
  - {key: supports.A.designs, in: *open, to: [NUP], moves: [type]}
  - {key: supports.A.thrust_types, in: {axial_load: 3000, supports: {A: {bearing: null, bore: 40}}}, to: [thrust_ball], down: [axial_load_n]}
  - {key: supports.A.bearing, from: "6208", to: "6308", up: [life_h, static_safety], down: [allowed_speed_rpm]}
  - {key: supports.A.set, in: {supports: {A: {bearing: 7208 B}}}, from: DT, to: DB, moves: [/verdict]}
  - {key: supports.A.thrust_bearing, in: {axial_load: 3000}, to: "51208", down: [axial_load_n]}

  - {key: duty.0.share, in: {duty: [{share: 50, load_scale: 2}, {share: 50}]}, from: 50, to: 50.4, down: [life_h]}
  - {key: duty.0.duration, in: {duty: [{load_scale: 5}, {duration: 1 h}]}, from: 1 s, to: 1 h, down: [life_h, allowed_speed_rpm, advice.relubrication_interval_h]}
  - {key: duty.0.speed, in: &steps {duty: [{share: 50}, {share: 50}]}, to: 2900, down: [life_h, advice.relubrication_interval_h]}
  - {key: duty.0.name, in: *steps, to: idling, says: idling}
  - {key: duty.0.frequency, in: {speed: null, oscillation: {amplitude: 30, frequency: 60}, duty: [{share: 50}, {share: 50}]}, to: 120, down: [life_h]}
  - {key: duty.0.load_scale, in: *steps, to: 2, down: [life_h, static_safety]}
  - {key: duty.0.load_factor, in: *steps, to: 3, down: [life_h, advice.relubrication_interval_h]}
  - {key: duty.0.radial_loads, in: *steps, to: {A: 5000, B: 1500}, down: [life_h, static_safety]}
  - {key: duty.0.rotating_loads, in: *steps, to: {A: 5000}, down: [life_h, static_safety]}
  - {key: duty.0.axial_load, in: *steps, to: 2500, down: [life_h]}
  - {key: duty.0.loads, in: {supports: {A: {radial_load: null, at: 0}, B: {radial_load: null, at: 400}}, loads: [{kind: force, at: 150, y: -2000}], duty: [{share: 50}, {share: 50}]}, to: [{kind: force, at: 150, y: -6000}], down: [life_h]}
  - {key: duty.0.temperature, in: *steps, to: 100, down: [advice.relubrication_interval_h], up: [advice.needed_interference_um]}
