format: 1
Name: Units as typed
SPEED: 12.5 Hz
supports:
  left: &seat {bore: 5 cm, bearing: 6210, Radial-Load: "1,7 kN"}
  right: {<<: *seat, Radial-Load: 400 lbf}
axial load:
conditions: {temperature: 140 F}
requirements: {life: 2 000 hours, reliability: 95 %}
