name: Alternator of a car
application: vehicle_accessory  # a preset for what is not stated
speed: 6000 rpm
span: 90 mm  # the distance between the supports
supports:
  A: {bore: 17 mm, radial_load: 800 N}
  B: {bore: 15 mm, radial_load: 200 N}
