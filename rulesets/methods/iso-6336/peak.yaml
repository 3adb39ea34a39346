section: Peak load
on_demand: true

rules:
  K_Apeak:
    title: Application factor at the peak
    symbol: K_A_peak
    fixed: true
    formula: 1
    note: The peak is the whole torque. The dynamic and load distribution factors are calculated again for it.
    source: &static {iso-6336: static strength}
  sigma_Hstat:
    title: Contact stress at the peak load
    symbol: sigma_H_stat
    each: member
    unit: MPa
    fixed: true
    repeat: &at-the-peak
      of: sigma_H
      with: {T.pinion: T_1peak, n.pinion: n_1peak, K_A: K_Apeak}
      suffix: peak
      label: at the peak
      through_used: true
      keeps_given: [c_prime, c_gamma_alpha, c_gamma_beta, n_E1]
    source: *static
  sigma_Fstat:
    title: Tooth root stress at the peak load
    symbol: sigma_F_stat
    each: member
    unit: MPa
    fixed: true
    repeat: {<<: *at-the-peak, of: sigma_F}
    source: *static

checks:
  peak_bending: &check
    title: Tooth root, peak load
    when: stated(peak_torque) or stated(peak_factor)
    each: member
    mode: bending at the peak
    demand: sigma_Fstat
    capacity: sigma_FGstat
    safety: S_Fstat
    required: required_bending
    assesses: [yielding under peak loads]
    note: For up to 1,000 peaks. More belong in a spectrum.
    source: *static
  peak_contact:
    <<: *check
    title: Flank, peak load
    mode: contact at the peak
    demand: sigma_Hstat
    capacity: sigma_HGstat
    safety: S_Hstat
    required: required_pitting
