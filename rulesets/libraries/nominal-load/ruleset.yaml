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

rules:
  T_rated:
    title: Input torque that the rating covers
    on_demand: true
    fixed: true
    unit: N*m
    source: &scope {convention: a load that is specified and not rated must be pointed out}
    cases: [{when: stated(application_factor), formula: application_factor * T_0}, {formula: T_0}]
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
    source: *scope

requirements:
  spectrum_covered:
    title: Load spectrum within the rated load
    when: stated(spectrum_unrated)
    holds: T_covered <= T_rated
    else: The spectrum goes above the rated load.
    source: *scope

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
    holds: T_0max <= T_rated
    else: >-
      This method rates the nominal load only, an input torque of {T_rated}. The spectrum goes above it, up to {T_0max}.
    source: *scope
