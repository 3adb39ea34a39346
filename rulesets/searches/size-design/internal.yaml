only: [internal]

rules:
  a_plain:
    replaces: true
    title: Centre distance without shift
    unit: mm
    formula: m_tried * (z_2 - z_1) / (2 * cos(beta))
    source: {nasa: "eq. 6, with the sign of a ring"}
  a_shifted:
    replaces: true
    title: Centre distance with the pinion's shift, roughly
    unit: mm
    formula: a_plain - profile_shift.pinion * m_tried
    source: &rough {convention: a shift moves the centres by about as many modules}
  x_needed:
    replaces: true
    title: Sum of shifts that fills the centre distance, roughly
    range: any
    formula: (a_plain - centre_distance) / m_tried
    source: *rough
