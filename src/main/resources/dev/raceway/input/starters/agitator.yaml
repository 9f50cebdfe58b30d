name: Shaft of a mixer
application: agitator  # a preset for what is not stated
speed: 90 rpm
span: 450 mm  # the distance between the supports
supports:
  A: {bore: 80 mm, radial_load: 18000 N}
  B: {bore: 70 mm, radial_load: 9000 N}
axial_load: 5000 N
