name: Spindle of a bench drill
application: bench_spindle  # a preset for what is not stated
speed: 2500 rpm
span: 90 mm  # the distance between the supports
supports:
  A: {bore: 30 mm, radial_load: 500 N}
  B: {bore: 25 mm, radial_load: 300 N}
axial_load: 300 N
