section: Peak load and load spectrum
on_demand: true

rules:
  t_int_atpeak:
    title: Integral temperature in °C, at the peak load
    symbol: t_int_peak
    fixed: true
    repeat: &again
      of: t_int
      with: {T.pinion: T_1peak, K_A: K_Awhole, iso_6336.K_A: K_Awhole}
      suffix: peak
      label: at the peak
      through_used: true
      keeps_given: [c_prime, c_gamma_alpha, c_gamma_beta, n_E1]
    source: &peak {kisssoft-2017: one overload at speed can scuff a pair}
  t_int_inbin:
    title: Integral temperature in °C, in the bin
    symbol: t_int_i
    fixed: true
    repeat:
      <<: *again
      with: {T.pinion: T_1i, n.pinion: n_1i, K_A: K_Awhole, iso_6336.K_A: K_Awhole}
      suffix: i
      label: in the bin
    source: &bins {iso-6336-6: scuffing is rated at every load}
  t_int_spec:
    title: Integral temperature in °C, in the worst bin
    symbol: t_int_spec
    fixed: true
    maximum: {of: t_int_inbin, over: bin, where: T_1i > 0 and v_bin >= 1 m/s, table: [T_1i, v_bin, t_int_inbin]}
    source: *bins

checks:
  scuffing_at_peak:
    title: Scuffing, integral temperature in °C, peak load
    when: (stated(peak_torque) or stated(peak_factor)) and peak_at_speed
    mode: scuffing at the peak
    assesses: [scuffing]
    demand: t_int_atpeak
    capacity: t_intS
    safety: S_intS_peak
    required: required_scuffing
    source: *peak
  scuffing_in_spectrum:
    title: Scuffing, integral temperature in °C, worst bin
    when: stated(spectrum)
    mode: scuffing under the spectrum
    assesses: [scuffing]
    demand: t_int_spec
    capacity: t_intS
    safety: S_intS_spec
    required: required_scuffing
    source: *bins
