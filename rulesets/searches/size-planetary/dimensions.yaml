section: Dimensions of a candidate
only: [sun-planet]
on_demand: true

inputs:
  width_ratio: {key: sizing.width_ratio, title: Face width over the diameter of the smaller of sun and planet}

rules:
  m_across: {title: Transverse module, unit: mm, formula: m_tried / cos(beta), source: {gears-slides: Helical gears}}
  d_r: {title: Reference diameter of the ring, unit: mm, formula: z_r * m_across, source: {derived: by definition}}
  l_round:
    title: Step of round lengths
    unit: mm
    source: &round {convention: a drawing has round dimensions}
    cases: [{when: in_inches, formula: 0.0625 in}, {formula: 1 mm}]
  b_wanted:
    title: Face width before rounding
    unit: mm
    formula: max(width_ratio * teeth_tried * m_across, 8 * m_tried)
    source: {pancholi: Load Distribution Factor}
  b_chosen:
    title: Face width
    unit: mm
    cases:
      - {when: beta == 0, formula: "l_round * max(1, floor(min(b_wanted, 16 * m_tried) / l_round))"}
      - formula: l_round * ceil(b_wanted / l_round)
    source: {pancholi: Load Distribution Factor, convention: a drawing has round dimensions}
  rho_form:
    title: Radius of curvature at the root form point of the smaller of sun and planet
    unit: mm
    range: any
    formula: teeth_tried * m_across / 2 * sin(alpha_t) - h_form.pinion / sin(alpha_t)
    source: &form {iso-21771: root form diameter}
  h_form:
    title: Depth of the straight flank of the tool
    each: member
    unit: mm
    formula: (h_a0 - rho_a0 * (1 - sin(alpha_n))) * m_tried
    source: *form
  d_a_free:
    title: Minimum tip diameter of the ring that clears the fillets of the planets
    unit: mm
    formula: sqrt((d_r * cos(alpha_t)) ** 2 + (d_r * sin(alpha_t) - 2 * h_form.planet / sin(alpha_t)) ** 2)
    source: {iso-21771: start of the active profile}
  d_a_bored:
    title: Tip diameter of the ring
    unit: mm
    source: *round
    cases:
      - {when: in_inches, formula: "0.001 in * ceil(max(d_a_free, d_r - 2 * h_aP * m_tried) / 0.001 in)"}
      - formula: 0.01 mm * ceil(max(d_a_free, d_r - 2 * h_aP * m_tried) / 0.01 mm)
