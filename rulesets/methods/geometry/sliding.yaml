section: Specific sliding
only: [external]

rules:
  zeta_f:
    title: Specific sliding at the root
    help: The sliding velocity over this flank's rolling velocity, at the start of its active profile.
    each: member
    when: tooth_system != "composite"
    range: any
    formula: 1 - z * (rho_a.mate - g_lost) / (z.mate * (rho_Nf + g_lost))
    source: &sliding {derived: each flank rolls at its angular speed times its radius of curvature}
  zeta_a:
    title: Specific sliding at the tip
    result: true
    each: member
    when: tooth_system != "composite"
    range: any
    formula: 1 - 1 / (1 - zeta_f.mate)
    source: *sliding
