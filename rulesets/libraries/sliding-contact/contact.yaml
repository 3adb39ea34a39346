section: Contact of the flanks
on_demand: true

rules:
  R_a_flank:
    title: Flank roughness Ra
    symbol: R_a
    each: member
    unit: mm
    cases:
      - {when: stated(flank_ra), formula: flank_ra, source: {design: as stated}}
      - when: stated(flank_rz)
        formula: flank_rz / 6
        assumed: Ra is estimated from Rz.
        hint: &state-it State <member>.flank_ra to set it.
        source: {iso-6336: "Rz = 6 Ra, as in the examples of ISO/TR 6336-30"}
      - formula: R_a_usual
        assumed: A finish typical of this accuracy is assumed. As-cut flanks are often rougher.
        hint: *state-it
        source: {convention: "ground, finely cut or cut flanks (Ra 0.8, 1.6, 3.2 µm)"}
  R_a:
    title: Mean roughness of the flanks
    unit: mm
    formula: (R_a_flank.pinion + R_a_flank.gear) / 2
    valid:
      - when: R_a_flank.pinion + R_a_flank.gear >= 0.04 um
        else: A mean roughness below 0.02 um is finer than gear flanks are made. Check the unit of flank_ra or flank_rz.
        source: {convention: the formulas give no friction on a smooth flank}
    source: {iso-6336-21: mean roughness}
  rho_nC:
    title: Normal relative radius of curvature at the pitch point
    unit: mm
    formula: rho_red / cos(beta_b)
    source: &involute {derived: involute geometry}
  v_SigmaC:
    title: Sum of the rolling velocities at the pitch point
    symbol: v_ΣC
    unit: m/s
    range: {min: 0}
    formula: 2 * v_w * sin(alpha_wt)
    source: *involute
  eps_a:
    title: Addendum contact ratio
    symbol: eps
    each: member
    range: any
    jump: None in fact, since nothing is lost at the edge.
    source: *involute
    cases:
      - {when: g_lost.mate == 0, formula: g_a / p_bt}
      - formula: (g_a - g_lost.mate) / p_bt
        note: The contact that an undercut of the mating gear takes away does not count.

alternatives:
  other_roughness:
    input: flank_ra
    each: member
    when: stated(flank_rz)
    unit: um
    assumed: {formula: R_a_flank}
    better: [{formula: flank_rz / 8}]
    worse: [{formula: flank_rz / 4.5}]
