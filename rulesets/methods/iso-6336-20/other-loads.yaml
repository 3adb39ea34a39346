section: Peak load and load spectrum
on_demand: true

rules:
  Delta_theta_B_atpeak:
    title: Contact temperature above the oil, at the peak load
    symbol: Δθ_B_peak
    unit: delta_K
    fixed: true
    repeat: &again
      of: Delta_theta_B
      with: {T.pinion: T_1peak, K_A: K_Awhole, iso_6336.K_A: K_Awhole}
      suffix: peak
      label: at the peak
      through_used: true
      keeps_given: [c_prime, c_gamma_alpha, c_gamma_beta, n_E1]
    source: &peak {kisssoft-2017: one overload at speed can scuff a pair}
  Delta_theta_B_inbin:
    title: Contact temperature above the oil, in the bin
    symbol: Δθ_B_i
    unit: delta_K
    fixed: true
    repeat:
      <<: *again
      with: {T.pinion: T_1i, n.pinion: n_1i, K_A: K_Awhole, iso_6336.K_A: K_Awhole}
      suffix: i
      label: in the bin
    source: &bins {iso-6336-6: scuffing is rated at every load}
  Delta_theta_B_spec:
    title: Contact temperature above the oil, in the worst bin
    symbol: Δθ_B_spec
    unit: delta_K
    fixed: true
    maximum: {of: Delta_theta_B_inbin, over: bin, where: T_1i > 0 and v_bin >= 1 m/s, table: [T_1i, v_bin, Delta_theta_B_inbin]}
    source: *bins

checks:
  scuffing_at_peak:
    title: Scuffing, flash temperature, peak load
    when: (stated(peak_torque) or stated(peak_factor)) and peak_at_speed
    mode: scuffing at the peak
    assesses: [scuffing]
    demand: Delta_theta_B_atpeak
    capacity: Delta_theta_S
    safety: S_B_peak
    required: required_scuffing
    source: *peak
  scuffing_in_spectrum:
    title: Scuffing, flash temperature, worst bin
    when: stated(spectrum)
    mode: scuffing under the spectrum
    assesses: [scuffing]
    demand: Delta_theta_B_spec
    capacity: Delta_theta_S
    safety: S_B_spec
    required: required_scuffing
    source: *bins
