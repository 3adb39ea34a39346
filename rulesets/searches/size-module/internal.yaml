only: [internal]

rules:
  z_fit:
    replaces: true
    title: Pinion teeth that fill the centre distance
    formula: 2 * centre_distance * cos(beta) / (m_tried * (u_wanted - 1))
    source: {nasa: "eq. 6, with the sign of a ring"}
