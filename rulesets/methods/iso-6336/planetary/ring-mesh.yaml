only: [planet-ring]
on_demand: true

rules:
  m_red:
    replaces: true
    title: Reduced mass per unit face width
    unit: kg/mm
    source: {iso-6336: reduced mass of a planetary stage}
    cases:
      - {when: held == "ring", formula: m_star.planet}
      - formula: m_star.planet
        assumed: The ring is much heavier than the planets, which gives the lowest resonance speed.
  s_sh:
    replaces: true
    title: Pinion offset
    symbol: s
    unit: mm
    range: {min: 0}
    formula: 0 mm
    source: {convention: a planet stands in the middle of its pin}
