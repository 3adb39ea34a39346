# One overload can scuff a pair, so each bin of a spectrum is rated by itself, and so is a peak that comes at speed.
section: Peak load and load spectrum
on_demand: true

rules:
  v_top:
    title: Pitch line velocity at the peak
    symbol: v_peak
    unit: m/s
    range: {min: 0}
    fixed: true
    formula: pi * d.pinion * n_1peak
    source: &kinematics {derived: statics and kinematics}
  v_bin:
    title: Pitch line velocity in the bin
    symbol: v_i
    unit: m/s
    range: {min: 0}
    fixed: true
    formula: pi * d.pinion * n_1i
    source: *kinematics
  slow_bins:
    title: Number of loaded bins below 1 m/s
    range: {min: 0}
    fixed: true
    sum: {of: "1", over: bin, where: T_1i > 0 and v_bin < 1 m/s}
    source: &slow {iso-6336-21: mean coefficient of friction}

advisories:
  slow_bin:
    title: Bins too slow for a scuffing rating
    when: stated(spectrum)
    holds: slow_bins == 0
    else: Scuffing is rated from 1 m/s, which leaves out {slow_bins} of the bins. Slower flanks are limited by wear instead.
    source: *slow
  peak_not_rated:
    title: Scuffing at the peak load
    when: stated(peak_torque) or stated(peak_factor)
    holds: stated(peak_speed)
    else: Scuffing was not rated at the peak load, since its speed was not specified. One overload at speed can scuff a pair.
    hint: State duty.peak_speed, as 0 rpm for a stall.
    source: {convention: a load that is specified and not rated must be pointed out}
