name: Wrist of a robot, on two seats
application: robot_joint  # a preset for what is not stated
speed: 30 rpm
span: 60 mm  # the distance between the supports
supports:
  A: {bore: 50 mm, radial_load: 2500 N}
  B: {bore: 50 mm, radial_load: 2000 N}
axial_load: 400 N
