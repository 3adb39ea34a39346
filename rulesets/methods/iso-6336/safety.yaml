section: Safety factors

checks:
  bending:
    title: Tooth root
    each: member
    when: not stated(spectrum) or load_basis != "spectrum"
    mode: bending
    demand: sigma_F
    capacity: sigma_FG
    safety: S_F
    required: required_bending
    source: {iso-6336: safety against tooth breakage}
  pitting:
    title: Pitting
    each: member
    when: not stated(spectrum) or load_basis != "spectrum"
    mode: pitting
    demand: sigma_H
    capacity: sigma_HG
    safety: S_H
    required: required_pitting
    source: {iso-6336: safety against pitting}

advisories:
  proven_angles:
    title: Validated range of angles
    holds: 15 deg <= alpha_wn <= 25 deg and beta <= 30 deg
    else: >-
      The method is validated for working pressure angles of 15° to 25° and helix angles up to 30°. This pair has
      {alpha_wn} and {beta}, so the result should be confirmed by experience.
    source: {recalled: scope of ISO 6336}
  stiffness_fit:
    title: Profile shift outside the range of the stiffness formula
    holds: x.gear - x.pinion <= 1
    else: >-
      The stiffness formula applies to x₁ ≥ x₂. It is extrapolated a long way here, to x₁ = {x.pinion} and x₂ =
      {x.gear}.
    source: {iso-6336: single stiffness}
