format: 1
id: nominal-load
kind: library
title: Warnings of a method that rates only the nominal load
uses: [geometry]
extends: [sources]

advisories:
  peak_not_rated:
    title: Peak load not rated
    when: stated(peak_torque) or stated(peak_factor)
    holds: k_peak <= 1
    else: This method rates the nominal load only, and not the specified peak of {k_peak} times that load.
    hint: For spur and helical gears, iso-6336 and agma-2101 rate it.
    source: &scope {convention: a load that is specified and not rated must be pointed out}
  spectrum_not_rated:
    title: Load spectrum not rated
    when: stated(spectrum)
    holds: T_0max <= T_0
    else: >-
      This method rates the nominal load only, an input torque of {T_0}. The spectrum goes above it, up to {T_0max}.
    hint: For spur and helical gears, iso-6336 and agma-2101 rate it. Or leave out the nominal load, to rate the highest bin.
    source: *scope
