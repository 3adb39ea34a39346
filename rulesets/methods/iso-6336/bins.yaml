section: Load spectrum, stresses and damage in each bin
on_demand: true

rules:
  K_Ai:
    title: Application factor in a bin
    symbol: K_A_i
    fixed: true
    formula: 1
    note: >-
      The spectrum takes the place of this factor. The working is that of the bin with the highest torque, and the tables
      have all bins.
    source: &bins {iso-6336-6: stresses in each bin}
  N_i.pinion: {title: Load cycles in the bin, symbol: N_L_i, unit: cycles, fixed: true, formula: N_1i, source: *bins}
  sigma_Hi:
    title: Contact stress in the bin
    symbol: sigma_H_i
    each: member
    unit: MPa
    fixed: true
    repeat: &in-the-bin
      of: sigma_H
      with: {T.pinion: T_1i, n.pinion: n_1i, K_A: K_Ai, N.pinion: N_i.pinion}
      suffix: i
      label: in the bin
      through_used: true
      keeps_given: [c_prime, c_gamma_alpha, c_gamma_beta, n_E1]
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
  N_resi:
    title: Resonance ratio in the bin
    symbol: N_R_i
    range: {min: 0}
    fixed: true
    repeat: {<<: *in-the-bin, of: N_res}
    source: *bins
  N_Si:
    title: Lower limit of the main resonance range in the bin
    symbol: N_S_i
    fixed: true
    repeat: {<<: *in-the-bin, of: N_S}
    source: *bins
  resonant_bins:
    title: Number of bins near the mesh resonance
    range: {min: 0}
    fixed: true
    sum: {of: "1", over: bin, where: T_1i > 0 and N_Si < N_resi < 1.5}
    source: *bins

advisories:
  resonance_in_a_bin:
    title: Mesh resonance in the spectrum
    when: stated(spectrum)
    holds: resonant_bins == 0
    else: >-
      In {resonant_bins} of the bins the pinion runs near the resonance speed. The dynamic factor is uncertain in this
      range, which should be avoided or checked by a dynamic analysis.
    source: *bins
