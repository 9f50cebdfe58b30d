name: Support roller of a rotary dryer
application: kiln  # a preset for what is not stated
speed: 15 rpm
span: 900 mm  # the distance between the supports
supports:
  A: {bore: 200 mm, radial_load: 250000 N}
  B: {bore: 200 mm, radial_load: 250000 N}
axial_load: 20000 N
