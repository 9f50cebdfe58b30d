project: {name: Line 3, revision: B}
speed: 300
shaft: {sections: [{length: 1 m, diameter: 50}], elastic_modulus: 210 GPa}
supports:
  A: {bearing: 6210/C3, at: 0, stiffness: rigid}
  B: {bearing: 6210, at: 500, stiffness: rigid}
  C: {bearing: 6210, at: 1000, stiffness: rigid}
loads: [{kind: force, at: 1000, y: -1000}]
