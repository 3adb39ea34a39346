section: Root stress

rules:
  d_en:
    replaces: true
    title: Diameter at the load, the tip
    each: member
    on_demand: true
    formula: d_an
    assumed: The source does not say where the load acts. One tooth is taken to carry all of it, at its tip.
    source: {convention: the worst place for the load}

  Y_b0:
    title: Form factor, bending less compression
    each: member
    formula: 6 * h_Fe / s_Fn ** 2 - tan(alpha_wn) / s_Fn
    note: The arm and the thickness are those of the generated tooth, and of the virtual spur gear if it is helical.
    source: {gears-slides: Bending strength}
  Y_b:
    title: Form factor, with the stress concentration
    role: geometry
    each: member
    formula: Y_b0 * Y_S
    assumed: The source prints no values for it. ISO's stress correction is included, since ISO's limits count on it.
    source: {iso-6336: stress correction factor}
  K_b:
    title: Load factor for bending
    formula: K_A * K_Halpha * K_Fbeta * K_Hv
    assumed: The source prints no values for it. It has the factors for contact, with ISO's smaller face load.
    source: {iso-6336: face load factor for the root}
  sigma_F:
    title: Bending stress
    each: member
    unit: MPa
    formula: F_wt * K_b * Y_b * Y_B / (b * m_n)
    note: The rim factor is added from ISO 6336, and is 1 for a solid blank.
    source: {gears-slides: Calculation of straight spur gears for bending strength}
