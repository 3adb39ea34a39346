only: [rack]

rules:
  z_rec:
    replaces: true
    title: Reciprocal number of teeth
    symbol: Σ1/z
    formula: 1 / z.pinion
    source: {derived: the rack as a gear of infinite radius}
