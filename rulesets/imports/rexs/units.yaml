# For each unit that a design is written in, the spellings of REXS and the factor that converts them. The first of a
# row is the unit of the current version; ° is that before 1.4, and N / mm^2 that before 2.0.0. Spaces do not count.
# A value in any other unit is not read.
units:
  "": {none: 1}
  mm: {mm: 1, mum: 0.001, m: 1000}
  um: {mum: 1, mm: 1000}
  deg: {deg: 1, °: 1, rad: 57.29577951308232}
  MPa: {MPa: 1, N / mm^2: 1}
  MPa^0.5: {(N / mm^2)^0.5: 1}
  rpm: {1 / min: 1, rad / s: 9.549296585513721}
  N: {N: 1, kN: 1000}
  N*m: {N m: 1}
  N*mm/rad: {N mm / rad: 1}
  kW: {kW: 1, W: 0.001}
  degC: {C: 1, °C: 1}
  g/cm^3: {kg / dm^3: 1}
  mm2/s: {mm^2 / s: 1}
  h: {h: 1}
  "%": {"%": 1}
  HB: {HB: 1}
  HRC: {HRC: 1}
  HV: {HV: 1}
