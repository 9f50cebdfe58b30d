name: Line shaft of a coaster
application: ship_shaft  # a preset for what is not stated
speed: 200 rpm
span: 4000 mm  # the distance between the supports
supports:
  A: {bore: 200 mm, radial_load: 15000 N}
  B: {bore: 200 mm, radial_load: 15000 N}
