section: Load spectrum, stresses and damage in each bin
on_demand: true

rules:
  K_oi:
    title: Overload factor in a bin
    symbol: K_o_i
    fixed: true
    formula: 1
    note: >-
      The spectrum takes the place of this factor. The working is that of the bin with the highest torque, and the tables
      have all bins.
    source: &bins {agma-2101: "annex D, Miner's rule"}
  N_i.pinion: {title: Load cycles in the bin, symbol: N_L_i, unit: cycles, fixed: true, formula: N_1i, source: *bins}
  sigma_Hi:
    title: Contact stress in the bin
    symbol: sigma_H_i
    each: member
    unit: MPa
    fixed: true
    repeat: &in-the-bin
      of: sigma_H
      with: {T.pinion: T_1i, n.pinion: n_1i, K_o: K_oi, N.pinion: N_i.pinion}
      suffix: i
      label: in the bin
      through_used: true
      keeps_given: []
    source: *bins
  sigma_Fi:
    title: Tooth root stress in the bin
    symbol: sigma_F_i
    each: member
    unit: MPa
    fixed: true
    repeat: {<<: *in-the-bin, of: sigma_F}
    source: *bins
  D_Hi:
    title: Damage to the flank in the bin
    symbol: D_H_i
    each: member
    range: {min: 0}
    fixed: true
    repeat: {<<: *in-the-bin, of: D_H, with: {sigma_H: sigma_Hi, n.pinion: n_1i, N.pinion: N_i.pinion}}
    source: *bins
  D_Fi:
    title: Damage to the tooth root in the bin
    symbol: D_F_i
    each: member
    range: {min: 0}
    fixed: true
    repeat: {<<: *in-the-bin, of: D_F, with: {sigma_F: sigma_Fi, n.pinion: n_1i, N.pinion: N_i.pinion}}
    source: *bins

advisories:
  curves_extended:
    title: Life beyond the published curves
    when: stated(spectrum)
    holds: N_1spec <= 1e10
    else: >-
      The stress cycle curves end at 10¹⁰ cycles. As in annex D, they are extended without an endurance limit, and the
      pinion has {N_1spec}.
    source: *bins
