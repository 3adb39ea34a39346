# Reads the stress cycle curves backwards: from a stress to the number of cycles that the teeth bear at it.
section: Damage at one load
on_demand: true

rules:
  Z_Nref:
    title: Stress cycle factor at the reference number of cycles
    symbol: Z_N_ref
    fixed: true
    formula: 1
    source: &annex {agma-2101: "annex D, Miner's rule"}
  sigma_Href:
    title: Contact stress limit without the stress cycle factor
    symbol: sigma_HG_ref
    each: member
    unit: MPa
    repeat: &unity {of: sigma_HG, with: {Z_N: Z_Nref}, suffix: knee, label: at the reference cycles, keeps_given: []}
    source: *annex
  sigma_Fref:
    title: Bending stress limit without the stress cycle factor
    symbol: sigma_FG_ref
    each: member
    unit: MPa
    repeat: {<<: *unity, of: sigma_FG, with: {Y_N: Z_Nref}}
    source: *annex
  sigma_HGstat:
    title: Contact stress limit at the top of the curve
    symbol: sigma_HG_stat
    each: member
    unit: MPa
    fixed: true
    source: *annex
    cases:
      - {when: family != "steel", formula: sigma_Href}
      - {when: kind == "nitrided-steel", formula: 1.0999 * sigma_Href}
      - formula: 1.4723 * sigma_Href
  sigma_FGstat:
    title: Bending stress limit at the top of the curve
    symbol: sigma_FG_stat
    each: member
    unit: MPa
    fixed: true
    source: *annex
    cases: [{when: family != "steel", formula: sigma_Fref}, {formula: Y_N_static * sigma_Fref}]
  Z_Nend:
    title: Stress cycle factor below which there is no damage (flank)
    symbol: Z_N_end
    each: member
    fixed: true
    source: *annex
    cases:
      - {when: family != "steel", formula: 1}
      - formula: 0.001
        note: The curves of steel have no endurance limit. Below this factor the life would be above 10⁵⁰ cycles.
  Y_Nend:
    title: Stress cycle factor below which there is no damage (root)
    symbol: Y_N_end
    each: member
    fixed: true
    formula: Z_Nend
    source: *annex
  Z_Nreq:
    title: Stress cycle factor required of the flank
    symbol: Z_N_req
    each: member
    fixed: true
    formula: required_pitting * sigma_H / sigma_Href
    source: *annex
  Y_Nreq:
    title: Stress cycle factor required of the tooth root
    symbol: Y_N_req
    each: member
    fixed: true
    formula: required_bending * sigma_F / sigma_Fref
    source: *annex

  N_fH:
    title: Load cycles to pitting
    symbol: N_f_H
    jump: &rounded The published constants are rounded, so the curves do not quite meet.
    when: family == "steel" and Z_Nreq > Z_Nend
    each: member
    unit: cycles
    fixed: true
    source: *annex
    note: &extended As in annex D, the curve is extended beyond 10¹⁰ cycles, without an endurance limit.
    cases:
      - {when: Z_Nreq > 1 and kind == "nitrided-steel", formula: (1.249 / Z_Nreq) ** (1 / 0.0138)}
      - {when: Z_Nreq > 1 or life_curve == "critical", formula: (2.466 / Z_Nreq) ** (1 / 0.056)}
      - formula: (1.4488 / Z_Nreq) ** (1 / 0.023)
  N_fF:
    title: Load cycles to tooth breakage
    symbol: N_f_F
    jump: *rounded
    when: family == "steel" and Y_Nreq > Y_Nend
    each: member
    unit: cycles
    fixed: true
    source: *annex
    note: *extended
    cases:
      - when: Y_Nreq > 1.04 and short_life_curve == "between"
        formula: 1e3 * (3e6 / 1e3) ** (ln(Y_Nreq / Y_N_static) / ln(1.04 / Y_N_static))
      - {when: Y_Nreq > 1.04, formula: (Y_Nreq / a_N) ** (1 / b_N)}
      - {when: life_curve == "general", formula: (1.3558 / Y_Nreq) ** (1 / 0.0178)}
      - formula: (1.6831 / Y_Nreq) ** (1 / 0.0323)

  # A factor that is given, or that a company's ruleset replaces, does not lie on the curves above.
  N_Hback:
    title: Load cycles read back from the stress cycle factor of the flank
    symbol: N_H_back
    each: member
    unit: cycles
    fixed: true
    repeat: {of: N_fH, with: {Z_Nreq: Z_N}, suffix: back, label: at the stress cycle factor}
    source: *annex
  flank_curve:
    title: Stress cycle curve of the flank
    each: member
    fixed: true
    choices: [published, other]
    source: *annex
    cases:
      - when: >-
          not given(Z_N)
          and (N > 1e11 or Z_N * sigma_Href == sigma_HGstat or abs(ln(N_Hback / N)) < 0.2)
        choice: published
      - choice: other
  N_Fback:
    title: Load cycles read back from the stress cycle factor of the tooth root
    symbol: N_F_back
    each: member
    unit: cycles
    fixed: true
    repeat: {of: N_fF, with: {Y_Nreq: Y_N}, suffix: back, label: at the stress cycle factor}
    source: *annex
  root_curve:
    title: Stress cycle curve of the tooth root
    each: member
    fixed: true
    choices: [published, other]
    source: *annex
    cases:
      - when: >-
          not given(Y_N)
          and (N > 1e11 or Y_N * sigma_Fref == sigma_FGstat or abs(ln(N_Fback / N)) < 0.2)
        choice: published
      - choice: other
