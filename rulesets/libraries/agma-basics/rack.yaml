only: [rack]
on_demand: true

rules:
  u_W:
    replaces: true
    title: Gear ratio, as far as it counts
    formula: 1
    source: {convention: a rack's teeth may see as many cycles as the pinion's and so earn no credit}
