speed: 900
supports:
  A: {bearing: R14, radial_load: 300}
  B: {bearing: R14, radial_load: 300}
