section: Peak load and load spectrum
on_demand: true

rules:
  Delta_theta_Btop:
    title: Contact temperature above the oil, at the peak
    symbol: Δθ_B_peak
    unit: delta_K
    fixed: true
    repeat: &again
      of: Delta_theta_B
      with: {T.pinion: T_1peak, n.pinion: n_1peak, K_A: K_Apeak, iso_6336.K_A: K_Apeak}
      suffix: peak
      label: at the peak
      through_used: true
      keeps_given: [c_prime, c_gamma_alpha, c_gamma_beta, n_E1]
    source: &each-load {iso-6336-6: "scuffing is rated at each load, with an application factor of 1"}
  Delta_theta_Bi:
    title: Contact temperature above the oil, in the bin
    symbol: Δθ_B_i
    unit: delta_K
    fixed: true
    repeat:
      <<: *again
      with: {T.pinion: T_1i, n.pinion: n_1i, K_A: K_Ai, iso_6336.K_A: K_Ai}
      suffix: i
      label: in the bin
    source: *each-load
  Delta_theta_Bmax:
    title: Contact temperature above the oil, in the hottest bin
    symbol: Δθ_B_max
    unit: delta_K
    fixed: true
    maximum:
      of: Delta_theta_Bi
      over: bin
      where: T_1i > 0 and v_bin >= 1 m/s
      table: [T_1i, v_bin, w_Bt_i, mu_m_i, Delta_theta_Bi]
    note: The method starts at 1 m/s. The working is that of the bin with the highest torque.
    source: *each-load

checks:
  scuffing_at_the_peak: &check
    title: Scuffing at the peak, flash temperature (partly reproduced)
    when: stated(peak_speed) and v_top >= 1 m/s
    mode: scuffing at the peak
    demand: Delta_theta_Btop
    capacity: Delta_theta_S
    safety: S_Bpeak
    required: required_scuffing
    source: *each-load
  scuffing_in_a_bin:
    <<: *check
    title: Scuffing in the spectrum, flash temperature (partly reproduced)
    when: stated(spectrum)
    mode: scuffing under the spectrum
    assesses: [scuffing]
    demand: Delta_theta_Bmax
    safety: S_Bspec
