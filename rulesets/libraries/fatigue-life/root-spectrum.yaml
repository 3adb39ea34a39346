section: Load spectrum, tooth root
on_demand: true

rules:
  sigma_Fmax:
    title: Highest tooth root stress of the spectrum
    symbol: sigma_F_max
    each: member
    unit: MPa
    fixed: true
    maximum:
      of: sigma_Fi
      over: bin
      where: T_1i > 0
      # A method that lacks one of these factors has no column for it.
      table: [T_1i, n_1i, K_v_i, K_Fbeta_i, K_Falpha_i, sigma_Fi]
    source: &miner {derived: Miner's rule}
  S_Fall:
    title: Factor on the stress in all bins (tooth root)
    symbol: S
    each: member
    fixed: true
    formula: sigma_FGspec / sigma_Fmax
    source: *miner
  D_FS:
    title: Damage to the tooth root in the bin, at the stress limit
    symbol: D_F_i_S
    each: member
    range: {min: 0}
    fixed: true
    repeat: {of: D_Fi, with: {required_bending: S_Fall}, suffix: S, label: at the stress limit}
    source: *miner
  U_FS:
    title: Damage sum of the tooth root, at the stress limit
    symbol: U_F_S
    each: member
    range: {min: 0}
    fixed: true
    sum: {of: D_FS, over: bin, where: N_1i > 0, table: [Y_Nreq_i_S, N_fF_i_S, D_FS]}
    source: *miner
  sigma_FGspec:
    title: Limit of the highest tooth root stress under the spectrum
    symbol: sigma_FG_spec
    each: member
    unit: MPa
    fixed: true
    root: {solve: U_FS <= 1, from: sigma_FGstat / 20, to: sigma_FGstat}
    valid:
      - when: root_curve == "published"
        else: The life factor is given or has another curve, so the damage cannot be summed. Remove the given value.
    note: All stresses are raised in proportion until the damage is 1, or the highest reaches the top of the life curve.
    source: *miner

checks:
  spectrum_bending:
    title: Tooth root, load spectrum
    when: stated(spectrum)
    each: member
    mode: bending under the spectrum
    demand: sigma_Fmax
    capacity: sigma_FGspec
    safety: S_Fspec
    required: required_bending
    assesses: [load spectra]
    source: *miner
