only: [bevel]

rules:
  Q:
    replaces: true
    title: Ratio factor
    formula: 2 * u_v / (u_v + 1)
    source: {khurmi: art. 28.21, gears-slides: Equivalent straight spur gear}
