name: Armature of a circular saw
application: power_tool  # a preset for what is not stated
speed: 18000 rpm
span: 110 mm  # the distance between the supports
supports:
  A: {bore: 10 mm, radial_load: 150 N}
  B: {bore: 8 mm, radial_load: 60 N}
axial_load: 40 N
