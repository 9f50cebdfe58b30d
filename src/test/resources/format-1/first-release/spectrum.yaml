supports:
  A: {radial_load: 2500, bearing: &rated {designation: "6210", type: deep_groove_ball, bore: 50, outer_diameter: 90, width: 20, dynamic_rating: 35 kN, static_rating: 23 kN}}
  B: {radial_load: 2500, bearing: *rated}
speed: 750
duty: spectrum.csv
