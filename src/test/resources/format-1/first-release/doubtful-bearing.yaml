supports:
  A: {radial_load: 2500, bearing: &rated {designation: "6210", type: deep_groove_ball, bore: 50, outer_diameter: 90, width: 20, dynamic_rating: 35 kN, static_rating: 23 kN, grease_speed: 7000, mass: 1.5 kg}}
  B: {radial_load: 2500, bearing: *rated}
speed: 750
