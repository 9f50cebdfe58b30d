name: Drive sheave of a lift
application: lift  # a preset for what is not stated
speed: 150 rpm
span: 400 mm  # the distance between the supports
supports:
  A: {bore: 90 mm, radial_load: 30000 N}
  B: {bore: 70 mm, radial_load: 9000 N}
