base:
  shafts:
    fast: {speed: 1500, supports: {left: {bearing: 6208, radial_load: 1 kN}, right: {bearing: 6208, radial_load: 1 kN}}, conditions: {lubrication: oil_bath}}
    middle: {speed: 500, supports: {left: {bearing: 6208, radial_load: 1 kN}, right: {bearing: 6208, radial_load: 1 kN}}}
    slow: {speed: 100, supports: {left: {bearing: 6208, radial_load: 1 kN}, right: {bearing: 6208, radial_load: 1 kN}}}
  machine: {centre_distances: [{between: [fast, middle], distance: 120}, {between: [middle, slow], distance: 120}]}
cases:
  - rule: lubricant.one-case
    fires: {}
    idle: {shafts: {fast: {conditions: null}}}
  - rule: lubricant.one-grade
    fires: {}
    idle: {shafts: {fast: {conditions: null}}}
  - rule: seal.inside-case
    fires: {}
    idle: {machine: {centre_distances: [{between: [fast, middle], distance: 120}]}}
