name: Bowl of a decanter
application: centrifuge  # a preset for what is not stated
speed: 2500 rpm
span: 1400 mm  # the distance between the supports
supports:
  A: {bore: 100 mm, radial_load: 7000 N}
  B: {bore: 100 mm, radial_load: 6000 N}
axial_load: 1500 N
