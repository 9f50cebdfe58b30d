name: Crankshaft of a plunger pump
application: piston_machine  # a preset for what is not stated
speed: 600 rpm
span: 260 mm  # the distance between the supports
supports:
  A: {bore: 50 mm, radial_load: 9000 N}
  B: {bore: 50 mm, radial_load: 8000 N}
axial_load: 300 N
