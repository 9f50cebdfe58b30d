base: {speed: 1500 rpm, supports: {A: {bore: 40 mm, radial_load: 3000 N}, B: {bore: 40 mm, radial_load: 3000 N}}}
cases:
  - rule: weight.oversize
    fires: {}
    idle: {speed: null, supports: null, slewing: {axial_load: 200 kN, tilting_moment: 100 kNm}}
  - rule: weight.near-speed-limit
    fires: {}
    idle: {speed: null, supports: null, slewing: {axial_load: 200 kN, tilting_moment: 100 kNm}}
  - rule: weight.minimum-load
    fires: {}
    idle: {speed: null, supports: null, slewing: {axial_load: 200 kN, tilting_moment: 100 kNm}}
  - rule: weight.grave-caution
    fires: {}
    idle: {speed: null, supports: null, slewing: {axial_load: 200 kN, tilting_moment: 100 kNm}}
  - rule: weight.caution
    fires: {speed: null, supports: null, slewing: {axial_load: 200 kN, tilting_moment: 100 kNm}}
  - rule: weight.separate-thrust-bearing
    fires: {}
    idle: {speed: null, supports: null, slewing: {axial_load: 200 kN, tilting_moment: 100 kNm}}
  - rule: weight.second-part
    fires: {}
    idle: {speed: null, supports: null, slewing: {axial_load: 200 kN, tilting_moment: 100 kNm}}
  - rule: weight.second-type
    fires: {}
    idle: {speed: null, supports: null, slewing: {axial_load: 200 kN, tilting_moment: 100 kNm}}
  - rule: weight.machine-part
    fires: {speed: null, supports: null, shafts: {only: {speed: 900 rpm, supports: {A: {bore: 40 mm, radial_load: 3 kN}}}}}
    idle: {}
  - rule: weight.variety
    fires: {}
    idle: {objective: mass}
  - rule: weight.like-housings
    fires: {conditions: {split_housing: true}}
    idle: {}
  - rule: weight.sound-first
    fires: {}
