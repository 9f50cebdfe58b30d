name: Motor of a tram
application: traction_motor  # a preset for what is not stated
speed: 1500 rpm
span: 550 mm  # the distance between the supports
supports:
  A: {bore: 70 mm, radial_load: 7000 N}
  B: {bore: 60 mm, radial_load: 2000 N}
axial_load: 600 N
