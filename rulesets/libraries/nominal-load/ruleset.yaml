format: 1
id: nominal-load
kind: library
title: What a method that rates only the nominal load says of other loads
uses: [geometry]
extends: [inputs]

inputs:
  spectrum_unrated:
    key: duty.spectrum_unrated
    title: Load spectrum not rated
    flag: true
    implied: true
    if_unassessed: {input: spectrum, topic: load spectra}
  peak_torque_unrated: &peak
    key: duty.peak_torque_unrated
    title: Peak load not rated
    flag: true
    implied: true
    if_unassessed: {input: peak_torque, topic: yielding under peak loads}
  peak_factor_unrated:
    <<: *peak
    key: duty.peak_factor_unrated
    if_unassessed: {input: peak_factor, topic: yielding under peak loads}

rules:
  T_rated:
    title: Input torque that the rating covers
    on_demand: true
    fixed: true
    unit: N*m
    source: &scope {convention: a load that is specified and not rated must be pointed out}
    cases: [{when: stated(application_factor), formula: application_factor * T_0}, {formula: T_0}]
  n_fastest:
    title: Highest pinion speed of a loaded bin
    symbol: n_1_max
    on_demand: true
    fixed: true
    unit: rpm
    range: {min: 0}
    maximum: {of: n_1i, over: bin, where: T_1i > 0}
    source: *scope
  T_covered:
    title: Highest torque of the spectrum
    on_demand: true
    fixed: true
    unit: N*m
    formula: T_0max
    valid:
      - when: T_0max <= T_rated
        else: >-
          No method that decides rates a load spectrum, and its {T_0max} are above the {T_rated} that are rated. Leave out
          the nominal load, to have the highest bin rated for the whole life. Or, for spur and helical gears, name
          iso-6336 or agma-2101 under acceptance.
      - when: n_fastest <= n.pinion
        else: >-
          No method that decides rates a load spectrum, and the pinion reaches {n_fastest} in it, but is rated at
          {n.pinion}. State the speed of the fastest bin as duty.speed.
    source: *scope
  k_covered:
    title: Peak load factor
    symbol: K_peak
    on_demand: true
    fixed: true
    formula: k_peak
    valid:
      - when: k_peak <= 2 or k_peak * T_0 <= T_rated
        else: >-
          No method that decides rates a peak, and it is {k_peak} times the nominal load. For spur and helical gears, name
          iso-6336 or agma-2101 under acceptance. Otherwise rate the peak as the nominal load of a design of its own.
    source: &starting {convention: "a peak of up to twice the nominal load, as in starting, only draws a warning"}

requirements:
  spectrum_covered:
    title: Load spectrum within the rated load
    when: stated(spectrum_unrated)
    holds: T_covered <= T_rated
    else: The spectrum goes above the rated load.
    source: *scope
  peak_covered:
    title: Peak within twice the nominal load, or within the rated load
    when: stated(peak_torque_unrated) or stated(peak_factor_unrated)
    holds: k_covered <= 2 or k_covered * T_0 <= T_rated
    else: The peak goes above the rated load.
    source: *starting

advisories:
  peak_not_rated:
    title: Peak load not rated
    when: stated(peak_torque) or stated(peak_factor)
    holds: k_peak <= 1
    else: This method rates the nominal load only, and not the specified peak of {k_peak} times that load.
    hint: For spur and helical gears, iso-6336 and agma-2101 rate it.
    source: *scope
  spectrum_not_rated:
    title: Load spectrum not rated
    when: stated(spectrum) and not stated(spectrum_unrated)
    holds: T_0max <= T_rated and n_fastest <= n.pinion
    else: >-
      This method rates the nominal load only: an input torque of {T_rated}, with the pinion at {n.pinion}. The spectrum
      goes up to {T_0max} and to {n_fastest}.
    source: *scope
