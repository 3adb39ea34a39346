section: Load spectrum, flank
on_demand: true

rules:
  sigma_Hmax:
    title: Highest contact stress of the spectrum
    symbol: sigma_H_max
    each: member
    unit: MPa
    fixed: true
    maximum:
      of: sigma_Hi
      over: bin
      where: T_1i > 0
      # A method that lacks one of these factors has no column for it.
      table: [T_1i, n_1i, K_v_i, K_Hbeta_i, K_Halpha_i, sigma_Hi]
    source: &miner {derived: Miner's rule}
  S_Hall:
    title: Factor on the stress in all bins (flank)
    symbol: S
    each: member
    fixed: true
    formula: sigma_HGspec / sigma_Hmax
    source: *miner
  D_HS:
    title: Damage to the flank in the bin, at the stress limit
    symbol: D_H_i_S
    each: member
    range: {min: 0}
    fixed: true
    repeat: {of: D_Hi, with: {required_pitting: S_Hall}, suffix: S, label: at the stress limit}
    source: *miner
  U_HS:
    title: Damage sum of the flank, at the stress limit
    symbol: U_H_S
    each: member
    range: {min: 0}
    fixed: true
    sum: {of: D_HS, over: bin, where: N_1i > 0, table: [Z_Nreq_i_S, N_fH_i_S, D_HS]}
    source: *miner
  sigma_HGspec:
    title: Limit of the highest contact stress under the spectrum
    symbol: sigma_HG_spec
    each: member
    unit: MPa
    fixed: true
    root: {solve: U_HS <= 1, from: sigma_HGstat / 20, to: sigma_HGstat}
    valid:
      - when: flank_curve == "published"
        else: The life factor is given or has another curve, so the damage cannot be summed. Remove the given value.
    note: All stresses are raised in proportion until the damage is 1, or the highest reaches the top of the life curve.
    source: *miner

checks:
  spectrum_pitting:
    title: Pitting, load spectrum
    when: stated(spectrum)
    each: member
    mode: pitting under the spectrum
    demand: sigma_Hmax
    capacity: sigma_HGspec
    safety: S_Hspec
    required: required_pitting
    assesses: [load spectra]
    source: *miner
