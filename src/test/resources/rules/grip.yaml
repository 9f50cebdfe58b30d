base: {speed: 1500 rpm, supports: {A: {bore: 40 mm, radial_load: 2950 N, bearing: 6208}}, requirements: {life: 1000 h}}
cases:
  - rule: fit.stated-too-loose
    fires: {supports: {A: {shaft_fit: g6}}}
    idle: {supports: {A: {shaft_fit: m5}}}
  - rule: fit.light-alloy-lets-go
    fires: {conditions: {housing_material: light_alloy, rotating_ring: outer, temperature: 100}}
    idle: {conditions: {housing_material: light_alloy, rotating_ring: outer, temperature: 25}}
  - rule: fit.light-alloy-seizes
    fires: {supports: {B: {radial_load: 2 kN, role: floating, bearing: 6208}}, conditions: {housing_material: light_alloy, ambient_temperature: -30}}
    idle: {supports: {B: {radial_load: 2 kN, role: floating, bearing: 6208}}, conditions: {housing_material: light_alloy, ambient_temperature: 10}}
  - rule: fit.stated-cannot-slide
    fires: {supports: {B: {radial_load: 2 kN, role: floating, bearing: 6208, housing_fit: M7}}}
    idle: {supports: {B: {radial_load: 2 kN, role: floating, bearing: 6208, housing_fit: H7}}}
  - rule: float.travel
    fires: {span: 500, supports: {B: {radial_load: 2 kN, role: floating, bearing: NU 208 E}}}
    idle: {span: 500, supports: {B: {radial_load: 2 kN, role: floating, bearing: 6208}}}
  - rule: float.travel-unknown
    fires: {supports: {B: {radial_load: 2 kN, role: floating, bearing: NU 208 E}}}
    idle: {span: 500, supports: {B: {radial_load: 2 kN, role: floating, bearing: NU 208 E}}}
