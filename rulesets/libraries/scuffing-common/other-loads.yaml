# One overload can scuff a pair, so a peak and every bin of a spectrum are rated as the nominal load is.
section: Peak load and load spectrum
on_demand: true

inputs:
  peak_at_speed:
    key: duty.peak_at_speed
    title: Peak load at the running speed
    help: False if the peak comes only at a start or a stall. Scuffing is then not rated for it.
    shared: true
    flag: true
    default: true
    reason: The peak is assumed to come at the running speed, where it can scuff the flanks.

rules:
  K_Awhole:
    title: Application factor at a peak or in a bin
    symbol: K_A
    fixed: true
    formula: 1
    note: The torque of a peak or a bin is the whole torque.
    source: &loads {iso-6336-6: scuffing is rated at every load}
  v_bin:
    title: Pitch line velocity in the bin
    symbol: v_i
    unit: m/s
    range: {min: 0}
    fixed: true
    formula: pi * d.pinion * n_1i
    source: {derived: statics and kinematics}
  slow_bins:
    title: Number of loaded bins below 1 m/s
    range: {min: 0}
    fixed: true
    sum: {of: "1", over: bin, where: T_1i > 0 and v_bin < 1 m/s}
    source: *loads

advisories:
  slow_bin:
    title: Bins too slow for a scuffing rating
    when: stated(spectrum)
    holds: slow_bins == 0
    else: Scuffing is rated from 1 m/s, so {slow_bins} of the bins are left out. Slower flanks are limited by wear instead.
    source: {iso-6336-21: mean coefficient of friction}
