section: Resonance speed
on_demand: true

rules:
  rho_m:
    title: Density
    symbol: rho
    each: member
    unit: kg/m^3
    source: {recalled: densities of steel and cast iron}
    cases:
      - {when: stated(density), formula: density, source: {design: as stated}}
      - assumed: A typical value for the material.
        cases:
          - {when: family == "steel", formula: 7830 kg/m^3}
          - {when: family == "iron", formula: 7200 kg/m^3}
          - needs: [density]
  d_m:
    title: Mean diameter of tip and root circles
    each: member
    unit: mm
    formula: (d_a + d_f) / 2
    source: &mass {iso-6336: reduced mass}
  m_star:
    title: Equivalent mass per unit face width
    symbol: m*
    each: member
    unit: kg/mm
    source: *mass
    cases:
      - when: stated(rim_inner_diameter)
        formula: pi * rho_m * (d_m ** 4 - rim_inner_diameter ** 4) / (8 * d_b ** 2)
      - formula: pi * rho_m * d_m ** 4 / (8 * d_b ** 2)
  m_red:
    title: Reduced mass per unit face width
    unit: kg/mm
    formula: m_star.pinion * m_star.gear / (m_star.pinion + m_star.gear)
    source: *mass
  n_E1:
    title: Resonance speed of the pinion
    unit: rpm
    formula: sqrt(c_gamma_alpha / m_red) / (2 * pi * z.pinion)
    source: &resonance {iso-6336: resonance ratio}
  N_res:
    title: Resonance ratio
    symbol: N_R
    range: {min: 0}
    formula: n.pinion / n_E1
    source: *resonance
  N_S:
    title: Lower limit of the main resonance range
    source: *resonance
    cases:
      - {when: w >= 100 N/mm, formula: 0.85}
      - formula: 0.5 + 0.35 * sqrt(w / 100 N/mm)
  speed_range:
    title: Speed range
    choices: [subcritical, resonance, intermediate, supercritical]
    source: *resonance
    cases:
      - {when: N_res <= N_S, choice: subcritical}
      - {when: N_res <= 1.15, choice: resonance}
      - {when: N_res < 1.5, choice: intermediate}
      - choice: supercritical

advisories:
  resonance:
    title: Mesh resonance
    holds: speed_range in ["subcritical", "supercritical"]
    else: >-
      The pinion runs at {N_res} times the resonance speed of {n_E1}. The dynamic factor is uncertain in this range,
      which should be avoided or checked by a dynamic analysis.
    source: *resonance
  resonance_at_part_load:
    title: Mesh resonance at part load
    when: speed_range == "subcritical"
    # Under 100 N/mm the teeth grow softer as the load falls, which raises the ratio by 22 % at a fifth of the load.
    holds: N_res <= 0.5 and (w >= 100 N/mm or N_res <= 0.409)
    else: >-
      The pinion runs at {N_res} times the resonance speed. The resonance range starts at a lower speed as the load
      falls, so part load may give lower safety factors than full load. The lightest load of the duty should be rated
      too.
    source: *resonance
