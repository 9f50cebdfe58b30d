speed: 6000
supports:
  A: {bore: 1.984, bearing: R14ZZ, radial_load: 4}
  B: {bore: 1.984, bearing: R14ZZ, radial_load: 4}
