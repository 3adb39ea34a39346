section: Peak load
on_demand: true

inputs:
  peak_torque:
    key: duty.peak_torque
    title: Peak input torque
    symbol: T_peak
    help: The highest torque of the input shaft, as at a start or a jam. No application factor is applied to it.
    shared: true
    unit: N*m
  peak_factor:
    key: duty.peak_factor
    title: Peak torque over nominal torque
    symbol: f_peak
    help: In place of duty.peak_torque.
    shared: true
    range: {min: 1}
    usual: {max: 10}
  peak_speed:
    key: duty.peak_speed
    title: Input speed at the peak
    symbol: n_peak
    help: 0 rpm for a stall. Without it the stresses are those at the nominal speed, and scuffing is not rated at the peak.
    shared: true
    unit: rpm
    range: {min: 0, max: 300000}
    usual: {min: 100}

rules:
  k_stated:
    title: Specified peak torque over nominal torque
    symbol: f_peak
    fixed: true
    source: {design: as stated}
    cases:
      - {when: stated(peak_factor), formula: peak_factor}
      - formula: peak_torque / T_0
  k_peak:
    title: Peak load factor
    symbol: K_peak
    role: overload
    fixed: true
    source: {design: as stated}
    cases:
      - when: stated(spectrum) and T_0max / T_0 > k_stated
        formula: T_0max / T_0
        source: {iso-6336-6: the static check takes the highest load}
      - formula: k_stated
  T_1peak:
    title: Peak torque of the pinion
    symbol: T_1_peak
    unit: N*m
    fixed: true
    formula: k_peak * T.pinion
    source: {derived: statics and kinematics}
  n_1peak:
    title: Pinion speed at the peak
    symbol: n_1_peak
    unit: rpm
    range: {min: 0}
    fixed: true
    cases:
      - {when: stated(peak_speed), formula: k_n * peak_speed, source: {derived: ratio of the numbers of teeth}}
      - formula: n.pinion
        assumed: The peak is assumed to come at the nominal speed.
        hint: State duty.peak_speed to set it.
        source: {convention: the peak comes while the gears run}

advisories:
  peak_below_spectrum:
    title: Peak load below the spectrum
    when: stated(spectrum) and (stated(peak_torque) or stated(peak_factor))
    holds: k_stated >= T_0max / T_0
    else: The highest bin of the spectrum, {T_0max}, is above the specified peak, and is rated in its place.
    source: {iso-6336-6: the static check takes the highest load}

conflicts:
  two_peaks:
    when: stated(peak_torque) and stated(peak_factor) and abs(peak_factor * T_0 / peak_torque - 1) > 0.005
    inputs: [peak_torque, peak_factor]
    cause: the two peaks disagree, at a nominal torque of {T_0}
    remedy: Keep one of them.
  speed_without_peak:
    when: stated(peak_speed) and not (stated(peak_torque) or stated(peak_factor))
    inputs: [peak_speed]
    cause: is the speed of a peak load, and none is stated
    remedy: State duty.peak_torque or duty.peak_factor, or leave it out.
  low_peak:
    # A peak that is meant to equal the nominal torque is usually a rounded figure.
    when: stated(peak_torque) and load_basis != "spectrum" and peak_torque < 0.995 * T_0
    inputs: [peak_torque]
    cause: is below the nominal input torque of {T_0}
    remedy: State the whole torque of the input shaft at the peak, and not only its excess.
