only: [internal]

rules:
  z_rec:
    replaces: true
    title: Difference of the reciprocal numbers of teeth
    symbol: Σ1/z
    formula: 1 / z.pinion - 1 / z.gear
    source: {iso-14179: gear loss factor}
