# Reads the life curves backwards: from a stress to the number of cycles that the teeth bear at it.
section: Damage at one load
on_demand: true

options:
  spectrum_curve:
    title: Life curve for damage sums
    help: >-
      With life-factor-only, the other factors keep their long-life values at all numbers of cycles, as in annex C of
      ISO 6336-6.
    choices: [whole-limit, life-factor-only]
    default: whole-limit
    reason: The curve is that of the stress limit, so that one bin gives the rating under a single load.

rules:
  Z_Nref:
    title: Life factor at the reference number of cycles
    symbol: f_ref
    fixed: true
    formula: 1
    source: &curve {iso-6336-6: stress-life curves}
  sigma_Href:
    title: Reference pitting stress limit
    symbol: sigma_HG_ref
    each: member
    unit: MPa
    repeat: &at-the-knee
      of: sigma_HG
      with: {Z_NT: Z_Nref, t_H: Z_Nref}
      suffix: knee
      label: at the knee of the life curve
      keeps_given: []
    source: *curve
  sigma_Fref:
    title: Reference tooth root stress limit
    symbol: sigma_FG_ref
    each: member
    unit: MPa
    repeat: {<<: *at-the-knee, of: sigma_FG, with: {Y_NT: Z_Nref, t_F: Z_Nref}}
    source: *curve
  Z_Nend:
    title: Life factor at the end of the curve (flank)
    symbol: Z_NT_end
    fixed: true
    source: *curve
    cases: [{when: long_life == "level", formula: 1}, {formula: 0.85}]
  Y_Nend: {title: Life factor at the end of the curve (root), symbol: Y_NT_end, fixed: true, formula: Z_Nend, source: *curve}
  Z_Nreq:
    title: Life factor required of the flank
    symbol: Z_NT_req
    each: member
    fixed: true
    source: *curve
    jump: None in fact, since both are 1 at the reference limit.
    cases:
      - when: >-
          required_pitting * sigma_H <= sigma_Href or (stated(spectrum_curve) and spectrum_curve == "life-factor-only")
          or sigma_HGstat <= sigma_Href
        formula: required_pitting * sigma_H / sigma_Href
      - formula: (required_pitting * sigma_H / sigma_Href) ** (ln(Z_NT0) / ln(sigma_HGstat / sigma_Href))
  Y_Nreq:
    title: Life factor required of the tooth root
    symbol: Y_NT_req
    each: member
    fixed: true
    source: *curve
    jump: None in fact, since both are 1 at the reference limit.
    cases:
      - when: >-
          required_bending * sigma_F <= sigma_Fref or (stated(spectrum_curve) and spectrum_curve == "life-factor-only")
          or sigma_FGstat <= sigma_Fref
        formula: required_bending * sigma_F / sigma_Fref
      - formula: (required_bending * sigma_F / sigma_Fref) ** (ln(Y_NT0) / ln(sigma_FGstat / sigma_Fref))

  N_fH:
    title: Load cycles to pitting
    symbol: N_f_H
    when: Z_Nreq > Z_Nend
    each: member
    unit: cycles
    fixed: true
    source: *curve
    cases:
      - when: group in ["nitrided", "cast-iron", "nitrocarburized"]
        cases:
          - {when: Z_Nreq <= 1, formula: 2e6 * (1e10 / 2e6) ** (ln(Z_Nreq) / ln(0.85))}
          - formula: 2e6 * (1e5 / 2e6) ** (ln(Z_Nreq) / ln(Z_NT0))
      - when: some_pitting
        cases:
          - {when: Z_Nreq <= 1, formula: 1e9 * (1e10 / 1e9) ** (ln(Z_Nreq) / ln(0.85))}
          - {when: Z_Nreq <= 1.3, formula: 1e9 * (1e7 / 1e9) ** (ln(Z_Nreq) / ln(1.3))}
          - formula: 1e7 * (6e5 / 1e7) ** (ln(Z_Nreq / 1.3) / ln(Z_NT0 / 1.3))
      - {when: Z_Nreq <= 1, formula: 5e7 * (1e10 / 5e7) ** (ln(Z_Nreq) / ln(0.85))}
      - formula: 5e7 * (1e5 / 5e7) ** (ln(Z_Nreq) / ln(Z_NT0))
  N_fF:
    title: Load cycles to tooth breakage
    symbol: N_f_F
    when: Y_Nreq > Y_Nend
    each: member
    unit: cycles
    fixed: true
    source: *curve
    cases:
      - {when: Y_Nreq <= 1, formula: 3e6 * (1e10 / 3e6) ** (ln(Y_Nreq) / ln(0.85))}
      - when: group in ["structural", "tempered", "malleable"]
        formula: 3e6 * (1e4 / 3e6) ** (ln(Y_Nreq) / ln(Y_NT0))
      - formula: 3e6 * (1e3 / 3e6) ** (ln(Y_Nreq) / ln(Y_NT0))

  # A life factor that is given, or that a company's ruleset replaces, does not lie on the curves above.
  N_Hback:
    title: Load cycles read back from the life factor of the flank
    symbol: N_H_back
    each: member
    unit: cycles
    fixed: true
    repeat: {of: N_fH, with: {Z_Nreq: Z_NT}, suffix: back, label: at the life factor}
    source: *curve
  flank_curve:
    title: Life curve of the flank
    each: member
    fixed: true
    choices: [published, other]
    source: *curve
    cases:
      - when: >-
          not given(Z_NT)
          and (Z_NT == Z_NT0 or Z_NT == Z_Nend or abs(ln(N_Hback / N)) < 0.001)
        choice: published
      - choice: other
  N_Fback:
    title: Load cycles read back from the life factor of the tooth root
    symbol: N_F_back
    each: member
    unit: cycles
    fixed: true
    repeat: {of: N_fF, with: {Y_Nreq: Y_NT}, suffix: back, label: at the life factor}
    source: *curve
  root_curve:
    title: Life curve of the tooth root
    each: member
    fixed: true
    choices: [published, other]
    source: *curve
    cases:
      - when: >-
          not given(Y_NT)
          and (Y_NT == Y_NT0 or Y_NT == Y_Nend or abs(ln(N_Fback / N)) < 0.001)
        choice: published
      - choice: other
