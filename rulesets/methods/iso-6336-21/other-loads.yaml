section: Peak load and load spectrum
on_demand: true

rules:
  t_inttop:
    title: Integral temperature in °C, at the peak
    symbol: t_int_peak
    fixed: true
    repeat: &again
      of: t_int
      with: {T.pinion: T_1peak, n.pinion: n_1peak, K_A: K_Apeak, iso_6336.K_A: K_Apeak}
      suffix: peak
      label: at the peak
      through_used: true
      keeps_given: [c_prime, c_gamma_alpha, c_gamma_beta, n_E1]
    source: &each-load {iso-6336-6: "scuffing is rated at each load, with an application factor of 1"}
  t_inti:
    title: Integral temperature in °C, in the bin
    symbol: t_int_i
    fixed: true
    repeat:
      <<: *again
      with: {T.pinion: T_1i, n.pinion: n_1i, K_A: K_Ai, iso_6336.K_A: K_Ai}
      suffix: i
      label: in the bin
    source: *each-load
  t_intmax:
    title: Integral temperature in °C, in the hottest bin
    symbol: t_int_max
    fixed: true
    maximum:
      of: t_inti
      over: bin
      where: T_1i > 0 and v_bin >= 1 m/s
      table: [T_1i, v_bin, w_Bt_i, mu_mC_i, t_inti]
    note: The method starts at 1 m/s. The working is that of the bin with the highest torque.
    source: *each-load

checks:
  scuffing_at_the_peak: &check
    title: Scuffing at the peak, integral temperature
    when: stated(peak_speed) and v_top >= 1 m/s
    mode: scuffing at the peak
    demand: t_inttop
    capacity: t_intS
    safety: S_intSpeak
    required: required_scuffing
    source: *each-load
  scuffing_in_a_bin:
    <<: *check
    title: Scuffing in the spectrum, integral temperature
    when: stated(spectrum)
    mode: scuffing under the spectrum
    assesses: [scuffing]
    demand: t_intmax
    safety: S_intSspec
