base: {speed: 1500 rpm, supports: {A: {radial_load: 300 N}}}
cases:
  - rule: entry.doubtful-figure
    fires: {supports: {A: {bearing: 6301-2RS}}}
    idle: {supports: {A: {bearing: 6302-2RS}}}
  - rule: entry.phenolic-cage
    fires: {supports: {A: {bearing: 6208 TB}}, conditions: {temperature: 130}}
    idle: {supports: {A: {bearing: 6208 M}}, conditions: {temperature: 130}}
  - rule: entry.current-design
    fires: {speed: 500 rpm, supports: {A: {bearing: "22230", radial_load: 80 kN}}, requirements: {life: 20000 h}}
    idle: {speed: 500 rpm, supports: {A: {bearing: "22230", radial_load: 20 kN}}, requirements: {life: 20000 h}}
